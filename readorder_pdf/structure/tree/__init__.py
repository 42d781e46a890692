"""Builds the tree of the document from its blocks."""
