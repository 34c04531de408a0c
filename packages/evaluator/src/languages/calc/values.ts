// calc's types, and the checks that operators and built-ins make of them.

import { allocate, Callable, fail, formatValue, HostRecord, numbers, spend, strings, type Value } from "../../index.js";
import { dateHints } from "./dates/hints.js";

const MAX_QUOTED = 40;
export const CHARACTERS_PER_STEP = 16;

/**
 * A number that no double stands for: a decimal of many digits, or in plain calc a host's large `bigint`.
 * The class is abstract so that plain calc is bundled without decimal arithmetic.
 */
export abstract class LongNumber {
  /** The nearest double. */
  abstract get nearest(): number;
  abstract get isWhole(): boolean;
  /** Negative if this number is the smaller, zero if the two are equal. */
  abstract compare(other: number | LongNumber): number;
  /** Every digit. */
  abstract toString(): string;
}

/** A `bigint` that a double would change. Using it is an error, so data that only holds one can still be read. */
class OversizedInteger extends LongNumber {
  constructor(private readonly value: bigint) {
    super();
  }

  get nearest(): never {
    return this.refuse();
  }

  get isWhole(): boolean {
    return true;
  }

  compare(): never {
    return this.refuse();
  }

  toString(): string {
    return numbers.digits(this.value);
  }

  refuse(): never {
    const hint = 'decimal numbers keep every digit: createCalc({ numbers: "decimal" })';
    fail(`the integer ${describe(this)} would lose digits as a number`, hint);
  }
}

/** A host's `bigint` in plain calc. */
export function fromBigInt(value: bigint): Value {
  const nearest = Number(value);
  return Number.isFinite(nearest) && BigInt(nearest) === value ? nearest : new OversizedInteger(value);
}

/** A long number leaves as the nearest double. */
export function toHost(value: object): number | undefined {
  if (!(value instanceof LongNumber)) return undefined;
  const { nearest } = value;
  if (Number.isFinite(nearest)) return nearest;
  fail(`${describe(value)} is too large for the host's numbers`, "str(x) gives it as text");
}

/** Text as a message quotes it. */
export function excerpt(text: string): string {
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text;
}

/** A numeral without its middle, so that its exponent still shows. */
function shorten(numeral: string): string {
  return numeral.length > MAX_QUOTED + 10 ? `${numeral.slice(0, MAX_QUOTED - 10)}...${numeral.slice(-10)}` : numeral;
}

/** A value as a message names it, briefly however large it is. */
export function describe(value: Value): string {
  if (typeof value === "string") return JSON.stringify(excerpt(value));
  if (Array.isArray(value)) return "a list";
  if (value instanceof Callable) return `the function ${value.name}`;
  if (value instanceof LongNumber) return shorten(value.toString());
  return value instanceof HostRecord ? "a record" : String(value);
}

export function mismatch(user: string, wanted: string, ...got: Value[]): never {
  if (got.every(isNumeric)) for (const value of got) if (value instanceof OversizedInteger) value.refuse();
  fail(`'${user}' needs ${wanted}, got ${got.map(describe).join(" and ")}`, ...dateHints(user, got));
}

export function didYouMean(similar: string | undefined): string[] {
  return similar === undefined ? [] : [`did you mean '${similar}'?`];
}

export function isNumber(value: Value | undefined): value is number {
  return typeof value === "number" && !Number.isNaN(value);
}

export function isNumeric(value: Value): value is number | LongNumber {
  return isNumber(value) || value instanceof LongNumber;
}

export function asNumber(user: string, value: Value): number {
  if (isNumber(value)) return value;
  return value instanceof LongNumber ? value.nearest : mismatch(user, "a number", value);
}

export function asInteger(user: string, value: Value): number {
  if (Number.isInteger(value)) return value as number;
  return value instanceof LongNumber && value.isWhole ? value.nearest : mismatch(user, "a whole number", value);
}

/** Every built-in gets its text through here, so none can read a joined string for free. */
export function asText(user: string, value: Value): string {
  strings.flatten(value);
  return typeof value === "string" ? value : mismatch(user, "text", value);
}

export function asList(user: string, value: Value): Value[] {
  return Array.isArray(value) ? value : mismatch(user, "a list", value);
}

export function asCondition(value: Value): boolean {
  if (typeof value === "boolean") return value;
  const example = isNumeric(value) ? "x != 0" : typeof value === "string" ? 'x != ""' : "x != null";
  fail(`a condition must be true or false, got ${describe(value)}`, `compare it, as in ${example}`);
}

export function finite(user: string, result: number): number {
  return Number.isFinite(result) ? result : fail(`the result of '${user}' is not a finite number`);
}

/** A value as a result is shown. */
export function show(value: Value): string {
  return formatValue(value, (item) => (item instanceof LongNumber ? item.toString() : undefined));
}

/** Text as it is, and any other value as it is shown. */
export function toText(value: Value): string {
  return typeof value === "string" ? value : show(value);
}

export function chargeReading(characters: number): void {
  if (characters >= CHARACTERS_PER_STEP) spend(characters / CHARACTERS_PER_STEP);
}

export function chargeText(characters: number): void {
  allocate(32 + 2 * characters);
  chargeReading(characters);
}

/** Charges for a list at calc's own rates, which are higher than those of the core's `chargeList`. */
export function chargeList(items: number): void {
  allocate(32 + 16 * items);
  spend(items);
}

/** The host's search is linear for a short `part`, but can be quadratic for a long one. */
export function chargeSearch(text: string, part: string): void {
  chargeReading(text.length * (1 + Math.min(part.length, text.length) / 64));
}
