"""The compiled inner loops. They allocate nothing: callers pass the arrays to work in."""
