// Stores the long lists of a generated module as differences, where that compresses better. See `runtime/lists.ts`.
// A released runtime cannot read such lists, so they are only for a parser that ships with its runtime.

import { readLists, STRIDE_MARK, writeLists } from "../src/runtime/lists.js";

const LONG_LIST = 150;
const MAX_STRIDE = 8;

function differences(list: readonly number[], stride: number): number[] {
  return list.map((value, at) => value - (list[at - stride] ?? 0)).map((gap) => (gap < 0 ? -2 * gap - 1 : 2 * gap));
}

/** Stands for the compressed size, which would vary with the version of zlib. */
function distinctPairs(list: readonly number[]): number {
  return new Set(list.map((value, at) => `${list[at - 1]} ${value}`)).size;
}

function shortest(text: string): string {
  const list = readLists(text)(0);
  let [best, least] = [text, 0.75 * distinctPairs(list)];
  for (let stride = 1; stride <= MAX_STRIDE && list.length >= LONG_LIST; stride++) {
    const gaps = differences(list, stride);
    if (distinctPairs(gaps) >= least) continue;
    [best, least] = [String.fromCharCode(STRIDE_MARK + stride) + writeLists([gaps]), distinctPairs(gaps)];
  }
  return best;
}

/** The module's code, with its lists rewritten. */
export function withDifferences(code: string): string {
  return code.replace(/(?<=^ {2}lists: ")[^"]*/m, (lists) => lists.split(" ").map(shortest).join(" "));
}
