"""Puts the parts of formulas that leave the baseline back at their places in the line."""
