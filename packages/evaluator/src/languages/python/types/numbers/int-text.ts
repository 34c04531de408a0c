// Integers to and from text.

import { type Integer, numbers, spend, type Value } from "../../../../index.js";
import { chargeText, perSandbox, unitAt, unitCount, unwrap, valueError } from "../../kernel/index.js";
import { asBytes, toLatin1 } from "../text/binary.js";
import { add, multiply, power } from "./int-arithmetic.js";

/** What `sys.set_int_max_str_digits` sets. Zero lifts the limit. */
export const digitLimit: () => { digits: number } = perSandbox(() => ({ digits: 4300 }));

const LOWEST_LIMIT = 640;
const PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };

function checkDigits(count: number, detail: string = ""): void {
  const limit = count > LOWEST_LIMIT ? digitLimit().digits : 0;
  if (limit === 0 || count <= limit) return;
  valueError(
    `Exceeds the limit (${limit} digits) for integer string conversion${detail}; use sys.set_int_max_str_digits() to increase the limit`,
  );
}

export function reprInteger(value: Integer): string {
  if (typeof value === "number") return String(value);
  // Its least possible length first, so that a huge one is not converted at all.
  checkDigits(9 * numbers.words(value));
  const text = numbers.digits(value);
  checkDigits(text.length - Number(value < 0n));
  return text;
}

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero to nine, and some runs adjoin. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Whether a short text has only digits, signs, points and lower-case letters, and so needs no tidying. */
function isPlainNumeral(text: string): boolean {
  const length = unitCount(text);
  if (length > 24) return false;
  for (let i = 0; i < length; i++) {
    const unit = unitAt(text, i);
    if (!(unit >= 0x2b && unit <= 0x39) && !(unit >= 0x61 && unit <= 0x7a)) return false;
  }
  return true;
}

/** The value of up to nine decimal digits, or `undefined` for any other text. */
function smallDecimal(text: string): number | undefined {
  const length = unitCount(text);
  if (length === 0 || length > 9) return undefined;
  let value = 0;
  for (let i = 0; i < length; i++) {
    const digit = unitAt(text, i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return value;
}

/** The text that a `str` or bytes offers as a number: trimmed, in lower case, with any script's digits as ASCII. */
export function numeralOf(value: Value): string | undefined {
  const source = unwrap(value);
  const bytes = typeof source === "string" ? undefined : asBytes(source);
  if (bytes !== undefined) {
    chargeText(8 * bytes.data.length);
    const text = toLatin1(bytes.data);
    return /[\x80-\xff]/.test(text) ? "?" : numeralOf(text);
  }
  if (typeof source !== "string") return undefined;
  spend(source.length / 16);
  if (isPlainNumeral(source)) return source;
  if (!/[^\t-~]/.test(source)) return source.trim().toLowerCase();
  spend(source.length);
  const plain = (c: string): string => (DIGIT.test(c) ? digitValue(c) : /\p{White_Space}/u.test(c) ? " " : "?");
  return numeralOf(source.replace(/[^\t-~]/gu, plain));
}

/** Halves long text, so that the work is that of a few large products. */
function fromDigits(digits: string, base: number): Integer {
  if (digits.length <= 10) return Number.parseInt(digits, base);
  if (base === 10) return numbers.parseInteger(digits);
  if (base in PREFIXES) return numbers.parseInteger(PREFIXES[base] + digits);
  spend(4);
  const half = digits.length >> 1;
  const high = multiply(fromDigits(digits.slice(0, -half), base), power(base, half));
  return add(high, fromDigits(digits.slice(-half), base));
}

/** Reads what `numeralOf` gives. A base of zero is taken from the prefix. */
export function parseInteger(numeral: string, givenBase: number): Integer | undefined {
  const small = givenBase === 10 ? smallDecimal(numeral) : undefined;
  if (small !== undefined) return small;
  if (givenBase === 10 && !/^[\d_+-]+$/.test(numeral)) return undefined;
  if (givenBase === 10 && /^-?\d{1,64}$/.test(numeral)) return numbers.parseInteger(numeral);
  if (givenBase === 16 ? /^[\da-f]{1,13}$/.test(numeral) : givenBase === 2 && /^[01]{1,53}$/.test(numeral))
    return Number.parseInt(numeral, givenBase);
  let body = numeral.replace(/^[+-]/, "");
  const base = givenBase || ([2, 8, 16].find((radix) => body.startsWith(PREFIXES[radix]!)) ?? 10);
  if (body.slice(0, 2) === PREFIXES[base]) body = body.slice(body[2] === "_" ? 3 : 2);
  else if (givenBase === 0 && body[0] === "0" && /[^0_]/.test(body)) return undefined;
  if (/^$|^_|__|_$|[^\w]/.test(body)) return undefined;
  const digits = body.replaceAll("_", "");
  const highest = (base - 1).toString(36);
  for (const digit of digits) if (digit > highest) return undefined;
  if ((base & (base - 1)) !== 0) checkDigits(digits.length, `: value has ${digits.length} digits`);
  const size = fromDigits(digits, base);
  return numeral[0] === "-" ? multiply(size, -1) : size;
}
