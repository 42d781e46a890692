"""The parts of the pdfminer.six front end."""
