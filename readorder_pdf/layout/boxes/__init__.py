"""Text that is read whole: sidebars, margin notes, cards and the boxes of a form."""
