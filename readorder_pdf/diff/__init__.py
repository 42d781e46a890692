"""Measures our order against a reference."""
