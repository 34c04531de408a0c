// What tokens stand for: numbers, text and names.

import { PatoisError } from "@patois/lexer";
import type { Node as Syntax } from "@patois/parser/calc";

const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|(.))/gsu;
const MAX_CODE_POINT = 0x10ffff;
const ESCAPED = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\\": "\\", "/": "/", '"': '"', "'": "'", "`": "`" }),
);

export function reject(node: Syntax, code: string, message: string, ...hints: string[]): never {
  const span = node.source.span(node.start, node.end);
  throw new PatoisError([{ severity: "error", code, message, span, hints }]);
}

export function numberOf(token: Syntax): number {
  const value = Number(token.value);
  return Number.isFinite(value) ? value : reject(token, "bad-number", "this number is too large");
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

export function nameOf(token: Syntax): string {
  return token.name === "QUOTED_NAME" ? unquote(token) : token.value;
}
