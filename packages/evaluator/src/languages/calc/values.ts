// calc's types, and the checks that operators and built-ins make of them.

import { allocate, Callable, fail, formatValue, HostRecord, spend, strings, type Value } from "../../index.js";
import { dateHints } from "./dates/hints.js";

const MAX_QUOTED = 40;
const CHARACTERS_PER_STEP = 16;

/**
 * In decimal mode, a number that no double prints as. Every other number is a double in both modes, so a long number
 * never equals a double. The class is abstract so that plain calc is bundled without decimal arithmetic.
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

/** Text as a message quotes it. */
export function excerpt(text: string): string {
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text;
}

/** A value as a message names it, briefly however large it is. */
export function describe(value: Value): string {
  if (typeof value === "string") return JSON.stringify(excerpt(value));
  if (Array.isArray(value)) return "a list";
  if (value instanceof Callable) return `the function ${value.name}`;
  return value instanceof HostRecord ? "a record" : String(value);
}

export function mismatch(user: string, wanted: string, ...got: Value[]): never {
  fail(`'${user}' needs ${wanted}, got ${got.map(describe).join(" and ")}`, ...dateHints(user, got));
}

export function didYouMean(similar: string | undefined): string[] {
  return similar === undefined ? [] : [`did you mean '${similar}'?`];
}

export function isNumber(value: Value | undefined): value is number {
  return typeof value === "number" && !Number.isNaN(value);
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
  const isNumeric = typeof value === "number" || value instanceof LongNumber;
  const example = isNumeric ? "x != 0" : typeof value === "string" ? 'x != ""' : "x != null";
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
