// Charging for the copies that the engine makes of joined strings.
//
// `a + b` copies nothing: it makes a rope, a node that points at both halves.
// The engine flattens a rope, copying all of it, when any character is first
// read. Charging each join for that copy would make `s += x` in a loop
// quadratic, and JavaScript cannot ask whether a string is still a rope.
//
// So a join runs up a debt, and the next reads of long strings pay it. The debt
// is capped, because most ropes are only ever joined to again. That gives an
// exact charge to a program that joins and then reads. One that makes many
// ropes first and reads them later escapes it, so a sample of reads is timed too.

import { spendHidden, stopwatch } from "../../runtime/meter/hidden-work.js";
import { heapSize } from "../../runtime/meter/host-heap.js";
import { allocate, suspectAllocation } from "../../runtime/meter/memory.js";
import { meter } from "../../runtime/meter/meter.js";
import { checkRun, spend } from "../../runtime/meter/steps.js";
import type { Value } from "../../runtime/value.js";
import { stringState } from "./state.js";
import { unitAt, unitCount } from "./units.js";

/** Flattening or comparing a shorter string costs about as much as a step. */
export const LONG = 1024;
/** The debt is at most this many times the length of the latest join. */
const MAX_DEBT_FACTOR = 4;
const CHARACTERS_PER_STEP = 48;
/** One read is timed for about every so many characters that reads might have copied. */
const SAMPLE_CHARACTERS = 2 ** 20;
/** A timed read that was this quick did no copying. */
const NOISE_MS = 1e-3;
/** No copy is slower than this for each character, so any more is an interruption. */
const MAX_MS_PER_CHARACTER = 8e-6;
/** Every read may have allocated this much, which keeps the heap watched even if the samples find no copy. */
const MAX_SUSPECTED_BYTES = 2 ** 14;

let heapIsKnown: boolean | undefined;
/** The characters that may be read before the next timed read. It affects no step count, so sandboxes share it. */
let untilSample = 0;

/** Joins two strings. Growing one piece by piece is charged by the piece. */
export function concat(a: string, b: string): string {
  const head = unitCount(a);
  const tail = unitCount(b);
  const length = head + tail;
  allocate(32 + Math.min(head, tail), length);
  if (length >= LONG) {
    const state = stringState();
    state.debt = Math.min(state.debt + length, Math.max(state.debt, MAX_DEBT_FACTOR * length));
  }
  return a + b;
}

/** Calls `look` and charges for its hidden cost: a read such as `text[0]` may flatten or compare all of `text`. */
export function peek<Result>(text: string, look: (text: string) => Result): Result {
  const length = unitCount(text);
  if (length < LONG) return look(text);
  const state = stringState();
  const due = Math.min(state.debt, length);
  if (due > 0) {
    state.debt -= due;
    spend(due / CHARACTERS_PER_STEP);
    allocate(due);
  }
  untilSample -= length;
  return untilSample < 0 ? timed(text, look, due) : look(text);
}

function timed<Result>(text: string, look: (text: string) => Result, paidFor: number): Result {
  // The gap varies, so that a program cannot tell which reads are timed.
  untilSample = Math.max(untilSample + (0.5 + Math.random()) * SAMPLE_CHARACTERS, 0) | 0;
  // The sample stands for the reads that were not timed, too.
  const reads = Math.max(SAMPLE_CHARACTERS / text.length, 1);
  heapIsKnown ??= heapSize() !== undefined;
  if (heapIsKnown) suspectAllocation(reads * Math.min(text.length, MAX_SUSPECTED_BYTES));
  const start = stopwatch.now();
  const result = look(text);
  const ms = Math.min(stopwatch.now() - start - NOISE_MS, text.length * MAX_MS_PER_CHARACTER);
  if (ms <= 0) return result;
  const unpaid = (text.length - paidFor) * reads;
  if (heapIsKnown) suspectAllocation(2 * unpaid);
  spendHidden((ms * unpaid) / text.length);
  if (meter.engine !== undefined) checkRun();
  return result;
}

const firstUnit = (text: string): number => unitAt(text, 0);

/**
 * Call this before reading only a part of a string. The JavaScript engine copies all of a joined string on its first
 * read; this makes that copy happen and charges for it. Short strings and other values are left alone.
 */
export function flatten(value: Value | undefined): void {
  if (typeof value === "string" && unitCount(value) >= LONG) peek(value, firstUnit);
}
