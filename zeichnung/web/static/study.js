// The tolerance study, in a dialog of its own: its tables are too wide for the report.

import { byId, element, note } from "./dom.js";
import { Channel } from "./server.js";
import { tables } from "./tables.js";
import { say } from "./words.js";

/** Returns the function that opens it for a design. `linked` turns keys into ways to their fields. */
export function toleranceStudy(linked) {
  const show = (...content) => byId("studied").replaceChildren(...content);
  const studies = new Channel("tolerance", 1, (answer) => {
    if (answer.problems) return show(...answer.problems.map(({ text }) => note("error", linked(text))));
    show(
      note(answer.ok ? "advice" : "error", linked(answer.advice)),
      ...tables(answer.tables),
      element("p", {}, answer.method),
    );
  });
  return (values) => {
    show(note("busy", say("working")));
    byId("study").showModal();
    studies.forget();
    studies.ask({ values });
  };
}
