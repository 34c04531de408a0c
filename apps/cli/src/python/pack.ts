// The built CLI keeps the files of CPython's library end to end in one file: see tsup.config.ts.

import { closeSync, openSync, readSync } from "node:fs";

function readPart(file: string, start: number, size: number): string {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.alloc(size);
    readSync(descriptor, bytes, 0, size, start);
    return bytes.toString("latin1");
  } finally {
    closeSync(descriptor);
  }
}

/** The texts in `file` by their names, each of which is read when it is asked for. */
export function openPack(
  file: string,
  sizes: readonly (readonly [string, number])[],
): Readonly<Record<string, string>> {
  const texts = {};
  let end = 0;
  for (const [name, size] of sizes) {
    const start = end;
    end += size;
    Object.defineProperty(texts, name, { enumerable: true, get: () => readPart(file, start, size) });
  }
  return texts;
}
