// Encodings, and what to do about the characters and bytes that they cannot handle.
// The Unicode Standard, section 3.9, gives the encoding forms and the extent of each ill-formed sequence.

import { spend, strings, type Value } from "../../../../index.js";
import {
  Bytes,
  LookupError,
  raise,
  toText,
  typeError,
  UnicodeDecodeError,
  UnicodeEncodeError,
} from "../../kernel/index.js";
import { copyData, fromLatin1, toLatin1 } from "./binary.js";
import { isEscapeCodec, readEscapes, writeEscapes } from "./escape-codec.js";
import { rewrite, TextBuilder } from "./flavour.js";
import { NOT_ASCII } from "./letters.js";
import { escapeByNumber } from "./quoting.js";

/** What stands at one place in the data: a code point, or the reason that there is none. */
type Reading = readonly [outcome: number | string, size: number];

interface Codec {
  readonly name: string;
  /** Matches what it cannot encode, in the stretches that are reported together. */
  readonly unencodable: RegExp;
  readonly reason: string;
  /** Whether ASCII text is its own encoding. */
  readonly extendsAscii: boolean;
  /** The bytes of a code point, as Latin-1. */
  write(point: number): string;
  read(data: Uint8Array, at: number, allowsSurrogates: boolean): Reading;
}

const NO_SURROGATES = "surrogates not allowed";
const CUT_SHORT = "unexpected end of data";
const BYTE_ORDER_MARK = 0xfeff;

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

function singleByte(name: string, limit: number, unencodable: RegExp): Codec {
  const reason = `ordinal not in range(${limit})`;
  const read = (data: Uint8Array, at: number): Reading => [data[at]! < limit ? data[at]! : reason, 1];
  return { name, unencodable, reason, extendsAscii: true, write: String.fromCharCode, read };
}

const UTF8: Codec = {
  name: "utf-8",
  unencodable: /[\ud800-\udfff]+/gu,
  reason: NO_SURROGATES,
  extendsAscii: true,
  write(point) {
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
      if (byte === undefined) return [CUT_SHORT, i];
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
    unencodable: /[\ud800-\udfff]/gu,
    reason: NO_SURROGATES,
    extendsAscii: false,
    write(point) {
      if (size === 4 || point <= 0xffff) return writeUnit(point);
      return writeUnit(0xd7c0 + (point >> 10)) + writeUnit(0xdc00 + (point & 0x3ff));
    },
    read(data, at, allowsSurrogates) {
      const left = data.length - at;
      if (left < size) return ["truncated data", left];
      const unit = readUnit(data, at);
      if (unit > 0x10ffff) return ["code point not in range(0x110000)", size];
      if (!isSurrogate(unit)) return [unit, size];
      const next = size === 2 && unit < 0xdc00 && left >= 4 ? readUnit(data, at + 2) : 0;
      if (next >> 10 === 0xdc00 >> 10) return [((unit - 0xd7c0) << 10) | (next & 0x3ff), 4];
      if (allowsSurrogates) return [unit, size];
      if (size === 4) return ["code point in surrogate code point range(0xd800, 0xe000)", size];
      if (unit >= 0xdc00) return ["illegal encoding", size];
      return left < 4 ? [CUT_SHORT, left] : ["illegal UTF-16 surrogate", size];
    },
  };
}

interface Encoding {
  readonly codec: Codec;
  /** If it begins with a byte order mark: the codecs that the mark chooses between. */
  readonly marked?: readonly Codec[];
}

function encodingNamed(name: string): Encoding {
  spend(name.length / 8);
  const key = strings.read(name).toLowerCase().replace(/[-_ ]/g, "");
  if (/^(utf8?|u8)$/.test(key)) return { codec: UTF8 };
  if (key === "utf8sig") return { codec: UTF8, marked: [UTF8] };
  if (/^((us)?ascii|us|646)$/.test(key)) return { codec: singleByte("ascii", 0x80, /[\u0080-\uffff]+/g) };
  if (/^(latin1?|l1|(iso)?88591)$/.test(key)) return { codec: singleByte("latin-1", 0x100, /[\u0100-\uffff]+/g) };
  const [, bits, order] = /^u(?:tf)?(16|32)(le|be)?$/.exec(key) ?? raise(LookupError, `unknown encoding: ${name}`);
  const size = bits === "16" ? 2 : 4;
  if (order !== undefined) return { codec: wide(size, order as "le" | "be") };
  return { codec: wide(size, "le"), marked: [wide(size, "le"), wide(size, "be")] };
}

function unknownHandler(name: string): never {
  raise(LookupError, `unknown error handler name '${name}'`);
}

