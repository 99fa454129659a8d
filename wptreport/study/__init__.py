"""Turns files into a checked, immutable `Study`."""
