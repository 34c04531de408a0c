// The codecs `unicode_escape` and `raw_unicode_escape`: text as it is spelled inside a literal.

import { spend } from "../../../../../index.js";
import { toLatin1 } from "../binary.js";
import { escapeByNumber, escapeCharacter } from "../quoting.js";
import { type Codec, NOTHING, type Reading } from "./codec.js";
import { characterNamed } from "./registry.js";

const BACKSLASH = 0x5c;
const LETTERS = "\\'\"abfnrtv";
const MEANINGS = "\\'\"\x07\b\f\n\r\t\v";
const HEX_FORMS: Readonly<Record<string, string>> = { x: "\\xXX", u: "\\uXXXX", U: "\\UXXXXXXXX" };

/** Up to `most` digits from `start`. */
function digitsAt(data: Uint8Array, start: number, most: number, radix: number): string {
  let digits = "";
  for (let at = start; at < data.length && digits.length < most; at++) {
    const digit = String.fromCharCode(data[at]!);
    if (Number.isNaN(Number.parseInt(digit, radix))) break;
    digits += digit;
  }
  return digits;
}

function readHex(data: Uint8Array, at: number, form: string, tooLarge: string): Reading {
  const digits = digitsAt(data, at + 2, form.length - 2, 16);
  const size = digits.length + 2;
  if (size < form.length) return [`truncated ${form} escape`, size, at + size === data.length];
  const point = Number.parseInt(digits, 16);
  return [point > 0x10ffff ? tooLarge : point, size];
}

function readName(data: Uint8Array, at: number): Reading {
  const malformed = "malformed \\N character escape";
  if (data[at + 2] !== 0x7b) return [malformed, 2, at + 2 === data.length];
  const close = data.indexOf(0x7d, at);
  spend(((close < 0 ? data.length : close) - at) / 32);
  if (close < 0) return [malformed, data.length - at, true];
  if (close === at + 3) return [malformed, 3];
  const character = characterNamed(toLatin1(data.subarray(at + 3, close)));
  return [character?.codePointAt(0) ?? "unknown Unicode character name", close + 1 - at];
}

/** The codec of an ordinary literal. */
export const UNICODE_ESCAPE: Codec = {
  name: "unicodeescape",
  reason: "",
  unit: 1,
  plainBelow: 0,
  write(point) {
    const character = String.fromCodePoint(point);
    return point < 0x20 || point > 0x7e || point === BACKSLASH ? escapeCharacter(character) : character;
  },
  read(data, at) {
    if (data[at] !== BACKSLASH) return [data[at]!, 1];
    if (at + 1 === data.length) return ["\\ at end of string", 1, true];
    const letter = String.fromCharCode(data[at + 1]!);
    if (letter === "\n") return [NOTHING, 2];
    if (letter === "N") return readName(data, at);
    const form = HEX_FORMS[letter];
    if (form !== undefined) return readHex(data, at, form, "illegal Unicode character");
    const octal = digitsAt(data, at + 1, 3, 8);
    if (octal !== "") return [Number.parseInt(octal, 8), 1 + octal.length];
    return LETTERS.includes(letter) ? [MEANINGS.charCodeAt(LETTERS.indexOf(letter)), 2] : [BACKSLASH, 1];
  },
};

/** Latin-1, with escapes only for what that lacks. */
export const RAW_UNICODE_ESCAPE: Codec = {
  name: "rawunicodeescape",
  reason: "",
  unit: 1,
  plainBelow: 0,
  write: (point) => (point < 0x100 ? String.fromCharCode(point) : escapeByNumber(String.fromCodePoint(point))),
  read(data, at) {
    if (data[at] !== BACKSLASH) return [data[at]!, 1];
    const letter = String.fromCharCode(data[at + 1] ?? 0);
    if (letter !== "u" && letter !== "U") return [BACKSLASH, 1, at + 1 === data.length];
    // Backslashes pair off, so only the last of an odd number begins an escape.
    let first = at;
    while (data[first - 1] === BACKSLASH) first--;
    if ((at - first) % 2 === 1) return [BACKSLASH, 1];
    return readHex(data, at, HEX_FORMS[letter]!, "\\Uxxxxxxxx out of range");
  },
};
