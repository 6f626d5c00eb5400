// Charts that fit any width: their shapes stretch, and their lettering is the page's own.

import { element } from "./dom.js";
import { localised } from "./numbers.js";

const percent = (share) => `${100 * share}%`;

export function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** Round values within a range, in at most so many steps. */
function ticks([low, high], most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = [1, 2, 5, 10].map((n) => n * power).find((size) => (high - low) / size <= most);
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, n) => +((first + n) * step).toPrecision(10));
}

export class Chart {
  /** `across` and `up` are the ranges of the data. Without `gridded`, the upright axis has no scale. */
  constructor(title, across, up, gridded = true) {
    Object.assign(this, { title, across, up, gridded, shapes: [], labels: [] });
  }

  x = (value) => (value - this.across[0]) / (this.across[1] - this.across[0]);
  y = (value) => (this.up[1] - value) / (this.up[1] - this.up[0]);

  area(style, [left, right], [bottom, top]) {
    const [x, y] = [this.x(left), this.y(top)];
    this.shapes.push(shape("rect", { class: style, x, y, width: this.x(right) - x, height: this.y(bottom) - y }));
  }

  line(style, points) {
    this.shapes.push(shape("polyline", { class: style, points: points.map(([x, y]) => `${this.x(x)},${this.y(y)}`).join(" ") }));
  }

  label(style, x, y, text = "") {
    this.labels.push(element("span", { class: style, style: `left:${percent(this.x(x))};top:${percent(this.y(y))}` }, text));
  }

  /** `foot` names what runs across. */
  figure(foot) {
    const written = (value) => localised(String(value)).replace("-", "−");
    const drawn = this.shapes.splice(0);
    for (const x of ticks(this.across, 6)) {
      this.line("grid", [[x, this.up[0]], [x, this.up[1]]]);
      this.label("under", x, this.up[0], written(x));
    }
    for (const y of this.gridded ? ticks(this.up, 5) : []) {
      this.line("grid", [[this.across[0], y], [this.across[1], y]]);
      this.label("beside", this.across[0], y, written(y));
    }
    const svg = shape("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none" }, ...this.shapes, ...drawn);
    const plot = element("div", { class: "plot", role: "img", "aria-label": this.title }, svg, this.labels);
    return element("figure", { class: this.gridded ? "chart gridded" : "chart" }, element("figcaption", {}, this.title), plot, foot && element("p", {}, foot));
  }
}

/** Each entry is a line's style and its name. */
export const legend = (entries) =>
  element("p", { class: "lines" }, entries.map(([style, name]) => element("span", {}, element("i", { class: style }), name)));

/** A labelled bar that fills `share` of its track. */
export function bar(style, share, label, figure, remark) {
  const track = element("div", { class: "track" }, element("i", { class: style, style: `width:${percent(Math.min(share, 1))}` }));
  return element("div", { class: "bar" }, element("span", {}, label), track, element("b", {}, figure), remark && element("small", {}, remark));
}
