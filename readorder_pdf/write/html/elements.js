// What the other scripts share. Text from the document only ever becomes text nodes.
"use strict";

const byId = (id) => document.getElementById(id);
const content = JSON.parse(byId("content").textContent);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null) continue;
    // The content security policy forbids a style attribute, but lets a script set properties.
    if (name.startsWith("--")) element.style.setProperty(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const textOfLine = (line) => line.pieces.map(([text]) => text).join("");
const textOfBlock = (block) => block.lines.map(textOfLine).join("");
const blocksOf = (node) => (node.rows ? node.rows.flatMap((row) => row.cells) : [node]);

const isDoubted = (node) => node.doubt >= content.doubtful;

// In a comparison, colour is kept for the faults.
const colourOf = (role) => (content.score ? "#64748b" : content.colours[role === "table" ? "cell" : role]);

// Anything that can be pointed at. It has an element in the text and a shape on the overlay.
class Items {
  list = [];
  node = null; // the block or table whose items are being added
  #byElement = new Map();

  add(kind, description, element, shape, block, badges = []) {
    const item = { kind, description, element, shape, block, node: this.node, sides: [element, shape, ...badges] };
    this.list.push(item);
    element.tabIndex = -1;
    for (const side of item.sides) {
      side.classList.add("item");
      this.#byElement.set(side, item);
    }
    return element;
  }

  // A table's number stands for its first cell.
  alias(elements, item) {
    for (const element of elements) this.#byElement.set(element, item);
  }

  at(target) {
    while (target && !this.#byElement.has(target)) target = target.parentElement;
    return this.#byElement.get(target);
  }
}
