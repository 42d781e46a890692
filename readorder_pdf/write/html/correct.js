// The commands that correct the selected blocks, and their buttons.

const ROLE_KEYS = {
  p: "paragraph", i: "item", t: "title", c: "caption", n: "footnote", o: "code", m: "formula", l: "contents", a: "aside", f: "figure",
};
const ONE_BLOCK = ["figure", "formula", "code", "contents"]; // roles in which several selected blocks become one
const LEVELS = [1, 2, 3, 4, 5, 6];
const CHOOSE_FIRST = "Choose a block first: click it, or press ↓.";
const LATER = "The next conversion will show it.";

// Each command says why it cannot be used now, or nothing if it can, and then does its work on the selected blocks.
const COMMANDS = {
  earlier: {
    refusal: (nodes) => needsBlocks(nodes) || (view.page.flow.indexOf(nodes.at(-1)) < nodes.length && "This is the start of the page."),
    run: (nodes) => moveAfter(nodes, others(nodes)[view.page.flow.indexOf(nodes[0]) - 2]),
  },
  later: {
    refusal: (nodes) => needsBlocks(nodes) || (!others(nodes)[view.page.flow.indexOf(nodes[0])] && "This is the end of the page."),
    run(nodes) {
      const place = view.page.flow.indexOf(nodes.at(-1)) + 1 - nodes.length;
      moveAfter(nodes, others(nodes)[place] ?? others(nodes).at(-1));
    },
  },
  role: {
    refusal: needsText,
    run(nodes) {
      const choice = (key, name, role, level) => ({
        key,
        name,
        current: (nodes[0].kind === "title" ? "title" : nodes[0].role) === role && (!level || nodes[0].level === level),
        colour: colourOf(role === "title" ? "heading" : role),
        run: () =>
          change(`Now ${name.toLowerCase()}.`, (page) =>
            (ONE_BLOCK.includes(role) ? [edits.gather(page, nodes)] : nodes).map((node) => edits.setRole(page, node, role, level)),
          ),
      });
      ask("Role", "roles", [
        ...LEVELS.map((level) => choice(`${level}`, `Heading ${level}`, "heading", level)),
        ...Object.entries(ROLE_KEYS).map(([key, role]) => choice(key, role === "item" ? "List item" : capitalised(role), role)),
      ]);
    },
  },
  join: {
    refusal: (nodes) => needsText(nodes) || (nodes.length < 2 && !nextText(nodes[0]) && "No text follows that this could be joined to."),
    run(nodes) {
      const rest = nodes.length > 1 ? nodes.slice(1).map((node) => [view.page, node]) : [nextText(nodes[0])];
      const message = rest[0][0] === view.page ? "Joined." : `Joined to “${wordsOf(rest[0][1])}” on page ${rest[0][0].number}.`;
      change(message, (page) => [rest.reduce((first, next) => edits.join(page, first, ...next), nodes[0])]);
    },
  },
  split: {
    refusal: (nodes) =>
      needsText(nodes) ||
      (nodes.length > 1 && "Choose one block to split.") ||
      (nodes[0].role === "figure" && "Give the figure's text another role first.") ||
      (nodes[0].lines.length < 2 && !nodes[0].continued && "This block has only one line."),
    run([node]) {
      const choices = node.lines.map((line, index) => ({
        name: textOfLine(line),
        box: line.box,
        disabled: !index && !node.continued,
        run: () => change("Split.", (page) => [edits.split(page, node, index)]),
      }));
      const everywhere = () => change("Split.", (page) => [node.lines.slice(1).reduce((rest) => edits.split(page, rest, 1), node)]);
      const all = node.lines.length > 2 ? [{ key: "e", name: "Every line", run: everywhere }] : [];
      ask("Which line starts the new block?", "lines", [...choices, ...all]);
    },
  },
  "set-aside": {
    refusal: (nodes) => (view.chosen?.furniture ? isPending(view.chosen.furniture) : needsBlocks(nodes)),
    run(nodes) {
      const entry = view.chosen.furniture;
      if (entry) return restore(entry);
      const place = view.page.flow.indexOf(nodes[0]);
      change("Set aside as furniture.", (page) => {
        for (const node of nodes) edits.setAside(page, node);
        return page.flow.slice(Math.min(place, page.flow.length - 1)).slice(0, 1);
      });
    },
  },
  table: {
    refusal: (nodes) =>
      (!nodes.length && "Drag a box round the table on the page, or select its blocks with Shift.") ||
      (!view.region && nodes.length === 1 && nodes[0].rows && "This is a table already. Drag a box to give it other edges."),
    run: (nodes) => state("table", nodes, [view.region ?? boundingBox(nodes.flatMap((node) => node.boxes))]),
  },
  "no-table": {
    refusal: (nodes) => !nodes.some((node) => node.rows) && "Choose a table first, or drag a box round the part that is none.",
    run: (nodes) => state("no-table", nodes, view.region ? [view.region] : nodes.flatMap((node) => (node.rows ? node.boxes : []))),
  },
  undo: { refusal: () => !edits.can(-1) && "There is nothing to undo.", run: () => travel(-1, "Undone.") },
  redo: { refusal: () => !edits.can(1) && "There is nothing to redo.", run: () => travel(1, "Done again.") },
  save: { refusal: () => !edits.unsaved && !edits.list.length && "There is no correction to save.", run: save },
};

