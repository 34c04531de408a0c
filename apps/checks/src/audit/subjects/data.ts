// Large operands that are the same in every language, as host data.

import { SIZES } from "../subject.js";

const repeated = (piece: string): string => piece.repeat(SIZES.characters / piece.length);
// An odd multiplier visits every number below a power of two, out of order.
const shuffled = Array.from({ length: SIZES.items }, (_, index) => (index * 2_654_435_761) % SIZES.items);

/** The strings, by the names that programs know them by. */
export const TEXTS: Readonly<Record<string, string>> = {
  words: repeated("Ab1 c,d\n"),
  ones: repeated("1"),
  blanks: repeated(" "),
  wide: repeated("é€1 😀Σß"),
};

/** A string to join to. It is longer than the others, since copying is so quick. */
export const LONG: string = "x".repeat(SIZES.joined);

/** The lists. */
export const LISTS: Readonly<Record<string, readonly unknown[]>> = {
  shuffled,
  labels: shuffled.map((number) => `k${number}`),
};

/** A record with many fields. */
export const TABLE: object = Object.fromEntries(shuffled.map((number) => [`k${number}`, number]));
