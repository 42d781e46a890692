// The corrections, and what each does to the pages in view. structure/corrections/ does the same to the document.
// A page's lists and their blocks are replaced and never changed, so undo only has to keep the old ones.

const FLOATS = ["table", "figure", "caption", "footnote", "aside"];
const LAYOUT_KINDS = ["table", "no-table", "no-furniture"]; // only a conversion can show what these do
const SAME_EDGE = 2; // points

const boundingBox = (boxes) =>
  [Math.min, Math.min, Math.max, Math.max].map((pick, edge) => boxes.map((box) => box[edge]).reduce((a, b) => pick(a, b)));
const holdsCentre = ([left, top, right, bottom], [x0, y0, x1, y1]) =>
  left <= (x0 + x1) / 2 && (x0 + x1) / 2 <= right && top <= (y0 + y1) / 2 && (y0 + y1) / 2 <= bottom;
const linesOf = (node) => blocksOf(node).flatMap((block) => block.lines);
const firstWords = (text) => text.trim().split(/\s+/).slice(0, 6).join(" ").replace(/^(.{60}).+/su, "$1");
const wordsOf = (node) => firstWords(linesOf(node).slice(0, 6).map(textOfLine).join(" "));
const placeOf = (page, node) => ({ page: page.number, boxes: node.boxes, text: wordsOf(node) });

// A box for each column that the lines run through.
function boxesOf(lines) {
  const parts = [];
  for (const { box } of lines) {
    const [x0, y0, x1, y1] = parts.at(-1)?.at(-1) ?? [];
    const reach = 2 * Math.min(x1 - x0, y1 - y0);
    if (box[0] < x1 + reach && x0 - reach < box[2] && box[1] < y1 + reach && y0 - reach < box[3]) parts.at(-1).push(box);
    else parts.push([box]);
  }
  return parts.map(boundingBox);
}

// The lines with the marker as their first word again.
function printedLines({ marker, lines }) {
  return lines.map((line, index) => (marker && !index ? { ...line, pieces: [[`${marker} `], ...line.pieces] } : line));
}

class Edits {
  list = content.corrections?.corrections ?? [];
  carried = this.list; // the conversion had these already
  #saved = this.list;
  #undone = [];
  #done = [];

