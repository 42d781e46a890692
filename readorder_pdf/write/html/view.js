// The page in view, and what is pointed at and chosen on it. Only this one page is in the DOM.

const HINT = "Point at a block, or step through them with ↓ and ↑. Press ? for all keys.";
const isOn = (name) => byId(name).getAttribute("aria-pressed") === "true";

class View {
  index = -1;
  pointed = null;
  chosen = null;
  selected = []; // the blocks and tables that a correction would change, in order
  region = null; // the box that was dragged round them
  #start = null; // the one from which Shift extends the selection

  get page() {
    return content.pages[this.index];
  }

  open(index) {
    if (index === this.index || !content.pages[index]) return;
    const hadFocus = byId("text").contains(document.activeElement);
    this.index = index;
    this.#draw();
    for (const pane of ["text", "sheet"]) byId(pane).scrollTo(0, 0);
    if (hadFocus) byId("text").focus();
    byId("page-number").value = this.page.number;
    byId("previous-page").setAttribute("aria-disabled", index === 0);
    byId("next-page").setAttribute("aria-disabled", index === content.pages.length - 1);
    byId("strip").querySelector(".current")?.classList.remove("current");
    byId("strip").children[index].classList.add("current");
    try {
      history.replaceState(null, "", `#page=${this.page.number}`);
    } catch {
      // A sandboxed frame may not change its address, and Safari refuses when a key is held down.
    }
    this.tell();
  }

  #draw() {
    Object.assign(this, { pointed: null, chosen: null, items: new Items() });
    this.overlay = new Overlay(this.page);
    byId("text").replaceChildren(new TextPane(this.page, this.overlay, this.items).element);
    byId("sheet").replaceChildren(this.overlay.element);
    this.#showSelected([]);
  }

  // After a correction. Both panes stay where they are, and a button that was pressed keeps the focus.
  redraw(nodes) {
    const places = ["text", "sheet"].map((pane) => [byId(pane), byId(pane).scrollLeft, byId(pane).scrollTop]);
    const focus = !byId("commands").contains(document.activeElement);
    this.#draw();
    for (const [pane, left, top] of places) pane.scrollTo(left, top);
    if (focus) byId("text").focus();
    this.select(nodes, null, { focus });
  }

  select(nodes, region = null, settings = {}) {
    this.choose(this.items.list.find((item) => item.block && item.node === nodes[0]), settings);
    if (nodes.length) this.#showSelected(nodes, region);
    if (nodes.length > 1) this.tell(`${counted(nodes.length, "block")} selected.`);
  }

  // Select all from where the selection began to a block.
  extend(node) {
    const [start, { flow }] = [this.#start ?? node, this.page];
    if (!node) return;
    const [first, last] = [flow.indexOf(start), flow.indexOf(node)].sort((a, b) => a - b);
    this.select([node]);
    this.#start = start;
    this.#showSelected(flow.slice(first, last + 1));
    if (first < last) this.tell(`${counted(this.selected.length, "block")} selected.`);
  }

  extendBy(way) {
    this.extend(this.page.flow[this.page.flow.indexOf(this.chosen?.node) + way]);
  }

  #showSelected(nodes, region = null) {
    Object.assign(this, { selected: nodes, region });
    if (!nodes.length) this.#start = null;
    const shown = new Set(nodes.length > 1 || nodes[0]?.rows ? nodes : []);
    byId("text").querySelectorAll(".flow > li").forEach((row, index) => row.classList.toggle("selected", shown.has(this.page.flow[index])));
    for (const item of this.items.list) if (item.block) item.shape.classList.toggle("selected", shown.has(item.node));
    this.overlay.showRegion(region);
    showCommands();
  }

  // The nearest page, since the file may hold only some of the document's.
  openNumber(number) {
    const index = content.pages.findIndex((page) => page.number >= number);
    this.open(index < 0 ? content.pages.length - 1 : index);
  }

  // The next page that passes a test, going round the ends. It may be this page again.
  seek(way, test) {
    const count = content.pages.length;
    for (let step = 1; step <= count; step++) {
      const index = (this.index + way * step + count) % count;
      if (test(content.pages[index])) return index;
    }
    return -1;
  }

  tell(message) {
    const { number, label } = this.page;
    const page = `Page ${number}${label && label !== `${number}` ? `, labelled ${label}` : ""}.`;
    byId("status").textContent = message ?? (this.pointed ?? this.chosen)?.description ?? `${page} ${HINT}`;
  }

  mark(state, item) {
    for (const side of this[state]?.sides ?? []) side.classList.remove(state);
    this[state] = item ?? null;
    for (const side of item?.sides ?? []) side.classList.add(state);
    this.tell();
  }

  // Only the other pane scrolls, so that nothing moves under the pointer.
  point(item, onSheet) {
    if ((item ?? null) === this.pointed) return;
    this.mark("pointed", item);
    if (item) reveal(onSheet ? item.element : item.shape);
  }

  choose(item, { focus = true } = {}) {
    this.mark("pointed", null);
    this.mark("chosen", item);
    this.#start = item?.node;
    this.#showSelected(item?.node ? [item.node] : []);
    if (!item) return;
    if (focus) item.element.focus({ preventScroll: true });
    reveal(item.element);
    reveal(item.shape);
  }

  // The item that passes a test and comes next after the chosen one, on this page.
  neighbour(way, test) {
    const from = this.chosen?.element;
    const side = way > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    const found = this.items.list.filter((item) => test(item) && (!from || from.compareDocumentPosition(item.element) & side));
    return found.at(way > 0 ? 0 : -1);
  }

  stepBlock(way) {
    const isStop = ({ kind }) => kind === "block" || kind === "comments" || (kind !== "fault" && isOn(kind));
    const onThisPage = (way > 0 || this.chosen) && this.neighbour(way, isStop);
    if (onThisPage) return this.choose(onThisPage);
    if (!content.pages[this.index + way]) return;
    this.open(this.index + way);
    this.choose(this.neighbour(way, isStop));
  }

  // Choose the next item that passes a test, here or on the next page that has one.
  jump(way, pageTest, test, settings) {
    if (!this.neighbour(way, test)) {
      this.mark("chosen", null);
      this.open(this.seek(way, pageTest));
    }
    const item = this.neighbour(way, test);
    this.choose(item, settings);
    return Boolean(item);
  }

  stepFault(way) {
    if (!this.jump(way, (page) => page.faults, (item) => item.kind === "fault")) this.tell("There is no fault to show.");
  }

  stepDoubtedBlock(way) {
    const opens = ({ node, block }) => block && isDoubted(node) && block === blocksOf(node).find((part) => part.boxes.length);
    if (!this.jump(way, (page) => page.flow.some(isDoubted), opens)) this.tell("No block is doubtful.");
  }

  stepDoubtful(way) {
    const index = this.seek(way, (page) => page.doubtful);
    this.open(index);
    this.tell(index < 0 ? "No page is doubtful." : `Page ${this.page.number} is doubtful. ${capitalised(this.page.reasons.join("; "))}`);
  }

  find(words, way) {
    const plain = (text) => text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");
    const holds = (block) => plain(textOfBlock(block)).includes(plain(words));
    const onPage = (page) => page.flow.flatMap(blocksOf).some(holds);
    const found = this.jump(way, onPage, (item) => item.block && holds(item.block), { focus: false });
    if (!found) this.tell(`“${words}” was not found.`);
  }
}

function reveal(element) {
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
}
