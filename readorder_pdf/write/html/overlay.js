// The page's picture, with a layer for each switch.

const LAYERS = ["paper", "furniture", "rules", "lines", "doubts", "blocks", "pending", "order", "comments", "faults", "cuts", "region"];

class Overlay {
  constructor(page) {
    this.page = page;
    this.unit = Math.max(page.width, page.height) / 800; // about a pixel, when the whole page is in view
    this.stops = [];
    this.layers = Object.fromEntries(LAYERS.map((name) => [name, svg("g", { class: `layer-${name}` })]));
    const settings = { viewBox: `0 0 ${page.width} ${page.height}`, role: "img", "aria-label": `Page ${page.number}` };
    this.element = svg("svg", { ...settings, "--shape": page.width / page.height || 1 }, Object.values(this.layers));
    this.lines = page.flow.flatMap(blocksOf).flatMap((block) => block.lines);
    // A number is a little larger than a usual line is high, so that those of neighbours hardly overlap.
    const sizes = this.lines.map(({ box: [x0, y0, x1, y1] }) => Math.min(x1 - x0, y1 - y0)).sort((a, b) => a - b);
    this.radius = Math.min(Math.max(0.75 * (sizes[sizes.length >> 1] ?? Infinity), 6 * this.unit), 12 * this.unit);
    filled(this.layers.lines, {}, this.lines.map((line) => this.rectangle(line.box)));
    filled(this.layers.rules, {}, page.rules.map((rule) => this.line(rule)));
    this.showPicture();
  }

  rectangle([x0, y0, x1, y1], margin = 0) {
    const by = margin * this.unit;
    const size = { width: Math.max(0, x1 - x0) + 2 * by, height: Math.max(0, y1 - y0) + 2 * by };
    return svg("rect", { x: x0 - by, y: y0 - by, ...size, rx: by });
  }

  line([x1, y1, x2, y2], attributes = {}) {
    return svg("line", { x1, y1, x2, y2, ...attributes });
  }

  add(layer, attributes, ...shapes) {
    return this.layers[layer].appendChild(svg("g", attributes, shapes));
  }

  showPicture() {
    const { number, width, height, furniture } = this.page;
    const picture = byId(`picture-${number}`);
    this.layers.paper.replaceChildren();
    if (picture) {
      const href = `data:image/jpeg;base64,${picture.textContent}`;
      this.add("paper", {}, svg("image", { href, width, height, preserveAspectRatio: "none" }));
    } else {
      const lines = this.lines.map((line) => this.lettering(textOfLine(line).trim(), line.box));
      this.add("paper", {}, lines, furniture.map((item) => this.lettering(item.text, item.box)));
    }
  }

  // Without a picture, each line's text is set in its box, and a line with no text is a bar.
  lettering(text, box) {
    if (!text) return this.rectangle(box);
    const [x0, y0, x1, y1] = box;
    const upright = x1 - x0 >= (y1 - y0) / 1.5 || text.length < 3;
    const [length, depth] = upright ? [x1 - x0, y1 - y0] : [y1 - y0, x1 - x0];
    const place = { x: (x0 + x1) / 2, y: (y0 + y1) / 2, "writing-mode": upright ? null : "tb" };
    const size = Math.min(0.9 * depth, (2.6 * length) / text.length);
    return svg("text", { ...place, "font-size": size, textLength: length, lengthAdjust: "spacingAndGlyphs" }, text);
  }

  block(block) {
    const margin = block.role === "cell" ? 0 : 1.5;
    const boxes = block.boxes.map((box) => this.rectangle(box, margin));
    const shape = this.add("blocks", { "--colour": colourOf(block.role) }, boxes);
    if (block.role === "figure") this.layers.blocks.prepend(shape); // so that text over it can be pointed at
    return shape;
  }

  showRegion(box) {
    this.layers.region.replaceChildren(box ? this.rectangle(box, 1) : "");
  }

  pending(box, name) {
    const size = 11 * this.unit;
    const label = svg("text", { x: box[0], y: Math.max(size, box[1] - size), "font-size": size, "stroke-width": size / 3 }, name);
    this.add("pending", {}, this.rectangle(box, 3), label);
  }

  // A number stands where its block begins, outside it, so that it hides no text.
  number(node, number) {
    const [{ direction, width, height }, radius] = [this.page, this.radius];
    const within = (place, limit) => Math.min(Math.max(place, radius), limit - radius);
    return node.boxes.map(([x0, y0, x1, y1], part) => {
      const beside = direction === "ltr" ? x0 - radius - this.unit : x1 + radius + this.unit;
      const start = [beside, Math.min(y0 + radius * 0.6, (y0 + y1) / 2)];
      const [x, y] = direction === "vertical" ? [Math.max(x1 - radius, (x0 + x1) / 2), y0 - radius] : start;
      const place = [within(x, width), within(y, height)];
      this.stops.push({ place, foot: [place[0], Math.max(place[1], y1)] });
      const style = { "--colour": colourOf(node.role), class: part ? "again" : null, transform: `translate(${place})` };
      const size = radius * (number < 100 ? 1.2 : 0.95);
      return this.add("order", style, svg("circle", { r: radius }), svg("text", { "font-size": size }, `${number}`));
    });
  }

  // The way runs down the edge of each block and on to the next. It is dashed where it turns back up the page.
  joinNumbers() {
    const ways = { on: "", back: "" };
    this.stops.slice(1).forEach((next, index) => {
      const { place, foot } = this.stops[index];
      const beside = Math.abs(next.place[1] - place[1]) < 4 * this.radius || this.page.direction === "vertical";
      const from = beside ? place : foot;
      ways.on += `M${place}L${from}`;
      ways[!beside && next.place[1] < place[1] ? "back" : "on"] += `M${from}L${next.place}`;
    });
    this.layers.order.prepend(...Object.entries(ways).map(([kind, d]) => svg("path", { d, class: `way ${kind}` })));
  }

  cut({ box, reason }, name) {
    const [x0, y0, x1, y1] = box;
    const turn = y1 - y0 > x1 - x0 ? -90 : 0;
    const size = 9.5 * this.unit;
    const room = Math.max(x1 - x0, y1 - y0) / (0.55 * size); // in letters
    const fits = room > `${name} · ${reason}`.length;
    const place = { transform: `translate(${(x0 + x1) / 2} ${(y0 + y1) / 2}) rotate(${turn})`, "font-size": size };
    const label = svg("text", { ...place, "stroke-width": size / 2.5 }, fits ? `${name} · ${reason}` : name);
    return this.add("cuts", { class: room < 10 ? "short" : null }, this.line(box, { class: "reach" }), this.line(box), label);
  }

  // `belongs` is the box of the line that these should follow, where that is on this page.
  fault(kind, boxes, belongs) {
    const shapes = boxes.map((box) => this.rectangle(box, 1));
    if (belongs) {
      const middle = ([x0, y0, x1, y1]) => [(x0 + x1) / 2, (y0 + y1) / 2];
      const tie = this.line([...middle(boxes[0]), ...middle(belongs)]);
      shapes.push(svg("g", { class: "belongs" }, tie, this.rectangle(belongs, 1.5)));
    }
    return this.add("faults", { class: kind }, shapes);
  }

  // A caret under the end of the line that the missing text should follow.
  gap([x0, , x1, y1]) {
    const [x, size] = [this.page.direction === "rtl" ? x0 : x1, 6 * this.unit];
    const caret = svg("path", { d: `M${x} ${y1 - size}l${size} ${1.6 * size}h${-2 * size}z` });
    return this.add("faults", { class: "missing" }, this.line([x0, y1, x1, y1]), caret);
  }
}
