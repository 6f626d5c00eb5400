// The workshop drawings, one at a time: the assembly with its section, and then each part.

import { byId, element, note } from "./dom.js";
import { Channel } from "./server.js";
import { Viewer } from "./viewer.js";
import { language, say } from "./words.js";

const REST = 350; // milliseconds

export class Workshop {
  viewer = new Viewer(byId("workshop"));
  #sheets = [];
  #known = ""; // what they show
  #list = byId("leaf");
  #channel = new Channel("workshop", 1, (answer) => this.#hear(answer));

  constructor() {
    const turn = (way) => {
      this.#list.selectedIndex = (this.#list.selectedIndex + way + this.#list.length) % this.#list.length;
      this.#list.dispatchEvent(new Event("change"));
    };
    this.#list.addEventListener("change", () => {
      this.#show();
      this.viewer.fit();
    });
    byId("leaf-back").addEventListener("click", () => turn(-1));
    byId("leaf-on").addEventListener("click", () => turn(1));
  }

  /** The drawings are made only while they are looked at. Null clears them. */
  follow(design) {
    const known = JSON.stringify([design, language()]);
    if (known === this.#known) return;
    this.#known = known;
    this.#channel.forget();
    if (!design) return this.#hear({ sheets: [] });
    byId("workshop").dataset.waiting = say("working");
    byId("workshop").setAttribute("aria-busy", true);
    this.#channel.ask(design, this.#sheets.length ? REST : 0);
  }

  #hear({ sheets = [], problems }) {
    const chosen = this.#list.value;
    const option = ({ name, title }, n) => element("option", { value: name, selected: name === chosen }, `${n + 1} / ${sheets.length} · ${title}`);
    this.#sheets = sheets;
    this.#list.replaceChildren(...sheets.map(option));
    byId("workshop").setAttribute("aria-busy", false);
    this.#show();
    if (!problems) return;
    this.#known = "";
    byId("workshop").append(...problems.map(({ text }) => note("error", text)));
  }

  #show() {
    this.viewer.show(this.#sheets[this.#list.selectedIndex]?.svg);
  }
}
