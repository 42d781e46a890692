"""Prints the document model as a tagged PDF, with either typesetter."""
