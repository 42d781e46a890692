"""Fits the weights of the doubt score to pages that are judged against their tags."""
