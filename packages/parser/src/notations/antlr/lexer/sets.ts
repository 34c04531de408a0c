// The code points that the single characters of lexer rules match.

import { type CharSet, complement, propertySet, union } from "@patois/lexer/automata";
import { fail } from "../../../grammar/error.js";
import type { CharacterSet } from "../model.js";

/** Properties that ANTLR defines in terms of others, by their names in lower case and without underscores. */
const DERIVED: ReadonlyMap<string, () => CharSet> = new Map([
  ["emojipresentation=emojidefault", () => propertySet("Emoji_Presentation")],
  ["emojipresentation=textdefault", () => without(propertySet("Emoji"), propertySet("Emoji_Presentation"))],
  ["emojipresentation=text", () => complement(propertySet("Emoji"))],
  ["alnum", () => anyOf("Alphabetic", "Nd")],
  ["blank", () => union([propertySet("Zs"), [9, 10]])],
  ["graph", graphic],
  ["print", () => union([graphic(), propertySet("Zs")])],
  ["xdigit", () => anyOf("Hex_Digit", "Nd")],
  ["otheridstart", () => without(propertySet("ID_Start"), anyOf("L", "Nl"))],
  ["otheridcontinue", () => without(propertySet("ID_Continue"), anyOf("ID_Start", "Mn", "Mc", "Nd", "Pc"))],
  ["emojirk", flagsAndKeycaps],
  ["emojinrk", () => without(propertySet("Emoji"), flagsAndKeycaps())],
  ["graphemeclusterbreak=regionalindicator", () => propertySet("Regional_Indicator")],
]);

/**
 * The code points from `first` to `last`. To ignore case, ANTLR looks only at the two ends: it takes the range in both
 * cases if the ends have the same case, and lie as far apart in the other.
 */
export function rangeSet(first: number, last: number, ignoreCase: boolean): CharSet {
  if (!ignoreCase) return [first, last + 1];
  const [lowFirst, lowLast] = [recase(first, "toLowerCase"), recase(last, "toLowerCase")];
  const [upFirst, upLast] = [recase(first, "toUpperCase"), recase(last, "toUpperCase")];
  const isMixed = (lowFirst === first) !== (lowLast === last);
  if (isMixed || lowLast - lowFirst !== upLast - upFirst || lowLast < lowFirst) return [first, last + 1];
  return union([
    [lowFirst, lowLast + 1],
    [upFirst, upLast + 1],
  ]);
}

/** @throws GrammarError for an unknown property. */
export function setOf({ ranges, properties, span }: CharacterSet, ignoreCase: boolean): CharSet {
  const named = properties.map(({ name, negated }) => {
    const set =
      findProperty(name) ??
      fail("unknown-property", `unknown Unicode property '${name}'`, span, [
        "categories, scripts and binary properties are known; write a block as a range, such as [\\u0370-\\u03FF]",
      ]);
    return negated ? complement(set) : set;
  });
  return union([...ranges.map(([first, last]) => rangeSet(first, last, ignoreCase)), ...named]);
}

function recase(codePoint: number, method: "toLowerCase" | "toUpperCase"): number {
  const other = String.fromCodePoint(codePoint)[method]();
  return [...other].length === 1 ? other.codePointAt(0)! : codePoint;
}

/** ANTLR ignores the case of a property's name and takes a script's name alone. `RegExp` does neither. */
function findProperty(written: string): CharSet | undefined {
  const name = written.replaceAll("-", "_");
  const derived = DERIVED.get(name.toLowerCase().replaceAll("_", ""));
  if (derived) return derived();
  const titled = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  const spellings = [
    name,
    titled.replace(/^(Gc|Sc)=/, (key) => key.toLowerCase()).replace(/\b(X?id|Ascii)(?=_)/i, (s) => s.toUpperCase()),
    name.toUpperCase(),
    name.toLowerCase(),
  ];
  for (const spelling of [...spellings, `Script=${titled}`]) {
    try {
      return propertySet(spelling);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxError)) throw thrown;
    }
  }
  return undefined;
}

function anyOf(...names: string[]): CharSet {
  return union(names.map(propertySet));
}

function without(set: CharSet, excluded: CharSet): CharSet {
  return complement(union([complement(set), excluded]));
}

function graphic(): CharSet {
  return complement(anyOf("White_Space", "Cc", "Cs", "Cn"));
}

function flagsAndKeycaps(): CharSet {
  const singles = [..."*#0123456789\u00a9\u00ae\u2122\u3030\u303d"].map((character) => character.charCodeAt(0));
  return union([propertySet("Regional_Indicator"), ...singles.map((code) => [code, code + 1])]);
}
