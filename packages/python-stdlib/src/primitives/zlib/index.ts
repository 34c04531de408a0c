// zlib's streams, for python/zlib.py. They work and charge a slice at a time, so that a bomb meets the limits early.

import type { LibraryMeter } from "@patois/evaluator";
import {
  Z_BUF_ERROR,
  type Z_FlushMode,
  Z_NEED_DICT,
  Z_NO_FLUSH,
  Z_OK,
  type Z_Strategy,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateSetDictionary,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateSetDictionary,
} from "pako";
import { checked, isBytes, isCount, isInteger, listOf, optional } from "../checked.js";
import { Effort } from "./effort.js";

/** zlib's status and message, the output, and how much of the input is left. */
type Outcome = [status: number, message: string, output: Uint8Array, left: number];

const SLICE = 16384;
const FIRST_OUTPUT = 256;
const EMPTY = new Uint8Array(0);
/** The tables and windows of a stream at its largest settings, and the steps to make or copy them. */
const DEFLATER = { bytes: 560_000, steps: 1500 };
const INFLATER = { bytes: 48_000, steps: 200 };
/** A flush builds Huffman trees, and may clear the hash table. */
const FLUSH_STEPS = 100;

/** A deep copy that keeps prototypes and shared parts, since pako has no `deflateCopy`. */
function clone<Item>(item: Item, copies: Map<unknown, unknown> = new Map()): Item {
  if (typeof item !== "object" || item === null) return item;
  if (!copies.has(item)) {
    const isPlain = !(Array.isArray(item) || ArrayBuffer.isView(item));
    const copy = isPlain ? Object.create(Object.getPrototypeOf(item)) : (item as unknown[]).slice();
    copies.set(item, copy);
    if (isPlain) for (const [key, part] of Object.entries(item)) copy[key] = clone(part, copies);
  }
  return copies.get(item) as Item;
}

function concatenate(pieces: readonly Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Feeds `input` through `step` until it is used up, the stream stops, or there are `limit` bytes of output. */
function pump(
  { spend, allocate }: LibraryMeter,
  stream: ZStream,
  input: Uint8Array,
  limit: number,
  step: (isLast: boolean) => number,
  effort?: Effort,
): Outcome {
  const pieces: Uint8Array[] = [];
  let [length, offered, status] = [0, 0, Z_OK as number];
  Object.assign(stream, { input, next_in: 0, avail_in: 0 });
  do {
    if (stream.avail_in === 0) {
      stream.avail_in = Math.min(SLICE, input.length - offered);
      spend(effort?.stepsFor(input.subarray(offered, offered + stream.avail_in)) ?? 0);
      offered += stream.avail_in;
    }
    const room = Math.min(Math.max(length, FIRST_OUTPUT), SLICE, limit - length);
    spend(8 + room / 32);
    allocate(2 * room);
    Object.assign(stream, { output: new Uint8Array(room), next_out: 0, avail_out: room });
    const before = stream.avail_in;
    status = step(offered === input.length);
    // Inflating is charged for what it has read, since a limit on its output may stop it long before the slice ends.
    if (effort === undefined) spend((before - stream.avail_in) / 2);
    pieces.push(stream.output.subarray(0, stream.next_out));
    length += stream.next_out;
  } while (
    (status === Z_OK || status === Z_BUF_ERROR) &&
    length < limit &&
    (stream.avail_out === 0 || offered < input.length)
  );
  const left = input.length - offered + stream.avail_in;
  Object.assign(stream, { input: EMPTY, output: EMPTY, avail_in: 0 });
  return [status, stream.msg, concatenate(pieces, length), left];
}

/** The members of `_deflate`. A stream is the functions `run` and `copy`, or `null` if its settings are wrong. */
export function deflate(meter: LibraryMeter): object {
  const reserve = ({ bytes, steps }: typeof DEFLATER): void => {
    meter.spend(steps);
    meter.allocate(bytes);
  };
  const deflater = (stream: ZStream, effort: Effort): object => [
    checked(meter, [isBytes, isInteger], (input: Uint8Array, flush: Z_FlushMode): Outcome => {
      if (flush !== Z_NO_FLUSH) meter.spend(FLUSH_STEPS);
      const step = (isLast: boolean): number => zlibDeflate(stream, isLast ? flush : Z_NO_FLUSH);
      return pump(meter, stream, input, Number.POSITIVE_INFINITY, step, effort);
    }),
    () => {
      reserve(DEFLATER);
      return deflater(clone(stream), clone(effort));
    },
  ];
  const inflater = (stream: ZStream, dictionary: Uint8Array | null): object => [
    checked(meter, [isBytes, isCount], (input: Uint8Array, limit: number): Outcome => {
      const step = (): number => {
        const status = zlibInflate(stream, Z_SYNC_FLUSH);
        if (status !== Z_NEED_DICT || dictionary === null) return status;
        meter.spend(dictionary.length / 16);
        return zlibInflateSetDictionary(stream, dictionary) || zlibInflate(stream, Z_SYNC_FLUSH);
      };
      return pump(meter, stream, input, limit > 0 ? limit : Number.POSITIVE_INFINITY, step);
    }),
    () => {
      reserve(INFLATER);
      return inflater(clone(stream), dictionary);
    },
  ];
  return {
    deflater: checked(
      meter,
      [isInteger, listOf(isInteger, isInteger, isInteger, isInteger), optional(isBytes)],
      (
        level: number,
        [method, bits, memory, strategy]: readonly [number, number, number, Z_Strategy],
        dictionary: Uint8Array | null = null,
      ) => {
        reserve(DEFLATER);
        const [stream, effort] = [new ZStream(), new Effort(level)];
        // zlib's classic hash gives the very bytes that CPython does.
        if (zlibDeflateInit2(stream, level, method, bits, memory, strategy, true) !== Z_OK) return null;
        if (dictionary === null) return deflater(stream, effort);
        meter.spend(effort.stepsFor(dictionary));
        return zlibDeflateSetDictionary(stream, dictionary) === Z_OK ? deflater(stream, effort) : null;
      },
    ),
    inflater: checked(meter, [isInteger, optional(isBytes)], (bits: number, dictionary: Uint8Array | null = null) => {
      reserve(INFLATER);
      const stream = new ZStream();
      if (zlibInflateInit2(stream, bits) !== Z_OK) return null;
      // A raw stream has no header with which to ask for its dictionary.
      if (bits < 0 && dictionary !== null) zlibInflateSetDictionary(stream, dictionary);
      return inflater(stream, dictionary);
    }),
  };
}
