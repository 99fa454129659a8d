"""One folder per kind of analysis, and what all kinds are built on."""
