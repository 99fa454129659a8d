"""The public API. `wptreport/__init__.py` says which names belong to it."""
