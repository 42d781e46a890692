"""Says what to do about a language that Tesseract does not have."""

import os
import re

from ....core.errors import MissingPartError, UsageError

# Those that Debian 12 has a package for.
_PACKAGED = """
    afr amh ara asm aze aze_cyrl bel ben bod bos bre bul cat ceb ces chi_sim chi_sim_vert chi_tra chi_tra_vert chr cos
    cym dan deu div dzo ell eng enm epo est eus fao fas fil fin fra frk frm fry gla gle glg grc guj hat heb hin hrv hun
    hye iku ind isl ita ita_old jav jpn jpn_vert kan kat kat_old kaz khm kir kmr kor kor_vert lao lat lav lit ltz mal
    mar mkd mlt mon mri msa mya nep nld nor oci ori osd pan pol por pus que ron rus san sin slk slv snd spa spa_old sqi
    srp srp_latn sun swa swe syr tam tat tel tgk tha tir ton tur uig ukr urd uzb uzb_cyrl vie yid yor
"""
MOST_NAMED = 12  # installed languages in a message


def wanted_languages(language: str, name: str) -> list[str]:
    """From a list such as "deu+eng". A language after "~" is one that Tesseract is told not to load."""
    parts = language.split("+")
    wanted = [part for part in parts if not part.startswith("~")]
    if not all(part.removeprefix("~") for part in parts):
        raise UsageError(f"{name}: bad --ocr-language {language!r}: write it like deu+eng")
    return wanted


def check_languages(language: str, installed: list[str], heading: str, name: str) -> None:
    """`heading` is the line over Tesseract's list, which names the folder that it has looked in."""
    for wanted in wanted_languages(language, name):
        if wanted not in installed:
            advice = _advice(wanted, installed, heading)
            raise MissingPartError(f"{name}: Tesseract does not have the language {wanted!r}: {advice}")


def _advice(wanted: str, installed: list[str], heading: str) -> str:
    if prefix := os.environ.get("TESSDATA_PREFIX"):  # then no package would help
        return f"TESSDATA_PREFIX is {prefix!r}, which holds no {wanted}.traineddata: correct or unset it"
    if wanted in _PACKAGED.split():
        return f"install it (on Debian: apt install tesseract-ocr-{wanted.replace('_', '-')})"
    folder = re.search('"(.*)"', heading)
    names = ", ".join(installed[:MOST_NAMED]) + ", ..." * (len(installed) > MOST_NAMED) or "none"
    return f"its names are like eng, deu or chi_sim, and {folder[1] if folder else 'it'} has {names}"
