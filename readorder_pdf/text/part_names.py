"""The usual names of a document's parts, and the words of its front matter."""

import re

SPACED_LABEL = 20  # characters of a label such as "W A R N I N G"

_REFERENCES = (
    r"references?(?: and notes| cited| list)?|bibliograph(?:y|ie)|(?:literature|works) cited|literatur(?:verzeichnis)?"
    r"|références|refer[eê]ncias|bibliograf[ií]a|(?:список )?литератур[аы]|参考文献|참고 ?문헌"
)
_ABSTRACT = r"abstract|summary|zusammenfassung|kurzfassung|résumé|resum(?:en|o)|аннотация|摘 ?要|要旨|초록"
_OTHER_SECTIONS = (
    r"introduction|background|overview|(?:materials? and )?method(?:s|ology)|results(?: and discussion)?|discussion"
    r"|conclusions?|acknowledge?ments?|preface|foreword|(?:table of )?contents|index|glossary|appendix"
    r"|education|(?:work |professional )?experience|skills|publications|einleitung|inhalt(?:sverzeichnis)?"
)
_NUMBER = r"(?:(?:\d{1,2}|[IVX]+)[.|\s]+)?"
_SECTION = re.compile(
    rf"(?i){_NUMBER}(?:(?P<references>{_REFERENCES})|(?P<abstract>{_ABSTRACT})|(?P<other>{_OTHER_SECTIONS}))[:.：]?"
)
_RUN_IN_ABSTRACT = re.compile(rf"(?i:{_ABSTRACT})(?: ?[:.：—–-]| [A-Z])")
_KEYWORDS = re.compile(r"(?i)key ?words?|index terms|mots[- ]clés|schlüsselwörter|palabras clave|关键词")

_WARNING = r"warning|caution|danger|attention|achtung|warnung|vorsicht|gefahr|avertissement|advertencia|precaución"
_WARNING += r"|внимание|предупреждение|警告|注意|경고|주의"
_NOTE = r"note|notice|info(?=:)|tip|hint|important|hinweis|wichtig|tipp|remarque|nota|примечание|замечание|совет"
_NOTE += r"|注記|ヒント|提示|참고"
_NOTE_LABEL = re.compile(rf"\W{{0,3}}(?i:(?P<warning>{_WARNING})|(?P<note>{_NOTE}))(?:(?P<stop> ?[:：!.—–])|$| )")
_BOX_LABEL = re.compile(
    r"(?i)\W*(?:box \d|(?:note|tip|hint|warnings?|cautions?|dangers?|important|notice)\b|hinweis|achtung)"
)
_BOXED_ABSTRACT = re.compile(r"(?i)a ?b ?s ?t ?r ?a ?c ?t|summary$|résumé$|resum(?:en|o)$|zusammenfassung")

_MASTHEAD = re.compile(
    r"(?i)\b(?:journal|proceedings|transactions|annals) (?:of|on|for)\b|\bjournal$|\bvol(?:ume|\.) ?\d|\bissn\b|\bdoi\b"
    r"|^(?:(?:original|research|review|regular|short|brief|case|clinical|open|full|feature|opinion) ?)*"
    r"(?:articles?|papers?|research|reviews?|communications?|access|piece|editorial|commentary|perspective)$"
)
_BUSINESS_PAPER = re.compile(
    r"(?i)(?:tax )?(?:invoice|receipt|credit note|purchase order|rechnung|gutschrift|factur[ae])\b"
)
INSTITUTION = re.compile(
    r"(?i)universi|\binstitut|\bdepart[ae]?ment|\bdept\b|\bfacult|\bschool of|\bcollege|\blaborator|\bhospital"
    r"|\bcent(?:re|er) (?:for|of)|\bdivision of|\bacademy|大学|研究所"
)


def section_named(text: str) -> str | None:
    """Which of the usual sections the whole text names: "references", "abstract" or "other"."""
    match = _SECTION.fullmatch(text)
    return match.lastgroup if match else None


def opens_abstract(text: str) -> bool:
    """Whether a paragraph starts with the abstract's label."""
    return _RUN_IN_ABSTRACT.match(text) is not None


def heads_abstract(line: str) -> bool:
    """Whether a line in a box is the abstract's label, which journals often set with spaces between its letters."""
    return _BOXED_ABSTRACT.match(line) is not None


def labels_box(line: str) -> bool:
    """Whether the first line of a box starts with a word such as "Note" or "Box 2"."""
    return _BOX_LABEL.match(line) is not None


def opens_keywords(text: str) -> bool:
    return _KEYWORDS.match(text) is not None


def note_label(text: str) -> tuple[str, int, bool] | None:
    """For a text that starts as "Note:" or "WARNING" does: the kind, the label's length, and whether a stop ends it."""
    if len(text) < SPACED_LABEL and text.isupper() and (match := _NOTE_LABEL.fullmatch(text.replace(" ", ""))):
        return "warning" if match["warning"] else "note", len(text), bool(match["stop"])
    match = _NOTE_LABEL.match(text)
    if match is None:
        return None
    return "warning" if match["warning"] else "note", len(match[0].rstrip()), bool(match["stop"])


def names_business_paper(text: str) -> bool:
    """Whether it starts as "Invoice 2041" does, whose number is part of its name."""
    return _BUSINESS_PAPER.match(text) is not None


def is_masthead(text: str) -> bool:
    """Whether it names a journal, its issue or a type of article."""
    return _MASTHEAD.search(text) is not None
