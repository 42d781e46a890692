"""What the PAGE and ALTO writers are made of."""
