// One key's row in the form: label, control, unit, and room for what is wrong with it.

import { element, hint, icon } from "./dom.js";
import { localised, nudged, rounded } from "./numbers.js";
import { inUnit } from "./units.js";
import { say } from "./words.js";

function inInches(key) {
  const bounds = key.bounds.map((bound) => +inUnit(bound, "in").toPrecision(3));
  const range = `${bounds.map((bound) => localised(String(bound))).join(" … ")} in`;
  return { ...key, unit: "in", bounds, range, default: key.default && inUnit(key.default, "in") };
}

export class Field {
  #text = "";
  #settled; // what the drawing was made with
  #derived; // the same, unless that was given

  /**
   * `edit` gets the key's name and its new text, which is empty if the value is to be derived.
   * `point` gets the key if its file or place is to be chosen instead of typed.
   */
  constructor(declared, unit, edit, point) {
    const key = declared.type === "length" && unit === "in" ? inInches(declared) : declared;
    this.key = key;
    this.#settled = this.#derived = key.default;
    const id = `key-${key.name}`;
    const change = (text) => {
      this.#text = text.trim();
      this.#showState();
      edit(key.name, this.#text);
    };
    const set = (text) => {
      this.fill(text);
      change(text);
    };
    this.control = this.#control(change, set);
    Object.assign(this.control, { id, name: key.name });
    this.control.setAttribute("aria-describedby", `${id}-problem ${id}-help`);
    const release = () => {
      set("");
      this.control.focus();
    };
    // Emptying a field does the same, so only lists and switches need this stop for the Tab key.
    const tabindex = this.control.type === "text" ? -1 : false;
    this.release = element("button", { class: "release", tabindex, click: release }, icon("close"));
    hint(this.release, say("release", key.label));
    const pointer = key.names && element("button", { class: "point", click: () => point(key) }, icon(key.names === "file" ? "open" : "aim"));
    if (pointer) hint(pointer, say(key.names === "file" ? "chooseFile" : "choosePlace", key.label));
    this.problem = element("div", { id: `${id}-problem`, class: "problem", "aria-live": "polite" });
    this.row = element(
      "div",
      { class: `field ${key.type}`, "data-key": key.name },
      element("label", { for: id }, key.label, key.symbol && element("var", {}, key.symbol)),
      element("span", { class: "well" }, this.control, key.bounds && element("span", { class: "unit" }, key.unit), pointer),
      this.release,
      this.problem,
      element("span", { id: `${id}-help`, hidden: true }, `${key.help} ${key.range}`),
    );
  }

  get isGiven() {
    return this.#text !== "" && this.#text.toLowerCase() !== "auto";
  }

  fill(text) {
    this.#text = text;
    if (this.control.type === "text") this.control.value = this.key.bounds ? localised(text, this.key) : text;
    this.#showState();
  }

  settle(value, wasGiven) {
    this.#settled = typeof value === "number" ? inUnit(value, this.key.unit) : (value ?? this.key.default);
    this.#derived = wasGiven ? this.key.default : this.#settled;
    this.#showState();
  }

  /** An empty list marks the field for a problem that is explained at another. */
  complain(notes) {
    this.control.setAttribute("aria-invalid", notes !== null);
    this.problem.replaceChildren(...(notes ?? []));
  }

  #showState() {
    const { control, key } = this;
    const derived = this.#derived ?? "–";
    // An address may spell a choice otherwise than the list does.
    const chosen = (words) => (words.includes(this.#text) ? this.#text : `${this.#text ? this.#settled : derived}`);
    this.row.classList.toggle("is-given", this.isGiven);
    this.row.classList.toggle("has-unit", this.isGiven && /[\p{L}°′″'"]$/u.test(this.#text));
    if (key.type === "flag") control.checked = chosen(["true", "false"]) === "true";
    else if (key.type === "choice") control.value = chosen(key.choices.map(([word]) => word));
    else control.placeholder = typeof derived === "number" ? localised(rounded(derived, key.unit === "in" ? 4 : 3)) : derived;
  }

  #control(change, set) {
    const { key } = this;
    if (key.type === "flag") {
      return element("input", { type: "checkbox", role: "switch", change: (e) => change(`${e.target.checked}`) });
    }
    if (key.type === "choice") {
      const options = key.choices.map(([value, label]) => element("option", { value }, label));
      return element("select", { change: (event) => change(event.target.value) }, options);
    }
    const keydown = (event) => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way || !key.bounds) return;
      event.preventDefault();
      const next = nudged(key, this.#text, this.#settled, way * (event.shiftKey ? 10 : 1));
      if (next !== null) set(localised(next, key));
    };
    const input = (event) => change(event.target.value);
    return element("input", { type: "text", autocomplete: "off", spellcheck: "false", input, keydown });
  }
}
