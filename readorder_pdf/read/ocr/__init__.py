"""Reads scanned pages with an OCR engine."""
