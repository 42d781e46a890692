"""Tells the text that a viewer shows from the text that it does not."""
