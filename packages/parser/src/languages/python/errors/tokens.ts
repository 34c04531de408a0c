// A second look at text that did not parse. CPython finds broken tokens and brackets with no regard to the grammar,
// and reports them ahead of other errors, so we do the same. Valid programs never come here.

import { characterHints, curlyQuoteHints, describeCharacter, printable, type Source } from "@patois/lexer";
import type { Fault } from "./fault.js";

export interface Lexeme {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The index of the first lexeme of its logical line. */
  readonly head: number;
  /** The index of the innermost bracket that is open before it. */
  readonly bracket: number | undefined;
}

export interface Survey {
  /** As far as the fault, if there is one. */
  readonly lexemes: readonly Lexeme[];
  readonly fault: Fault | undefined;
  /** The innermost bracket still open after the last lexeme. */
  readonly unclosed: Lexeme | undefined;
}

const SKIPPED = /[ \t\f]+|#[^\r\n]*|\\(?:\r\n?|\n)(?!$)|[\r\n]|^\uFEFF/y;
const OPEN_QUOTE = /(?:[rub]|[bf]r?|r[bf])?("""|'''|"|')/iy;
const NUMBER = /0[xob]\w*|(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[+-]?\d[\d_]*)?j?/iy;
const WORD_OR_OPERATOR = /[\w\x80-\uFFFF]+|\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|./sy;
const KEYWORD_AFTER_NUMBER = /and|else|for|i[fns]|or|not/y;
const NOT_IN_NAME = /^[^\p{XID_Start}_]|\P{XID_Continue}/u;
const RADIXES: Readonly<Record<string, readonly [string, RegExp]>> = {
  x: ["hexadecimal", /^0x(?:_?[\da-f])+/i],
  o: ["octal", /^0o(?:_?[0-7])+/i],
  b: ["binary", /^0b(?:_?[01])+/i],
};
const OPENERS = "([{";
const CLOSERS = ")]}";

export function survey(source: Source): Survey {
  const { text } = source;
  const lexemes: Lexeme[] = [];
  const brackets: number[] = [];
  let head = 0;
  let fault: Fault | undefined;
  for (let start = 0; start < text.length; ) {
    const skipped = matchAt(SKIPPED, text, start);
    if (skipped) {
      if (brackets.length === 0 && (skipped === "\n" || skipped === "\r")) head = lexemes.length;
      start += skipped.length;
      continue;
    }
    const end = tokenEnd(source, start);
    if (typeof end !== "number") {
      fault = end;
      break;
    }
    const lexeme = { text: text.slice(start, end), start, end, head, bracket: brackets.at(-1) };
    if (OPENERS.includes(lexeme.text)) brackets.push(lexemes.length);
    else if (CLOSERS.includes(lexeme.text)) fault = closingFault(source, lexemes[brackets.pop() ?? -1], lexeme);
    if (fault) break;
    lexemes.push(lexeme);
    start = end;
  }
  return { lexemes, fault, unclosed: lexemes[brackets.at(-1) ?? -1] };
}

/** Where the string that opens at `start` ends, by its quotes alone. */
export function stringEnd(source: Source, start: number): number | Fault {
  const { text } = source;
  OPEN_QUOTE.lastIndex = start;
  const quote = OPEN_QUOTE.exec(text)![1]!;
  const long = quote.length === 3;
  let at = OPEN_QUOTE.lastIndex;
  while (at < text.length && (long || (text[at] !== "\n" && text[at] !== "\r"))) {
    if (text.startsWith(quote, at)) return at + quote.length;
    at += text[at] !== "\\" ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
  }
  const { line } = source.position(Math.min(at, text.length - 1));
  return {
    message: `unterminated ${long ? "triple-quoted " : ""}string literal (detected at line ${line})`,
    start,
    end: start + 1,
    hints: curlyQuoteHints(text.slice(start, at)),
    incomplete: long || at > text.length || (at === text.length && /[\r\n]$/.test(text)),
  };
}

export function nameFault(name: string, start: number): Fault | undefined {
  const found = NOT_IN_NAME.exec(name);
  return found ? characterFault(found[0], start + found.index) : undefined;
}

function characterFault(character: string, start: number): Fault {
  const codePoint = character.codePointAt(0)!;
  const code = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  const message = /[\p{C}\p{Z}]/u.test(character)
    ? `invalid non-printable character ${code}`
    : `invalid character '${printable(character)}' (${code})`;
  // The message is CPython's, which leaves the character's name to the hint.
  const hints = characterHints(codePoint).map((hint) => `this is ${describeCharacter(codePoint)}; ${hint}`);
  return { message, start, end: start + character.length, hints };
}

function tokenEnd(source: Source, start: number): number | Fault {
  const { text } = source;
  if (matchAt(OPEN_QUOTE, text, start)) return stringEnd(source, start);
  const number = matchAt(NUMBER, text, start);
  if (number) return numberEnd(text, number, start);
  const token = matchAt(WORD_OR_OPERATOR, text, start)!;
  const end = start + token.length;
  if (token === "\\") {
    return /^[\r\n]{0,2}$/.test(text.slice(end))
      ? { message: "unexpected EOF while parsing", start, end, incomplete: true }
      : { message: "unexpected character after line continuation character", start, end };
  }
  return (/[^ -~]/.test(token) && nameFault(token, start)) || end;
}

function numberEnd(text: string, number: string, start: number): number | Fault {
  const radix = RADIXES[number[1]?.toLowerCase() ?? ""];
  const end = start + (radix ? (radix[1].exec(number)?.[0].length ?? 0) : number.length);
  const refusal = (message: string): Fault => ({ message, start, end: start + number.length });
  const next = text[end] ?? "";
  const runsOn = /\w/.test(next) && !matchAt(KEYWORD_AFTER_NUMBER, text, end);
  if (radix) {
    if (!runsOn) return end;
    const digit = /\d/.exec(end === start ? (number[2] ?? "") : next);
    return refusal(digit ? `invalid digit '${digit[0]}' in ${radix[0]} literal` : `invalid ${radix[0]} literal`);
  }
  if (/_(?!\d)/.test(number)) return refusal("invalid decimal literal");
  if (/^0[\d_]*$/.test(number) && /[1-9]/.test(number)) {
    return refusal("leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers");
  }
  return runsOn ? refusal(`invalid ${/j$/i.test(number) ? "imaginary" : "decimal"} literal`) : end;
}

function closingFault(source: Source, opener: Lexeme | undefined, { text, start, end }: Lexeme): Fault | undefined {
  if (!opener) return { message: `unmatched '${text}'`, start, end };
  if (OPENERS.indexOf(opener.text) === CLOSERS.indexOf(text)) return undefined;
  const { line } = source.position(opener.start);
  const where = line === source.position(start).line ? "" : ` on line ${line}`;
  const message = `closing parenthesis '${text}' does not match opening parenthesis '${opener.text}'${where}`;
  return { message, start, end };
}

function matchAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0];
}
