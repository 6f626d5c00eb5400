// The tolerance study, in a dialog of its own: its charts first, and its tables folded away.

import { Chart, bar, legend } from "./charts.js";
import { byId, element, folded, note, section } from "./dom.js";
import { Channel } from "./server.js";
import { table } from "./tables.js";
import { say } from "./words.js";

function histogram({ title, low, high, counts, nominal, worst }) {
  const chart = new Chart(title, [low, high], [0, 1.05], false);
  const [step, tallest] = [(high - low) / counts.length, Math.max(...counts)];
  counts.forEach((count, n) => {
    const left = low + n * step;
    // A single escapement must show, above all one that fails.
    if (count) chart.area(left + step / 2 < 0 ? "failed" : "count", [left, left + step], [0, Math.max(count / tallest, 0.03)]);
  });
  for (const [style, x] of [...worst.map((end) => ["worst", end]), ["nominal", nominal], ["limit", 0]]) {
    if (low <= x && x <= high) chart.line(style, [[x, 0], [x, 1.05]]);
  }
  return chart.figure();
}

function charts({ outcomes, bars, histograms }, visit) {
  const outcome = ({ label, share, text }, n) => bar(n ? "limit" : "good", share, label, text);
  const longest = Math.max(1, ...bars.map(({ share }) => share));
  const error = ({ label, bound, share, note: remark, key }) => {
    const name = [element("button", { class: "key", click: () => visit(key) }, label), " ", element("small", { class: "unbroken" }, bound)];
    return bar(share >= 1 ? "limit" : "curve", share / longest, name, `${Math.round(100 * share)} %`, remark);
  };
  const lines = legend(["limit", "nominal", "worst"].map((style) => [style, say(style)]));
  return [
    section(say("outcomes"), outcomes.map(outcome)),
    section(say("ranking"), bars.map(error)),
    ...(histograms.length ? [section(say("margins"), lines, element("div", { class: "histograms" }, histograms.map(histogram)))] : []),
  ];
}

/** Returns the function that opens it for a design. Keys that it names lead to their fields in `form`. */
export function toleranceStudy(form) {
  const show = (...content) => byId("studied").replaceChildren(...content);
  const studies = new Channel("tolerance", 1, (answer) => {
    if (answer.problems) return show(...answer.problems.map(({ text }) => note("error", form.linked(text))));
    show(
      note(answer.ok ? "advice" : "error", form.linked(answer.advice, answer.keys)),
      ...charts(answer.charts, (key) => form.visit(key)),
      ...answer.tables.map((each) => folded(each.title, table(each))),
      folded(say("method"), element("p", {}, answer.method)),
    );
  });
  return (design) => {
    show(note("busy", say("working")));
    byId("study").showModal();
    studies.forget();
    studies.ask(design);
  };
}
