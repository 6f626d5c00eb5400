// The state of the bench, and what follows from each change to it.

import { readAddress, stopWriting, writeAddress } from "./address.js";
import { byId, element, note } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { Form } from "./form.js";
import { Reports } from "./reports.js";
import { Channel, ask } from "./server.js";
import { acceptFiles } from "./sources.js";
import { offerTemplates } from "./start.js";
import { Steps, highlight } from "./steps.js";
import { toleranceStudy } from "./study.js";
import { Viewer } from "./viewer.js";
import { say, speak } from "./words.js";
import { Workshop } from "./workshop.js";

const FIRST_TEMPLATE = "lever"; // nearly all of it is derived, so that any first change works
const TYPING = 60; // milliseconds to wait for the next key
const PATIENCE = 400; // and before calling a value wrong that may only be unfinished
const REST = 1000; // and before taking a good value for more than a stop on the way to another

let state = readAddress();
let complaining = 0;
let stepShown = null;
let pictureShown = null; // that step, if it stands as the booklet pictures it
let typing = null; // the key whose value may be unfinished, and the timer that ends that
let drawn = null; // the values of the newest drawing
let shown = null; // the design that the reports are about
let abilities = { runs: true, moves: true }; // whether it `runs`, and whether it `moves` at all
let onSheet = false; // whether a step is shown on the whole sheet, and not as the booklet pictures it
const isBare = !state.name && !state.values.kind;
speak(state.lang);

const catalogue = await ask("catalogue");
const sheet = new Viewer(byId("sheet"));
const form = new Form(edit);
const linked = (text, keys) => form.linked(text, keys);
const reports = new Reports(form, setValues);
const workshop = new Workshop();
const study = toleranceStudy(form);
const steps = new Steps((step) => {
  state.step = step;
  writeAddress(state);
  if (byId("notice").hasChildNodes()) drawLastGood();
  else redraw();
});
const drawings = new Channel("sheet", 2, hear);
const fallbacks = new Channel("sheet", 2, (answer, question) => answer.problems || show(answer, question));

function edit(name, text) {
  if (name !== typing?.name) keep();
  clearTimeout(typing?.timer);
  typing = { name, timer: setTimeout(keep, REST) };
  state.values = { ...state.values, [name]: text };
  if (!text) delete state.values[name];
  redraw(TYPING);
}

/** Several values at once, as from a button. An empty one is derived again. */
function setValues(changes) {
  keep();
  state.values = Object.fromEntries(Object.entries({ ...state.values, ...changes }).filter(([, text]) => text));
  form.fill(state.values);
  redraw();
}

/** Whoever types 3.4 over 2.85 and fails wants 2.85 back, and not 3. */
function keep() {
  clearTimeout(typing?.timer);
  typing = null;
  if (drawn !== state.values) return;
  state.good = drawn;
  writeAddress(state);
}

function redraw(delay = 0) {
  clearTimeout(complaining);
  writeAddress(state);
  byId("stage").setAttribute("aria-busy", true);
  drawings.ask(sheetOf(state.values), delay);
}

const designOf = (values) => ({ values });
const sheetOf = (values) => ({ ...designOf(values), step: state.step, room: onSheet ? null : sheet.room });

function drawLastGood() {
  if (state.good) fallbacks.ask(sheetOf(state.good));
}

function hear(answer, question, isNewest) {
  if (!answer.problems) {
    fallbacks.forget();
    drawn = question.values;
    if (!state.good || (!typing && drawn === state.values)) state.good = drawn;
    if (isNewest && state.step === question.step) state.step = answer.step;
    writeAddress(state);
    show(answer, question);
    complain({ problems: [] });
    if (isNewest) byId("stage").setAttribute("aria-busy", false);
  } else if (isNewest) {
    complaining = setTimeout(() => {
      complain(answer);
      byId("stage").setAttribute("aria-busy", false);
      if (!answer.offline) drawLastGood(); // after a reload, or in another language
    }, PATIENCE);
  }
}

function show(answer, { values, room }) {
  const picture = room && answer.step;
  sheet.show(answer.svg);
  if (picture !== pictureShown && (picture || pictureShown)) sheet.fit();
  const added = picture ? [] : highlight(sheet.svg, answer.step);
  if (answer.step !== stepShown) sheet.reveal(added);
  [stepShown, pictureShown] = [answer.step, picture];
  steps.show(answer.steps, state.step);
  form.settle(answer.given, values);
  byId("warnings").replaceChildren(...answer.warnings.map((text) => note("warning", linked(text))));
  document.title = `${answer.given.title} · zeichnung`;
  shown = designOf(values);
  abilities = { runs: answer.runs, moves: answer.moves };
  reports.follow(shown, abilities);
  showPanels();
}

