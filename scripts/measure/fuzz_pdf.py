"""For the fuzzer: gives a PDF the parts that our fixtures lack, and damages its structure tree."""

import io
import random
import re

import pymupdf
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

DEPTHS = (150, 250, 3000)  # of a chain of elements: within what is read, past it, and past Python's recursion limit
ROLES = ("Table", "TR", "TD", "Figure", "Span", "Artifact", "Own", "Caf#E9")


def enriched(data: bytes) -> bytes:
    pdf = pymupdf.open(stream=data)
    add_tags(pdf)
    add_fonts(pdf)
    page, field = pdf[0], pymupdf.Widget()
    field.field_type, field.field_name, field.field_value = pymupdf.PDF_WIDGET_TYPE_TEXT, "name", "Ada Quill"
    field.rect = pymupdf.Rect(300, 10, 400, 25)
    page.add_widget(field)
    page.add_text_annot((20, 200), "Is this right?")
    page.add_freetext_annot((420, 10, 520, 25), "Checked")
    rule = pdf.set_ocmd(ve=["and", pdf.add_ocg("Draft"), ["not", pdf.add_ocg("Notes", on=False)]])
    page.show_pdf_page(pymupdf.Rect(10, 300, 50, 350), pymupdf.open(stream=data), oc=rule)
    page.insert_link({"kind": pymupdf.LINK_GOTO, "from": pymupdf.Rect(56, 90, 150, 110), "page": 0})
    pdf.set_page_labels([{"startpage": 0, "prefix": "A-", "style": "r", "firstpagenum": 2}])
    spaces = 'xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/"'
    pdf.set_xml_metadata(f"<r:RDF {spaces}><r:Description><dc:creator>Ada Quill</dc:creator></r:Description></r:RDF>")
    return pdf.tobytes(expand=255, no_new_id=True)


def add(pdf: pymupdf.Document, source: str, stream: bytes | None = None) -> int:
    pdf.update_object(number := pdf.get_new_xref(), source)
    if stream is not None:
        pdf.update_stream(number, stream)
    return number


def references(numbers: list[int]) -> str:
    return "[" + " ".join(f"{number} 0 R" for number in numbers) + "]"


def add_tags(pdf: pymupdf.Document) -> None:
    """Each page is a table with a cell for each text object, and three cells in a row."""
    root = add(pdf, "<</Type/StructTreeRoot/RoleMap<</Own/Cell/Cell/TD>>>>")
    tables, parents = [], ""
    for page in pdf:
        texts = re.split(rb"(?s)(\bBT\b.*?\bET\b)", page.read_contents())
        texts[1::2] = [b"/P<</MCID %d>>BDC %s EMC" % pair for pair in enumerate(texts[1::2])]
        pdf.xref_set_key(page.xref, "Contents", f"{add(pdf, '<<>>', b'/Artifact BMC EMC ' + b''.join(texts))} 0 R")
        pdf.xref_set_key(page.xref, "StructParents", str(page.number))
        tables.append(table := add(pdf, f"<</S/Table/P {root} 0 R>>"))
        own = f"/S/Own/Pg {page.xref} 0 R/A<</O/Table/RowSpan 1/ColSpan 2>>"
        cells, rows = [add(pdf, f"<<{own}/K {number}>>") for number in range(len(texts) // 2)], []
        for start in range(0, len(cells), 3):
            rows.append(add(pdf, f"<</S/TR/P {table} 0 R/K{references(cells[start : start + 3])}>>"))
            for cell in cells[start : start + 3]:
                pdf.xref_set_key(cell, "P", f"{rows[-1]} 0 R")
        pdf.xref_set_key(table, "K", references(rows))
        parents += f"{page.number}{references(cells)}"
    pdf.xref_set_key(root, "K", references(tables))
    pdf.xref_set_key(root, "ParentTree", f"<</Nums[{parents}]>>")
    pdf.xref_set_key(pdf.pdf_catalog(), "StructTreeRoot", f"{root} 0 R")


def add_fonts(pdf: pymupdf.Document) -> None:
    """None has a Unicode map, so that their own programs are read."""
    programs = [("FontFile2", "<<>>", true_type()), ("FontFile3", "<</Subtype/Type1C>>", pymupdf.Font("tiro").buffer)]
    true, compact = (
        f"/BaseFont/Own/FontDescriptor<</FontName/Own/Flags 4/{key} {add(pdf, entries, data)} 0 R>>"
        for key, entries, data in programs
    )
    system = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
    inner = add(pdf, f"<</Type/Font/Subtype/CIDFontType2{true}{system}/DW 500>>")
    widths = f"/FirstChar 97/LastChar 99/Widths[{'500 ' * 3}]"
    fonts = [
        (f"/Subtype/Type0/BaseFont/Own/Encoding/Identity-H/DescendantFonts[{inner} 0 R]", b"<000100020003>"),
        (f"/Subtype/TrueType{true}{widths}", b"(abc)"),
        (f"/Subtype/Type1{compact}{widths}", b"(abc)"),
    ]
    for place, (entries, text) in enumerate(fonts):
        resources = f"/Resources<</Font<</E {add(pdf, f'<</Type/Font{entries}>>')} 0 R>>>>"
        content = b"BT /E 9 Tf %d 20 Td %s Tj ET" % (60 + 40 * place, text)
        form = add(pdf, f"<</Subtype/Form/BBox[0 0 300 40]{resources}>>", content)
        stamp = add(pdf, f"<</Subtype/Stamp/Rect[0 0 300 40]/AP<</N {form} 0 R>>>>")
        others = [number for number, *_ in pdf[-1].annot_xrefs()]
        pdf.xref_set_key(pdf[-1].xref, "Annots", references([*others, stamp]))


def true_type() -> bytes:
    names, builder, pen = [".notdef", "a", "b", "c"], FontBuilder(1000), TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((250, 700))
    pen.lineTo((500, 0))
    pen.closePath()
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({ord(name): name for name in names[1:]})
    builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (500, 0)))
    builder.setupHorizontalHeader()
    builder.setupPost()
    builder.updateHead(created=0, modified=0)
    builder.font.recalcTimestamp = False
    builder.save(data := io.BytesIO())
    return data.getvalue()


