// Helpers for bytes that arrive in pieces.

import { newData } from "../types/text/binary.js";

/** No bytes. */
export const NO_DATA: Uint8Array = new Uint8Array(0);

/** How many bytes at the end of `data` begin a UTF-8 sequence that is not complete. */
export function unfinishedUtf8(data: Uint8Array): number {
  for (let count = 1; count <= 3 && count <= data.length; count++) {
    const byte = data[data.length - count]!;
    if (byte >> 6 === 2) continue;
    return byte >= 0xc2 && byte <= 0xf4 && count < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? count : 0;
  }
  return 0;
}

/** Two arrays of bytes as one, which may be either of them. */
export function joinData(first: Uint8Array, second: Uint8Array): Uint8Array {
  return first.length === 0 ? second : second.length === 0 ? first : joinAll([first, second]);
}

/** A new array with the bytes of all the parts. */
export function joinAll(parts: readonly Uint8Array[]): Uint8Array {
  const whole = newData(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
