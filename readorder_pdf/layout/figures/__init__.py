"""Figures: pictures, drawings and charts, with their labels."""
