"""Numeric values and page numbers."""

import re

_VALUE = re.compile(r"[-+−–(<>$€£¥ ]*\d[\d.,%)/ –-]*(?:\([\d.,]+%?\))?(?<!,)")
_FOLIO = r"(?:\d{1,4}|[ivx]{1,6}|[IVX]{2,6}|[A-Z\d]{1,3}[-–.]\d{1,3})"
PAGE_NUMBER = re.compile(
    rf"[-–—\[(|\s]*(?:(?i:page|pg\.?|p\.|seite|página|pagina|стр\.?|第)\s*)?{_FOLIO}"
    r"(?:\s*(?:/|of|von|de|di|sur|из)\s*\d{1,4})?\s*[页頁]?[-–—\])|\s]*"
)


def is_numeric(text: str) -> bool:
    """A value as tables print it: with a sign, a currency, brackets, or a share after it."""
    return _VALUE.fullmatch(text) is not None
