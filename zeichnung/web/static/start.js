// The start: every kind as a picture to pick, and under them every template.

import { byId, element } from "./dom.js";
import { say } from "./words.js";

const ORDER = ["lever", "pin-pallet", "graham", "recoil", "brocot", "overcoil"]; // watches, clocks, springs

const picture = (src) => element("img", { src, alt: "", width: 160, height: 160, loading: "lazy" });
const portrait = ({ name }) => picture(`picture/${encodeURIComponent(name)}.svg`);
const words = (title, line) => element("span", {}, element("b", {}, title), element("span", {}, line));

/** `take` gets the name and the values of what is picked. */
export function offerTemplates({ forms, templates, lost_wheel: lostWheel }, take) {
  const ofKind = (kind) => templates.filter(({ values }) => values.kind === kind);
  const kinds = [...new Set([...ORDER, ...Object.keys(forms)])].filter((kind) => ofKind(kind).length);
  const card = (id, image, click) =>
    element("button", { "data-kind": id, click }, image, words(say(id), say(`${id}Line`)));
  const kindCard = (kind) => {
    const first = ofKind(kind).find(({ name }) => name === kind) ?? ofKind(kind)[0];
    return card(kind, portrait(first), () => take(first));
  };
  const row = (template) =>
    element("button", { "data-template": template.name, click: () => take(template) }, portrait(template), words(template.name, template.line));
  const group = (kind) => element("section", {}, element("h3", { class: "engraved" }, say(kind)), ofKind(kind).map(row));
  byId("kind-list").replaceChildren(
    ...kinds.map(kindCard),
    card("lostWheel", picture("static/lost-wheel.svg"), () => take(lostWheel)),
    card("drawing", picture("static/own-drawing.svg"), () => byId("file").click()),
  );
  byId("template-list").replaceChildren(...kinds.map(group));
  if (!byId("templates").open) byId("templates").showModal();
}
