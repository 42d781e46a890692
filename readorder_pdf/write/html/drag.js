// Dragging with the mouse: a box on the page selects what it holds, and a block's number carries it to another place.

const LEAST_DRAG = 6; // pixels; less is a click

// `start` gives what to do on each move and at the end, or nothing where no drag starts.
function onDrag(element, start) {
  element.addEventListener("pointerdown", (down) => {
    const drag = down.button === 0 && down.pointerType !== "touch" && start(down);
    if (!drag) return;
    const listening = new AbortController();
    const listen = (name, action, capture) => window.addEventListener(name, action, { signal: listening.signal, capture });
    let begun = false;
    listen("pointermove", (event) => {
      begun ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > LEAST_DRAG;
      document.body.classList.toggle("dragging", begun);
      if (begun) drag.move(event);
    });
    listen("click", (event) => begun && event.stopPropagation(), true);
    for (const name of ["pointerup", "pointercancel"]) {
      listen(name, () => {
        document.body.classList.remove("dragging");
        if (begun) drag.end(name === "pointerup");
        setTimeout(() => listening.abort()); // after the click that follows
      });
    }
  });
}

function dragRegion(down) {
  if (!view.overlay.element.contains(down.target)) return null;
  const onPage = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(view.overlay.element.getScreenCTM().inverse());
    const within = (place, limit) => Math.round(10 * Math.min(Math.max(place, 0), limit)) / 10;
    const point = [within(x, view.page.width), within(y, view.page.height)];
    return [...point, ...point];
  };
  const from = onPage(down);
  let box;
  return {
    move: (event) => view.overlay.showRegion((box = boundingBox([from, onPage(event)]))),
    end(dropped) {
      const isHeld = (node) => (linesOf(node).length ? linesOf(node).map((line) => line.box) : node.boxes).some((own) => holdsCentre(box, own));
      view.select(dropped ? view.page.flow.filter(isHeld) : [], box);
    },
  };
}

function dragBlock(down) {
  const rows = [...byId("text").querySelectorAll(".flow > li")];
  const node = down.target.matches(".number") && view.page.flow[rows.indexOf(down.target.parentElement)];
  if (!node) return null;
  const nodes = view.selected.includes(node) ? view.selected : [node];
  let place;
  const show = (place) => rows.forEach((row, index) => {
    row.classList.toggle("drop-before", index === place);
    row.classList.toggle("drop-after", place === rows.length && index === place - 1);
  });
  return {
    move({ clientY }) {
      const { top, bottom } = byId("text").getBoundingClientRect();
      byId("text").scrollBy(0, Math.min(0, clientY - top - 30) + Math.max(0, clientY - bottom + 30));
      place = rows.map((row) => row.getBoundingClientRect()).filter((box) => (box.top + box.bottom) / 2 < clientY).length;
      show(place);
    },
    end(dropped) {
      show(-1);
      if (dropped) placeAfter(nodes, view.page.flow.slice(0, place).findLast((other) => !nodes.includes(other)));
    },
  };
}

function placeAfter(nodes, after) {
  const start = view.page.flow.indexOf(after) + 1;
  const refusal = needsBlocks(nodes);
  if (refusal) view.tell(refusal);
  else if (nodes.every((node, index) => view.page.flow[start + index] === node)) view.select(nodes);
  else moveAfter(nodes, after);
}
