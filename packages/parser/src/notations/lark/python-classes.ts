// Python's character classes, spelled for JavaScript's Unicode mode.

export type Range = readonly [first: number, last: number];

/** What a pair of brackets holds. A class escape is kept as its letter, a property as JavaScript's `\p{...}`. */
export interface Members {
  readonly ranges: readonly Range[];
  readonly escapes: readonly string[];
  readonly negated: boolean;
}

export interface ClassMode {
  readonly ascii: boolean;
  readonly ignoreCase: boolean;
}

const UNICODE_ESCAPES: Readonly<Record<string, string>> = {
  d: "\\p{Nd}",
  D: "\\P{Nd}",
  s: "\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000",
  w: "\\p{L}\\p{N}_",
};
const ASCII_ESCAPES: Readonly<Record<string, string>> = { d: "0-9", D: "\\D", s: "\\t-\\r ", w: "0-9A-Za-z_" };
/** `\w` without `\d`, since `[^\W\d]` is how most grammars say "letter". */
const WORD_START = "[\\p{L}\\p{Nl}\\p{No}_]";
const ASCII_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** The long s and the Kelvin sign, which fold into ASCII. */
const ASCII_PARTNERS = "\u017f\u212a";
/** Python, unlike JavaScript, takes the dotted and dotless i for cases of one letter. */
const LETTERS_I = "Ii\u0130\u0131";
const CASED_END = 0x1f000;

let casedCharacters: readonly string[] | undefined;

/** A regex atom that matches one character of the class. */
export function classSource({ ranges, escapes, negated }: Members, mode: ClassMode): string {
  if (negated && ranges.length === 0 && !mode.ascii && escapes.toSorted().join("") === "Wd") return WORD_START;
  const spellings = mode.ascii ? ASCII_ESCAPES : UNICODE_ESCAPES;
  let listed = ranges.map(rangeSource).join("");
  if (mode.ignoreCase) listed += otherCases(listed, ranges, mode.ascii);
  // Brackets cannot nest, so `\S` and `\W` stand beside the rest.
  const complements: string[] = [];
  for (const name of escapes) {
    if (name === "S" || name === "W") complements.push(spellings[name.toLowerCase()]!);
    else listed += spellings[name] ?? name;
  }
  if (complements.length === 0) return `[${negated ? "^" : ""}${listed}]`;
  if (complements.length === 1 && listed === "") return `[${negated ? "" : "^"}${complements[0]}]`;
  if (complements.some((members) => listed.includes(members))) return negated ? "[]" : "[^]";
  // The alternatives must not overlap, or a repeat of them would backtrack exponentially.
  const inAll = complements.map((members, index) => (index === 0 ? `[${members}]` : `(?=[${members}])`)).reverse();
  const excluded = `${listed === "" ? "" : `(?![${listed}])`}${inAll.join("")}`;
  return negated ? `(?:${excluded})` : `(?:(?!${excluded})[^])`;
}

/** A regex atom that matches the character. */
export function characterSource(codePoint: number, mode: ClassMode): string {
  const source = escaped(codePoint);
  const others = mode.ignoreCase ? otherCases(source, [[codePoint, codePoint]], mode.ascii) : "";
  return others === "" ? source : `[${source}${others}]`;
}

/** Python's `\b`, or `\B` if `negated`. */
export function boundarySource(negated: boolean, ascii: boolean): string {
  const word = `[${(ascii ? ASCII_ESCAPES : UNICODE_ESCAPES).w}]`;
  const [afterWord, afterOther] = negated ? "=!" : "!=";
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

/** The characters outside `ranges` that equal one inside when case is ignored. */
function otherCases(listed: string, ranges: readonly Range[], ascii: boolean): string {
  const exact = new RegExp(`[${listed}]`, "u");
  const folded = new RegExp(`[${listed}]`, "iu");
  const beyondAscii = ranges.some(([, last]) => last > 0x7f);
  const candidates = ascii ? [...ASCII_LETTERS] : beyondAscii ? allCased() : [...ASCII_LETTERS, ...ASCII_PARTNERS];
  const found = new Set(candidates.filter((character) => folded.test(character)));
  if (!ascii && exact.test(LETTERS_I)) for (const character of LETTERS_I) found.add(character);
  const others = [...found].filter((character) => !exact.test(character));
  return others.map((character) => escaped(character.codePointAt(0)!)).join("");
}

function allCased(): readonly string[] {
  casedCharacters ??= Array.from({ length: CASED_END }, (_, codePoint) => String.fromCodePoint(codePoint)).filter(
    (character) => /\p{Changes_When_Casemapped}/u.test(character),
  );
  return casedCharacters;
}

function rangeSource([first, last]: Range): string {
  return first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
}

/** A spelling that is right both inside and outside brackets. */
function escaped(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  return /[ -,.-~]/.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}
