"""From runs of text to lines."""
