// What `run` finds: the steady swing, and amplitude and rate against the wheel's torque.

import { Chart, legend } from "./charts.js";
import { element, folded, note } from "./dom.js";
import { localised } from "./numbers.js";
import { tables } from "./tables.js";
import { say } from "./words.js";

const figure = (value) => localised(String(+value.toPrecision(3))).replace("-", "−");

function amplitudes(found, across) {
  const { curve, least_amplitude: least, greatest_amplitude: most } = found;
  const highest = Math.max(...curve.map(({ amplitude }) => amplitude));
  const top = 1.14 * (most && most < 1.3 * highest ? Math.max(most, highest) : highest);
  const chart = new Chart(say("amplitudeAxis"), across, [0, top]);
  for (const [low, high, name] of [[0, least ?? 0, "stops"], [most ?? top, top, "fouls"]]) {
    if (low >= high) continue;
    chart.area("forbidden", across, [low, high]);
    if (high - low > 0.08 * top) chart.label("zone", across[1], (low + high) / 2, say(name));
  }
  chart.line("curve", curve.map((point) => [point.wheel_torque, point.amplitude]));
  if (found.amplitude !== null) chart.label("here", found.wheel_torque, found.amplitude);
  return chart.figure();
}

function rates(found, across) {
  const isPendulum = found.curve.some((point) => point.circular_error);
  const lines = [["curve", "rate"], ...(isPendulum ? [["good", "escapement_error"], ["third", "circular_error"]] : [])];
  // A balance that barely escapes loses so much that the working range would be flat beside it.
  const least = isPendulum ? 0 : Math.min(found.amplitude ?? Infinity, found.curve.at(-1).amplitude / 3);
  const shown = found.curve.filter(({ amplitude }) => amplitude >= least);
  const values = [0, ...shown.flatMap((point) => lines.map(([, name]) => point[name]))];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const spare = 0.08 * (high - low) || 1;
  const chart = new Chart(say("rateAxis"), across, [low - spare, high + spare]);
  for (const [style, name] of lines.toReversed()) chart.line(style, shown.map((point) => [point.wheel_torque, point[name]]));
  if (found.rate !== null) chart.label("here", found.wheel_torque, found.rate);
  return [chart.figure(say("torqueAxis")), isPendulum && legend(lines.map(([style, name]) => [style, say(name)]))];
}

/** `told` makes the note of a finding. */
export function runningReport(found, form, told) {
  if (found.problems) return found.problems.map(({ text, keys }) => note("error", form.linked(text, keys)));
  const headline = [["amplitude", "°"], ["wheel_torque", " µN·m"], ["rate", ` ${say("secondsADay")}`]].map(([name, unit]) =>
    element("p", {}, element("span", {}, say(name)), element("b", {}, found[name] === null ? "–" : figure(found[name]) + unit)),
  );
  const across = [0, 1.05 * Math.max(found.wheel_torque ?? 0, ...found.curve.map((point) => point.wheel_torque))];
  const link = (key, n) => [n ? ", " : " ", element("button", { class: "key", click: () => form.visit(key) }, form.label(key))];
  return [
    found.amplitude !== null && element("div", { class: "headline" }, headline),
    ...found.findings.map(told),
    ...(found.curve.length > 1 ? [amplitudes(found, across), ...rates(found, across)] : []),
    found.assumed.length > 0 && element("p", { class: "remark" }, say("assumed"), found.assumed.flatMap(link)),
    found.tables.length > 0 && folded(say("allFigures"), tables(found.tables)),
  ].filter(Boolean);
}
