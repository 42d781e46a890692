// The header, the strip of pages, and what keys and pointers do.

const SWITCHES = ["blocks", "order", "lines", "rules", "furniture", "cuts"];
const [ROOM_FOR_NUMBERS, ROOM_FOR_GAPS] = [20, 60]; // pages in the strip, on a phone
const view = new View();

const KEYS = {
  "ArrowDown j": () => view.stepBlock(1),
  "ArrowUp k": () => view.stepBlock(-1),
  "ArrowRight n": () => view.open(view.index + 1),
  "ArrowLeft p": () => view.open(view.index - 1),
  Home: () => view.open(0),
  End: () => view.open(content.pages.length - 1),
  d: () => view.stepDoubtful(1),
  D: () => view.stepDoubtful(-1),
  b: () => view.stepDoubtedBlock(1),
  B: () => view.stepDoubtedBlock(-1),
  f: () => view.stepFault(1),
  F: () => view.stepFault(-1),
  g: () => byId("page-number").focus(),
  "/": () => byId("find").focus(),
  z: () => toggle("zoom"),
  "?": () => byId("keys").showModal(),
  Escape: () => view.choose(null),
  "Shift+ArrowDown J": () => view.extendBy(1),
  "Shift+ArrowUp K": () => view.extendBy(-1),
  "Alt+ArrowUp <": () => command("earlier"),
  "Alt+ArrowDown >": () => command("later"),
  r: () => command("role"),
  m: () => command("join"),
  s: () => command("split"),
  "x Delete": () => command("set-aside"),
  t: () => command("table"),
  T: () => command("no-table"),
  "Control+z u": () => command("undo"),
  "Control+Shift+z Control+y U": () => command("redo"),
  "Control+s": () => command("save"),
  ...Object.fromEntries(SWITCHES.map((name, index) => [index + 1, () => toggle(name)])),
};

function toggle(name, on = !isOn(name)) {
  byId(name).setAttribute("aria-pressed", on);
  document.body.classList.toggle(`with-${name}`, on);
  if (view.chosen?.kind === name) view.choose(null);
  if (name === "zoom" && view.chosen) reveal(view.chosen.shape);
  if (name === "cuts" && on) byId("text").scrollTo(0, 0);
}

// A Mac's Command key counts as Control. Shift is named only where it has not made the character.
function nameOfKey({ key, ctrlKey, metaKey, altKey, shiftKey }) {
  const control = ctrlKey || metaKey;
  const held = [control && "Control", altKey && "Alt", shiftKey && (control || key.length > 1) && "Shift"];
  return [...held, control && key.length === 1 ? key.toLowerCase() : key].filter(Boolean).join("+");
}

function onKey(event) {
  if (document.querySelector("dialog[open]")) return;
  const key = nameOfKey(event);
  if (event.target.matches("input") && key !== "Control+s") {
    if (key === "Escape") byId("text").focus();
    return;
  }
  // With the focus on the zoomed picture, the arrows move it.
  if (event.target === byId("sheet") && isOn("zoom") && key.startsWith("Arrow")) return;
  const names = Object.keys(KEYS).find((names) => names.split(" ").includes(key));
  if (names) {
    event.preventDefault();
    KEYS[names]();
  }
}

function onClick({ target, shiftKey, altKey }) {
  if (target.closest("button")) return;
  const item = view.items.at(target);
  const [node, last] = [item?.node, view.selected.at(-1)];
  if (node && shiftKey) view.extend(node);
  else if (node && altKey && last && node !== last && content.corrections) placeAfter([node], last);
  else view.choose(item);
}

function listenForCorrections() {
  for (const name of Object.keys(COMMANDS)) byId(name).addEventListener("click", () => command(name));
  onDrag(byId("sheet"), dragRegion);
  onDrag(byId("text"), dragBlock);
  window.addEventListener("beforeunload", (event) => edits.unsaved && event.preventDefault());
  byId("commands").hidden = byId("correcting-keys").hidden = false;
  document.body.classList.add("correctable");
}

