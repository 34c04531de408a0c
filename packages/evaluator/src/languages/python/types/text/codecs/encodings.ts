// The encodings that need no library, each as a way to read and to write one character.
// The Unicode Standard, section 3.9, gives the encoding forms and the extent of each ill-formed sequence.

import { spend, strings } from "../../../../../index.js";
import type { Codec, Reading } from "./codec.js";
import { RAW_UNICODE_ESCAPE, UNICODE_ESCAPE } from "./escapes.js";

const NO_SURROGATES = "surrogates not allowed";
const CUT_SHORT = "unexpected end of data";

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

function singleByte(name: string, limit: number): Codec {
  const reason = `ordinal not in range(${limit})`;
  const read = (data: Uint8Array, at: number): Reading => [data[at]! < limit ? data[at]! : reason, 1];
  const write = (point: number): string | undefined => (point < limit ? String.fromCharCode(point) : undefined);
  return { name, reason, unit: 1, plainBelow: limit, write, read };
}

const ASCII = singleByte("ascii", 0x80);
const LATIN1 = singleByte("latin-1", 0x100);

/** The default encoding. */
export const UTF8: Codec = {
  name: "utf-8",
  reason: NO_SURROGATES,
  unit: 1,
  plainBelow: 0x80,
  write(point, allowsSurrogates) {
    if (isSurrogate(point) && !allowsSurrogates) return undefined;
    if (point < 0x80) return String.fromCharCode(point);
    const trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    let bytes = String.fromCharCode(((0xff80 >> trailing) & 0xff) | (point >> (6 * trailing)));
    for (let i = trailing - 1; i >= 0; i--) bytes += String.fromCharCode(0x80 | ((point >> (6 * i)) & 0x3f));
    return bytes;
  },
  read(data, at, allowsSurrogates) {
    const lead = data[at]!;
    if (lead < 0x80) return [lead, 1];
    if (lead < 0xc2 || lead > 0xf4) return ["invalid start byte", 1];
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and numbers past the last code point.
    const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const high = lead === 0xed && !allowsSurrogates ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    let point = lead & (0x7f >> size);
    for (let i = 1; i < size; i++) {
      const byte = data[at + i];
      if (byte === undefined) return [CUT_SHORT, i, true];
      // The start of a surrogate is kept for the next call, where `surrogatepass` may want all of it.
      if (lead === 0xed && byte >> 5 === 5 && at + 2 === data.length) return ["invalid continuation byte", 1, true];
      if (i === 1 ? byte < low || byte > high : byte >> 6 !== 2) return ["invalid continuation byte", i];
      point = (point << 6) | (byte & 0x3f);
    }
    return [point, size];
  },
};

/** UTF-16 or UTF-32, by the size of a unit in bytes. */
function wide(size: 2 | 4, order: "le" | "be"): Codec {
  const shifts = Array.from({ length: size }, (_, i) => 8 * (order === "le" ? i : size - 1 - i));
  const writeUnit = (unit: number): string => String.fromCharCode(...shifts.map((shift) => (unit >> shift) & 0xff));
  const readUnit = (data: Uint8Array, at: number): number =>
    shifts.reduce((unit, shift, i) => unit + data[at + i]! * 2 ** shift, 0);
  return {
    name: `utf-${8 * size}-${order}`,
    reason: NO_SURROGATES,
    unit: size,
    plainBelow: 0,
    write(point, allowsSurrogates) {
      if (isSurrogate(point) && !allowsSurrogates) return undefined;
      if (size === 4 || point <= 0xffff) return writeUnit(point);
      return writeUnit(0xd7c0 + (point >> 10)) + writeUnit(0xdc00 + (point & 0x3ff));
    },
    read(data, at, allowsSurrogates) {
      const left = data.length - at;
      if (left < size) return ["truncated data", left, true];
      const unit = readUnit(data, at);
      if (unit > 0x10ffff) return ["code point not in range(0x110000)", size];
      if (!isSurrogate(unit)) return [unit, size];
      const next = size === 2 && unit < 0xdc00 && left >= 4 ? readUnit(data, at + 2) : 0;
      if (next >> 10 === 0xdc00 >> 10) return [((unit - 0xd7c0) << 10) | (next & 0x3ff), 4];
      if (allowsSurrogates) return [unit, size, size === 2 && unit < 0xdc00 && left < 4];
      if (size === 4) return ["code point in surrogate code point range(0xd800, 0xe000)", size];
      if (unit >= 0xdc00) return ["illegal encoding", size];
      return left < 4 ? [CUT_SHORT, left, true] : ["illegal UTF-16 surrogate", size];
    },
  };
}

/** A codec, and how it treats a byte order mark. */
export interface Encoding {
  readonly codec: Codec;
  /** If it begins with a byte order mark: the codecs that the mark chooses between. */
  readonly marked?: readonly Codec[];
}

function wideForms(size: 2 | 4): [RegExp, Encoding][] {
  const [little, big] = [wide(size, "le"), wide(size, "be")];
  const named = (order: string): RegExp => new RegExp(`^u(tf)?${8 * size}${order}$`);
  return [
    [named(""), { codec: little, marked: [little, big] }],
    [named("le"), { codec: little }],
    [named("be"), { codec: big }],
  ];
}

const ENCODINGS: readonly [RegExp, Encoding][] = [
  [/^(utf8?|u8)$/, { codec: UTF8 }],
  [/^((us)?ascii|us|646)$/, { codec: ASCII }],
  [/^(latin1?|l1|(iso)?88591)$/, { codec: LATIN1 }],
  [/^utf8sig$/, { codec: UTF8, marked: [UTF8] }],
  [/^unicodeescape$/, { codec: UNICODE_ESCAPE }],
  [/^rawunicodeescape$/, { codec: RAW_UNICODE_ESCAPE }],
  ...wideForms(2),
  ...wideForms(4),
];

/** The built-in encoding of this name, if there is one. */
export function builtinEncoding(name: string): Encoding | undefined {
  if (name === "utf-8") return ENCODINGS[0]![1];
  spend(1 + name.length / 8);
  const key = strings.read(name).toLowerCase().replace(/[-_ ]/g, "");
  return ENCODINGS.find(([names]) => names.test(key))?.[1];
}
