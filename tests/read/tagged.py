"""Tagged PDFs written out by hand."""

from collections import defaultdict
from dataclasses import dataclass

from tests.read.raw import shown


@dataclass
class Part:
    """Marked content, by its page and number."""

    number: int
    page: int = 0


class Node:
    def __init__(self, role, *kids, entries=""):
        self.role, self.kids, self.entries = role, [Part(kid) if isinstance(kid, int) else kid for kid in kids], entries


def marked(number, text, x=72, y=700):
    return f"/P <</MCID {number}>> BDC {shown(text, x, y)} EMC "


def add_tree(pdf, *nodes, entries="", parent_tree=True):
    """The pages must be there, each with its place as its /StructParents. Every node gets its `reference`."""
    root, parents = pdf.add(""), defaultdict(dict)

    def write(node, parent):
        if isinstance(node, Part):
            parents[node.page][node.number] = parent
            return f"<</Type/MCR/Pg {pdf.pages[node.page]}/MCID {node.number}>>" if node.page else str(node.number)
        node.reference = pdf.add("")
        kids = " ".join(write(kid, node.reference) for kid in node.kids)
        pdf.replace(node.reference, f"<</S/{node.role}/P {parent}/Pg {pdf.pages[0]}/K[{kids}]{node.entries}>>")
        return node.reference

    kids = " ".join(write(node, root) for node in nodes)
    if parent_tree:
        arrays = {page: " ".join(own.get(at, "null") for at in range(max(own) + 1)) for page, own in parents.items()}
        leaves = [pdf.add(f"<</Limits[{page} {page}]/Nums[{page}[{arrays[page]}]]>>") for page in sorted(arrays)]
        entries += f"/ParentTree<</Kids[{' '.join(leaves)}]>>"
    pdf.replace(root, f"<</Type/StructTreeRoot/K[{kids}]{entries}>>")
    pdf.catalog += f"/StructTreeRoot {root}"
    return pdf