/** Problems stand at their fields. The notice over the drawing leads there, and tells those that have none. */
function complain({ problems, offline }) {
  const good = state.good ?? state.values;
  const changed = Object.keys({ ...good, ...state.values }).filter((name) => good[name] !== state.values[name]);
  const places = form.complain(problems, changed);
  const button = (label, click) => element("button", { click }, label);
  const homeless = problems.filter((_, n) => !places[n]);
  const strays = homeless.flatMap(({ keys }) => keys).filter((name) => name !== "kind" && name in state.values);
  const loose = [...new Set(problems.flatMap(({ frees = [] }) => frees))].filter((name) => name in state.values);
  const first = places.find(Boolean);
  const restore = () => {
    state.values = state.good;
    form.fill(state.values);
    if (first) form.visit(first.name);
    redraw();
  };
  const content = [
    element("b", {}, say(state.good ? "stale" : "nothingYet")),
    ...homeless.map(({ text }) => element("p", {}, text)),
    first && button(say("see", first.label), () => form.visit(first.name)),
    ...strays.map((name) => button(say("drop", name), () => edit(name, ""))),
    ...loose.map((name) => button(say("release", form.label(name)), () => setValues({ [name]: "" }))),
    offline ? button(say("retry"), () => redraw()) : state.good && button(say("revert"), restore),
  ];
  byId("notice").replaceChildren(...(problems.length ? content.filter(Boolean) : []));
  document.body.classList.toggle("stale", problems.length > 0);
}

function showPanels() {
  const [checking, making] = [state.view === "check", state.view === "workshop"];
  // A spring's curve alone has nothing that moves, so its sheet stays beside its check.
  const moving = checking && abilities.moves;
  const drawing = !moving && !making;
  const panels = { sheet: drawing, steps: drawing, motion: moving, player: moving, workshop: making, leaves: making };
  const figures = { dimensions: !checking, check: checking, running: abilities.runs, tolerance: abilities.runs };
  for (const [id, isShown] of Object.entries({ ...panels, ...figures })) byId(id).hidden = !isShown;
  if (making) workshop.follow(shown);
}

function showView() {
  showPanels();
  for (const tab of byId("views").children) tab.setAttribute("aria-pressed", tab.dataset.view === state.view);
  document.body.dataset.view = state.view;
  reports.watch(state.view === "check");
}

function showLanguage() {
  const { kind } = state.values;
  const { forms } = catalogue[state.lang];
  const isKnown = Object.hasOwn(forms, kind);
  speak(state.lang);
  for (const button of byId("languages").children) button.setAttribute("aria-pressed", button.lang === state.lang);
  byId("kind").textContent = say(isKnown ? kind : "design");
  form.build(isKnown ? forms[kind] : [], state.values);
  showView();
  redraw();
}

/** Clears the bench for the design in `state`. An address with a name alone means that template. */
function setUp() {
  if (!state.values.kind) {
    const named = (name) => catalogue.en.templates.find((template) => template.name === name);
    const template = named(state.name) ?? named(FIRST_TEMPLATE);
    Object.assign(state, { name: template.name, values: { ...template.values, ...state.values } });
  }
  drawings.forget();
  fallbacks.forget();
  sheet.show(null);
  for (const viewer of [sheet, reports.viewer, workshop.viewer]) viewer.fit();
  steps.show([], null);
  shown = null;
  reports.follow(null);
  workshop.follow(null);
  complain({ problems: [] });
  byId("warnings").replaceChildren();
  byId("name").value = state.name;
  showLanguage();
}

function take({ name, values }) {
  document.querySelector("dialog[open]")?.close();
  state = { ...state, name, values, step: null, good: null };
  writeAddress(state, true);
  setUp();
}

function listen() {
  const on = (id, action) => byId(id).addEventListener("click", action);
  const viewer = () => [sheet, reports.viewer, workshop.viewer].find(({ frame }) => !frame.hidden);
  on("skip", () => viewer().frame.focus());
  on("zoom-in", () => viewer().enlarge(1.5));
  on("zoom-out", () => viewer().enlarge(1 / 1.5));
  on("zoom-fit", () => viewer().fit());
  on("choose", () => offerTemplates(catalogue[state.lang], take));
  on("work-out", () => study(designOf(state.values)));
  on("framing", ({ target }) => {
    onSheet = !onSheet;
    target.setAttribute("aria-pressed", onSheet);
    redraw();
  });
  on("save", () => offerDownloads(state, abilities, linked));
  on("languages", ({ target }) => {
    state.lang = target.lang || state.lang;
    showLanguage();
  });
  on("views", ({ target }) => {
    state.view = target.closest("button")?.dataset.view ?? state.view;
    writeAddress(state);
    showView();
  });
  byId("name").addEventListener("input", ({ target }) => {
    state.name = target.value;
    writeAddress(state);
  });
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector(".close").addEventListener("click", () => dialog.close());
    dialog.addEventListener("mousedown", ({ target }) => target === dialog && dialog.close());
  }
  addEventListener("popstate", () => {
    stopWriting();
    // Going back is for the design; only an address that is new to the page brings its own language.
    state = { ...readAddress(), ...(history.state && { lang: state.lang }) };
    setUp();
  });
  acceptFiles(take);
}

if (catalogue.problems) {
  byId("notice").append(catalogue.problems[0].text);
} else {
  listen();
  setUp();
  document.querySelector("header").inert = false; // a click would have been lost until now
  if (isBare) offerTemplates(catalogue[state.lang], take);
}
