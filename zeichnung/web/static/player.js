// Runs, stops and scrubs the animation. Its clock is kept here, so that it goes on across a change of design.

import { byId, engrave, hint, icon } from "./dom.js";
import { say } from "./words.js";

const PACES = [["1×", 1], ["½×", 0.5], ["¼×", 0.25], ["2×", 2]];
const HAIR = 1e-4; // of a cycle

/** The animation shows one caption for each phase, all on the same times. */
function phasesOf(svg) {
  return [...svg.querySelectorAll('text > animate[attributeName="opacity"]')].map((change, n) => ({
    start: Number(change.getAttribute("keyTimes").split(";")[n]),
    name: change.parentNode.textContent,
  }));
}

export class Player {
  #svg = null;
  #phases = [];
  #cycles = 0; // whole ones count too, as each leaves the wheel a tooth further on
  #pace = 0;
  #playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  #frame = 0;
  #slider = byId("time");

  constructor() {
    byId("play").addEventListener("click", () => this.#play(!this.#playing));
    byId("phase-back").addEventListener("click", () => this.#skip(-1));
    byId("phase-on").addEventListener("click", () => this.#skip(1));
    byId("pace").addEventListener("click", () => {
      this.#pace = (this.#pace + 1) % PACES.length;
      this.#play(this.#playing);
    });
    byId("motion").addEventListener("keydown", (event) => {
      if (event.key !== " ") return;
      event.preventDefault();
      this.#play(!this.#playing);
    });
    this.#slider.addEventListener("pointerdown", () => this.#play(false));
    this.#slider.addEventListener("input", () => this.#stopAt(this.#slider.value / this.#slider.max));
  }

  /** Takes an animated drawing that is on the page, or null to rest. */
  show(svg) {
    this.#svg = svg;
    this.#phases = svg ? phasesOf(svg) : [];
    for (const id of ["phase-back", "phase-on"]) byId(id).hidden = !!svg && !this.#phases.length;
    const marks = (this.#phases.length ? this.#phases : [{ start: 0 }]).flatMap(({ start }, n) => {
      const length = (this.#phases[n + 1]?.start ?? 1) - start;
      const count = Math.max(1, Math.round(60 * length));
      return Array.from({ length: count }, (_, k) => ({ at: start + (length * k) / count, long: k === 0 }));
    });
    engrave(byId("time-ticks"), [...marks, { at: 1, long: true }]);
    svg?.pauseAnimations();
    this.#seek(this.#cycles);
    this.#play(this.#playing);
  }

  #play(playing) {
    this.#playing = playing;
    byId("play").replaceChildren(icon(playing ? "pause" : "play"));
    hint(byId("play"), say(playing ? "pause" : "play"));
    byId("pace").textContent = PACES[this.#pace][0];
    cancelAnimationFrame(this.#frame);
    let last = null;
    const tick = (now) => {
      const seconds = ((now - (last ?? now)) / 1000) * PACES[this.#pace][1];
      last = now;
      this.#seek(this.#cycles + seconds / this.#svg.dataset.duration);
      this.#frame = requestAnimationFrame(tick);
    };
    if (playing && this.#svg) this.#frame = requestAnimationFrame(tick);
  }

  #phase() {
    return this.#phases.findLastIndex(({ start }) => start <= this.#cycles % 1);
  }

  /** To the beginning of the next or the previous phase. */
  #skip(way) {
    const phase = this.#phases.at((this.#phase() + way) % this.#phases.length);
    if (phase) this.#stopAt(phase.start + HAIR);
  }

  #stopAt(share) {
    this.#play(false);
    this.#seek(Math.floor(this.#cycles) + Math.min(share, 1 - HAIR));
  }

  #seek(cycles) {
    // The browser keeps this time in single precision, which would coarsen as it grows.
    this.#cycles = cycles % 120;
    this.#slider.value = (cycles % 1) * this.#slider.max;
    this.#svg?.setCurrentTime(this.#cycles * this.#svg.dataset.duration);
    const name = this.#phases[this.#phase()]?.name ?? (this.#svg && !this.#phases.length ? say("breathing") : "–");
    if (byId("phase").textContent === name) return;
    byId("phase").textContent = name;
    this.#slider.setAttribute("aria-valuetext", name);
  }
}
