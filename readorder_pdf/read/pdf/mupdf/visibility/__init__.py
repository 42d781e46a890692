"""What MuPDF must be asked or told about what is seen, beyond its text page."""
