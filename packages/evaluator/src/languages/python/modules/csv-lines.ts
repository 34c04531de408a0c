// `_csv_lines`: the work on each character of a line, for the library's `_csv`. No guest code runs here.

import { allocate, numbers, spend, type Value } from "../../../index.js";
import { chargeText, namespace, str, Tuple, toIndex, toText, typeError, unitAt } from "../kernel/index.js";

const [QUOTE_ALL, QUOTE_NONNUMERIC, QUOTE_NONE] = [1, 2, 3];
const [LINE_FEED, RETURN, SPACE] = [10, 13, 32];

/** The code point of a dialect's character, or -1 for `None`. */
function pointOf(character: Value | undefined): number {
  return typeof character === "string" ? (character.codePointAt(0) ?? -1) : -1;
}

/** The row on a line whose quotes are all well placed and closed, or `None`. */
function split(line: Value, separator: Value, quoteMark: Value, skipsSpaces: Value, limit: Value): Value {
  const delimiter = pointOf(separator);
  const quote = pointOf(quoteMark);
  if (typeof line !== "string" || typeof limit !== "number" || line.length > limit) return null;
  if (delimiter >= 0xd800 || quote >= 0xd800 || delimiter === quote) return null;
  let end = line.length;
  spend(end / 16);
  allocate(160 + 2 * end);
  while (end > 0 && (unitAt(line, end - 1) === LINE_FEED || unitAt(line, end - 1) === RETURN)) end--;
  const row: Value[] = [];
  for (let at = 0; end > 0 && at <= end; at++) {
    spend(0.25);
    allocate(40);
    if (skipsSpaces === true && quote !== SPACE) while (at < end && unitAt(line, at) === SPACE) at++;
    let start = at;
    if (at < end && unitAt(line, at) === quote) {
      let field = "";
      for (start = ++at; ; at++) {
        if (at >= end) return null;
        if (unitAt(line, at) !== quote) continue;
        field += line.slice(start, at++);
        if (at === end || unitAt(line, at) !== quote) break;
        spend(0.5);
        allocate(64);
        start = at;
      }
      if (at < end && unitAt(line, at) !== delimiter) return null;
      row.push(field);
    } else {
      for (; at < end; at++) {
        const unit = unitAt(line, at);
        if (unit === LINE_FEED || unit === RETURN) return null;
        if (unit === delimiter) break;
      }
      row.push(line.slice(start, at));
    }
  }
  return row;
}

/** A writer's settings, from a tuple of a `Dialect`'s attributes in this order. */
type Settings = readonly [
  delimiter: string,
  lineterminator: string,
  quotechar: Value,
  escapechar: Value,
  quoting: Value,
  doublequote: Value,
];

/** A field as it is written, or `undefined` if it needs an escape character that the dialect lacks. */
function protect(text: string, settings: Settings, isQuoted: boolean): string | undefined {
  const terminator = settings[1];
  const delimiter = pointOf(settings[0]);
  const quote = pointOf(settings[2]);
  const escaper = pointOf(settings[3]);
  let highest = -1;
  spend((isQuoted ? 3 : 1.5) + ((1 + text.length) * (1 + terminator.length)) / 32);
  for (let i = 0; i < terminator.length; i++) highest = Math.max(highest, terminator.codePointAt(i)!);
  allocate(48 + 2 * text.length);
  let quotes = isQuoted;
  let written = "";
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = unitAt(text, at);
    const point = unit < 0xd800 ? unit : text.codePointAt(at)!;
    const ends = point <= highest && terminator.includes(String.fromCodePoint(point));
    if (ends || point === delimiter || point === quote || point === escaper) {
      spend(1);
      allocate(64);
      const escapes = settings[4] === QUOTE_NONE || (point === quote ? settings[5] !== true : point === escaper);
      if (escapes && escaper < 0) return undefined;
      quotes ||= !escapes;
      if (escapes || point === quote) {
        written += text.slice(start, at) + String.fromCodePoint(escapes ? escaper : quote);
        start = at;
      }
    }
    if (point > 0xffff) at++;
  }
  written = start === 0 && written === "" ? text : written + text.slice(start);
  if (!quotes || quote < 0) return written;
  const mark = String.fromCodePoint(quote);
  return mark + written + mark;
}

function isNumber(value: Value): boolean {
  return (
    typeof value === "boolean" ||
    numbers.isInteger(value) ||
    typeof value === "number" ||
    value instanceof numbers.Float
  );
}

/**
 * The line for a list or tuple of strings, numbers and `None`s, or `None` for any other row. A row that cannot be
 * written gives a tuple of the reason. `numeric` overrides which of the values count as numbers.
 */
function join(row: Value, dialect: Value, numeric?: Value): Value {
  if (!(dialect instanceof Tuple)) return typeError("expected a tuple of settings");
  const settings = dialect.items as Settings;
  const delimiter = toText(settings[0], "delimiter");
  const terminator = toText(settings[1], "lineterminator");
  const quoting = toIndex(settings[4] ?? null);
  const values = Array.isArray(row) ? row : row instanceof Tuple ? row.items : undefined;
  if (values === undefined) return null;
  const fields: string[] = [];
  let length = terminator.length;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    const isText = typeof value === "string";
    if (!isText && value !== null && !isNumber(value)) return null;
    const isNumeric = Array.isArray(numeric) ? numeric[i] === true : !isText && value !== null;
    const text = isText ? value : value === null ? "" : str(value);
    const isAlone = text === "" && values.length === 1;
    if (isAlone && quoting === QUOTE_NONE) return new Tuple(["single empty field record must be quoted"]);
    const field = protect(
      text,
      settings,
      isAlone || quoting === QUOTE_ALL || (quoting === QUOTE_NONNUMERIC && !isNumeric),
    );
    if (field === undefined) return new Tuple(["need to escape, but no escapechar set"]);
    fields.push(field);
    length += delimiter.length + field.length;
  }
  chargeText(length);
  return fields.join(delimiter) + terminator;
}

/** The members of `_csv_lines`. */
export function csvLinesModule(): Map<string, Value> {
  return namespace({
    "split(line, delimiter, quote, skips_spaces, limit, /)": split,
    "join(row, settings, numeric=, /)": join,
  });
}
