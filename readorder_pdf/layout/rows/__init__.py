"""Text that is read across, though it is no table: labels and values, dated entries, contents."""
