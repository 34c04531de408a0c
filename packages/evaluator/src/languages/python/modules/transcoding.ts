// `_transcoding`: the built-in codecs, for the library's `_codecs` to build on.

import { numbers, spend, strings, type Value } from "../../../index.js";
import {
  attempt,
  Bytes,
  bytesType,
  Dict,
  getItem,
  isInstance,
  LookupError,
  namespace,
  raise,
  Tuple,
  toText,
  truthy,
  typeError,
  typeName,
  unwrap,
} from "../kernel/index.js";
import { textOfBytes, toBytes } from "../types/text/binary.js";
import type { Codec } from "../types/text/codecs/codec.js";
import { builtinEncoding, type Encoding } from "../types/text/codecs/encodings.js";
import { decodeWith, encodeWith } from "../types/text/codecs/transcode.js";

const UNDEFINED = "character maps to <undefined>";
/** A decoding table has this noncharacter where a byte has no meaning. */
const UNASSIGNED = 0xfffe;

/** The codec of a table: from code points to bytes for writing, or a string indexed by byte for reading. */
function charmap(table: Value): Codec {
  return {
    name: "charmap",
    reason: UNDEFINED,
    unit: 1,
    plainBelow: 0,
    write(point) {
      const entry = table instanceof Dict ? table.get(point) : attempt(LookupError, () => getItem(table, point));
      if (entry === undefined || entry === null) return undefined;
      if (isInstance(entry, bytesType)) return textOfBytes(toBytes(entry));
      const byte = unwrap(entry);
      if (!numbers.isInteger(byte))
        typeError(`character mapping must return integer, bytes or None, not ${typeName(entry)}`);
      return byte >= 0 && byte < 256
        ? String.fromCharCode(Number(byte))
        : typeError("character mapping must be in range(256)");
    },
    read(data, at) {
      const point = strings.at(toText(table, "a decoding table"), data[at]!)?.codePointAt(0) ?? UNASSIGNED;
      return [point === UNASSIGNED ? UNDEFINED : point, 1];
    },
  };
}

function encodingOf(value: Value): Encoding {
  const name = toText(value, "encoding");
  return builtinEncoding(name) ?? raise(LookupError, `unknown encoding: ${name}`);
}

function handlerOf(errors: Value): string {
  return errors === null ? "strict" : toText(errors, "argument 'errors'");
}

function encode(encoding: Encoding, value: Value, errors: Value): Tuple {
  const text = toText(value, "argument 1");
  return new Tuple([new Bytes(encodeWith(encoding, text, handlerOf(errors))), strings.count(text)]);
}

function decode(encoding: Encoding, data: Value, errors: Value, final: Value): [string, number, number] {
  spend(2);
  const isFinal = truthy(final);
  const { text, consumed, announced } = decodeWith(encoding, toBytes(data).data, handlerOf(errors), isFinal);
  return [text, consumed, announced === undefined ? 0 : announced === encoding.codec ? -1 : 1];
}

/** The members of `_transcoding`. Decoding gives the text, the bytes consumed, and the byte order that a mark chose. */
export function transcodingModule(): Map<string, Value> {
  return namespace({
    "encode(encoding, text, errors, /)": (name: Value, text: Value, errors: Value) =>
      encode(encodingOf(name), text, errors),
    "decode(encoding, data, errors, final, /)": (name: Value, data: Value, errors: Value, final: Value) =>
      new Tuple(decode(encodingOf(name), data, errors, final)),
    "encode_by_table(table, text, errors, /)": (table: Value, text: Value, errors: Value) =>
      encode({ codec: charmap(table) }, text, errors),
    "decode_by_table(table, data, errors, /)": (table: Value, data: Value, errors: Value) =>
      new Tuple(decode({ codec: charmap(table) }, data, errors, true)),
  });
}
