// Base64 (RFC 4648).

import { spend } from "../../../../index.js";
import { newData } from "../../types/text/binary.js";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const VALUES = new Int8Array(256).map((_, byte) => DIGITS.indexOf(String.fromCharCode(byte)));
const PAD = 0x3d;
const NEWLINE = 0x0a;

/** The digits of `data`, padded to a multiple of four. */
export function toBase64(data: Uint8Array, endsLine: boolean): Uint8Array {
  spend(data.length / 16);
  const digits = newData(4 * Math.ceil(data.length / 3) + Number(endsLine));
  for (let from = 0, to = 0; from < data.length; from += 3) {
    const group = (data[from]! << 16) | ((data[from + 1] ?? 0) << 8) | (data[from + 2] ?? 0);
    for (let i = 0; i < 4; i++)
      digits[to++] = from + i > data.length ? PAD : DIGITS.charCodeAt((group >> (18 - 6 * i)) & 0x3f);
  }
  if (endsLine) digits[digits.length - 1] = NEWLINE;
  return digits;
}

/** The data, or what is wrong with the digits. Unless it is strict, it skips other bytes and stops at full padding. */
export function fromBase64(digits: Uint8Array, isStrict: boolean): Uint8Array | string {
  spend(digits.length / 16);
  if (isStrict && digits[0] === PAD) return "Leading padding not allowed";
  const data = newData(Math.ceil((3 * digits.length) / 4));
  let [count, length, bits, pads] = [0, 0, 0, 0];
  for (let at = 0; at < digits.length; at++) {
    const value = VALUES[digits[at]!]!;
    if (digits[at] === PAD) {
      pads++;
      if (count % 4 < 2 || (count % 4) + pads < 4) continue;
      return isStrict && at + 1 < digits.length ? "Excess data after padding" : data.subarray(0, length);
    }
    if (isStrict && value < 0) return "Only base64 data is allowed";
    if (isStrict && pads > 0) return "Discontinuous padding not allowed";
    if (value < 0) continue;
    pads = 0;
    bits = (bits << 6) | value;
    if (count % 4 !== 0) data[length++] = bits >> (6 - 2 * (count % 4));
    count++;
  }
  if (count % 4 === 0) return data.subarray(0, length);
  if (count % 4 > 1) return "Incorrect padding";
  return `Invalid base64-encoded string: number of data characters (${count}) cannot be 1 more than a multiple of 4`;
}
