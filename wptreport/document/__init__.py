"""A typed tree of sections, tables, figures and equations. It knows no output format."""