function onEnter(id, action) {
  byId(id).addEventListener("focus", () => byId(id).select());
  byId(id).addEventListener("keydown", (event) => {
    if (event.key === "Enter" && byId(id).value.trim()) action(byId(id).value.trim(), event.shiftKey ? -1 : 1);
  });
}

function fillHeader() {
  const { pages, method, score } = content;
  const doubtful = pages.filter((page) => page.doubtful).length;
  const facts = [counted(pages.length, "page"), `ordered by ${method}`, score && `against ${score.reference}`];
  byId("summary").textContent = facts.filter(Boolean).join(" · ");
  byId("last-page").textContent = `/ ${pages.at(-1)?.number ?? 0}`;
  filled(byId("next-doubtful"), {}, doubtful ? ["Next doubtful", html("b", {}, `${doubtful}`)] : ["No doubtful page"]);
  byId("next-doubtful").disabled = !doubtful;
  if (!score) return;
  const counts = Object.entries(score.counts).map(([kind, count]) => html("mark", { class: kind }, `${count} ${kind}`));
  filled(byId("score"), {}, [html("span", {}, html("b", {}, `${score.percent.toFixed(1)}%`), " in order"), counts]);
  byId("score").hidden = false;
  byId("next-fault").hidden = !pages.some((page) => page.faults);
}

// A cell for each page, as high as its doubt, or as its faults in a comparison.
function fillStrip() {
  const mostFaults = Math.max(1, ...content.pages.map((page) => page.faults));
  const cells = content.pages.map((page, index) => {
    const level = content.score ? Math.sqrt(page.faults / mostFaults) : page.doubt;
    const title = `Page ${page.number}: ${content.score ? counted(page.faults, "fault") : `doubt ${page.doubt.toFixed(2)}`}`;
    const hot = content.score ? page.faults : page.doubtful;
    const name = content.pages.length <= ROOM_FOR_NUMBERS && `${page.number}`;
    const cell = html("span", { class: hot ? "hot" : null, title, "--level": level }, name);
    cell.addEventListener("click", () => view.open(index));
    return cell;
  });
  filled(byId("strip"), { "--pages": cells.length, "--gap": cells.length > ROOM_FOR_GAPS ? "0px" : "2px" }, cells);
  byId("strip").hidden = cells.length < 2;
}

function listen() {
  const clicks = {
    "previous-page": () => view.open(view.index - 1),
    "next-page": () => view.open(view.index + 1),
    "next-doubtful": () => view.stepDoubtful(1),
    "next-fault": () => view.stepFault(1),
    "show-keys": () => byId("keys").showModal(),
    "close-keys": () => byId("keys").close(),
  };
  for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
  for (const name of [...SWITCHES, "zoom"]) {
    byId(name).addEventListener("click", () => toggle(name));
    toggle(name, isOn(name));
  }
  for (const pane of [byId("sheet"), byId("text")]) {
    // Not "pointerover", which also fires when a key scrolls the text under a resting pointer.
    pane.addEventListener("pointermove", ({ pointerType, target }) => {
      if (pointerType !== "touch") view.point(view.items.at(target), pane.id === "sheet");
    });
    pane.addEventListener("pointerleave", () => view.point(null));
    pane.addEventListener("mousedown", (event) => event.shiftKey && view.chosen && event.preventDefault()); // or it selects text
    pane.addEventListener("click", onClick);
  }
  onEnter("find", (words, way) => view.find(words, way));
  onEnter("page-number", (number) => {
    view.openNumber(Number(number) || view.page.number);
    byId("text").focus();
  });
  byId("page-number").addEventListener("blur", () => (byId("page-number").value = view.page.number));
  document.addEventListener("keydown", onKey);
  window.addEventListener("hashchange", openAddress);
  document.addEventListener("DOMContentLoaded", () => view.overlay.showPicture());
}

function openAddress() {
  view.openNumber(Number(/^#page=(\d+)$/.exec(location.hash)?.[1] ?? 1));
}

fillHeader();
if (content.pages.length) {
  fillStrip();
  listen();
  if (content.corrections) listenForCorrections();
  openAddress();
}
