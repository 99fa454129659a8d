"""Formulas: SI floats and arrays in, the same out. Amplitudes are RMS, and phases follow e^(+jωt)."""
