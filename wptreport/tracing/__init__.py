"""The ray tracer: a `Job` in, a `Survey` out. Only `kernels` and what drives them import numba."""
