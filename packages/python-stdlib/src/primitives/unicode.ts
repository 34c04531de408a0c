// The Unicode Character Database, for python/unicodedata.py. scripts/unicode.js makes the tables, which are read on
// first use and shared by all sandboxes. Normalization is the JavaScript engine's own.

import type { LibraryMeter } from "@patois/evaluator";
import { readFile } from "../library/files.js";
import { type Check, checked, isCount, isText } from "./checked.js";

interface Properties {
  readonly starts: readonly number[];
  readonly records: readonly string[];
}

interface NameTables {
  readonly runs: readonly (readonly [first: number, names: readonly string[]])[];
  readonly ideographs: readonly (readonly [first: number, last: number])[];
  readonly aliases: readonly (readonly [name: string, points: readonly number[]])[];
  /** The short names of the leading consonants, the vowels and the trailing consonants. */
  readonly jamo: readonly [string[], string[], string[]];
}

interface Names {
  readonly byPoint: ReadonlyMap<number, string>;
  readonly byName: ReadonlyMap<string, string>;
  readonly ideographs: NameTables["ideographs"];
}

const IDEOGRAPH = "CJK UNIFIED IDEOGRAPH-";
const FIRST_SYLLABLE = 0xac00;
const LONGEST_NAME = 256;
/** U+FDFA becomes 18 characters. */
const MOST_GROWTH = 18;

let properties: Properties | undefined;
let names: Names | undefined;

function readTable<Table>(name: string): Table {
  return JSON.parse(new TextDecoder().decode(readFile(`_unicode/${name}.json`) as Uint8Array)) as Table;
}

function recordOf(point: number): string {
  properties ??= readTable<Properties>("properties");
  const { starts, records } = properties;
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= point) low = middle;
    else high = middle;
  }
  return records[low]!;
}

/** Hangul syllables are named after their parts, as section 3.12 of the Unicode Standard says. */
function syllableNames([leads, vowels, trails]: NameTables["jamo"]): string[] {
  return leads.flatMap((lead) =>
    vowels.flatMap((vowel) => trails.map((trail) => `HANGUL SYLLABLE ${lead}${vowel}${trail}`)),
  );
}

function indexNames(): Names {
  const { runs, ideographs, aliases, jamo } = readTable<NameTables>("names");
  const byPoint = new Map<number, string>();
  const byName = new Map(aliases.map(([name, points]) => [name, String.fromCodePoint(...points)]));
  for (const [first, run] of [...runs, [FIRST_SYLLABLE, syllableNames(jamo)] as const]) {
    for (const [i, name] of run.entries()) {
      byPoint.set(first + i, name);
      byName.set(name, String.fromCodePoint(first + i));
    }
  }
  return { byPoint, byName, ideographs };
}

function nameOf(point: number): string | undefined {
  names ??= indexNames();
  const isIdeograph = names.ideographs.some(([first, last]) => point >= first && point <= last);
  return isIdeograph ? IDEOGRAPH + point.toString(16).toUpperCase() : names.byPoint.get(point);
}

function lookUp(name: string): string | undefined {
  names ??= indexNames();
  if (name.length > LONGEST_NAME) return undefined;
  if (!name.startsWith(IDEOGRAPH)) return names.byName.get(name.toUpperCase());
  const point = Number.parseInt(name.slice(IDEOGRAPH.length), 16);
  return nameOf(point) === name ? String.fromCodePoint(point) : undefined;
}

/** The members of `_ucd`. */
export function unicode(meter: LibraryMeter): object {
  const { spend, allocate } = meter;
  const finder = <Key>(check: Check, find: (key: Key) => unknown): unknown =>
    checked(meter, [check], (key: Key) => {
      spend(4);
      return find(key);
    });
  return {
    record: finder(isCount, recordOf),
    name: finder(isCount, nameOf),
    lookup: finder(isText, lookUp),
    normalize: checked(meter, [isText, isText], (form: string, text: string) => {
      spend(4 + text.length / 4);
      allocate(2 * text.length * (form.includes("K") ? MOST_GROWTH : 4));
      // The engine puts each run of combining marks in order by insertion, which takes quadratic time.
      for (const [run] of text.matchAll(/[\p{M}\uff9e\uff9f]{16,}/gu)) spend(run.length ** 2 / 16);
      return text.normalize(form);
    }),
  };
}
