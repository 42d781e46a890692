"""What a font dictionary and its embedded program tell of text and style, for both front ends."""
