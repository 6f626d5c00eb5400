// Tables of figures, as the command line prints them.

import { element } from "./dom.js";

export function tables(list) {
  return list.map(({ title, header, rows }) => {
    const isFigure = (column) => rows.some((row) => /\d/.test(row[column] ?? ""));
    const isProse = (column) => rows.some((row) => row[column]?.length > 16);
    const style = (column) => (isProse(column) ? "prose" : isFigure(column) || header[column] ? "figure" : "unit");
    const cell = (text, column) => element(column ? "td" : "th", column ? { class: style(column) } : { scope: "row" }, text);
    const heads = header.map((text) => element("th", { scope: "col" }, text));
    const table = element(
      "table",
      { "aria-label": title },
      heads.length > 0 && element("thead", {}, element("tr", {}, heads)),
      element("tbody", {}, rows.map((row) => element("tr", {}, row.map(cell)))),
    );
    return element("section", {}, element("h2", {}, title), element("div", { class: "table" }, table));
  });
}
