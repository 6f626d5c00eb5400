// The whole design at another size.

import { byId, element, note } from "./dom.js";
import { localised, rounded } from "./numbers.js";
import { ask } from "./server.js";
import { inUnit, unitOf } from "./units.js";

// Changed alone, one of these leaves the other given lengths behind.
export const SIZES = ["centre_distance", "wheel_diameter", "measured_diameter", "radius"];

/** Gives `use` the values scaled so that `key` has `size`, or returns the problems. */
export async function resize(values, key, size, use) {
  const answer = await ask("resize", { values, key, size });
  if (!answer.problems) use(answer.values);
  return answer.problems ?? [];
}

/** `given` has every value of the drawing that was made from `values`. */
export function offerResizing(values, given, form, use) {
  const [list, size, unit] = [byId("resize-key"), byId("resize-to"), unitOf(values)];
  const keys = [...new Set([...SIZES, ...Object.keys(values)])].filter((key) => form.isLength(key) && given[key]);
  const first = keys.find((key) => key in values);
  list.replaceChildren(...keys.map((key) => element("option", { value: key, selected: key === first }, form.label(key))));
  list.onchange = () => (size.value = localised(rounded(inUnit(given[list.value], unit), 4)));
  list.onchange();
  const go = async () => {
    const problems = await resize(values, list.value, size.value, use);
    byId("resize-problems").replaceChildren(...problems.map(({ text }) => note("error", form.linked(text))));
  };
  byId("resize-now").onclick = go;
  size.onkeydown = ({ key }) => key === "Enter" && go();
  byId("resize-unit").textContent = unit;
  byId("resize-problems").replaceChildren();
  byId("resizing").showModal();
  size.select();
}
