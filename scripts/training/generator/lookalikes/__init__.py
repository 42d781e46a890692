"""Text that lines up like a table, but is not one."""
