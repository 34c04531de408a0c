// What tokens stand for: numbers, text and names.

import { PatoisError } from "@patois/lexer";
import type { Node as Syntax } from "@patois/parser/calc";
import type { Value } from "../../index.js";
import type { Arithmetic } from "./arithmetic.js";

const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|(.))/gsu;
const MAX_CODE_POINT = 0x10ffff;
const ESCAPED = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\\": "\\", "/": "/", '"': '"', "'": "'", "`": "`" }),
);

export function reject(node: Syntax, code: string, message: string, ...hints: string[]): never {
  const span = node.source.span(node.start, node.end);
  throw new PatoisError([{ severity: "error", code, message, span, hints }]);
}

/** The typeset signs, and the operators that they stand for. */
export const TYPESET = {
  "−": "-",
  "–": "-",
  "×": "*",
  "⋅": "*",
  "÷": "/",
  "≠": "!=",
  "≤": "<=",
  "≥": ">=",
} as const;

/** The value of a number, which may be written with a decimal comma, or `undefined` if it is too large. */
export function numeral(text: string, arithmetic: Arithmetic): Value | undefined {
  return arithmetic.literal(text.includes(",") ? text.replace(",", ".") : text);
}

export function numberOf(token: Syntax, arithmetic: Arithmetic): Value {
  return numeral(token.value, arithmetic) ?? reject(token, "bad-number", "this number is too large");
}

export function unquote(token: Syntax): string {
  const text = token.value.slice(1, -1);
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (written, braced?: string, four?: string, letter?: string) => {
    const code = Number.parseInt(braced ?? four ?? "", 16);
    if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
    return (
      ESCAPED.get(letter ?? "") ??
      reject(token, "bad-escape", `unknown escape '${written}'`, "for a backslash, write '\\\\'")
    );
  });
}

export function isName({ name }: Syntax): boolean {
  return name === "NAME" || name === "QUOTED_NAME";
}

/** What is inside any brackets around `node`. */
export function ungrouped(node: Syntax): Syntax {
  let inner = node;
  while (inner.name === "group") inner = inner.fields.inner;
  return inner;
}

export function nameOf(token: Syntax): string {
  return token.name === "QUOTED_NAME" ? unquote(token) : token.value;
}
