"""The spellings in which a producer may have stored a password."""

import stringprep
import unicodedata


def spellings(password: str) -> list[str]:
    """As typed, as SASLprep (RFC 4013) gives it, which revision 6 asks for, and as keyboards compose it or not."""
    typed = password.encode(errors="replace").decode()
    mapped = "".join(
        " " if stringprep.in_table_c12(char) else char for char in typed if not stringprep.in_table_b1(char)
    )
    composed, decomposed = unicodedata.normalize("NFC", typed), unicodedata.normalize("NFD", typed)
    return list(dict.fromkeys((typed, unicodedata.normalize("NFKC", mapped), composed, decomposed)))