function writeAll(codec: Codec, text: string): string {
  return rewrite(text, codec.extendsAscii ? /[\u0080-\u{10ffff}]/gu : /./gsu, (character) =>
    codec.write(character.codePointAt(0)!),
  );
}

/** The bytes that stand for a stretch that cannot be encoded, or `undefined` if it is an error. */
function encodeBadly(codec: Codec, stretch: string, handler: string): string | undefined {
  const each = (replace: (character: string) => string): string => writeAll(codec, rewrite(stretch, /./gsu, replace));
  switch (handler) {
    case "strict":
      return undefined;
    case "ignore":
      return "";
    case "replace":
      return each(() => "?");
    case "backslashreplace":
      return each(escapeByNumber);
    case "xmlcharrefreplace":
      return each((character) => `&#${character.codePointAt(0)};`);
    case "surrogatepass":
      return codec.reason === NO_SURROGATES ? writeAll(codec, stretch) : undefined;
    case "surrogateescape":
      if (!codec.extendsAscii || /[^\udc80-\udcff]/u.test(stretch)) return undefined;
      return rewrite(stretch, /./gs, (character) => String.fromCharCode(character.charCodeAt(0) & 0xff));
    default:
      unknownHandler(handler);
  }
}

/** `caller` is the function whose arguments these are. */
export function encode(caller: string, text: string, encoding: Value = "utf-8", errors: Value = "strict"): Uint8Array {
  const name = toText(encoding, `${caller}() argument 'encoding'`);
  const handler = toText(errors, `${caller}() argument 'errors'`);
  if (isEscapeCodec(name)) return fromLatin1(writeEscapes(text));
  const { codec, marked } = encodingNamed(name);
  const result = new TextBuilder();
  if (marked !== undefined) result.add(codec.write(BYTE_ORDER_MARK));
  let done = 0;
  for (const { 0: stretch, index } of strings.read(text).matchAll(codec.unencodable)) {
    result.add(writeAll(codec, text.slice(done, index)));
    done = index + stretch.length;
    const bytes = encodeBadly(codec, stretch, handler);
    if (bytes === undefined) {
      const shown = marked === undefined ? codec.name : codec.name.replace("-le", "");
      raise(UnicodeEncodeError, shown, text, strings.indexOf(text, index), strings.indexOf(text, done), codec.reason);
    }
    result.add(bytes);
  }
  result.add(writeAll(codec, text.slice(done)));
  return fromLatin1(result.finish());
}

/** The text that stands for ill-formed bytes, or `undefined` if they are an error. */
function decodeBadly(bytes: Uint8Array, handler: string): string | undefined {
  switch (handler) {
    case "strict":
    case "surrogatepass":
      return undefined;
    case "ignore":
      return "";
    case "replace":
      return "\ufffd";
    case "backslashreplace":
      return Array.from(toLatin1(bytes), escapeByNumber).join("");
    case "surrogateescape":
      if (bytes.some((byte) => byte < 0x80)) return undefined;
      return Array.from(bytes, (byte) => String.fromCharCode(0xdc00 + byte)).join("");
    case "xmlcharrefreplace":
      return typeError("don't know how to handle UnicodeDecodeError in error callback");
    default:
      unknownHandler(handler);
  }
}

export function decode(caller: string, data: Uint8Array, encoding: Value = "utf-8", errors: Value = "strict"): string {
  const name = toText(encoding, `${caller}() argument 'encoding'`);
  const handler = toText(errors, `${caller}() argument 'errors'`);
  const plain = toLatin1(data);
  const reject = (codec: string, start: number, size: number, reason: string): string =>
    decodeBadly(data.subarray(start, start + size), handler) ??
    raise(UnicodeDecodeError, codec, new Bytes(copyData(data)), start, start + size, reason);
  if (isEscapeCodec(name)) return readEscapes(plain, (...fault) => reject("unicodeescape", ...fault));
  const { codec: usual, marked } = encodingNamed(name);
  if (usual.extendsAscii && !NOT_ASCII.test(plain)) return plain;
  const announced = marked?.find((codec) => plain.startsWith(codec.write(BYTE_ORDER_MARK)));
  const codec = announced ?? usual;
  const result = new TextBuilder();
  for (let at = announced?.write(BYTE_ORDER_MARK).length ?? 0; at < data.length; ) {
    const [outcome, size] = codec.read(data, at, handler === "surrogatepass");
    const text = typeof outcome === "number" ? String.fromCodePoint(outcome) : reject(codec.name, at, size, outcome);
    if (text === "") spend(1);
    result.add(text);
    at += size;
  }
  return result.finish();
}
