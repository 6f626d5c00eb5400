// Tables of figures, as the command line prints them.

import { element } from "./dom.js";

function table({ title, header, rows }) {
  // A first row without a label carries on the header.
  const carriesOn = header.length > 0 && rows[0]?.[0] === "" ? 1 : 0;
  const heads = [header, ...rows.slice(0, carriesOn)].filter((row) => row.length);
  const body = rows.slice(carriesOn);
  const has = (column, pattern) => body.some((row) => pattern.test(row[column] ?? ""));
  const style = (column) => (has(column, /\p{L}{4}/u) ? "prose" : has(column, /\d/) || header[column] ? "figure" : "unit");
  const head = (text, column) => element("th", { scope: "col", class: style(column) }, text);
  const cell = (text, column) => (column ? element("td", { class: style(column) }, text) : element("th", { scope: "row" }, text));
  return element(
    "table",
    { "aria-label": title, class: body.some((row) => row.slice(1).join("").length > 24) && "dense" },
    element("thead", {}, heads.map((row) => element("tr", {}, row.map(head)))),
    element("tbody", {}, body.map((row) => element("tr", {}, row.map(cell)))),
  );
}

export const tables = (list) =>
  list.map((each) => element("section", {}, element("h2", {}, each.title), element("div", { class: "table" }, table(each))));
