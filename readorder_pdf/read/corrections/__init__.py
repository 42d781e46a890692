"""Reads the files that the review page saves, and tells which PDF each is for."""
