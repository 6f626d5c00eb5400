// What is said of the design on the bench: its dimensions and its check. Both wait until typing rests.

import { byId, element, hint, note } from "./dom.js";
import { Player } from "./player.js";
import { Channel } from "./server.js";
import { tables } from "./tables.js";
import { Viewer } from "./viewer.js";
import { language, say } from "./words.js";

const REST = 250; // milliseconds

export class Reports {
  viewer = new Viewer(byId("motion"));
  #player = new Player();
  #design = null;
  #known = ""; // what the reports are about
  #watching = false;
  #animated = false;
  #dimensions = new Channel("dimensions", 1, (answer) => this.#fill("dimensions", answer));
  #check = new Channel("check", 1, (...heard) => this.#checked(...heard));

  /** `linked` turns the keys that a text names into ways to their fields. */
  constructor(linked) {
    this.linked = linked;
  }

  /** The design that is drawn, or null while there is none. */
  follow(values) {
    const known = JSON.stringify([values, language()]);
    if (known === this.#known) return;
    this.#known = known;
    this.#design = values && { values };
    for (const channel of [this.#dimensions, this.#check]) channel.forget();
    byId("report").setAttribute("aria-busy", false);
    this.#verdict(values ? "checking" : "unchecked");
    this.#animated = false;
    if (!values || !this.#watching) {
      this.viewer.show(null);
      this.#player.show(null);
    }
    if (!values) {
      for (const id of ["dimensions", "findings", "measures"]) byId(id).replaceChildren();
      return;
    }
    byId("dimensions").classList.add("outdated");
    byId("check").classList.add("outdated");
    this.#dimensions.ask(this.#design, REST / 2);
    this.#askCheck(REST);
  }

  /** The animation is made only while it is looked at. */
  watch(watching) {
    this.#watching = watching;
    this.#player.show(watching ? this.viewer.svg : null);
    if (watching && this.#design && !this.#animated) this.#askCheck(0);
  }

  #askCheck(delay) {
    byId("report").setAttribute("aria-busy", true);
    byId("motion").dataset.waiting = say("checking");
    this.#animated = this.#watching;
    this.#check.ask({ ...this.#design, animate: this.#watching }, delay);
  }

  #fill(id, answer) {
    const { problems } = answer;
    byId(id).replaceChildren(...(problems ? problems.map(({ text }) => note("error", text)) : tables(answer.tables)));
    byId(id).classList.remove("outdated");
    if (problems) this.#known = "";
  }

  #checked(answer, { animate }, isNewest) {
    const { findings = [], problems } = answer;
    this.#fill("measures", answer);
    byId("check").classList.remove("outdated");
    byId("report").setAttribute("aria-busy", !isNewest);
    const told = ({ level, message, cures }) =>
      note(level, element("b", {}, say(level)), this.linked(message, Object.keys(cures ?? {})));
    byId("findings").replaceChildren(...findings.map(told));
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

  #verdict(state, detail = "", hasFindings = false) {
    const lamp = byId("lamp");
    lamp.dataset.state = state === "passes" && hasFindings ? "warns" : state;
    hint(lamp, [say(state), detail].filter(Boolean).join(": "));
    const twin = element("span", { class: "lamp", "data-state": lamp.dataset.state });
    byId("verdict").replaceChildren(twin, element("b", {}, say(state)), element("span", {}, detail));
  }
}
