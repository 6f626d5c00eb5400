// Files that are chosen or dropped. A design file gives `take` its name and values.

import { byId, element, note } from "./dom.js";
import { ask } from "./server.js";
import { say } from "./words.js";

const TOO_LARGE = 1_000_001; // bytes: enough for the server to refuse it in words

/** A file may be chosen, or dropped anywhere on the page. */
export function acceptFiles(take) {
  const open = async (file) => {
    if (!file) return;
    const answer = await ask(`open?name=${encodeURIComponent(file.name)}`, file.slice(0, TOO_LARGE));
    byId("file").value = ""; // so that the same file can be chosen again once it is mended
    if (!answer.problems) return take(answer);
    byId("unreadable-title").textContent = say("unreadable", file.name);
    byId("file-problems").replaceChildren(...answer.problems.map(({ text }) => note("error", text)));
    byId("unreadable").showModal();
  };
  byId("open").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", (event) => open(event.target.files[0]));
  for (const type of ["dragover", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") open(event.dataTransfer.files[0]);
    });
  }
}
