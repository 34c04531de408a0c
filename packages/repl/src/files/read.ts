import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Half of the longest string that V8 can hold. */
const MAX_MEGABYTES = 256;
export const MAX_INPUT_BYTES = MAX_MEGABYTES * 2 ** 20;
export const TOO_LARGE = `it is larger than the limit of ${MAX_MEGABYTES} MB`;
const CHUNK_BYTES = 1 << 16;

/** Reads no further than the limit: a pipe or a device has no size to check beforehand, and may never end. */
export function readWholeFile(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    if (size > MAX_INPUT_BYTES) throw new Error(TOO_LARGE);
    let bytes = Buffer.allocUnsafe(size === 0 ? CHUNK_BYTES : size + 1);
    for (let used = 0; used <= MAX_INPUT_BYTES; ) {
      if (used === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * used, MAX_INPUT_BYTES + 1));
      const count = readSync(descriptor, bytes, used, bytes.length - used, null);
      if (count === 0) return bytes.subarray(0, used);
      used += count;
    }
    throw new Error(TOO_LARGE);
  } finally {
    closeSync(descriptor);
  }
}
