// Binary data as hexadecimal digits.

import { spend, type Value } from "../../../../index.js";
import { len, toIndex, typeError, unitAt, unwrap, valueError } from "../../kernel/index.js";
import { asBytes, copyData, newData, textOfBytes } from "./binary.js";
import { TextBuilder, textOfUnits } from "./flavour.js";
import { isAsciiSpace, NOT_ASCII } from "./letters.js";
import { hexDigits } from "./quoting.js";

/** The two digits of each byte. */
export const HEX_PAIRS: readonly string[] = Array.from({ length: 256 }, (_, byte) => hexDigits(byte, 2));

/** The value of the digit at an offset, or -1. */
export function hexValue(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  const letter = (unit | 32) - 97;
  return unit >= 48 && unit <= 57 ? unit - 48 : letter >= 0 && letter < 6 ? letter + 10 : -1;
}

function separatorOf(value: Value): string {
  if (len(value) !== 1) valueError("sep must be length 1.");
  const bytes = asBytes(value);
  const text = bytes === undefined ? unwrap(value) : textOfBytes(bytes);
  if (typeof text !== "string") typeError("sep must be str or bytes.");
  return NOT_ASCII.test(text) ? valueError("sep must be ASCII.") : text;
}

/** Groups are counted from the end, or from the start if their size is negative. */
export function toHex(data: Uint8Array, separator?: Value, groupSize: Value = 1): string {
  const size = toIndex(groupSize);
  const between = separator === undefined ? "" : separatorOf(separator);
  if (between === "") {
    return textOfUnits(2 * data.length, (units, start) => {
      for (let i = 0; i < units.length; i++) units[i] = unitAt(HEX_PAIRS[data[(start + i) >> 1]!]!, i & 1);
    });
  }
  const result = new TextBuilder();
  data.forEach((byte, i) => {
    if (i > 0 && (size > 0 ? data.length - i : i) % size === 0) result.add(between);
    result.add(HEX_PAIRS[byte]!);
  });
  return result.finish();
}

export function fromHex(text: string): Uint8Array {
  spend(text.length / 4);
  const digitAt = (position: number): number => {
    const digit = hexValue(text, position);
    return digit >= 0 ? digit : valueError(`non-hexadecimal number found in fromhex() arg at position ${position}`);
  };
  const data = newData(text.length >> 1);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isAsciiSpace(text.charCodeAt(at))) data[length++] = 16 * digitAt(at) + digitAt(++at);
  }
  return length === data.length ? data : copyData(data.subarray(0, length));
}
