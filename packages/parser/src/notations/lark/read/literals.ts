// What Lark makes of the text of a string, a regex or a range.

import type { Span } from "@patois/lexer";
import { fail } from "../../../grammar/error.js";
import type { Literal, Regex } from "../../../grammar/model.js";

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", f: "\f", t: "\t", r: "\r" };
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|\\"|[\s\S])/g;

export function readString(written: string, span: Span): Literal {
  const ignoreCase = written.endsWith("i");
  const text = decode(written.slice(1, ignoreCase ? -2 : -1), span).replaceAll("\\\\", "\\");
  if (text === "") fail("empty-literal", "a string cannot be empty", span);
  return { kind: "literal", text, ignoreCase, span };
}

/** The source and the flags are Python's. */
export function readRegex(written: string, span: Span): Regex {
  const close = written.lastIndexOf("/");
  const flags = [...new Set(written.slice(close + 1))].sort().join("");
  if (written.includes("\n") && !flags.includes("x")) {
    fail("bad-regex", "only a regex with the flag x can span lines", span, ["is its closing '/' missing?"]);
  }
  return { kind: "regex", source: decode(written.slice(1, close), span), flags, span };
}

export function readRange(from: string, to: string, span: Span): Regex {
  const ends = [from.slice(1, -1), to.slice(1, -1)];
  if (ends.some((end) => [...decode(end, span)].length !== 1)) {
    fail("bad-range", "each end of a range must be one character", span);
  }
  return { kind: "regex", source: `[${ends.join("-")}]`, flags: "", span };
}

/** Replaces the escapes that stand for one character, even in a regex, and leaves the others as they are. */
function decode(text: string, span: Span): string {
  return text.replace(ESCAPE, (written) => {
    const letter = written[1]!;
    // Lark drops the backslash before a quote even if it is the second of a pair.
    if (written.endsWith('"')) return written.slice(1);
    if (!"xuU".includes(letter)) return CONTROLS[letter] ?? written;
    const code = Number.parseInt(written.slice(2), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : fail("bad-escape", `invalid escape '${written}'`, span);
  });
}
