// Classes of characters, and their cases. For `str` they are Unicode's, and for binary data they are ASCII's.

import { spend } from "../../../../index.js";
import type { Members } from "../../kernel/index.js";
import { unitAt, unitCount } from "../../kernel/index.js";
import { reserveText } from "../format-spec.js";
import { type Flavour, rewrite } from "./flavour.js";

/** The classes are written as the insides of a regular expression's brackets. */
export interface Alphabet {
  readonly lower: string;
  readonly upper: string;
  readonly title: string;
  /** Each `is...` method that asks whether all characters are of one class, with that class. */
  readonly tests: Readonly<Record<string, string>>;
  toLower(text: string): string;
  toUpper(text: string): string;
  toTitle(character: string): string;
}

export const NOT_ASCII: RegExp = /[\u0080-\uffff]/;

export const ASCII: Alphabet = {
  lower: "a-z",
  upper: "A-Z",
  title: "",
  tests: { isalpha: "a-zA-Z", isalnum: "a-zA-Z0-9", isdigit: "0-9", isspace: "\t-\r " },
  toLower: (text) =>
    !NOT_ASCII.test(text) ? text.toLowerCase() : rewrite(text, /[A-Z]+/g, (run) => run.toLowerCase()),
  toUpper: (text) =>
    !NOT_ASCII.test(text) ? text.toUpperCase() : rewrite(text, /[a-z]+/g, (run) => run.toUpperCase()),
  toTitle: (character) => ASCII.toUpper(character),
};

// Regular expressions cannot ask for a character's Numeric_Type, so these list what its category does not give.
const OTHER_DIGITS =
  "²³¹፩-፱᧚⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒\\u{10a40}-\\u{10a43}\\u{10e60}-\\u{10e68}\\u{11052}-\\u{1105a}\\u{1f100}-\\u{1f10a}";
const HAN_NUMERALS = [
  "㐅㒃㠪㭍一七万三九二五亖亿什仟仨伍佰億兆兩八六十千卄卅卌叁参",
  "參叄四壱壹幺廾廿弌弍弎弐拾捌柒漆玖百肆萬貮貳贰阡陆陌陸零",
  "\u{f96b}\u{f973}\u{f978}\u{f9b2}\u{f9d1}\u{f9d3}\u{f9fd}\u{20001}\u{20064}\u{200e2}\u{20121}\u{2092a}",
  "\u{20983}\u{2098c}\u{2099c}\u{20aea}\u{20afd}\u{20b19}\u{22390}\u{22998}\u{23b1b}\u{2626d}\u{2f890}",
].join("");

export const UNICODE: Alphabet = {
  lower: "\\p{Lowercase}",
  upper: "\\p{Uppercase}",
  title: "\\p{Lt}",
  tests: {
    isalpha: "\\p{L}",
    isalnum: "\\p{L}\\p{N}",
    isdecimal: "\\p{Nd}",
    isdigit: `\\p{Nd}${OTHER_DIGITS}`,
    isnumeric: `\\p{N}${HAN_NUMERALS}`,
    isspace: "\\p{White_Space}\x1c-\x1f",
  },
  toLower: (text) => text.toLowerCase(),
  toUpper: (text) => text.toUpperCase(),
  toTitle,
};

export function isAsciiSpace(unit: number): boolean {
  return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
}

export function isUnicodeSpace(unit: number): boolean {
  if (unit < 0x85) return unit <= 0x20 && (unit >= 0x1c || isAsciiSpace(unit));
  if (unit < 0x1680) return unit === 0x85 || unit === 0xa0;
  return unit <= 0x3000 && /\p{White_Space}/u.test(String.fromCharCode(unit));
}

export function isUnicodeLineBreak(unit: number): boolean {
  if (unit <= 0x1e) return unit >= 0x1c || (unit >= 0x0a && unit <= 0x0d);
  return unit === 0x85 || unit === 0x2028 || unit === 0x2029;
}

const YPOGEGRAMMENI = "\u0345";

/** The engine has no title case. It is the upper case, of which only the first letter stays so, but for a few scripts. */
function toTitle(character: string): string {
  const upper = character.toUpperCase();
  if (character < "\x80" || character === "ŉ") return upper;
  if (/[\u01c4-\u01cc\u01f1-\u01f3]/.test(character)) return String.fromCharCode(unitAt(upper, 0) + 1);
  if (/[\u10d0-\u10ff]/.test(character)) return character;
  const parts = character.normalize("NFD");
  if (parts.length > 1 && parts.endsWith(YPOGEGRAMMENI)) {
    const whole = (parts[0]!.toUpperCase() + parts.slice(1)).normalize("NFC");
    return whole.length === 1 ? whole : upper.slice(0, -1) + YPOGEGRAMMENI;
  }
  const [first, ...rest] = upper;
  return first + rest.join("").toLowerCase();
}

