"""Work on files whose order is known: scoring the methods on them, and learning from them."""
