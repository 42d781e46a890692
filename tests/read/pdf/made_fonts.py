"""Small fonts for tests: their programs, built with fontTools, and their dictionaries."""

from io import BytesIO

from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

from tests.read.raw import Raw

IDENTITY = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"


def boxed(pen):
    pen.moveTo((50, 0))
    for corner in (50, 600), (450, 600), (450, 0):
        pen.lineTo(corner)
    pen.closePath()
    return pen


def true_type(names, cmap, features="", keep_names=False, mac_style=0):
    """Glyph 1 has the first of the names."""
    order, builder = [".notdef", *names], FontBuilder(1000, isTTF=True)
    builder.setupGlyphOrder(order)
    builder.setupCharacterMap({ord(char): name for char, name in cmap.items()})
    builder.setupGlyf({name: boxed(TTGlyphPen(None)).glyph() for name in order})
    builder.setupHorizontalMetrics(dict.fromkeys(order, (500, 50)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupPost(keepGlyphNames=keep_names)
    builder.updateHead(macStyle=mac_style)
    if features:
        addOpenTypeFeaturesFromString(builder.font, features)
    builder.save(file := BytesIO())
    return file.getvalue()


def compact(encoding):
    """A CFF font whose own encoding has these names at these codes."""
    order, builder = [".notdef", *encoding.values()], FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(order)
    builder.setupCFF("Made", {}, {name: boxed(T2CharStringPen(500, None)).getCharString() for name in order}, {})
    builder.font["CFF "].cff[0].Encoding = [encoding.get(code, ".notdef") for code in range(256)]
    return builder.font["CFF "].compile(builder.font)


def to_unicode(pdf, texts, digits=2):
    pairs = " ".join(f"<{code:0{digits}x}> <{text.encode('utf-16-be').hex()}>" for code, text in texts.items())
    space = f"1 begincodespacerange <{'0' * digits}> <{'f' * digits}> endcodespacerange"
    return "/ToUnicode " + pdf.stream(f"begincmap {space} {len(texts)} beginbfchar {pairs} endbfchar endcmap")


def simple_font(name="Made", entries="", descriptor="", kind="Type1", widths=None):
    listed = " ".join(str((widths or {}).get(code, 400 + code % 7 * 30)) for code in range(256))
    entries += f"/FontDescriptor<</FontName/{name}/Flags 4{descriptor}>>"
    return f"/G <</Type/Font/Subtype/{kind}/BaseFont/{name}/FirstChar 0/LastChar 255/Widths[{listed}]{entries}>>"


def composite_font(pdf, program=None, entries="", inner="", encoding="/Identity-H"):
    file = f"/FontFile2 {pdf.stream(program)}" if program else ""
    described = f"/FontDescriptor<</FontName/Made/Flags 4{file}>>{'' if '/DW' in inner else '/DW 500'}"
    descendant = f"<</Type/Font/Subtype/CIDFontType2/BaseFont/Made{IDENTITY}{described}{inner}>>"
    return f"/G <</Type/Font/Subtype/Type0/BaseFont/Made/Encoding {encoding}/DescendantFonts[{descendant}]{entries}>>"


def bitmap_font(pdf, widths, entries=""):
    """As dvips makes it: each glyph is named by its code."""
    glyph = pdf.stream("500 0 0 0 450 700 d1 0 0 450 700 re f")
    names, shapes = (" ".join(part.format(code, glyph) for code in widths) for part in ("{0}/a{0}", "/a{0} {1}"))
    listed = " ".join(str(widths.get(code, 0)) for code in range(256))
    return "/G " + pdf.add(
        "<</Type/Font/Subtype/Type3/FontBBox[0 0 500 700]/FontMatrix[.001 0 0 .001 0 0]/FirstChar 0/LastChar 255"
        f"/Widths[{listed}]/Encoding<</Differences[{names}]>>/CharProcs<<{shapes}>>{entries}>>"
    )


def words_shown(*words, y=700):
    """Each word is a string of bytes, or a list of glyph numbers."""
    codes = [word.hex() if isinstance(word, bytes) else "".join(f"{code:04x}" for code in word) for word in words]
    return f"BT /G 10 Tf 72 {y} Td [{' -330 '.join(f'<{word}>' for word in codes)}] TJ ET "


def placed(glyphs):
    """A page of (text, x, width) in ems, drawn in this order. A plain string is put in the content as it is."""
    pdf, content, texts, widths = Raw(), "", {}, ""
    for code, glyph in enumerate(glyphs, 1):
        if isinstance(glyph, str):
            content += f" {glyph} "
        else:
            texts[code], widths = glyph[0], f"{widths} {code}[{1000 * glyph[2]:.0f}]"
            content += f"1 0 0 1 {200 + 10 * glyph[1]:.2f} 700 Tm <{code:04x}> Tj "
    font = composite_font(pdf, entries=to_unicode(pdf, texts, 4), inner=f"/W[{widths}]")
    return pdf.page(f"BT /G 10 Tf {content} ET", fonts=font)