function command(name) {
  const refusal = content.corrections ? COMMANDS[name].refusal(view.selected) : "Only a page that the command made from a PDF can be corrected.";
  if (refusal) view.tell(refusal);
  else COMMANDS[name].run(view.selected);
}

const others = (nodes) => view.page.flow.filter((node) => !nodes.includes(node));
const isPending = ({ box, boxes = [box] }) => edits.pendingAt(view.page, boxes) && "This waits for the next conversion: save, and convert again.";

function needsBlocks(nodes) {
  return nodes.length ? nodes.map(isPending).find(Boolean) : CHOOSE_FIRST;
}

function needsText(nodes) {
  if (nodes.some((node) => node.rows)) return "This is a table. If it is none, say so with No table.";
  return needsBlocks(nodes) || (nodes.some((node) => !node.lines.length) && "This figure has no text.");
}

// The block that follows, with its page. Tables, figures, their captions and footnotes may stand between.
function nextText(node) {
  const isFloat = (other) => ["table", "figure"].includes(other?.role);
  const isPassed = (other, index, flow) =>
    isFloat(other) ||
    (other.role === "footnote" && node.role !== "footnote") ||
    (other.role === "caption" && node.role !== "caption" && (isFloat(flow[index - 1]) || isFloat(flow[index + 1])));
  for (const page of content.pages.slice(view.index, view.index + (node.continues ? 1 : 2))) {
    const after = page.flow.indexOf(node);
    const fits = (other) => page === view.page || (other.role === "footnote") === (node.role === "footnote");
    const next = page.flow.find((other, index) => index > after && !isPassed(other, index, page.flow) && fits(other));
    if (next) return next.continued || edits.pendingAt(page, next.boxes) ? null : [page, next];
  }
  return null;
}

// `work` gives the blocks that are selected afterwards.
function change(message, work) {
  view.redraw(edits.step(view.page, () => work(view.page)) ?? []);
  view.tell(message);
}

function moveAfter(nodes, after) {
  change("Moved.", (page) => {
    const now = (node) => node && page.flow.find((other) => other.boxes === node.boxes);
    nodes.forEach((node, index) => edits.move(page, now(node), now(nodes[index - 1] ?? after)));
    return page.flow.filter((other) => nodes.some((node) => node.boxes === other.boxes));
  });
}

function state(kind, nodes, boxes) {
  change(`Marked as ${kind === "table" ? "a table" : "no table"}. ${LATER}`, (page) => {
    for (const box of boxes) {
      const first = nodes.flatMap(linesOf).filter((line) => holdsCentre(box, line.box)).slice(0, 3);
      edits.add({ kind, page: page.number, boxes: [box], text: firstWords(first.map(textOfLine).join(" ")) });
    }
    return nodes.slice(-1);
  });
}

