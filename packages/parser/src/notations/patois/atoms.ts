// The meaning of the notation's single tokens: names, strings, regexes and built-ins.

import type { Span } from "@patois/lexer";
import { BUILTIN_TERMINALS } from "../../grammar/builtins.js";
import { didYouMean, fail } from "../../grammar/error.js";
import type { Atom, Literal, Shape } from "../../grammar/model.js";

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(.))/g;
const SIMPLE_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", f: "\f", v: "\v", 0: "\0", "\\": "\\", '"': '"', "'": "'" }),
);
const MAX_CODE_POINT = 0x10ffff;

export function readAtom(kind: "NAME" | "STRING" | "REGEX" | "BUILTIN", text: string, span: Span): Atom {
  switch (kind) {
    case "NAME":
      return { kind: "reference", name: text, arguments: [], span };
    case "STRING":
      return readString(text, span);
    case "REGEX": {
      const close = text.lastIndexOf("/");
      return { kind: "regex", source: text.slice(1, close), flags: text.slice(close + 1), span };
    }
    case "BUILTIN": {
      const source = BUILTIN_TERMINALS.get(text);
      if (source !== undefined) return { kind: "regex", source, flags: "", title: text, span };
      const known = [...BUILTIN_TERMINALS.keys()];
      const hints = [...didYouMean(text, known), `the built-in terminals are ${known.join(", ")}`];
      return fail("unknown-builtin", `unknown built-in terminal '${text}'`, span, hints);
    }
  }
}

/** An unknown escape such as `\d` keeps its backslash. */
export function readString(quoted: string, span: Span): Literal {
  const ignoreCase = quoted.endsWith("i");
  const text = quoted
    .slice(1, ignoreCase ? -2 : -1)
    .replace(ESCAPE, (whole: string, byte?: string, unit?: string, point?: string, other?: string): string => {
      if (other !== undefined) return SIMPLE_ESCAPES.get(other) ?? whole;
      const code = Number.parseInt(byte ?? unit ?? point!, 16);
      if (code > MAX_CODE_POINT) fail("bad-escape", `'${whole}' is past the last Unicode code point`, span);
      return String.fromCodePoint(code);
    });
  return { kind: "literal", text, ignoreCase, span };
}

/** The shape that the spelling of a rule's or an alias's name asks for. */
export function shapeOf(name: string): Shape {
  const hidden = name.startsWith("_");
  if (/^_*[A-Z]\w*_$/.test(name)) return hidden ? "hidden-token" : "token";
  return hidden ? "inline" : "node";
}
