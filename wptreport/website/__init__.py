"""The static website: plain pages in each language, built by MkDocs with a theme of our own."""
