"""From a computed study to its output files."""
