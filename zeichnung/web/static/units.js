// The unit that bare lengths have. The server's own figures are always millimetres.

const INCH = 25.4;

export const unitOf = (values) => (/^(in|imperial|zoll)/i.test(values.units ?? "") ? "in" : "mm");

export const inUnit = (millimetres, unit) => (unit === "in" ? millimetres / INCH : millimetres);

/** After a change of unit, every length that was typed is as long as before. */
export function keptLengths(values, isLength, before) {
  const now = unitOf(values);
  const kept = (text) => (/\p{L}|["″]/u.test(text) ? text.replace(new RegExp(` *${now}$`), "") : `${text} ${before}`);
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, now !== before && isLength(name) ? kept(text) : text]));
}
