"""The text that the name of a glyph stands for."""

import re
from functools import lru_cache

from .symbols import ADOBE_PRIVATE, is_unknown

LIGATURE_NAME = re.compile(r"(?:[A-Za-z](?:_[A-Za-z])+|ff[il]?|f[il])(?=\.|$)")

_SIZE = re.compile(r"(?:[Bb]igg?|text|display|wide(?:r|st)?)$")  # TeX has one sign in several sizes
# Names in TeX's mathematical fonts that the Adobe Glyph List lacks, or reads otherwise.
_TEX_SIGNS = """
    Delta Δ  Omega Ω  mu μ  epsilon1 ϵ  pi1 ϖ  rho1 ϱ  lscript ℓ  dotlessj ȷ  vector \u20d7  tie ⁀  star ⋆
    Gamma1 Γ  Delta1 Δ  Theta1 Θ  Lambda1 Λ  Xi1 Ξ  Pi1 Π  Sigma1 Σ  Phi1 Φ  Psi1 Ψ  Omega1 Ω
    flat ♭  natural ♮  sharp ♯  slurbelow ⌣  slurabove ⌢  triangleleft ◁  triangleright ▷  triangle △  triangleinv ▽
    arrowlefttophalf ↼  arrowleftbothalf ↽  arrowrighttophalf ⇀  arrowrightbothalf ⇁  arrowhookleft ↪  arrowhookright ↩
    arrownortheast ↗  arrowsoutheast ↘  arrownorthwest ↖  arrowsouthwest ↙  arrowbothv ↕  arrowdblbothv ⇕  mapsto ↦
    diamondmath ⋄  circleminus ⊖  circledivide ⊘  circledot ⊙  circlecopyrt ◯  equivasymptotic ≍  similarequal ≃
    precedesequal ⪯  followsequal ⪰  follows ≻  lessmuch ≪  greatermuch ≫  prime ′  owner ∋  negationslash \u0338
    Rfractur ℜ  Ifractur ℑ  latticetop ⊤  unionmulti ⊎  turnstileleft ⊢  turnstileright ⊣  wreathproduct ≀  bardbl ‖
    floorleft ⌊  floorright ⌋  ceilingleft ⌈  ceilingright ⌉  angbracketleft ⟨  angbracketright ⟩  coproduct ∐
    unionsq ⊔  intersectionsq ⊓  subsetsqequal ⊑  supersetsqequal ⊒  contintegral ∮  hat ˆ
    vextendsingle |  vextenddouble ‖  radicalbt √  radicalvertex ⏐  radicaltp ⌜  arrowvertexdbl ‖  arrowtp ↑  arrowbt ↓
    arrowdbltp ⇑  arrowdblbt ⇓  bracehtipdownleft ╭  bracehtipdownright ╮  bracehtipupleft ╰  bracehtipupright ╯
    square □  squaresolid ■  diamondsolid ⧫  trianglesolid ▲  trianglerightsld ▶  triangleleftsld ◀  check ✓
    lessorequalslant ⩽  greaterorequalslant ⩾  lessorsimilar ≲  greaterorsimilar ≳  lessdblequal ≦  greaterdblequal ≧
    defines ≜  subsetnoteql ⊊  supersetnoteql ⊋  notsubseteql ⊈  notexistential ∄  notbar ∤  complement ∁  forces ⊩
    satisfies ⊨  planckover2pi ℏ  planckover2pi1 ℏ  multicloseleft ⋉  multicloseright ⋊  squiggleright ⇝  visiblespace ␣
"""
_TEX = dict(re.findall(r"(\S+) (\S)", _TEX_SIGNS))
_EMPTY = re.compile("(?i:null ?mark|dummy.*)")  # stands in for a mark that another glyph has taken over


@lru_cache(maxsize=4096)
def text_of_name(name: str) -> str:
    """By Adobe's rules: "T_h" is two letters, and "one.sc" a variant of "1". Empty unless every part is known."""
    if ligature := LIGATURE_NAME.match(name):
        return ligature[0].replace("_", "")
    if _EMPTY.fullmatch(name):
        return "\u200b"
    texts = [_text_of_part(part) for part in name.partition(".")[0].split("_")]
    return "".join(texts) if all(texts) else ""


def _text_of_part(part: str) -> str:
    if len(part) == 1:
        return part if part.isascii() and part.isalpha() else ""
    from fontTools.agl import toUnicode  # type: ignore[import-untyped, unused-ignore]

    for name in (part, _SIZE.sub("", part)):
        text = _TEX.get(name) or str(toUnicode(name)).translate(ADOBE_PRIVATE)
        if text and not is_unknown(text):
            return text
    return ""
