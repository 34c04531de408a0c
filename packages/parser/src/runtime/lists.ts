// Lists of whole numbers as text that needs no escapes in JSON or JavaScript.
//
// Spaces separate the lists. A number is written in base 32, most significant digit first. Its last digit
// comes from one range of ASCII and the others from another, so numbers need no separator.
//
// The parsers of Python and calc also have lists that begin with a character below the digits, which gives a stride. Each
// number in such a list is its difference from the one a stride before it, with the sign in the lowest bit. A list
// that begins with `RUNS_MARK` holds pairs of a number and how often it is repeated, which is quicker to decode. One that
// begins with `NEXT_MARK` holds its differences from the list before it.

const BASE = 32;
const LAST_DIGIT = 48;
const LEADING_DIGIT = 93;
/** Added to a stride, this gives its character. */
export const STRIDE_MARK = 34;
export const RUNS_MARK = "!";
export const NEXT_MARK = "/";
/** How many arguments to spread into one call. Far more would overflow the stack. */
const MAX_ARGUMENTS = 4096;

export type Lists = readonly (readonly number[])[];

/** Interns lists: each gets an index, and equal lists get the same one. */
export class ListWriter {
  readonly all: (readonly number[])[] = [];
  readonly #ids = new Map<string, number>();

  add(list: readonly number[]): number {
    const key = list.join();
    let id = this.#ids.get(key);
    if (id === undefined) {
      id = this.all.push(list) - 1;
      this.#ids.set(key, id);
    }
    return id;
  }
}

export function writeLists(lists: Lists): string {
  return lists.map(encode).join(" ");
}

function encode(list: readonly number[]): string {
  let text = "";
  const codes: number[] = [];
  for (let at = 0; at < list.length; at++) {
    const value = list[at]!;
    if (value >= BASE) pushLeadingDigits(codes, Math.floor(value / BASE));
    if (codes.push(LAST_DIGIT + (value % BASE)) > MAX_ARGUMENTS) text += String.fromCharCode(...codes.splice(0));
  }
  return text + String.fromCharCode(...codes);
}

function pushLeadingDigits(codes: number[], value: number): void {
  if (value >= BASE) pushLeadingDigits(codes, Math.floor(value / BASE));
  codes.push(LEADING_DIGIT + (value % BASE));
}

export type ListReader = (id: number) => readonly number[];

/** Decodes each list when it is first asked for. */
export function readLists(lists: string | Lists): ListReader {
  if (typeof lists !== "string") return (id) => lists[id]!;
  const coded = lists.split(" ");
  const decoded = new Array<number[] | undefined>(coded.length);
  const read: ListReader = (id) => {
    const text = coded[id]!;
    decoded[id] ??= text[0] === NEXT_MARK ? follow(read(id - 1), decode(text.slice(1))) : decode(text);
    return decoded[id];
  };
  return read;
}

function follow(before: readonly number[], gaps: number[]): number[] {
  for (let at = 0; at < gaps.length; at++) gaps[at] = before[at]! + ((gaps[at]! >> 1) ^ -(gaps[at]! & 1));
  return gaps;
}

function expandRuns(runs: readonly number[]): number[] {
  let length = 0;
  for (let at = 1; at < runs.length; at += 2) length += runs[at]!;
  const list = new Array<number>(length).fill(0);
  for (let at = 0, start = 0; at < runs.length; at += 2) {
    const end = start + runs[at + 1]!;
    if (runs[at] !== 0) list.fill(runs[at]!, start, end);
    start = end;
  }
  return list;
}

function decode(text: string): number[] {
  if (text[0] === RUNS_MARK) return expandRuns(decode(text.slice(1)));
  const list: number[] = [];
  const stride = text.charCodeAt(0) < LAST_DIGIT ? text.charCodeAt(0) - STRIDE_MARK : 0;
  for (let at = stride > 0 ? 1 : 0, value = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= LEADING_DIGIT) {
      value = (value + code - LEADING_DIGIT) * BASE;
    } else {
      value += code - LAST_DIGIT;
      if (stride > 0) value = (list.length < stride ? 0 : list[list.length - stride]!) + ((value >> 1) ^ -(value & 1));
      list.push(value);
      value = 0;
    }
  }
  return list;
}