// Furniture that a correction made goes back when that correction is withdrawn.
function restore({ box, text }) {
  const made = edits.list.find((each) => each.kind === "furniture" && each.page === view.page.number && each.boxes.some((own) => holdsCentre(own, box)));
  if (made && !edits.carried.includes(made)) return view.tell("You have just set this aside: undo that instead.");
  change(`Marked as text. ${LATER}`, (page) =>
    made ? edits.withdraw(made) : edits.add({ kind: "no-furniture", page: page.number, boxes: [box], text: firstWords(text) }),
  );
}

function travel(way, message) {
  const [page, before] = [edits.travel(way), view.selected];
  view.open(content.pages.indexOf(page));
  const corner = (node) => `${node.boxes[0].slice(0, 2)}`;
  view.redraw(page.flow.filter((node) => before.some((other) => corner(other) === corner(node))));
  view.tell(message);
}

function save() {
  const name = `${content.source.replace(/\.[^.]*$/, "")}.corrections.json`;
  const href = URL.createObjectURL(new Blob([edits.save()], { type: "application/json" }));
  html("a", { href, download: name }).click();
  showCommands();
  view.tell(`Saved. Apply it with: readorder-pdf convert ${content.source} --corrections ${name}`);
}

// A list to choose from, with the arrows, a choice's own key, or the pointer.
function ask(title, look, choices) {
  const dialog = byId("choices");
  const buttons = choices.map(({ key, name, box, colour, current, disabled, run }) => {
    const attributes = { "aria-keyshortcuts": key, "aria-current": current || null, "--colour": colour, disabled: disabled || null };
    const button = html("button", attributes, key && html("kbd", {}, key), html("bdi", {}, name));
    button.addEventListener("click", () => {
      dialog.close();
      run();
    });
    for (const event of ["focus", "pointerenter"]) button.addEventListener(event, () => view.overlay.showRegion(box));
    return button;
  });
  dialog.replaceChildren(html("h2", { id: "choices-title" }, title), html("div", { class: look }, buttons));
  const usable = buttons.filter((button) => !button.disabled);
  dialog.onkeydown = (event) => {
    const way = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    const named = !event.ctrlKey && !event.metaKey && buttons[choices.findIndex(({ key }) => key === event.key)];
    if (!way && !named) return;
    event.preventDefault();
    event.stopPropagation();
    if (named) named.click();
    else usable.at((usable.indexOf(document.activeElement) + way) % usable.length).focus();
  };
  dialog.onclick = ({ target }) => target === dialog && dialog.close();
  dialog.onclose = () => view.overlay.showRegion(view.region);
  dialog.showModal();
  (usable.find((button) => button.hasAttribute("aria-current")) ?? usable[0]).focus();
}

function showCommands() {
  if (!content.corrections) return;
  for (const [name, { refusal }] of Object.entries(COMMANDS)) byId(name).setAttribute("aria-disabled", Boolean(refusal(view.selected)));
  byId("set-aside").textContent = view.chosen?.furniture ? "No furniture" : "Furniture";
  byId("save").replaceChildren("Save", edits.list.length ? html("b", {}, `${edits.list.length}`) : "");
  byId("save").classList.toggle("unsaved", edits.unsaved);
}

// The corrections of a page, in words. Those that no block in view depends on can be removed one by one.
function listOfCorrections(page) {
  const own = [...new Set([...edits.carried, ...edits.list])].filter((each) => each.page === page.number);
  const rows = own.map((correction) => {
    const { kind, role, level, text } = correction;
    const [carried, kept] = [edits.carried.includes(correction), edits.list.includes(correction)];
    const waits = carried ? !kept : LAYOUT_KINDS.includes(kind);
    const remove = kept && (carried || waits) && html("button", {}, "Remove");
    if (remove) remove.addEventListener("click", () => change(`Removed.${carried ? ` ${LATER}` : ""}`, () => edits.withdraw(correction)));
    const name = [role ?? kind.replace("-", " "), level].filter(Boolean).join(" ");
    const note = waits && html("span", { class: "waits" }, kept ? "next conversion" : "gone in the next conversion");
    return html("li", {}, html("span", { class: "role" }, name), html("span", {}, html("bdi", { class: kept ? null : "struck" }, text), note), remove);
  });
  return rows.length && html("section", { class: "asides corrections" }, html("h2", {}, "Corrections"), html("ul", {}, rows));
}
