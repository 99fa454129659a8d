"""A live preview of the reports, on loopback."""