def font_programs(pdf: pymupdf.Document) -> list[int]:
    sources = " ".join(pdf.xref_object(number) for number in range(1, pdf.xref_length()))
    return [int(number) for number in re.findall(r"/FontFile[23]? (\d+)", sources)]


def damage_tree(pdf: pymupdf.Document, dice: random.Random) -> None:
    """A loop, a long chain, a wrong page, role or span, or the loss of the way up."""
    root = int(pdf.xref_get_key(pdf.pdf_catalog(), "StructTreeRoot")[1].split()[0])
    elements = [number for number in range(1, pdf.xref_length()) if pdf.xref_get_key(number, "S")[0] == "name"]
    element, other, kind = dice.choice(elements), dice.choice([root, *elements]), dice.randrange(7)
    parent = pdf.xref_get_key(element, "P")[1]
    if kind == 0:
        pdf.xref_set_key(element, "P", f"{dice.choice((element, other))} 0 R")
    elif kind == 1:
        pdf.xref_set_key(element, "K", f"[{f'{element} 0 R {parent} {other} 0 R 0 ' * dice.choice((1, 200))}]")
    elif kind == 2:
        role = dice.choice(ROLES)
        for _ in range(dice.choice(DEPTHS)):
            above = add(pdf, f"<</S/{role}/P {root} 0 R/K[{element} 0 R {element} 0 R]>>")
            pdf.xref_set_key(element, "P", f"{above} 0 R")
            element = above
        pdf.xref_set_key(root, "K", f"[{element} 0 R {other} 0 R]")
    elif kind == 3:
        pdf.xref_set_key(element, "Pg", f"{dice.choice((pdf[0].xref, pdf[-1].xref, other))} 0 R")
        pdf.xref_set_key(pdf[0].xref, "StructParents", dice.choice(("0", "1", "-1", "99")))
    elif kind == 4:
        pdf.xref_set_key(element, "S", "/" + dice.choice(ROLES))
    elif kind == 5:
        pdf.xref_set_key(element, "A", "<</RowSpan 2147483647/ColSpan 2147483647>>")
    else:
        pdf.xref_set_key(root, "ParentTree", dice.choice(("null", f"<</Kids[{root} 0 R]>>", f"{element} 0 R")))
