"""Two versions of a study in, what changed out. The only package that talks to git."""