  get unsaved() {
    return JSON.stringify(this.list) !== JSON.stringify(this.#saved);
  }

  can(way) {
    return (way < 0 ? this.#done : this.#undone).length > 0;
  }

  // One step for undo, however many corrections the change makes.
  step(page, change) {
    this.#done.push(this.#state(page));
    this.#undone = [];
    return change();
  }

  // Undo or redo. Gives the page of that step.
  travel(way) {
    const [from, to] = way < 0 ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const { page, list, parts } = from.pop();
    to.push(this.#state(page));
    this.list = list;
    content.pages.forEach((each, index) => Object.assign(each, parts[index]));
    return page;
  }

  #state(page) {
    return { page, list: this.list, parts: content.pages.map(({ flow, furniture }) => ({ flow, furniture })) };
  }

  save() {
    this.#saved = this.list;
    const { corrections, ...head } = content.corrections;
    const rows = this.list.map((correction) => `\n ${JSON.stringify(correction)}`);
    return `${JSON.stringify(head).slice(0, -1)},"corrections":[${rows}\n]}\n`;
  }

  // What waits for the next conversion on a page.
  pending(page) {
    return this.list.filter((each) => each.page === page.number && LAYOUT_KINDS.includes(each.kind) && !this.carried.includes(each));
  }

  pendingAt(page, boxes) {
    return this.pending(page).findLast((each) => holdsCentre(each.boxes[0], boundingBox(boxes)))?.kind;
  }

  add(correction) {
    this.list = [...this.list, correction];
  }

  withdraw(correction) {
    this.list = this.list.filter((each) => each !== correction);
  }

  // The methods that change a block give the block that takes its place.

  move(page, node, after) {
    const place = placeOf(page, node);
    const last = this.list.at(-1);
    const again = last?.kind === "move" && last.page === place.page && last.boxes === place.boxes && !this.carried.includes(last);
    // A step that cut a paragraph at the page's end stays, since the cut does.
    if (again && !page.flow.some((other) => other.cut)) this.withdraw(last);
    this.add({ kind: "move", ...place, after: after?.boxes ?? null });
    const moved = { ...this.#part(page, node, -1), doubt: 0, corrected: true };
    const rest = page.flow.filter((other) => other.boxes !== node.boxes);
    rest.splice(rest.indexOf(after) + 1, 0, moved);
    page.flow = rest;
    for (const other of after ? [] : rest) this.#part(page, other, -1);
    const running = page.flow.filter((other) => !FLOATS.includes(other.role) && !other.group);
    for (const other of running.slice(0, -1)) this.#part(page, other, 1);
    return page.flow.find((other) => other.boxes === node.boxes);
  }

  setRole(page, node, role, level) {
    if (role === "figure") node = this.#part(page, this.#part(page, node, -1), 1); // a figure is on one page
    this.add({ kind: "role", ...placeOf(page, node), role, level, whole: node.continued || node.continues || undefined });
    node = this.#asText(page, node);
    const look = role === "title" ? { role: "heading", kind: "title", level: 1 } : { role, kind: null, level };
    const group = node.group && !["paragraph", "heading"].includes(look.role);
    const boxes = role === "figure" ? [boundingBox(node.boxes)] : boxesOf(node.lines);
    this.#restyle(page, node, { ...look, group, depth: 0 });
    return this.#replace(page, node, { ...node, ...look, group, boxes, depth: 0, doubt: 0, corrected: true });
  }

  // Several blocks as one, for the role that follows. It is named line by line, since other text may stand between.
  gather(page, nodes) {
    if (nodes.length < 2) return nodes[0];
    const parts = nodes.map((node) => this.#asText(page, node));
    const lines = parts.flatMap(printedLines).map((line) => ({ ...line, pieces: [...line.pieces, [" "]] }));
    page.flow = page.flow.filter((other) => !parts.includes(other, 1));
    const whole = { lines, marker: "", boxes: lines.map((line) => line.box), continues: parts.at(-1).continues };
    return this.#replace(page, parts[0], { ...parts[0], ...whole });
  }

  join(page, node, nextPage, next) {
    const { text, ...place } = placeOf(nextPage, next);
    this.add({ kind: "join", ...placeOf(page, node), next: place });
    [node, next] = [this.#asText(page, node), this.#asText(nextPage, next)];
    const { id, role, kind, level, group, depth } = node;
    const look = { id, role, kind, level, group, depth, corrected: true, doubt: 0 };
    this.#restyle(nextPage, next, look);
    if (nextPage !== page) {
      this.#replace(nextPage, next, { ...next, ...look, lines: printedLines(next), marker: "", continued: true });
      return this.#replace(page, node, { ...node, ...look, continues: true });
    }
    const last = node.lines.at(-1);
    const lines = [...node.lines.slice(0, -1), { ...last, pieces: [...last.pieces, [" "]] }, ...printedLines(next)];
    page.flow = page.flow.filter((other) => other !== next);
    return this.#replace(page, node, { ...node, ...look, lines, boxes: boxesOf(lines), continues: node.continues || next.continues });
  }

  split(page, node, index) {
    const line = node.lines[index];
    this.add({ kind: "split", page: page.number, boxes: [line.box], text: firstWords(textOfLine(line)) });
    if (!index) return this.#part(page, node, -1);
    const part = (lines, details) => ({ ...node, lines, boxes: boxesOf(lines), doubt: 0, corrected: true, ...details });
    const kind = node.kind === "title" ? null : node.kind;
    const rest = part(node.lines.slice(index), { continued: false, marker: "", kind });
    return this.#replace(page, node, part(node.lines.slice(0, index), { continues: false }), rest);
  }

  setAside(page, node) {
    this.add({ kind: "furniture", ...placeOf(page, node) });
    this.#replace(page, this.#part(page, this.#part(page, node, -1), 1));
    const entries = blocksOf(node).flatMap(printedLines).map((line) => {
      const role = line.box[1] + line.box[3] < page.height ? "header" : "footer";
      return { role, text: textOfLine(line).trim(), box: line.box };
    });
    page.furniture = [...page.furniture, ...entries];
  }

  #replace(page, node, ...parts) {
    page.flow = page.flow.flatMap((other) => (other === node ? parts : [other]));
    return parts.at(-1);
  }

  // A figure's labels leave it, and its picture stays.
  #asText(page, node) {
    if (node.role !== "figure") return node;
    const text = { ...node, role: "paragraph", boxes: boxesOf(node.lines) };
    const bare = boundingBox(text.boxes).every((edge, index) => Math.abs(edge - node.boxes[0][index]) <= SAME_EDGE);
    return this.#replace(page, node, ...(bare ? [] : [{ ...node, lines: [] }]), text);
  }

  // The part of a block on an earlier or a later page, with that page.
  #neighbour(page, node, way) {
    const [own, theirs] = way < 0 ? ["continued", "continues"] : ["continues", "continued"];
    for (let index = content.pages.indexOf(page) + way; node[own] && content.pages[index]; index += way) {
      const part = content.pages[index].flow.find((other) => other.id === node.id && other[theirs]);
      if (part) return [content.pages[index], part];
    }
    return null;
  }

  #restyle(page, node, look) {
    for (const way of [-1, 1]) {
      for (let at = this.#neighbour(page, node, way); at; ) {
        const next = this.#neighbour(...at, way);
        this.#replace(...at, { ...at[1], ...look });
        at = next;
      }
    }
  }

  // Part a block from what it has on earlier or on later pages.
  #part(page, node, way) {
    const at = this.#neighbour(page, node, way);
    if (!at) return node;
    const [own, theirs] = way < 0 ? ["continued", "continues"] : ["continues", "continued"];
    this.#replace(...at, { ...at[1], [theirs]: false });
    return this.#replace(page, node, { ...node, [own]: false, cut: true });
  }
}

const edits = new Edits();
