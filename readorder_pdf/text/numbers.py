"""Numeric values and page numbers."""

import re

LONGEST_VALUE = 32  # characters

_VALUE = re.compile(r"[-+−–(<>$€£¥ ]*\d[\d.,%)/ –-]*(?:\([\d.,]+%?\))?(?<!,)")
_DATE = r"(?:\w{1,10}[.,]? ){0,2}(?:\d\d?[./]){0,2}(?:1[5-9]|20)\d\d"
_YEAR = re.compile(r"(?:19|20)\d\d(?:[-–/]\d{2,4})?")
_DATES = re.compile(rf"\(?(?:\w{{3,9}}\.? ?[-–—] ?)?{_DATE}(?: ?(?:[-–—]+|to|bis) ?(?:{_DATE}|\w{{2,10}})?)?\)?")
_ITEM = re.compile(r"(\(|(?i:step|question|schritt|étape|paso) |Q|)([0-9]{1,3}|[a-hA-H](?=[.)]))([.):]|)(?:\s|$)")
_PAGE, _OF = "page|seite|página|pagina", "/|of|von|de|di|sur"
_FOLIO = r"(?:\d{1,4}|[ivx]{1,6}|[IVX]{2,6}|[A-Z\d]{1,3}[-–.]\d{1,3})"
PAGE_NUMBER = re.compile(
    rf"[-–—\[(|\s]*(?:(?i:{_PAGE}|pg\.?|p\.|стр\.?|第):?\s*)?{_FOLIO}"
    rf"(?:\s*(?:{_OF}|из)\s*\d{{1,4}})?\s*[页頁]?[-–—\])|\s]*"
)
_NAMED_PAGE = re.compile(rf"(?i)\b(?:{_PAGE}):? \d{{1,4}}(?: ?(?:{_OF}) ?\d{{1,4}})?$")
_FIRST_PAGE = re.compile(rf"(?i)(?:^\W*|(?:{_PAGE}|[-–—|•·]):? )0?1\b")


def is_numeric(text: str) -> bool:
    """A value as tables print it: with a sign, a currency, brackets, or a share after it."""
    return _VALUE.fullmatch(text) is not None


def is_amount(text: str) -> bool:
    """Numeric, and no year, which may head a column or end a label."""
    return is_numeric(text) and _YEAR.fullmatch(text) is None


def is_value(text: str) -> bool:
    """A short date, amount, code or equation number: what stands beside a label or a title."""
    if len(text) > LONGEST_VALUE or not (digits := sum(map(str.isdigit, text))):
        return False
    return 5 * digits >= 2 * len(text) or is_numeric(text) or _DATES.fullmatch(text) is not None


def item_number(text: str) -> tuple[str, int] | None:
    """The style and the value of the number that opens a step, a question or a choice: "(b) Tea" gives "(a)", 2."""
    if not (match := _ITEM.match(text)):
        return None
    before, count, after = match.groups()
    if count.isdigit():
        return f"{before}1{after}", int(count)
    return f"{before}{'a' if count.islower() else 'A'}{after}", ord(count.lower()) - ord("a") + 1


def names_page(text: str) -> bool:
    """Whether it ends as "Page 3" or "Page 3 of 8" does."""
    return _NAMED_PAGE.search(text) is not None


def names_first_page(text: str) -> bool:
    """Whether the page number in a running head is 1, as in "Page 1 of 8" or "Report | 01"."""
    return _FIRST_PAGE.search(text) is not None
