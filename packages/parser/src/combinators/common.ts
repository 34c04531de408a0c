// Ready-made sets and parsers.

import { groups, regex } from "./pieces.js";

/** Sets for `word` and `keyword`. */
export const chars = {
  /** The letters of every script. */
  letters: /\p{L}/u,
  /** The ASCII digits. */
  digits: /[0-9]/,
  /** The letters and numerals of every script. */
  alphanumerics: /[\p{L}\p{N}]/u,
  /** The hexadecimal digits, in either case. */
  hexDigits: /[0-9a-fA-F]/,
  /** Everything but white space. */
  printables: /\S/,
  /** What can begin a Unicode identifier, and `_`. */
  identifierStart: /[\p{ID_Start}_]/u,
  /** What can continue a Unicode identifier. */
  identifierPart: /\p{ID_Continue}/u,
  /** The Latin script, accented letters included. */
  latin: /\p{Script=Latin}/u,
  /** The Greek script. */
  greek: /\p{Script=Greek}/u,
  /** The Cyrillic script. */
  cyrillic: /\p{Script=Cyrillic}/u,
  /** The Arabic script. */
  arabic: /\p{Script=Arabic}/u,
  /** The Hebrew script. */
  hebrew: /\p{Script=Hebrew}/u,
  /** The Devanagari script. */
  devanagari: /\p{Script=Devanagari}/u,
  /** The Thai script. */
  thai: /\p{Script=Thai}/u,
  /** Han, Hiragana, Katakana and Hangul. */
  cjk: /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}ー]/u,
} as const;

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`;
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
// Punctuation at the very end belongs to the sentence around the URL.
const URL_PATTERN = new RegExp(
  String.raw`(?<scheme>[a-z][a-z\d+.-]{0,31})://(?:(?<user>[^\s/?#@]+)@)?(?<host>\[[\da-f:.]+\]|[\p{L}\p{N}_.-]+)` +
    String.raw`(?::(?<port>\d+))?(?<path>/[^\s?#"<>]*)?(?:\?(?<query>[^\s#"<>]*))?(?:#(?<fragment>[^\s"<>]*))?(?<![.,;:!?)])`,
  "iu",
);

/** The parts of a URL as written, with no percent-decoding. */
export interface Url {
  /** The scheme, without `://`. */
  readonly scheme: string;
  /** The user name and any password, without the `@`. */
  readonly user: string | undefined;
  /** The host name or address. An IPv6 address keeps its brackets. */
  readonly host: string;
  /** The port, if one is written. */
  readonly port: number | undefined;
  /** The path, with its leading `/`. */
  readonly path: string | undefined;
  /** The query, without the `?`. */
  readonly query: string | undefined;
  /** The fragment, without the `#`. */
  readonly fragment: string | undefined;
}

/** `Date` would take February 30 for a day in March. */
function isRealDate(text: string): boolean {
  const day = new Date(text.slice(0, 10));
  return !Number.isNaN(day.getTime() + toDate(text).getTime()) && day.toISOString().startsWith(text.slice(0, 10));
}

/** A time with no offset is taken for UTC, so that the result does not depend on the machine. */
function toDate(text: string): Date {
  return new Date(
    text.length === 10 || /(Z|[+-]\d\d:?\d\d)$/.test(text.slice(10))
      ? text.replace(" ", "T")
      : `${text.replace(" ", "T")}Z`,
  );
}

/** Ready-made parsers for numbers, names, comments, dates and addresses. */
export const common = {
  /** Decimal digits with no sign, as a number. */
  integer: regex(/\d+/).map(Number).named("an integer"),
  /** Decimal digits with an optional sign, as a number. */
  signedInteger: regex(/[+-]?\d+/)
    .map(Number)
    .named("an integer"),
  /** Hexadecimal digits with an optional `0x`, as a number. */
  hexInteger: regex(/(?:0x)?[\da-f]+/i)
    .map((text) => Number.parseInt(text, 16))
    .named("a hexadecimal integer"),
  /** A decimal number with an optional sign, fraction and exponent. */
  number: regex(/[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/i)
    .map(Number)
    .named("a number"),
  /** A Unicode identifier, which may begin with `_`. */
  identifier: regex(/[\p{ID_Start}_]\p{ID_Continue}*/u).named("a name"),
  /** A block comment as in C, which does not nest. */
  blockComment: regex(/\/\*[\s\S]*?\*\//).named("a comment"),
  /** A comment from `//` to the end of the line. */
  slashComment: regex(/\/\/[^\r\n]*/).named("a comment"),
  /** A comment from `#` to the end of the line. */
  hashComment: regex(/#[^\r\n]*/).named("a comment"),
  /** A comment between `<!--` and `-->`. */
  htmlComment: regex(/<!--[\s\S]*?-->/).named("a comment"),
  /** The text up to the next line break, which may be empty. */
  restOfLine: regex(/[^\r\n]*/)
    .whitespace(" \t")
    .named("the rest of the line"),
  /** A date such as `2024-02-29`, as a `Date` at midnight UTC. */
  isoDate: regex(new RegExp(DATE)).named("a date").filter(isRealDate, "there is no such date").map(toDate),
  /** A date and time such as `2024-02-29T12:30:00+01:00`, as a `Date`. With no offset it is in UTC. */
  isoDateTime: regex(new RegExp(String.raw`${DATE}[T ]${TIME}(?:Z|[+-]\d\d:?\d\d)?`))
    .named("a date and time")
    .filter(isRealDate, "there is no such date or time")
    .map(toDate),
  /** A UUID in its hyphenated form, as text. */
  uuid: regex(/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?![\da-f])/i).named("a UUID"),
  /** An IPv4 address in dotted decimal form, as text. */
  ipv4: regex(new RegExp(String.raw`(?<!\d)${OCTET}(?:\.${OCTET}){3}(?!\d)`)).named("an IPv4 address"),
  /** A URL with a scheme and a host, split into its parts. */
  url: groups<keyof Url>(URL_PATTERN)
    .map((parts) => ({ ...parts, port: parts.port === undefined ? undefined : Number(parts.port) }) as Url)
    .named("a URL"),
} as const;
