"""Reads the structure tree of a tagged PDF (ISO 32000-2, 14.7 and 14.8) for either front end."""
