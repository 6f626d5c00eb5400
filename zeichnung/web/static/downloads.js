// The dialog that hands out every output.

import { byId, element, note } from "./dom.js";
import { ask } from "./server.js";
import { say } from "./words.js";

/** Each row: its words, its buttons as [route, label], and perhaps an option. */
function offers({ runs, moves, hasSteps }, upToStep, kerf) {
  const isSpring = !runs;
  const reports = [["calc", say("dimensions")], ["check", say("check")], ["tolerance", say("tolerance")], ["run", say("runFigures")]];
  return [
    ["designFile", [["design", "TOML"]]],
    ["sheetFile", [["sheet-pdf", "PDF"], ["sheet-svg", "SVG"], ["sheet-dxf", "DXF"]], upToStep],
    ["model", [["model", "DXF"]]],
    hasSteps && ["booklet", [["steps", "PDF"]]],
    [isSpring ? "template" : "parts", [["parts", "ZIP"]], kerf],
    !isSpring && ["patterns", [["patterns", "PDF"]]],
    !isSpring && ["action", [["animation", say("animation")], ["plot", say("plot")]]],
    isSpring && moves && ["breathing", [["animation", say("animation")]]],
    !isSpring && ["running", [["run-plot", "PDF"]]],
    !isSpring && ["studyFile", [["tolerance-pdf", "PDF"]]],
    ["figures", reports.slice(0, isSpring ? 2 : 4)],
  ].filter(Boolean);
}

/** `linked` turns the keys that a text names into ways to their fields. */
export function offerDownloads({ name, step }, design, abilities, linked) {
  const stop = element("input", { id: "up-to-step", type: "checkbox" });
  const kerf = element("input", { id: "kerf", type: "text", placeholder: "0", value: byId("kerf")?.value });
  const question = () => ({ ...design, name, step: stop.checked ? step : null, kerf: kerf.value });
  const button = ([what, label], row) => {
    const click = (event) => fetchFile(what, question(), event.target, linked);
    return element("button", { "data-download": what, "aria-label": `${say(row)}: ${label}`, click }, label);
  };
  const rows = offers(
    abilities,
    step && element("label", {}, stop, say("upToStep", step)),
    element("label", {}, say("kerf"), kerf, "mm"),
  ).map(([row, buttons, option]) =>
    element(
      "div",
      { class: "offer" },
      element("div", {}, element("h3", {}, say(row)), element("p", {}, say(`${row}Help`)), option),
      element("div", { class: "formats" }, buttons.map((offer) => button(offer, row))),
    ),
  );
  byId("download-list").replaceChildren(...rows);
  byId("download-status").replaceChildren();
  byId("downloads").showModal();
}

async function fetchFile(what, question, button, linked) {
  if (button.getAttribute("aria-busy") === "true") return;
  const tell = (...notes) => {
    byId("download-status").replaceChildren(...notes);
    byId("download-status").scrollIntoView({ block: "nearest" });
  };
  button.setAttribute("aria-busy", true);
  tell(note("busy", say("working")));
  const answer = await ask(`download/${what}`, question);
  button.setAttribute("aria-busy", false);
  const errors = (answer.problems ?? answer.failing)?.map(({ text, keys }) => note("error", linked(text, keys)));
  if (answer.problems) {
    tell(...errors);
  } else if (answer.failing) {
    const click = () => {
      button.focus();
      fetchFile(what, { ...question, force: true }, button, linked);
    };
    tell(element("h3", {}, say("failing")), ...errors, element("button", { id: "anyway", click }, say("anyway")));
  } else {
    save(answer);
    tell(note("done", say("saved", answer.name)), ...answer.warnings.map((text) => note("warning", linked(text))));
  }
}

function save({ name, data }) {
  const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
