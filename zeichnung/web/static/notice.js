// Problems stand at their fields. The notice over the drawing leads there, and tells those that have none.

import { byId, element } from "./dom.js";
import { say } from "./words.js";

const button = (label, click) => element("button", { click }, label);

/** `cures` has the functions `set`, `restore` and `retry`, and perhaps a button that would `resize` the whole. */
export function showNotice({ problems: told, offline, choice }, { values, good }, form, cures) {
  // Under its first line, a choice lists what the drawing shows as rings.
  const problems = choice ? told.map((each) => ({ ...each, text: each.text.split("\n")[0] })) : told;
  const changed = Object.keys({ ...good, ...values }).filter((name) => (good ?? values)[name] !== values[name]);
  const places = form.complain(problems, changed);
  const first = places.find(Boolean);
  const homeless = problems.filter((_, n) => !places[n]);
  const strays = homeless.flatMap(({ keys }) => keys).filter((name) => name !== "kind" && name in values);
  // Freeing what is in the way would leave the other lengths at their old size.
  const loose = cures.resize ? [] : [...new Set(problems.flatMap(({ frees = [] }) => frees))].filter((name) => name in values);
  const restore = () => {
    cures.restore();
    if (first) form.visit(first.name);
  };
  const content = [
    element("b", {}, say(good ? "stale" : "nothingYet")),
    ...homeless.map(({ text }) => element("p", {}, text)),
    first && button(say("see", first.label), () => form.visit(first.name)),
    ...strays.map((name) => button(say("drop", name), () => cures.set({ [name]: "" }))),
    ...loose.map((name) => button(say("release", form.label(name)), () => cures.set({ [name]: "" }))),
    !offline && cures.resize,
    offline ? button(say("retry"), cures.retry) : good && button(say("revert"), restore),
  ];
  byId("notice").replaceChildren(...(problems.length ? content.filter(Boolean) : []));
  document.body.classList.toggle("stale", problems.length > 0);
}
