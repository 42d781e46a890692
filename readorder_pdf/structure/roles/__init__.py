"""What a block is: a heading, a caption, a listing, a formula, a footnote."""
