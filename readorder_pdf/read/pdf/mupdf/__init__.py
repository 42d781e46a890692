"""The parts of the PyMuPDF front end."""
