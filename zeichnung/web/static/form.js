// The form of one kind: its main keys first, the others in their groups.

import { byId, element, note } from "./dom.js";
import { Field } from "./field.js";
import { localised } from "./numbers.js";
import { unitOf } from "./units.js";
import { language, say } from "./words.js";

const FEW = 4; // so many given keys are what marks a design out, and stand with its main ones

const OF_A_DRAWING = ["wheel_at", "anchor_at", "wheel_diameter", "rotation", "flip_wheel"]; // what one asks first of it

const plain = (text) => text.toLowerCase().replaceAll("_", " ");

export class Form {
  #fields = new Map();
  #groups = [];
  #lastEdited = null;

  constructor(edit, point) {
    Object.assign(this, { edit, point });
    const form = byId("form");
    const explain = (node) => this.#explain(this.#fields.get(node?.closest("[data-key]")?.dataset.key)?.key);
    form.addEventListener("focusin", (event) => explain(event.target));
    form.addEventListener("focusout", () => explain(null));
    form.addEventListener("pointerover", ({ target }) => explain(target.closest("[data-key]") ?? document.activeElement));
    form.addEventListener("pointerleave", () => explain(document.activeElement));
    byId("find").addEventListener("input", ({ target }) => this.#find(target.value));
  }

  /** The groups that were open stay so for the same kind, as when the language changes. */
  build(groups, values) {
    this.#find("");
    const open = this.kind === values.kind ? this.#groups.map(({ box }) => box.open) : [true];
    const every = groups.flatMap(({ keys }) => keys);
    const given = every.filter((key) => !key.main && key.name in values && !["title", "units"].includes(key.name));
    const isMain = (key) => key.main || (given.includes(key) && (given.length <= FEW || key.names)) || (values.kind === "drawing" && OF_A_DRAWING.includes(key.name));
    const main = { title: say("main"), keys: every.filter(isMain) };
    const rest = groups.map(({ title, keys }) => ({ title, keys: keys.filter((key) => !isMain(key)) }));
    const edit = (name, text) => {
      this.#lastEdited = name;
      this.#count();
      this.edit(name, text);
    };
    this.kind = values.kind;
    this.#groups = [main, ...rest]
      .map(({ title, keys }, place) => {
        const fields = keys.map((key) => new Field(key, unitOf(values), edit, this.point));
        const count = element("small");
        const summary = element("summary", {}, element("span", {}, title), count);
        return { title, fields, count, box: element("details", { open: !!open[place], hidden: !keys.length }, summary, fields.map((f) => f.row)) };
      });
    this.#fields = new Map(this.#groups.flatMap(({ fields }) => fields.map((field) => [field.key.name, field])));
    byId("form").replaceChildren(...this.#groups.map(({ box }) => box));
    byId("find").placeholder = say("findAmong", every.length);
    this.#lastEdited = null;
    this.fill(values);
    this.#explain(null);
  }

  fill(values) {
    for (const [name, field] of this.#fields) field.fill(values[name] ?? "");
    this.#count();
  }

  /** `settled` has every value of the drawing that was made from `values`. */
  settle(settled, values) {
    for (const [name, field] of this.#fields) field.settle(settled[name], name in values);
  }

  /**
   * Explains each problem once, and returns the keys at whose fields. `changed` names the values that differ
   * from the last good ones: the eye is on one of those, even if the fault shows in a key that it upset.
   */
  complain(problems, changed) {
    const notes = new Map();
    const fieldsOf = (names) => names.map((name) => this.#fields.get(name)).filter(Boolean);
    const suspects = fieldsOf([...changed.filter((name) => name === this.#lastEdited), ...changed]);
    const places = problems.map(({ text, keys }) => {
      const named = fieldsOf(keys);
      if (!named.length) return null;
      const blamed = named.filter((field) => field.isGiven);
      const place = suspects.find((field) => named.includes(field)) ?? suspects[0] ?? blamed[0] ?? named[0];
      for (const field of blamed) notes.set(field, notes.get(field) ?? []);
      notes.set(place, [...(notes.get(place) ?? []), note("error", this.linked(text, keys, place))]);
      return place;
    });
    for (const field of this.#fields.values()) field.complain(notes.get(field) ?? null);
    for (const { box, fields } of this.#groups) box.open ||= fields.some((field) => places.includes(field));
    return places.map((field) => field?.key);
  }

  /** The text, with each key that it names called by its label and leading to its field. */
  linked(text, keys = [], own = null) {
    const pieces = text.split(/(?<![\p{L}_])([a-z_]+)(?![\p{L}_])([.,;:)]?)/u);
    const isEnglish = language() === "en";
    return pieces.map((word, place) => {
      if (place % 3 !== 1) return place % 3 ? "" : word;
      const [field, stop] = [this.#fields.get(word), pieces[place + 1]];
      // In English, a key such as lock may be just a word, as it is after an article.
      const isSurelyKey = word.includes("_") || !isEnglish;
      if (!field || !(isSurelyKey || (keys.includes(word) && !/^(the|a)$/.test(pieces[place - 3])))) return word + stop;
      const name = field.key.label.replace(/ ±$/, "");
      const label = !isSurelyKey ? word : isEnglish && place > 1 ? name[0].toLowerCase() + name.slice(1) : name;
      if (field === own) return label + stop;
      // A line may break after any button, even before a full stop.
      const button = element("button", { class: "key", title: word, click: () => this.visit(word) }, label);
      return element("span", { class: "unbroken" }, button, stop);
    });
  }

  isLength = (name) => this.#fields.get(name)?.key.type === "length";

  /** A value as its field would show it. */
  written(name, text) {
    return this.#fields.get(name)?.key.choices.find(([word]) => word === text)?.[1] ?? localised(text);
  }

  label(name) {
    return this.#fields.get(name)?.key.label ?? name;
  }

  visit(name) {
    if (!this.#fields.has(name)) return;
    const { row, control } = this.#fields.get(name);
    this.#find("");
    document.querySelector("dialog[open]")?.close();
    row.closest("details").open = true;
    row.scrollIntoView({ block: "center" });
    control.focus({ preventScroll: true });
    control.select?.();
  }

  /** Shows only the fields whose words hold the text. Without one, the groups are as they were. */
  #find(text) {
    const wanted = plain(text).split(" ").filter(Boolean);
    byId("find").value = text;
    for (const group of this.#groups) {
      const { box, fields, title } = group;
      for (const { row, key } of fields) row.hidden = !wanted.every((word) => plain(`${key.name} ${key.label} ${key.help} ${title}`).includes(word));
      box.hidden = fields.every(({ row }) => row.hidden);
      group.wasOpen ??= box.open;
      box.open = wanted.length > 0 || group.wasOpen;
      if (!wanted.length) group.wasOpen = null;
    }
    byId("form").dataset.empty = wanted.length && this.#groups.every(({ box }) => box.hidden) ? say("noneFound") : "";
  }

  #count() {
    for (const { fields, count } of this.#groups) {
      const given = fields.filter((field) => field.isGiven).length;
      count.textContent = given ? say("countGiven", given) : "";
    }
  }

  #explain(key) {
    const head = key && element("p", {}, element("code", {}, key.name), element("span", {}, key.range));
    byId("help").replaceChildren(head ?? "", element("div", {}, key?.help ?? say("formHelp")));
  }
}
