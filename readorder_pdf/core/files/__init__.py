"""Input files: where their bytes are, and which format and encoding they have."""
