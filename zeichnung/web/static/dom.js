// Build elements. Strings become text nodes, never markup, so that a user's text stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

export function icon(name) {
  const svg = byId("save").querySelector("svg").cloneNode(true);
  svg.firstChild.setAttribute("href", `#i-${name}`);
  return svg;
}

export function hint(node, text) {
  node.title = text;
  node.setAttribute("aria-label", text);
}

/** A message with its level: "error", "warning" or "done". */
export const note = (level, ...content) => element("p", { class: `note ${level}` }, ...content);

/** Content that opens on a click. */
export const folded = (title, ...content) =>
  element("details", { class: "folded" }, element("summary", {}, element("span", {}, title)), ...content);

export const section = (title, ...content) => element("section", {}, element("h2", {}, title), ...content);

/** Marks along a slider. Each has its share of the way, and the long ones may have a label. */
export function engrave(scale, marks) {
  const tick = ({ at, long, label }) =>
    element("i", { class: long ? "long" : false, style: `left:${100 * at}%` }, label && element("span", {}, label));
  scale.replaceChildren(...marks.map(tick));
}