export function casefold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return rewrite(text.toLowerCase(), /[^\p{ASCII}\u0131]/gu, (character) => {
    spend(2);
    const upper = character.toUpperCase();
    return /\p{Script=Cherokee}/u.test(character) ? upper : Array.from(upper, (part) => part.toLowerCase()).join("");
  });
}

/** A pattern that is compiled when it is first needed, since those over Unicode's classes are slow to compile. */
function lazily(source: string, flags: string = "u"): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}

const IGNORABLE = "\\p{Case_Ignorable}{0,64}";
const CASED = "(?!\\p{Case_Ignorable})\\p{Cased}";
const finalSigma = lazily(`(?<=${CASED}${IGNORABLE})Σ(?!${IGNORABLE}${CASED})`, "uy");

/** Sigma is the one letter whose lower case depends on its neighbours. */
function lowerSigma(text: string, offset: number): string {
  finalSigma().lastIndex = offset;
  return finalSigma().test(text) ? "ς" : "σ";
}

/** Looking through this many characters costs less than a step. */
const SHORT = 16;

export function letterMethods<Self>(flavour: Flavour<Self>, alphabet: Alphabet): Members {
  const { lower, upper, title, toLower, toUpper, toTitle } = alphabet;
  const cased = `[${lower}${upper}${title}]`;
  const casedLetters = lazily(cased, "gu");
  const afterCased = lazily(`(?<=${cased})`, "uy");
  const isLower = lazily(`[${lower}]`);
  const isUpper = lazily(`[${upper}]`);
  const lowerAt = (text: string, letter: string, offset: number): string =>
    letter === "Σ" ? lowerSigma(text, offset) : toLower(letter);
  const mapping = (map: (text: string) => string) => (self: Self) => {
    const text = flavour.read(self);
    reserveText(text.length);
    return flavour.make(map(text));
  };
  /** True of a text that has a match of `required` and none of `forbidden`. */
  const test = (required: string | undefined, forbidden: string) => {
    const [wanted, unwanted] = [required === undefined ? undefined : lazily(required), lazily(forbidden)];
    return (self: Self): boolean => {
      const text = flavour.read(self);
      spend(text.length / 8);
      return (wanted === undefined ? text !== "" : wanted().test(text)) && !unwanted().test(text);
    };
  };
  /** True of a text whose characters are all of one class. ASCII is looked up in a table that is filled as needed. */
  const classTest = (all: string) => {
    const general = test(undefined, `[^${all}]`);
    const other = lazily(`[^${all}]`);
    const known = new Array<boolean | undefined>(0x80).fill(undefined);
    return (self: Self): boolean => {
      if (typeof self !== "string") return general(self);
      const length = unitCount(self);
      if (length > SHORT) return general(self);
      for (let i = 0; i < length; i++) {
        const unit = unitAt(self, i);
        if (unit >= 0x80) return general(self);
        known[unit] ??= !other().test(self[i]!);
        if (!known[unit]) return false;
      }
      return length > 0;
    };
  };
  /** Answers for one ASCII character, which must be among the 26 letters from `a` on. */
  const caseTest = (a: number, general: (self: Self) => boolean) => (self: Self) => {
    const unit = typeof self === "string" && unitCount(self) === 1 ? unitAt(self, 0) : 0x80;
    return unit < 0x80 ? unit >= a && unit < a + 26 : general(self);
  };
  const classTests = Object.entries(alphabet.tests).map(([name, all]) => [`${name}()`, classTest(all)]);
  return {
    ...Object.fromEntries(classTests),
    "isascii()": (self: Self) => !NOT_ASCII.test(flavour.read(self)),
    "islower()": caseTest(0x61, test(`[${lower}]`, `[${upper}${title}]`)),
    "isupper()": caseTest(0x41, test(`[${upper}]`, `[${lower}${title}]`)),
    "istitle()": test(cased, `${cased}[${upper}${title}]|(?<!${cased})[${lower}]`),
    "lower()": mapping(toLower),
    "upper()": mapping(toUpper),
    "capitalize()": mapping((text) => {
      const [first = ""] = text;
      return first && toTitle(first) + toLower(text).slice(toLower(first).length);
    }),
    "title()": mapping((text) => {
      if (!NOT_ASCII.test(text))
        return rewrite(
          text.toLowerCase(),
          /[a-z]+/g,
          (word) => String.fromCharCode(unitAt(word, 0) - 32) + word.slice(1),
        );
      return rewrite(text, casedLetters(), (letter, offset) => {
        afterCased().lastIndex = offset;
        return afterCased().test(text) ? lowerAt(text, letter, offset) : toTitle(letter);
      });
    }),
    "swapcase()": mapping((text) =>
      rewrite(text, casedLetters(), (letter, offset) => {
        if (isUpper().test(letter)) return lowerAt(text, letter, offset);
        return isLower().test(letter) ? toUpper(letter) : letter;
      }),
    ),
  };
}
