// The memory limit.
//
// Built-ins charge estimated sizes before they allocate, which refuses a huge
// value before it is made. But the sum of the charges includes garbage, and
// leaves out whatever a built-in underestimates. So where the host can report
// its heap, the verdict comes from the heap's growth. It is measured after each
// slice of charges, and also every few milliseconds.
//
// Measuring is cheap, but a full collection pauses the whole process. One is
// forced only when the growth has reached the limit, to see if it is garbage.

import { Halt } from "../fault.js";
import { spendHidden, stopwatch } from "./hidden-work.js";
import { collectGarbage, heapSize } from "./host-heap.js";
import { halt, type Ledger, ledger, meter } from "./meter.js";
import { outOfLine } from "./out-of-line.js";

const MAX_CREDIT = 2 ** 29;
const MEASURE_EVERY_MS = 4;
/** Compiled code and loaded modules grow the heap too, so growth that was never charged gets this much leeway. */
const UNCHARGED_LEEWAY = 8 * 2 ** 20;
/** Under a limit this small, garbage in V8's young generation would distort the baseline, so it is collected first. */
const SMALL_LIMIT = 64 * 2 ** 20;
/** A value that is extended without a copy may be copied later. Below this size, that copy does not matter. */
const SMALL_VALUE_BYTES = 128;
/** The young collections that lead up to a full one take about as long again. */
const COLLECTION_COST_FACTOR = 2;

export function creditSlice(limit: number): number {
  return Math.min(limit / 16, MAX_CREDIT) | 0;
}

const checkApart = outOfLine(checkMemory);

/**
 * Charges the run for memory that is about to be allocated, so that too much is refused before it is made.
 * Where the bytes extend a value, as in joining strings, `whole` is the size of the result.
 */
export function allocate(bytes: number, whole: number = 0): void {
  if (whole > 0) defer(whole);
  if (bytes > meter.credit) checkApart(bytes);
  else meter.credit -= bytes | 0;
}

/** Records a value, such as a rope, that the JavaScript engine may later copy in full. */
function defer(bytes: number): void {
  if (meter.engine === undefined) return;
  const limit = meter.allowance!.memoryBytes;
  if (bytes > limit) halt(outOfMemory(limit));
  if (bytes > SMALL_VALUE_BYTES) ledger().bytesDeferred += bytes;
}

/** Counts memory that may just have been allocated. It brings the next measurement forward, and refuses nothing. */
export function suspectAllocation(bytes: number): void {
  meter.credit -= Math.min(bytes, MAX_CREDIT) | 0;
  if (meter.credit < 0) checkMemory(0);
}

/** Notes that host code is about to run, so that the guest is not blamed for all growth of the heap. */
export function shareHeap(): void {
  ledger().sharesHeap = true;
}

/** Runs once per slice of steps. Compiled code lowers `credit` without testing it, so that test is made here. */
export function watchHeap(): void {
  if (meter.allowance!.memoryBytes === Number.POSITIVE_INFINITY && meter.credit >= 0) return;
  const account = ledger();
  const now = Date.now();
  account.nextMeasurement ??= now + MEASURE_EVERY_MS;
  if (meter.credit >= 0 && now < account.nextMeasurement) return;
  account.nextMeasurement = now + MEASURE_EVERY_MS;
  checkMemory(0);
}

function outOfMemory(limit: number): Halt {
  const size = limit >= 2 ** 20 ? `${Number((limit / 2 ** 20).toFixed(2))} MB` : `${limit} bytes`;
  return new Halt("memory", `memory limit of ${size} exceeded`);
}

/** Ends the run unless it has room for `due` more bytes, and grants the next slice of credit. */
function checkMemory(due: number): void {
  if (meter.engine === undefined) return;
  const limit = meter.allowance!.memoryBytes;
  if (due > limit) halt(outOfMemory(limit));
  const account = ledger();
  account.bytesCharged += account.creditGranted - meter.credit + due;
  meter.credit = creditSlice(limit);
  account.creditGranted = meter.credit;
  if (limit !== Number.POSITIVE_INFINITY && !fits(account, limit, due)) halt(outOfMemory(limit));
}

/** Whether the run has room for `due` more bytes. It collects garbage, young and then all, before it says no. */
function fits(account: Ledger, limit: number, due: number): boolean {
  const growth = measureGrowth(account, limit);
  if (growth === undefined) return account.bytesCharged <= limit;
  // A string is charged a byte for each character, but may take two.
  const isSuspect = account.bytesCharged + 2 * account.bytesDeferred > limit;
  if (!isSuspect && account.sharesHeap) return true;
  const allowed = limit - due + (isSuspect ? 0 : UNCHARGED_LEEWAY);
  // A run that stays just under its limit must not force a full collection after every few allocations.
  const tolerated = Math.max(allowed, account.bytesSurviving + limit / 4 - due);
  if (growth <= tolerated) return true;
  collectGarbage("young");
  if (measureGrowth(account, limit)! <= tolerated) return true;
  const start = stopwatch.now();
  collectGarbage("all");
  const wasCrowded = account.bytesSurviving > limit / 2;
  account.bytesSurviving = measureGrowth(account, limit)!;
  if (account.bytesSurviving > allowed) return false;
  // A run that holds most of its limit and goes on making garbage pays for the collections that it forces.
  if (wasCrowded) spendHidden(COLLECTION_COST_FACTOR * (stopwatch.now() - start));
  return true;
}

/** How far the heap has grown during the run, or `undefined` where the host cannot say. */
function measureGrowth(account: Ledger, limit: number): number | undefined {
  if (account.baseline === undefined && limit < SMALL_LIMIT && heapSize() !== undefined) collectGarbage("young");
  const size = heapSize();
  if (size === undefined) return undefined;
  // The first measurement includes the host's garbage, so the baseline falls when that is freed.
  account.baseline = Math.min(account.baseline ?? size, size);
  return size - account.baseline;
}
