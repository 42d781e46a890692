"""Builds and serialises elements. Text reaches them only through here, and only as text."""

from collections.abc import Iterable

from lxml import etree

from ..escaping import inert

Element = etree._Element
Content = list[str | Element]
Child = str | Element | Iterable[str | Element] | None

XLINK = "http://www.w3.org/1999/xlink"
_PREFIXES = {"xml_": "{http://www.w3.org/XML/1998/namespace}", "xlink_": f"{{{XLINK}}}"}


def inline(tag: str, /, *children: Child, **attributes: str | int | None) -> Element:
    """None is left out. `xml_id` stands for xml:id, `ref_type` for ref-type, and `class_` for class."""
    element = etree.Element(tag)
    for name, value in attributes.items():
        if value is not None:
            element.set(_attribute_name(name), inert(str(value)))
    last: Element | None = None
    for child in children:
        for part in [child] if isinstance(child, str | Element) else child or ():
            if not isinstance(part, str):
                if last is None and not element.text and part.tail == "\n":
                    element.text = "\n"
                element.append(last := part)
            elif last is None:
                element.text = (element.text or "") + inert(part)
            else:
                last.tail = (last.tail or "") + inert(part)
    return element


def block(tag: str, /, *children: Child, **attributes: str | int | None) -> Element:
    """An element that ends its line."""
    element = inline(tag, *children, **attributes)
    element.tail = "\n"
    return element


def _attribute_name(name: str) -> str:
    prefix = name[: name.find("_") + 1]
    return _PREFIXES[prefix] + name.removeprefix(prefix) if prefix in _PREFIXES else name.strip("_").replace("_", "-")


def serialised(root: Element, doctype: str | None = None) -> bytes:
    etree.cleanup_namespaces(root, top_nsmap={"xlink": XLINK})
    prologue = '<?xml version="1.0" encoding="UTF-8"?>\n' + (f"{doctype}\n" if doctype else "")
    return prologue.encode() + etree.tostring(root, encoding="UTF-8", xml_declaration=False)
