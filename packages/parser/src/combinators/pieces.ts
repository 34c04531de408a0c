// The parsers that read text. Each skips white space first.

import { FAIL } from "./context.js";
import { Parser } from "./parser.js";

/** Where a parser is wanted, a string stands for a `literal` and a `RegExp` for a `regex`. */
export type Piece = Parser<unknown> | string | RegExp;
/** The type of the value that a parser, string or regex gives when it matches. */
export type ValueOf<Given> = Given extends Parser<infer Value> ? Value : Given extends string ? Given : string;

/** The characters of a string, or those that a one-character regex matches. */
export type CharacterSet = string | RegExp;

export interface CaseOptions {
  /** Matches in any case. The value is the text as it was given here. */
  readonly caseless?: boolean;
}

const WORD_CHARACTER = String.raw`[\p{ID_Continue}$]`;

export function toParser<const Given extends Piece>(piece: Given): Parser<ValueOf<Given>> {
  if (piece instanceof Parser) return piece as Parser<ValueOf<Given>>;
  if (typeof piece === "string") return literal(piece) as Parser<ValueOf<Given>>;
  if (piece instanceof RegExp) return regex(piece) as Parser<ValueOf<Given>>;
  throw new TypeError(
    `expected a parser, a string or a RegExp, got ${String(piece)}; wrap a parser defined later in lazy()`,
  );
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function classOf(set: CharacterSet): string {
  return typeof set === "string" ? `[${escaped(set).replaceAll("-", "\\-")}]` : `(?:${set.source})`;
}

function sticky(pattern: RegExp): RegExp {
  return new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, "")}y`);
}

function token<Value>(
  pattern: RegExp,
  kind: "literal" | "pattern",
  text: string,
  read: (matched: string) => Value,
): Parser<Value, undefined> {
  const expression = sticky(pattern);
  const label = kind === "literal" ? JSON.stringify(text) : text;
  return new Parser(
    (context, from) => {
      const pos = context.skip(from);
      expression.lastIndex = pos;
      if (!expression.test(context.text)) return context.fail(pos, label);
      const end = expression.lastIndex;
      return context.succeed(end, read(context.text.slice(pos, end)));
    },
    { kind: "pattern", text: label, mayBeEmpty: sticky(pattern).test("") },
  );
}

const itself = (text: string): string => text;

/** Matches exactly `text`, or with `caseless` in any case. Its value is `text` as given here. */
export function literal<const Text extends string>(
  text: Text,
  { caseless }: CaseOptions = {},
): Parser<Text, undefined> {
  if (caseless) return token(new RegExp(escaped(text), "iu"), "literal", text, () => text);
  const label = JSON.stringify(text);
  const first = text.charCodeAt(0);
  return new Parser(
    (context, from) => {
      const pos = context.skip(from);
      const found =
        text.length === 1
          ? String.prototype.charCodeAt.call(context.text, pos) === first
          : context.text.startsWith(text, pos);
      return found ? context.succeed(pos + text.length, text) : context.fail(pos, label);
    },
    { kind: "literal", text, mayBeEmpty: text === "" },
  );
}

/** A literal that is not part of a longer word. */
export function keyword<const Text extends string>(
  text: Text,
  options: CaseOptions & { readonly wordCharacters?: CharacterSet } = {},
): Parser<Text, undefined> {
  const word = options.wordCharacters === undefined ? WORD_CHARACTER : classOf(options.wordCharacters);
  return token(
    new RegExp(`(?<!${word})${escaped(text)}(?!${word})`, options.caseless ? "iu" : "u"),
    "literal",
    text,
    () => text,
  );
}

/** One of some literals, the longest first whatever their order. A string holds them between spaces. */
export function oneOf<const Text extends string>(
  texts: readonly Text[],
  options?: CaseOptions & { readonly keywords?: boolean },
): Parser<Text, undefined>;
/** One of the literals that `texts` lists between spaces, the longest first. */
export function oneOf(
  texts: string,
  options?: CaseOptions & { readonly keywords?: boolean },
): Parser<string, undefined>;
export function oneOf(
  texts: readonly string[] | string,
  options: CaseOptions & { readonly keywords?: boolean } = {},
): Parser<string, undefined> {
  const all = new Set(typeof texts === "string" ? texts.trim().split(/\s+/) : texts);
  const parts = [...all]
    .sort((a, b) => b.length - a.length)
    .map((text) => (options.keywords ? keyword : literal)(text, options));
  return new Parser(
    (context, pos) => {
      let end = FAIL;
      for (let i = 0; end === FAIL && i < parts.length; i++) end = parts[i]!.match(context, pos);
      return end;
    },
    { kind: "choice" },
    parts,
  );
}

/** The text that a regex matches. */
export function regex(pattern: RegExp): Parser<string, undefined> {
  return token(pattern, "pattern", String(pattern), itself);
}

/** The named groups of a regex. */
export function groups<Name extends string = string>(
  pattern: RegExp,
): Parser<Record<Name, string | undefined>, undefined> {
  const expression = sticky(pattern);
  return new Parser(
    (context, from) => {
      const pos = context.skip(from);
      expression.lastIndex = pos;
      const found = expression.exec(context.text);
      return found === null
        ? context.fail(pos, String(pattern))
        : context.succeed(expression.lastIndex, { ...found.groups });
    },
    { kind: "pattern", text: String(pattern), mayBeEmpty: sticky(pattern).test("") },
  );
}

/** A run of characters: one of `first`, then any of `rest`. A run longer than `max` does not match. */
export function word(
  first: CharacterSet,
  rest: CharacterSet = first,
  { min = 1, max = Infinity } = {},
): Parser<string, undefined> {
  const tail = `${classOf(rest)}{${Math.max(min, 1) - 1},${max === Infinity ? "" : max - 1}}(?!${classOf(rest)})`;
  const shown = typeof first === "string" ? JSON.stringify(first) : first.source;
  return token(new RegExp(classOf(first) + tail, "u"), "pattern", `a word of ${shown}`, itself);
}

export interface QuoteOptions {
  /** By default, the opening quote. */
  readonly end?: string;
  /** By default a backslash, with `\n`, `\r`, `\t` and `\uXXXX`. `"double"` is a quote written twice, as in SQL. */
  readonly escape?: "backslash" | "double" | "none";
  readonly multiline?: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

/** A quoted string's content. */
export function quoted(
  quote: string = '"',
  { end = quote, escape: style = "backslash", multiline = false }: QuoteOptions = {},
): Parser<string, undefined> {
  const label = `a string in ${quote}`;
  return new Parser(
    (context, from) => {
      const { text } = context;
      const start = context.skip(from);
      if (!text.startsWith(quote, start)) return context.fail(start, label);
      let content = "";
      let copied = start + quote.length;
      let pos = copied;
      while (pos < text.length && (multiline || (text[pos] !== "\n" && text[pos] !== "\r"))) {
        const closes = text[pos] === end[0] && text.startsWith(end, pos);
        if (closes && !(style === "double" && text.startsWith(end, pos + end.length))) {
          return context.succeed(pos + end.length, content + text.slice(copied, pos));
        }
        if (!closes && (text[pos] !== "\\" || style !== "backslash" || pos + 1 === text.length)) {
          pos++;
          continue;
        }
        const code = closes ? undefined : /^u[\da-fA-F]{4}/.exec(text.slice(pos + 1, pos + 6))?.[0];
        const meant = closes
          ? end
          : code
            ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
            : (ESCAPES[text[pos + 1]!] ?? text[pos + 1]);
        content += text.slice(copied, pos) + meant;
        pos += closes ? 2 * end.length : code ? 6 : 2;
        copied = pos;
      }
      return context.fail(pos, `the closing ${end}`);
    },
    { kind: "pattern", text: label },
  );
}

/** Text as long as `wanted` that differs from it in at most `most` characters, with the indices of those. */
export function closeMatch(
  wanted: string,
  most: number = 1,
  { caseless }: CaseOptions = {},
): Parser<
  {
    /** The matched text. */
    text: string;
    /** The indices, in code points, at which it differs from `wanted`. */
    mismatches: number[];
  },
  undefined
> {
  const fold = (character: string): string => (caseless ? character.toLowerCase() : character);
  const characters = [...wanted].map(fold);
  const label = `something like ${JSON.stringify(wanted)}`;
  return new Parser(
    (context, from) => {
      const pos = context.skip(from);
      const found = [...context.text.slice(pos, pos + 2 * characters.length)].slice(0, characters.length);
      const mismatches = [...found.keys()].filter((index) => fold(found[index]!) !== characters[index]);
      if (found.length < characters.length || mismatches.length > most) return context.fail(pos, label);
      const text = found.join("");
      return context.succeed(pos + text.length, { text, mismatches });
    },
    { kind: "pattern", text: label },
  );
}
