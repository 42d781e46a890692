"""Spares a page the model, and the import of numpy, when it plainly has no table."""

from ..sheet import Sheet


def may_have_table(sheet: Sheet) -> bool:
    return len(sheet.right) > 1
