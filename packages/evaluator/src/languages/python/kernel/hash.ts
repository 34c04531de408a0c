// Python's `hash`, with CPython's values for numbers and tuples, since they decide the order of a set.
//
// A hash has 64 bits. Tables take it as two 32-bit words, which needs no `bigint`.
// Tuples use the round of Yann Collet's xxHash, as CPython does.

import { allocate, type Integer, numbers, spend, strings, type Value } from "../../../index.js";
import type { Builtin } from "./builtin.js";
import { callFound } from "./call.js";
import { Complex } from "./complex.js";
import { typeError } from "./errors.js";
import { joinWords, POWERS_OF_TWO, splitWords, upper } from "./integers.js";
import { equals } from "./operators.js";
import { asInteger } from "./protocols.js";
import { perSandbox } from "./state.js";
import { Instance, Special } from "./type.js";
import { bytesType, frozensetType, objectType, tupleType, typeName, typeOf } from "./types.js";
import { unitAt, unitCount } from "./units.js";
import { Bytes, Tuple } from "./values.js";

const MODULUS = 2n ** 61n - 1n;
const TOP = 2n ** 63n;
const BOTTOM = -TOP;

/** The two methods that make an object a key. */
export const HASH: Special = new Special("__hash__");
export const EQ: Special = new Special("__eq__");

const FIRST_ADDRESS = 0x7f0000000000;
const identities = perSandbox(() => ({ byObject: new WeakMap<object, number>(), count: 0 }));

/** An object's `id`. Objects are numbered in the order in which they are asked about, so runs are deterministic. */
export function identityOf(object: object): number {
  // An instance of a guest's class holds its own number, which spares the collector an entry in a weak table.
  const holder = object instanceof Instance && object.type.isHeap ? object : undefined;
  if (holder?.identity !== undefined) return FIRST_ADDRESS + 48 * holder.identity;
  const known = identities();
  let identity = holder === undefined ? known.byObject.get(object) : undefined;
  if (identity === undefined) {
    allocate(48);
    spend(2);
    known.count++;
    identity = FIRST_ADDRESS + 48 * known.count;
    if (holder === undefined) known.byObject.set(object, identity);
    else holder.identity = known.count;
  }
  return identity;
}

export function hashInteger(value: Integer): Integer {
  const reduced = typeof value === "number" ? value : numbers.remainder(value, MODULUS);
  return reduced === -1 ? -2 : reduced;
}

function highOfProduct(aHigh: number, aLow: number, bHigh: number, bLow: number): number {
  const a0 = aLow & 0xffff;
  const a1 = aLow >>> 16;
  const middle = (Math.imul(a1, bLow & 0xffff) + (Math.imul(a0, bLow & 0xffff) >>> 16)) | 0;
  const rest = (Math.imul(a0, bLow >>> 16) + (middle & 0xffff)) | 0;
  const carry = (Math.imul(a1, bLow >>> 16) + (middle >>> 16) + (rest >>> 16)) | 0;
  return (carry + Math.imul(aHigh, bLow) + Math.imul(aLow, bHigh)) | 0;
}

function carryOf(a: number, b: number): number {
  return ((a & b) | ((a | b) & ~(a + b))) >>> 31;
}

/** The low word of a product modulo 2^64. */
export function multiplyWords(aHigh: number, aLow: number, bHigh: number, bLow: number): number {
  upper.word = highOfProduct(aHigh, aLow, bHigh, bLow);
  return Math.imul(aLow, bLow);
}

/** The low word of a sum modulo 2^64. */
export function addWords(aHigh: number, aLow: number, bHigh: number, bLow: number): number {
  upper.word = (aHigh + bHigh + carryOf(aLow, bLow)) | 0;
  return (aLow + bLow) | 0;
}

/** Hashing a text up to this length costs no step. */
export const FREE_TEXT = 32;

/** FNV-1a. CPython's hashes of strings change from run to run, so no program can depend on them. */
function hashText(text: string): number {
  const length = unitCount(text);
  if (length > FREE_TEXT) spend(strings.read(text).length / 16);
  let code = 0x811c9dc5 | 0;
  for (let i = 0; i < length; i++) code = Math.imul(code ^ unitAt(text, i), 0x01000193);
  upper.word = 0;
  return length === 0 ? 0 : code ^ (code >>> 15);
}

/** The hash of the same bytes as text. */
function hashBytes(data: Uint8Array): number {
  spend(data.length / 16);
  let code = 0x811c9dc5 | 0;
  for (let i = 0; i < data.length; i++) code = Math.imul(code ^ data[i]!, 0x01000193);
  upper.word = 0;
  return data.length === 0 ? 0 : code ^ (code >>> 15);
}

function hashTuple(tuple: Tuple): number {
  if (tuple.hashLow === undefined) {
    const { items } = tuple;
    // Every level of nesting costs a step. The empty tuple is free, since all sandboxes share its cached hash.
    spend(items.length === 1 ? 1 : items.length >> 1);
    let high = 0x27d4eb2f;
    let low = 0x165667c5;
    for (let i = 0; i < items.length; i++) {
      const item = items[i]!;
      // The round is written out, since passing words through `upper` would cost more than the arithmetic.
      const isSmall = typeof item === "number" && (item | 0) === item && item >= 0;
      const itemLow = isSmall ? item | 0 : hashWords(item);
      const itemHigh = isSmall ? 0 : upper.word;
      const laneLow = Math.imul(itemLow, 0x27d4eb4f);
      const laneHigh = highOfProduct(itemHigh, itemLow, 0xc2b2ae3d | 0, 0x27d4eb4f);
      const sumLow = (low + laneLow) | 0;
      const sumHigh = (high + laneHigh + carryOf(low, laneLow)) | 0;
      const turnedLow = (sumLow << 31) | (sumHigh >>> 1);
      high = highOfProduct((sumHigh << 31) | (sumLow >>> 1), turnedLow, 0x9e3779b1 | 0, 0x85ebca87 | 0);
      low = Math.imul(turnedLow, 0x85ebca87 | 0);
    }
    low = addWords(high, low, 0x27d4eb2f, items.length ^ 0x165667c5 ^ 3527539);
    tuple.hashLow = (low & upper.word) === -1 ? splitWords(1546275796) : low;
    tuple.hashHigh = upper.word;
  }
  upper.word = tuple.hashHigh;
  return tuple.hashLow;
}

