// What is said of the design on the bench: its dimensions, its check and its running. All wait until typing rests.

import { byId, element, hint, note, section } from "./dom.js";
import { Player } from "./player.js";
import { runningReport } from "./running.js";
import { Channel } from "./server.js";
import { tables } from "./tables.js";
import { Viewer } from "./viewer.js";
import { language, say } from "./words.js";

const REST = 250; // milliseconds

/** Each angle that the parts have otherwise than the design gives it, and why. */
function differences(list) {
  const entry = ({ label, given, measured, why }) =>
    element("div", { class: "difference" }, element("b", {}, label), element("span", {}, say("givenMeasured", given, measured)), element("p", {}, why));
  return list.length ? section(say("differences"), list.map(entry)) : "";
}

export class Reports {
  viewer = new Viewer(byId("motion"));
  #player = new Player();
  #design = null;
  #known = ""; // what the reports are about
  #watching = false;
  #animated = false;
  #abilities = {}; // whether it `runs`, and whether it `moves` at all
  #hasRun = false;
  #run = new Channel("run", 1, (answer) => this.#ran(answer));
  #dimensions = new Channel("dimensions", 1, (answer) => this.#fill("dimensions", answer));
  #check = new Channel("check", 1, (...heard) => this.#checked(...heard));

  /** Keys that a text names lead to their fields in `form`. `pick` gets the values of a row that is chosen. */
  constructor(form, pick) {
    Object.assign(this, { form, pick });
  }

  /** The design that is drawn, or null while there is none. */
  follow(design, abilities = {}) {
    const known = JSON.stringify([design, language()]);
    if (known === this.#known) return;
    this.#known = known;
    this.#design = design;
    this.#abilities = abilities;
    this.#hasRun = false;
    for (const channel of [this.#dimensions, this.#check, this.#run]) channel.forget();
    byId("report").setAttribute("aria-busy", false);
    this.#verdict(design ? "checking" : "unchecked");
    this.#animated = false;
    if (!design || !this.#watching || !abilities.moves) {
      this.viewer.show(null);
      this.#player.show(null);
    }
    if (!design) {
      for (const id of ["dimensions", "findings", "diagnosis", "measures", "ran"]) byId(id).replaceChildren();
      return;
    }
    byId("dimensions").classList.add("outdated");
    byId("check").classList.add("outdated");
    this.#dimensions.ask(this.#design, REST / 2);
    byId("ran").classList.add("outdated");
    this.#askCheck(REST);
  }

  /** The animation and the running are worked out only while they are looked at. */
  watch(watching) {
    this.#watching = watching;
    this.#player.show(watching ? this.viewer.svg : null);
    if (watching && this.#design && !this.#animated) this.#askCheck(0);
  }

  #askCheck(delay) {
    byId("report").setAttribute("aria-busy", true);
    byId("motion").dataset.waiting = say("checking");
    this.#animated = this.#watching;
    this.#check.ask({ ...this.#design, animate: this.#watching && this.#abilities.moves }, delay);
  }

  #fill(id, answer) {
    const { problems } = answer;
    byId(id).replaceChildren(...(problems ? problems.map(({ text }) => note("error", text)) : tables(answer.tables, this.pick)));
    byId(id).classList.remove("outdated");
    if (problems) this.#known = "";
  }

  #checked(answer, { animate }, isNewest) {
    const { findings = [], problems } = answer;
    this.#fill("measures", answer);
    byId("check").classList.remove("outdated");
    byId("report").setAttribute("aria-busy", !isNewest);
    byId("findings").replaceChildren(...findings.map(this.#told));
    byId("diagnosis").replaceChildren(answer.diagnosis ? this.#diagnosis(answer.diagnosis) : "");
    byId("measures").firstChild?.after(differences(answer.differences ?? []));
    if (isNewest && this.#watching && this.#abilities.runs && !this.#hasRun) this.#askRun(answer.ok);
    const counts = ["error", "warning"]
      .map((level) => [`${level}Count`, findings.filter((finding) => finding.level === level).length])
      .filter(([, count]) => count)
      .map(([name, count]) => say(name, count));
    if (problems) this.#verdict("unchecked");
    else this.#verdict(answer.ok ? "passes" : "fails", counts.join(", ") || say("clean"), counts.length > 0);
    if (!animate) return;
    this.viewer.show(answer.animation);
    this.watch(this.#watching);
  }

  #told = ({ level, message, cures }) =>
    note(level, element("b", {}, say(level)), this.form.linked(message, Object.keys(cures ?? {})));

  #diagnosis({ paragraphs, cures }) {
    const named = ([key, text]) => (text === "true" ? this.form.label(key) : `${this.form.label(key)}: ${this.form.written(key, text)}`);
    const button = (cure) => element("button", { class: "plain", click: () => this.pick(cure) }, say("tryCure", Object.entries(cure).map(named).join(", ")));
    return section(say("diagnosis"), paragraphs.map((text) => element("p", {}, this.form.linked(text))), cures.map(button));
  }

  /** It takes the longest, so it waits for the check. */
  #askRun(passes) {
    this.#hasRun = true;
    if (passes) this.#run.ask(this.#design, REST);
    if (passes && byId("ran").querySelector("figure")) return;
    byId("ran").replaceChildren(element("p", { class: "remark" }, say(passes ? "working" : "mendFirst")));
    byId("ran").classList.remove("outdated");
  }

  #ran(answer) {
    byId("ran").replaceChildren(...runningReport(answer, this.form, this.#told));
    byId("ran").classList.remove("outdated");
  }

  #verdict(state, detail = "", hasFindings = false) {
    const lamp = byId("lamp");
    lamp.dataset.state = state === "passes" && hasFindings ? "warns" : state;
    hint(lamp, [say(state), detail].filter(Boolean).join(": "));
    const twin = element("span", { class: "lamp", "data-state": lamp.dataset.state });
    byId("verdict").replaceChildren(twin, element("b", {}, say(state)), element("span", {}, detail));
  }
}
