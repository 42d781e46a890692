"""Figures, captions, footnotes and text blocks."""
