// Stores the long lists of a generated module as differences, where that compresses better, or as runs. See `runtime/lists.ts`.
// A released runtime cannot read such lists, so they are only for a parser that ships with its runtime.

import { RUNS_MARK, readLists, STRIDE_MARK, writeLists } from "../src/runtime/lists.js";

const LONG_LIST = 150;
const MAX_STRIDE = 8;
/** Runs of this average length, as in the transitions of a lexer, are quicker to decode than their items. */
const LONG_RUN = 4;

function differences(list: readonly number[], stride: number): number[] {
  return list.map((value, at) => value - (list[at - stride] ?? 0)).map((gap) => (gap < 0 ? -2 * gap - 1 : 2 * gap));
}

/** Stands for the compressed size, which would vary with the version of zlib. */
function distinctPairs(list: readonly number[]): number {
  return new Set(list.map((value, at) => `${list[at - 1]} ${value}`)).size;
}

function runsOf(list: readonly number[]): number[] {
  const starts = list.flatMap((value, at) => (value === list[at - 1] ? [] : [at]));
  return starts.flatMap((start, index) => [list[start]!, (starts[index + 1] ?? list.length) - start]);
}

function shortest(text: string): string {
  const list = readLists(text)(0);
  const runs = runsOf(list);
  if (list.length >= LONG_LIST && list.length >= (LONG_RUN * runs.length) / 2) return RUNS_MARK + writeLists([runs]);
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
