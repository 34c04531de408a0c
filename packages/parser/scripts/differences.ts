// Stores the lists of a generated module as differences, where that compresses better, or as runs. See `runtime/lists.ts`.
// A released runtime cannot read such lists, so they are only for a parser that ships with its runtime.

import { NEXT_MARK, RUNS_MARK, readLists, STRIDE_MARK, writeLists } from "../src/runtime/lists.js";

const LONG_LIST = 150;
const MAX_STRIDE = 8;
/** Runs of this average length, as in the transitions of a lexer, are quicker to decode than their items. */
const LONG_RUN = 4;
/** A short list is like the one before it if they begin with numbers this close. */
const NEAR = 4;
/** Reading a list reads at most this many before it. */
const MAX_CHAIN = 32;

function unsigned(gap: number): number {
  return gap < 0 ? -2 * gap - 1 : 2 * gap;
}

function differences(list: readonly number[], stride: number): number[] {
  return list.map((value, at) => unsigned(value - (list[at - stride] ?? 0)));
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

function rewritten(lists: string): string {
  const read = readLists(lists);
  const texts = lists.split(" ").map((text, id) => {
    const [list, before] = [read(id), id % MAX_CHAIN === 0 ? [] : read(id - 1)];
    const isAlike = list.length === before.length && list.length < LONG_LIST && Math.abs(list[0]! - before[0]!) <= NEAR;
    return isAlike ? NEXT_MARK + writeLists([list.map((value, at) => unsigned(value - before[at]!))]) : shortest(text);
  });
  return texts.join(" ");
}

/** The module's code, with its lists rewritten. */
export function withDifferences(code: string): string {
  return code.replace(/(?<=^ {2}lists: ")[^"]*/m, rewritten);
}
