// The scale of steps under the sheet. One place beyond the last step is the finished sheet.

import { byId, engrave } from "./dom.js";
import { say } from "./words.js";

const chapter = (step) => step?.number.replace(/\.?[^.]*$/, "");

export class Steps {
  #steps = [];
  #slider = byId("step");

  /** `choose` gets a step's number, or null for the finished sheet. */
  constructor(choose) {
    const go = (place) => {
      this.#slider.value = place;
      this.#read();
      choose(this.#steps[this.#slider.value]?.number ?? null);
    };
    const place = () => this.#slider.valueAsNumber;
    this.#slider.addEventListener("input", () => go(place()));
    byId("step-back").addEventListener("click", () => go(place() - 1));
    byId("step-on").addEventListener("click", () => go((place() + 1) % (this.#steps.length + 1)));
    byId("step-end").addEventListener("click", () => go(this.#steps.length));
  }

  show(steps, number) {
    this.#steps = steps;
    const place = steps.findIndex((step) => step.number === number);
    this.#slider.max = steps.length;
    this.#slider.value = place < 0 ? steps.length : place;
    const marks = steps.map((step, n) => {
      const opens = chapter(step) !== chapter(steps[n - 1]);
      const round = step.number.endsWith("0") || step.number.endsWith("5");
      const hasRoom = chapter(steps[n + Math.ceil(steps.length / 10)]) === chapter(step);
      const label = opens || (step.number.endsWith("0") && hasRoom) ? step.number : "";
      return { at: n / steps.length, long: opens || round, label };
    });
    engrave(byId("step-ticks"), [...marks, { at: 1, long: true }]);
    this.#read();
  }

  #read() {
    const place = this.#slider.valueAsNumber;
    const [step, count] = [this.#steps[place], this.#steps.length];
    byId("step-number").textContent = step?.number ?? (count ? say("finished") : "–");
    byId("step-count").textContent = step ? say("stepOf", place + 1, count) : say("stepCount", count);
    byId("caption").textContent = step?.caption ?? say("wholeHelp");
    byId("steps").classList.toggle("at-step", !!step);
    this.#slider.setAttribute("aria-valuetext", step ? `${step.number}: ${step.caption}` : say("whole"));
  }
}

/** Marks what the step adds, by how it is painted, and returns that. */
export function highlight(svg, number) {
  const marks = [...svg.querySelectorAll("[data-step]")].filter((mark) => mark.dataset.step === number);
  for (const mark of marks) {
    const isStroke = mark.parentNode.hasAttribute("stroke");
    mark.classList.add("new", isStroke ? "stroke" : mark.closest("#TINT") ? "tint" : "ink");
    if (isStroke && mark.tagName === "circle" && mark.r.baseVal.value < 0.3) mark.classList.add("dot");
  }
  return marks;
}
