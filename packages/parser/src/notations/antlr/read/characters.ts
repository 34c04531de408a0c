// The escapes of literals and sets of characters.

import type { Source, Span } from "@patois/lexer";
import { fail } from "../../../grammar/error.js";
import type { CharacterSet, Literal } from "../model.js";

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
const PIECE = /\\u\{[^}]*\}|\\u\w{0,4}|\\[pP]\{[^}]*\}|\\?./gsu;
const LAST_CODE_POINT = 0x10ffff;

/** One character, escape or property, as it is written. */
interface Piece {
  readonly text: string;
  readonly start: number;
}

/** Reads `'text'`. */
export function readLiteral(span: Span): Literal {
  const written = span.source.text.slice(span.start + 1, span.end - 1);
  const decode = (sum: string, piece: Piece): string => sum + String.fromCodePoint(codeOf(piece, span.source));
  const text = written.includes("\\") ? piecesOf(span).reduce(decode, "") : written;
  if (text === "") fail("empty-literal", "a literal cannot be empty", span);
  return { kind: "literal", text, span };
}

/** Reads `'a'..'z'`. */
export function readRange(first: Span, last: Span, span: Span): CharacterSet {
  const [from, to] = [first, last].map((end) => {
    const [only, ...others] = readLiteral(end).text;
    if (others.length > 0) fail("bad-range", "each end of a range must be one character", end);
    return only!.codePointAt(0)!;
  });
  if (from! > to!) refuseRange(span);
  return { kind: "set", ranges: [[from!, to!]], properties: [], span };
}

/** Reads `[a-z]`. A `-` that is first or last stands for itself. */
export function readSet(span: Span): CharacterSet {
  const pieces = piecesOf(span);
  if (pieces.length === 0) fail("empty-set", "a set of characters cannot be empty", span);
  const ranges: [number, number][] = [];
  const properties: CharacterSet["properties"][number][] = [];
  for (let index = 0; index < pieces.length; index++) {
    const first = pieces[index]!;
    if (/^\\[pP]\{/.test(first.text)) {
      properties.push({ name: first.text.slice(3, -1), negated: first.text[1] === "P" });
      continue;
    }
    if (pieces[index + 1]?.text === "-" && index + 2 < pieces.length) index += 2;
    const last = pieces[index]!;
    const [from, to] = [codeOf(first, span.source), codeOf(last, span.source)];
    if (from > to) refuseRange(span.source.span(first.start, last.start + last.text.length));
    ranges.push([from, to]);
  }
  return { kind: "set", ranges, properties, span };
}

function refuseRange(span: Span): never {
  return fail("bad-range", "this range ends before it begins", span);
}

function piecesOf({ source, start, end }: Span): Piece[] {
  return Array.from(source.text.slice(start + 1, end - 1).matchAll(PIECE), ({ 0: text, index }) => ({
    text,
    start: start + 1 + index,
  }));
}

function codeOf({ text, start }: Piece, source: Source): number {
  if (!text.startsWith("\\")) return text.codePointAt(0)!;
  const escaped = text.slice(1);
  if (!/^\w/.test(escaped)) return escaped.codePointAt(0)!;
  if (Object.hasOwn(CONTROLS, escaped)) return CONTROLS[escaped]!.charCodeAt(0);
  const digits = /^u(?:([\da-fA-F]{4})|\{([\da-fA-F]+)\})$/.exec(escaped);
  const code = Number.parseInt(digits?.[1] ?? digits?.[2] ?? "", 16);
  if (code <= LAST_CODE_POINT) return code;
  return fail("bad-escape", `'${text}' does not stand for a character`, source.span(start, start + text.length), [
    "the escapes are \\n, \\r, \\t, \\b, \\f, \\uXXXX, \\u{XXXXXX} and a backslash before punctuation",
  ]);
}
