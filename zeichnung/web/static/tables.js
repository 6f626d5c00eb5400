// Tables of figures, as the command line prints them.

import { element, section } from "./dom.js";
import { say } from "./words.js";

/** With `picks`, each row gets a button that gives its values to `pick`. */
export function table({ title, header, rows, picks }, pick) {
  // A first row without a label carries on the header.
  const carriesOn = header.length > 0 && rows[0]?.[0] === "" ? 1 : 0;
  const heads = [header, ...rows.slice(0, carriesOn)].filter((row) => row.length);
  const body = rows.slice(carriesOn);
  const has = (column, pattern) => body.some((row) => pattern.test(row[column] ?? ""));
  const style = (column) => (has(column, /\p{L}{4}/u) ? "prose" : has(column, /\d/) || header[column] ? "figure" : "unit");
  const head = (text, column) => element("th", { scope: "col", class: style(column) }, text);
  const heading = (column) => heads.map((row) => row[column]).filter(Boolean).join(", ");
  const cell = (text, column) =>
    column ? element("td", { class: style(column), "data-heading": heading(column) }, text) : element("th", { scope: "row" }, text);
  const button = (n) => picks && element("td", {}, element("button", { class: "key", click: () => pick(picks[n]) }, say("pick")));
  const isDense = picks || body.some((row) => row.slice(1).join("").length > 24);
  const isWide = header.slice(1).filter(Boolean).length > 3;
  const whole = element(
    "table",
    { "aria-label": title, class: [isDense && "dense", isWide && "wide"].filter(Boolean).join(" ") || false },
    element("thead", {}, heads.map((row) => element("tr", {}, row.map(head)))),
    element("tbody", {}, body.map((row, n) => element("tr", {}, row.map(cell), button(n)))),
  );
  return element("div", { class: "table" }, whole);
}

export const tables = (list, pick) => list.map((each) => section(each.title, table(each, pick)));
