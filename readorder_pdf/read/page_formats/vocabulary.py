"""Region types in PAGE's words, from those of SegmOnto, Transkribus, ALTO and hOCR."""

import re

_SAME = {
    "paragraph": "paragraph mainzone main maintext text body",
    "heading": "heading title headline titlezone chapter section subsection subsubsection",
    "header": "header runningtitlezone runningtitle runninghead pageheader topmargin",
    "footer": "footer pagefooter bottommargin",
    "page-number": "pagenumber pageno pagenum numberingzone numbering",
    "marginalia": "marginalia margintextzone marginnote marginal leftmargin rightmargin",
    "signature-mark": "signaturemark quiremarkszone",
    "catch-word": "catchword",
    "drop-capital": "dropcapital dropcapitalzone dropcap",
    "footnote": "footnote",
    "caption": "caption",
    "table": "table tablezone",
    "floating": "floating textfloat",
}
_TYPES = {word: name for name, words in _SAME.items() for word in words.split()}


def type_named(label: str | None) -> str:
    """A label that PAGE has no word for stays as it is, since a learned model can still use it."""
    label = (label or "").strip()
    # SegmOnto writes MainZone:column#1, and others Marginalia_PageNumber.
    for part in (label, re.split("[:#]", label)[0], label.rpartition("_")[2]):
        if known := _TYPES.get(re.sub(r"[\W_]", "", part.lower())):
            return known
    return label
