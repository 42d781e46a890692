// The text of one page in reading order. Each element is made together with its shape on the overlay.

const MEANINGS = {
  extra: "Extra: the reference does not have this text.",
  missing: "Missing: the reference has this text here, and no line has it.",
};

const PENDING = { table: "A table", "no-table": "No table", "no-furniture": "Text" };
const pendingName = (kind) => `${PENDING[kind]} in the next conversion`;

class TextPane {
  constructor(page, overlay, items) {
    Object.assign(this, { page, overlay, items });
    const start = [0.1 * page.width, 0, 0.9 * page.width, 0.04 * page.height];
    this.element = html(
      "div",
      {},
      this.notices(),
      this.cuts(),
      page.missing.map((text) => html("p", {}, this.missing(text, start))),
      this.flow(),
      this.asides("furniture", "Furniture, set aside", page.furniture),
      this.asides("comments", "Comments", page.comments),
      listOfCorrections(page),
    );
    for (const { kind, boxes } of edits.pending(page)) overlay.pending(boxes[0], pendingName(kind));
  }

  notices() {
    const { doubt, doubtful, reasons, marks } = this.page;
    const notice = (kind, title, texts) =>
      texts.length || kind === "doubtful"
        ? html("aside", { class: `notice ${kind}` }, html("h2", {}, title), bullets(texts))
        : null;
    const bullets = (texts) => html("ul", {}, texts.map((text) => html("li", {}, capitalised(text))));
    const warnings = [...(this.page === content.pages[0] ? content.warnings : []), ...marks];
    const title = `${doubtful ? "Doubtful page" : "Little doubt"} · ${doubt.toFixed(2)}`;
    return [notice("warning", "Warning", warnings), notice(doubtful ? "doubtful" : "calm", title, reasons)];
  }

  cuts() {
    const rows = this.page.cuts.map((cut, index) => {
      const [x0, y0, x1, y1] = cut.box;
      const [name, way] = [`C${index + 1}`, y1 - y0 > x1 - x0 ? "Down" : "Across"];
      const row = html("li", { "--depth": Math.min(cut.depth, 8) }, html("b", {}, name), `${way}: ${cut.reason}`);
      return this.items.add("cuts", `Cut ${name}, ${way.toLowerCase()}: ${cut.reason}`, row, this.overlay.cut(cut, name));
    });
    const list = rows.length ? html("ol", {}, rows) : html("p", {}, "This page was ordered without a cut.");
    return html("section", { class: "cuts layer-cuts" }, html("h2", {}, "Cuts, and why"), list);
  }

  flow() {
    if (!this.page.flow.length) return html("p", { class: "empty" }, "This page has no text in the flow.");
    const rows = this.page.flow.map((node, index) => {
      const badges = this.overlay.number(node, index + 1);
      const name = node.kind === "title" ? ["title"] : [node.role, node.level];
      const role = [...name, node.continued && "· continued"].filter(Boolean).join(" ");
      const pending = edits.pendingAt(this.page, node.boxes);
      const opensPending = pending && !(index && edits.pendingAt(this.page, this.page.flow[index - 1].boxes) === pending);
      const states = [pending && "pending", node.corrected && "corrected", isDoubted(node) && "doubted"].filter(Boolean);
      if (isDoubted(node)) this.overlay.add("doubts", {}, node.boxes.map((box) => this.overlay.rectangle(box, 3)));
      this.items.node = node;
      const row = html(
        "li",
        { class: `block ${node.role} level-${node.level ?? 0} ${states.join(" ")}`, "--colour": colourOf(node.role), "--depth": node.depth },
        html("span", { class: "number" }, `${index + 1}`),
        node.rows ? this.table(node, index + 1) : this.prose(node),
        html("span", { class: "role" }, role),
        opensPending && html("span", { class: "waits" }, pendingName(pending)),
      );
      if (!node.rows) this.addBlock(node, `${index + 1} · ${capitalised(role)}`, row, badges);
      else this.items.alias([row, ...badges], this.items.list.find((item) => item.block && item.node === node));
      return row;
    });
    this.items.node = null;
    this.overlay.joinNumbers();
    return html("ol", { class: "flow", dir: this.page.direction === "rtl" ? "rtl" : "ltr" }, rows);
  }

