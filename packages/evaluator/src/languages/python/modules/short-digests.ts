// `_short_digests`: MD5 (RFC 1321), SHA-1 and SHA-256 (FIPS 180-4) of a whole short message.
//
// The library's `_digests` has these too, but crossing to the host and making a state there takes several times as long
// as hashing a key or a line. These work in place, on arrays that each call fills before it reads them.

import { allocate, spend, type Value } from "../../../index.js";
import { Bytes, namespace } from "../kernel/index.js";

const state = new Int32Array(8);
/** A block of 16 words, and room for its expansion. */
const words = new Int32Array(80);

function rotate(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** The first 32 bits after the point. A double holds 17 more, so no engine's rounding reaches them. */
function fractionBits(number: number): number {
  return ((number % 1) * 2 ** 32) | 0;
}

const PRIMES: number[] = [];
for (let n = 2; PRIMES.length < 64; n++) if (PRIMES.every((prime) => n % prime > 0)) PRIMES.push(n);
const SINES = new Int32Array(64).map((_, i) => fractionBits(Math.abs(Math.sin(i + 1))));
const CUBE_ROOTS = new Int32Array(PRIMES.map((prime) => fractionBits(Math.cbrt(prime))));
const MD5_SHIFTS = new Int32Array([7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21]);
const COUNTING = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];

function addToState(at: number, a: number, b: number, c: number, d: number): void {
  state[at]! += a;
  state[at + 1]! += b;
  state[at + 2]! += c;
  state[at + 3]! += d;
}

function md5(): void {
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  for (let i = 0; i < 64; i++) {
    const mixed = i < 16 ? d ^ (b & (c ^ d)) : i < 32 ? c ^ (d & (b ^ c)) : i < 48 ? b ^ c ^ d : c ^ (b | ~d);
    const index = i < 16 ? i : i < 32 ? 5 * i + 1 : i < 48 ? 3 * i + 5 : 7 * i;
    const sum = (a + mixed + SINES[i]! + words[index & 15]!) | 0;
    a = d;
    d = c;
    c = b;
    b = (b + rotate(sum, MD5_SHIFTS[4 * (i >> 4) + (i & 3)]!)) | 0;
  }
  addToState(0, a, b, c, d);
}

function sha1(): void {
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  let e = state[4]!;
  for (let i = 0; i < 80; i++) {
    if (i >= 16) words[i] = rotate(words[i - 3]! ^ words[i - 8]! ^ words[i - 14]! ^ words[i - 16]!, 1);
    const mixed = i < 20 ? d ^ (b & (c ^ d)) : i >= 40 && i < 60 ? (b & c) | (d & (b | c)) : b ^ c ^ d;
    const constant = i < 20 ? 0x5a827999 : i < 40 ? 0x6ed9eba1 : i < 60 ? 0x8f1bbcdc | 0 : 0xca62c1d6 | 0;
    const sum = (rotate(a, 5) + mixed + e + constant + words[i]!) | 0;
    e = d;
    d = c;
    c = rotate(b, 30);
    b = a;
    a = sum;
  }
  addToState(0, a, b, c, d);
  state[4]! += e;
}

function sha256(): void {
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  let e = state[4]!;
  let f = state[5]!;
  let g = state[6]!;
  let h = state[7]!;
  for (let i = 0; i < 64; i++) {
    if (i >= 16) {
      const far = words[i - 15]!;
      const near = words[i - 2]!;
      const spread = (rotate(far, 25) ^ rotate(far, 14) ^ (far >>> 3)) + words[i - 16]! + words[i - 7]!;
      words[i] = spread + (rotate(near, 15) ^ rotate(near, 13) ^ (near >>> 10));
    }
    const sum =
      (h + (rotate(e, 26) ^ rotate(e, 21) ^ rotate(e, 7)) + (g ^ (e & (f ^ g))) + CUBE_ROOTS[i]! + words[i]!) | 0;
    const majority = (a & b) | (c & (a | b));
    h = g;
    g = f;
    f = e;
    e = (d + sum) | 0;
    d = c;
    c = b;
    b = a;
    a = (sum + (rotate(a, 30) ^ rotate(a, 19) ^ rotate(a, 10)) + majority) | 0;
  }
  addToState(0, a, b, c, d);
  addToState(4, e, f, g, h);
}

interface Algorithm {
  /** The first state, which is as long as the digest. */
  readonly initial: readonly number[];
  readonly compress: () => void;
  /** 0 for little-endian words and 3 for big-endian ones: a byte's place in its word is its offset XOR this. */
  readonly order: number;
}

const ALGORITHMS = new Map<Value, Algorithm>([
  ["md5", { initial: COUNTING.slice(0, 4), compress: md5, order: 0 }],
  ["sha1", { initial: COUNTING, compress: sha1, order: 3 }],
  [
    "sha256",
    { initial: PRIMES.slice(0, 8).map((prime) => fractionBits(Math.sqrt(prime))), compress: sha256, order: 3 },
  ],
]);

/** The length in bits has to fit in one word. */
const LONGEST = 2 ** 16;

function digest(name: Value, message: Value, asHex: Value): Value {
  const algorithm = ALGORITHMS.get(name);
  if (algorithm === undefined || !(message instanceof Bytes) || message.itemCount() > LONGEST) return null;
  const { initial, compress, order } = algorithm;
  const length = message.itemCount();
  spend(6 + length / 16);
  allocate(128);
  const data = message.borrow();
  for (let i = 0; i < initial.length; i++) state[i] = initial[i]!;
  for (let start = 0; start < length + 9; start += 64) {
    for (let i = 0; i < 16; i++) words[i] = 0;
    for (let at = start; at <= length && at < start + 64; at++)
      words[(at >> 2) & 15]! |= (at < length ? data[at]! : 0x80) << (8 * ((at & 3) ^ order));
    if (start + 64 >= length + 9) words[order === 0 ? 14 : 15] = 8 * length;
    compress();
  }
  const size = 4 * initial.length;
  const units = new Array<number>(asHex === true ? 2 * size : size);
  for (let at = 0; at < size; at++) {
    const byte = (state[at >> 2]! >> (8 * ((at & 3) ^ order))) & 0xff;
    if (asHex === true) {
      units[2 * at] = hexUnit(byte >> 4);
      units[2 * at + 1] = hexUnit(byte & 15);
    } else units[at] = byte;
  }
  const text = String.fromCharCode.apply(null, units);
  return asHex === true ? text : new Bytes(text);
}

function hexUnit(digit: number): number {
  return digit + (digit < 10 ? 48 : 87);
}

/** `digest` gives `None` for an algorithm or a message that it leaves to `_digests`. */
export function shortDigestsModule(): Map<string, Value> {
  return namespace({ "digest(name, message, as_hex, /)": digest });
}
