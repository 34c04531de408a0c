// `_binascii`: the parts of `binascii` and `zlib` that visit each byte of much data.

import { spend, type Value } from "../../../../index.js";
import {
  Bytes,
  exceptionType,
  exceptionTypes,
  namespace,
  raise,
  toInteger,
  truthy,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { asBytes, fromLatin1, toBytes, toLatin1 } from "../../types/text/binary.js";
import { fromHex, toHex } from "../../types/text/hex.js";
import { NOT_ASCII } from "../../types/text/letters.js";
import { fromBase64, toBase64 } from "./base64.js";
import { adler32, crc16, crc32 } from "./checksums.js";

const BinasciiError = exceptionType("Error", exceptionTypes.get("ValueError")!, "binascii");

/** Decoders take ASCII text as well as bytes. */
function digitsOf(value: Value): Uint8Array {
  const text = unwrap(value);
  if (typeof text !== "string")
    return (
      asBytes(value)?.data ?? typeError(`argument should be bytes, buffer or ASCII string, not '${typeName(value)}'`)
    );
  const data = fromLatin1(text);
  return NOT_ASCII.test(text) ? valueError("string argument should contain only ASCII characters") : data;
}

function checksum(
  compute: (data: Uint8Array, start: number) => number,
  initial: number,
): (data: Value, start?: Value) => number {
  return (value, start = initial) => {
    const from = Number(BigInt.asUintN(32, BigInt(toInteger(start))));
    const { data } = toBytes(value);
    spend(data.length / 16);
    return compute(data, from);
  };
}

/** The members of `_binascii`. */
export function binasciiModule(): Map<string, Value> {
  return namespace({
    Error: BinasciiError,
    "b2a_base64(data, /, *, newline=)": (data: Value, newline: Value = true) =>
      new Bytes(toBase64(toBytes(data).data, truthy(newline))),
    "a2b_base64(data, /, *, strict_mode=)": (digits: Value, strict: Value = false) => {
      const outcome = fromBase64(digitsOf(digits), truthy(strict));
      return typeof outcome === "string" ? raise(BinasciiError, outcome) : new Bytes(outcome);
    },
    "b2a_hex(data, sep=, bytes_per_sep=)": (data: Value, separator?: Value, size?: Value) =>
      new Bytes(fromLatin1(toHex(toBytes(data).data, separator, size))),
    "a2b_hex(hexstr, /)": (digits: Value) => {
      const text = toLatin1(digitsOf(digits));
      if (text.length % 2 === 1) raise(BinasciiError, "Odd-length string");
      return /[^\da-fA-F]/.test(text) ? raise(BinasciiError, "Non-hexadecimal digit found") : new Bytes(fromHex(text));
    },
    "crc32(data, value=, /)": checksum(crc32, 0),
    "crc_hqx(data, crc, /)": checksum(crc16, 0),
    "adler32(data, value=, /)": checksum(adler32, 1),
  });
}