  addBlock(block, name, element, badges = []) {
    const facts = [name, `id ${block.id}`, counted(block.lines.length, "line"), boxFact(block.boxes[0])];
    if (isDoubted(this.items.node)) facts.push(`a close choice, doubt ${this.items.node.doubt.toFixed(2)}`);
    this.items.add("block", facts.join(" · "), element, this.overlay.block(block), block, badges);
  }

  table(table, number) {
    const rows = table.rows.map(({ header, cells }, row) => {
      const elements = cells.map((cell) => {
        const element = html(header ? "th" : "td", { rowspan: cell.span[0], colspan: cell.span[1] }, this.prose(cell));
        if (cell.boxes.length) this.addBlock(cell, `${number} · Cell in row ${row + 1}`, element);
        return element;
      });
      return html("tr", {}, elements);
    });
    return html("div", { class: "grid" }, html("table", {}, html("tbody", {}, rows)));
  }

  prose(block) {
    const parts = runsOfLines(block.lines).map((lines) => {
      const last = lines.at(-1);
      const text = lines.map((line) => line.pieces.map(styled));
      return [last.fault ? this.fault(lines, text) : text, (last.missing ?? []).map((gap) => this.missing(gap, last.box))];
    });
    const blank = block.role !== "cell" && !textOfBlock(block).trim();
    return html(
      "p",
      { dir: this.page.direction === "rtl" ? "rtl" : "auto", lang: content.language },
      block.marker && html("span", { class: "marker" }, `${block.marker} `),
      parts,
      blank && html("span", { class: "quiet" }, block.lines.length ? `${counted(block.lines.length, "line")}, no text` : "No text"),
      block.continues && html("span", { class: "quiet" }, " …"),
    );
  }

  fault(lines, text) {
    const { fault, follows } = lines[0];
    const here = follows?.page === this.page.number;
    const where = follows ? `follows “${follows.text}”${here ? "" : ` on page ${follows.page}`}` : "comes first";
    const shape = this.overlay.fault(fault, lines.map((line) => line.box), here && follows.box);
    const element = html("mark", { class: fault, "data-kind": fault }, text);
    return this.items.add("fault", MEANINGS[fault] ?? `Moved: in the reference, this ${where}`, element, shape);
  }

  missing(text, after) {
    const element = html("mark", { class: "missing", "data-kind": "missing" }, text);
    return [this.items.add("fault", MEANINGS.missing, element, this.overlay.gap(after)), " "];
  }

  asides(kind, title, entries) {
    const rows = entries.map((entry) => {
      const { role, text, box } = entry;
      const row = html("li", {}, html("span", { class: "role" }, role), html("bdi", {}, text));
      const shape = this.overlay.add(kind, {}, this.overlay.rectangle(box, 1.5));
      this.items.add(kind, `${title}${role ? ` · ${role}` : ""} · ${boxFact(box)}`, row, shape);
      if (kind === "furniture") this.items.list.at(-1).furniture = entry;
      return row;
    });
    return rows.length && html("section", { class: `asides layer-${kind}` }, html("h2", {}, title), html("ul", {}, rows));
  }
}

const boxFact = (box) => `box ${box.map(Math.round).join(" ")}`;

function styled([text, ...styles]) {
  return styles.length ? html("span", { class: styles.join(" ") }, text) : text;
}

// Neighbouring lines with one and the same fault are marked as one.
function runsOfLines(lines) {
  const runs = [];
  for (const line of lines) {
    const before = runs.at(-1)?.at(-1);
    const together = line.fault !== "moved" || `${line.follows?.box}` === `${before?.box}`;
    if (before && before.fault === line.fault && together && !before.missing) runs.at(-1).push(line);
    else runs.push([line]);
  }
  return runs;
}