const bits = new DataView(new ArrayBuffer(8));

/** A double modulo 2^61 - 1, like an integer, so that equal numbers hash alike. Doubling turns those 61 bits round. */
function hashDouble(x: number): number {
  if (Number.isSafeInteger(x)) return splitWords(x === -1 ? -2 : x);
  if (!Number.isFinite(x)) return splitWords(Math.sign(x) * 314159 || 0);
  bits.setFloat64(0, x);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const mantissa = ((bits.getUint32(0) & 0xfffff) + (biased > 0 ? 2 ** 20 : 0)) * 2 ** 32 + bits.getUint32(4);
  // The exponent of the last bit is `biased - 1075`, and 1098 is a multiple of 61.
  const turned = mantissa * POWERS_OF_TWO[(Math.max(biased, 1) + 23) % 61]!;
  const wrapped = Math.floor(turned / 2 ** 61);
  const rest = turned - wrapped * 2 ** 61;
  const high = (rest / 2 ** 32) | (wrapped / 2 ** 32);
  const low = rest | wrapped;
  upper.word = high;
  return x > 0 ? low : notMinusOne(addWords(~high, ~low, 0, 1));
}

function notMinusOne(low: number): number {
  return (low & upper.word) === -1 ? -2 : low;
}

function hashComplex({ real, imag }: Complex): number {
  const part = hashDouble(imag);
  const scaled = multiplyWords(upper.word, part, 0, 1000003);
  const high = upper.word;
  const low = hashDouble(real);
  return notMinusOne(addWords(upper.word, low, high, scaled));
}

function hashObject(value: Value): number {
  if (typeof value !== "object") {
    if (typeof value === "boolean") return splitWords(Number(value));
    return typeof value === "number" ? hashDouble(value) : splitWords(hashInteger(value as bigint));
  }
  if (value instanceof Complex) return hashComplex(value);
  if (value instanceof numbers.Float) return hashDouble(value.value);
  if (value instanceof Bytes && value.type === bytesType) {
    const { short } = value;
    return short === undefined ? hashBytes(value.data) : hashText(short);
  }
  const type = typeOf(value);
  const method = type.special(HASH);
  if (method === null || method === undefined) typeError(`unhashable type: '${typeName(value)}'`);
  if (value !== null && method === objectType.special(HASH)) return splitWords(identityOf(value as object) / 16);
  if (value instanceof Instance && value.payload instanceof Tuple && method === tupleType.special(HASH))
    return hashTuple(value.payload);
  if (type === frozensetType) return splitWords((method as Builtin).unchecked!.run(value) as Integer);
  const code = asInteger(callFound(method, value)) ?? typeError("__hash__ method should return an integer");
  return splitWords(typeof code === "bigint" && code < TOP && code >= BOTTOM ? code : hashInteger(code));
}

/** The low word of a value's hash. The high word is left in `upper`. */
export function hashWords(value: Value): number {
  if (typeof value === "number" && (value | 0) === value) {
    upper.word = value >> 31;
    return value === -1 ? -2 : value | 0;
  }
  if (typeof value === "string") return hashText(value);
  return value instanceof Tuple ? hashTuple(value) : hashObject(value);
}

/** Python's `hash`. */
export function hash(value: Value): Integer {
  const low = hashWords(value);
  return joinWords(upper.word, low);
}

function isSimple(value: Value): boolean {
  return typeof value === "string" || typeof value === "number" || value === null;
}

/** `equals`, with quick paths for the usual keys. */
export function equalKeys(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b || (Number.isNaN(a) && Number.isNaN(b));
  if (typeof a === "string" && typeof b === "string" && unitCount(a) < 256) return a === b;
  if (a instanceof Tuple && b instanceof Tuple) return equalTuples(a, b);
  if (a instanceof Complex && b instanceof Complex) return a === b || (a.real === b.real && a.imag === b.imag);
  if (isSimple(a) && isSimple(b) && typeof a !== typeof b) return false;
  if (a instanceof Bytes && b instanceof Bytes) return equalBytes(a, b);
  // Named tuples of one class are compared as the tuples inside them.
  if (a instanceof Instance && b instanceof Instance && a.payload instanceof Tuple && a.type === b.type)
    if (a.type.special(EQ) === tupleType.special(EQ)) return equalTuples(a.payload, b.payload as Tuple);
  return equals(a, b);
}

function equalBytes(left: Bytes, right: Bytes): boolean {
  if (left.short !== undefined && right.short !== undefined) return left.short === right.short;
  const a = left.data;
  const b = right.data;
  if (a === b || a.length !== b.length) return a === b;
  spend(1 + a.length / 16);
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function equalTuples(a: Tuple, b: Tuple): boolean {
  if (a === b) return true;
  const { items } = a;
  const others = b.items;
  if (items.length !== others.length) return false;
  spend(1 + (items.length >> 3));
  for (let i = 0; i < items.length; i++) {
    const item = items[i]!;
    const other = others[i]!;
    if (!(typeof item === "number" && typeof other === "number" && item === other) && !equalKeys(item, other))
      return false;
  }
  return true;
}
