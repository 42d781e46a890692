"""What particular writing systems, and text that is printed twice, need before and after lines are formed."""
