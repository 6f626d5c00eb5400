// A user's drawing as it was read, in which a pivot is chosen by a click.

import { shape } from "./charts.js";
import { byId, element } from "./dom.js";
import { Channel } from "./server.js";
import { Viewer } from "./viewer.js";
import { language, say } from "./words.js";

const SNAP = 14; // pixels within which a click means a marked place, or a circle's centre
const SLIP = 4; // and by which the pointer may move in a click
const MOST_LISTED = 12;

export class Picker {
  viewer = new Viewer(byId("plan"));
  choice = null; // the key that is asked for, if any, and the candidates for it
  #plan = null;
  #file = "";
  #channel = new Channel("plan", 1, (answer) => this.#hear(answer));

  /** `choose` gets the changed values, and `changed` is called when the picker opens or closes. */
  constructor(choose, changed) {
    Object.assign(this, { choose, changed });
    let down = null;
    byId("plan").addEventListener("pointerdown", (event) => (down = event));
    byId("plan").addEventListener("click", (event) => {
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= SLIP) this.#click(event);
    });
    byId("pick-cancel").addEventListener("click", () => this.close());
  }

  /** `isOffer` if the user asked for it, and may leave it again. */
  open(design, choice, isOffer = false) {
    const { key, candidates } = (this.choice = choice);
    const button = ({ value, what }, n) =>
      element("button", { click: () => this.#take(value) }, this.#isPlace && element("b", {}, `${n + 1}`), what[language()]);
    byId("pick-what").textContent = say(key ? `pick_${key}` : "asRead");
    byId("candidates").replaceChildren(...candidates.slice(0, MOST_LISTED).map(button));
    byId("pick-cancel").hidden = !isOffer;
    byId("plan").classList.toggle("aiming", this.#isPlace);
    this.#channel.ask({ values: { kind: design.values.kind }, drawings: design.drawings, key: key ?? "anchor_at" });
    this.changed();
  }

  close() {
    if (!this.choice) return;
    this.choice = null;
    this.#channel.forget();
    this.changed();
  }

  get #isPlace() {
    return !!this.choice?.key?.endsWith("_at");
  }

  #hear(plan) {
    if (plan.problems) return this.close();
    this.#plan = plan;
    this.viewer.show(plan.svg);
    if (plan.svg !== this.#file) this.viewer.fit();
    this.#file = plan.svg;
    const mark = ({ at }, n) => {
      const [x, y] = this.#onPaper(at);
      const ring = shape("g", { class: "candidate" }, shape("circle", { r: 2.6 }), shape("text", { x: 3.2, y: -2.4 }, `${n + 1}`));
      return shape("g", { transform: `translate(${x} ${y})` }, ring);
    };
    if (this.#isPlace) this.viewer.svg.append(...this.choice.candidates.map(mark));
  }

  #onPaper(place) {
    return place.map((value, axis) => this.#plan.origin[axis] + this.#plan.scale[axis] * value);
  }

  #click({ clientX, clientY }) {
    if (!this.#isPlace || !this.viewer.svg) return;
    const { origin, scale, centres } = this.#plan;
    const toScreen = this.viewer.svg.getScreenCTM();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
    const clicked = [x, y].map((value, axis) => (value - origin[axis]) / scale[axis]);
    const pixels = ({ at }) => Math.hypot(at[0] - clicked[0], at[1] - clicked[1]) * scale[0] * toScreen.a;
    const nearest = (places) => places.filter((place) => pixels(place) < SNAP).sort((a, b) => pixels(a) - pixels(b))[0];
    const { value, at } = nearest(this.choice.candidates) ?? nearest(centres.map((centre) => ({ at: centre }))) ?? { at: clicked };
    const digits = Math.min(12, Math.max(0, Math.ceil(Math.log10(scale[0])) + 4));
    this.#take(value ?? at.map((each) => +each.toFixed(digits)).join(", "));
  }

  #take(value) {
    const { key } = this.choice;
    this.close();
    this.choose({ [key]: value });
  }
}
