"""Each sign of doubt in plain words."""

REASONS = {
    # Of the order; the amount is in lines.
    "close_call": "another order scored nearly as well",
    "l_shape": "no straight cut parts the blocks, as where text wraps round a box",
    "form": "a form, whose boxes may be read in several orders",
    "drawing": "the file draws its text in another order",
    "loose_table": "a table without rules, whose rows and columns are inferred",
    "side_by_side": "blocks stand side by side, but are not columns of one text",
    "float": "a figure or table stands in the midst of a sentence",
    "labels": "text in a figure or up the margin has no place of its own in the order",
    "broken": "a sentence does not continue",
    # Of close choices; the amount is the sum of the blocks' doubts.
    "close_heading": "a heading was nearly taken for plain text",
    "close_text": "some text was nearly given another role, or joined to the text before it",
    "close_float": "a figure, caption, note, box or listing was a close choice",
    "close_table": "the edges or the rows of a table were a close choice",
    # Of risky choices; the amount is their number.
    "blocks": "the page has many blocks",
    "heading": "headings are told by their look",
    "formula": "the pieces of a formula may be out of order",
    "item": "list items are told by their markers and indents",
    "set_apart": "text is set apart as a caption, note, box or listing",
    "scrap": "short pieces of text stand loose, and may belong to a table or a figure",
    "number": "numbers stand loose, and may belong to a table or a figure",
    "mid_sentence": "a paragraph starts in the midst of a sentence",
    "open_end": "a paragraph ends without a stop",
    "line_break": "short lines are kept in one paragraph",
    "pieces": "pieces on one baseline are read as one line",
    "table": "the page has a table",
    "empty_cell": "a table has empty cells",
    "span": "a table has cells that span rows or columns",
    "wrapped_cell": "a table has cells of several lines, which may be rows",
}
