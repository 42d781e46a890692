"""Where one block of text ends and the next starts."""
