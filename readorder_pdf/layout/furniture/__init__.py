"""Text that is on the page but not in the flow: running heads, page and line numbers, stamps."""
