// Text as Python source would spell it.

import { spend, type Value } from "../../../../index.js";
import { repr } from "../../kernel/index.js";
import { rewrite } from "./flavour.js";
import { NOT_ASCII } from "./letters.js";

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };

export function hexDigits(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}

export function escapeByNumber(character: string): string {
  const point = character.codePointAt(0)!;
  if (point <= 0xff) return `\\x${hexDigits(point, 2)}`;
  return point <= 0xffff ? `\\u${hexDigits(point, 4)}` : `\\U${hexDigits(point, 8)}`;
}

export function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? escapeByNumber(character);
}

/** `special` matches the single quote, the backslash and whatever cannot be shown. */
function quote(text: string, special: RegExp, escapesAnyway: boolean = false): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = rewrite(text, special, (character) => {
    if (character === "'") return mark === "'" || escapesAnyway ? "\\'" : "'";
    return escapeCharacter(character);
  });
  return mark + body + mark;
}

const ASCII_SPECIALS = /['\\]|[^ -~]/g;

export function reprString(text: string): string {
  if (!/[^ -&(-[\]-~]/.test(text)) {
    spend(text.length / 16);
    return `'${text}'`;
  }
  return quote(text, NOT_ASCII.test(text) ? /['\\]|(?! )[\p{C}\p{Z}]/gu : ASCII_SPECIALS);
}

/** `text` is the data as Latin-1. */
export function reprBinary(text: string, isBytearray: boolean): string {
  return `b${quote(text, ASCII_SPECIALS, isBytearray)}`;
}

export function isPrintable(text: string): boolean {
  return !/(?! )[\p{C}\p{Z}]/u.test(text);
}

/** Python's `ascii`. */
export function ascii(value: Value): string {
  return rewrite(repr(value), /[\u0080-\u{10ffff}]/gu, escapeByNumber);
}
