"""From glyphs and fonts to runs of Unicode text, for both front ends."""
