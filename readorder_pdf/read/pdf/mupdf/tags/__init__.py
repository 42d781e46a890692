"""Finds the marked content of a tagged page with MuPDF."""
