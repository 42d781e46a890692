"""Wording that belongs to a page and not to its text: download stamps, copyright lines, the head of a web print."""

import re

_STAMP = re.compile(
    r"(?i)downloaded (?:from|by|on|at)|this content downloaded|all use subject to|for personal use only"
    r"|all rights reserved|^(?:copyright )?©|© ?\d{4}|^copyright \d{4}|author manuscript|^printed (?:on|by|in)\b"
    r"|^\W?cont(?:inue)?d\.? (?:on|from|of) (?:next )?page|^arxiv:\d|^source: https?://\S+$"
    r"|^docusign envelope id|^(?:bio|med)rxiv preprint|^(?:privileged (?:and|&) |strictly |company )?confidential$"
    r"|^(?:https?://|www\.|file:/|doi:? ?10\.)\S+(?: \d+/\d+)?$|\bvol(?:\.|ume) ?\d+\b.{0,12}\b(?:no\.|issue|\d{4})"
    r"|^\d{1,4}[./-]\d\d?[./-]\d{1,4},? \d\d?:\d\d"
)


def is_stamp(text: str) -> bool:
    return _STAMP.search(text) is not None
