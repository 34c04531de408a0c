// `str.encode` and `bytes.decode`. The common encodings are built in, and the rest come from the codec registry.

import type { Value } from "../../../../index.js";
import { Bytes, callMethod, LookupError, raise, SHORT_BYTES, toText, valueError } from "../../kernel/index.js";
import { copyData, toBytes } from "./binary.js";
import { builtinEncoding } from "./codecs/encodings.js";
import { codecRegistry } from "./codecs/registry.js";
import { decodeWith, encodeWith } from "./codecs/transcode.js";
import { NOT_ASCII } from "./letters.js";

function nameOf(value: Value, caller: string, parameter: string): string {
  const name = toText(value, `${caller}() argument '${parameter}'`);
  return name.includes("\0") ? valueError("embedded null character") : name;
}

function registryFor(encoding: string): Value {
  return codecRegistry() ?? raise(LookupError, `unknown encoding: ${encoding}`);
}

const COMMON_ENCODINGS: readonly Value[] = ["utf-8", "ascii", "utf8", "latin-1", "latin1", "UTF-8"];
const COMMON_HANDLERS: readonly Value[] = ["strict", "replace", "ignore", "surrogatepass"];

/** Whether a short text is the same as its bytes, under one of the commonest spellings of an encoding. */
export function isPlainAscii(text: string | undefined, encoding?: Value, errors?: Value): boolean {
  return (
    (encoding === undefined || COMMON_ENCODINGS.includes(encoding)) &&
    (errors === undefined || COMMON_HANDLERS.includes(errors)) &&
    text !== undefined &&
    text.length <= SHORT_BYTES &&
    !NOT_ASCII.test(text)
  );
}

/** Encodes text, into data that nothing else holds. `caller` is the function whose arguments these are. */
export function encode(caller: string, text: string, encoding: Value = "utf-8", errors: Value = "strict"): Uint8Array {
  const [name, handler] = [nameOf(encoding, caller, "encoding"), nameOf(errors, caller, "errors")];
  const known = builtinEncoding(name);
  if (known !== undefined) return encodeWith(known, text, handler);
  return copyData(toBytes(callMethod(registryFor(name), "_encode_text", text, name, handler)).data);
}

/** Decodes data. `caller` is the function whose arguments these are. */
export function decode(caller: string, data: Uint8Array, encoding: Value = "utf-8", errors: Value = "strict"): string {
  const [name, handler] = [nameOf(encoding, caller, "encoding"), nameOf(errors, caller, "errors")];
  const known = builtinEncoding(name);
  if (known !== undefined) return decodeWith(known, data, handler).text;
  const text = callMethod(registryFor(name), "_decode_text", new Bytes(copyData(data)), name, handler);
  return toText(text, "a decoder's result");
}
