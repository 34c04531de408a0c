// The format specification mini-language: [[fill]align][sign][z][#][0][width][grouping][.precision][type].

import { strings } from "../../../index.js";
import { chargeText, MemoryError, raise, valueError } from "../kernel/index.js";
import { FormatMemo } from "./text/memo.js";

/** A part that was left out is the empty string. */
export interface FormatSpec {
  /** A space unless given; "0" after the `0` flag. */
  readonly fill: string;
  /** After the `0` flag it is "=" for numbers, unless given. */
  readonly align: "<" | ">" | "^" | "=";
  readonly sign: "" | "+" | "-" | " ";
  /** The `z` flag. */
  readonly noNegativeZero: boolean;
  /** The `#` flag. */
  readonly alternate: boolean;
  readonly width: number;
  readonly grouping: "" | "," | "_";
  readonly precision: number | undefined;
  readonly type: string;
}

const SPEC = /^(?:(.)?([<>^=]))?([-+ ])?(z)?(#)?(0)?(\d*)(,_|_,|[,_])?(?:\.(\d*))?(.)?$/su;

function size(digits: string): number {
  return Number(digits) < 2 ** 63 ? Number(digits) : valueError("Too many decimal digits in format string");
}

/** How a format code is quoted in a message. */
function quoteCode(code: string): string {
  return code > " " && code < "\x80" ? `'${code}'` : `'\\x${code.codePointAt(0)!.toString(16)}'`;
}

export function unknownFormatCode(code: string, typeName: string): never {
  valueError(`Unknown format code ${quoteCode(code)} for object of type '${typeName}'`);
}

function checkGrouping(grouping: string, type: string): void {
  if (grouping.length > 1) valueError("Cannot specify both ',' and '_'.");
  if (!(grouping === "_" ? "deEfFgG%boxX" : "deEfFgG%").includes(type))
    valueError(`Cannot specify '${grouping}' with ${quoteCode(type)}.`);
}

const parsedSpecs = { number: new FormatMemo<FormatSpec>(), text: new FormatMemo<FormatSpec>() };

/** `typeName` is for messages. Text aligns left and has the type "s" unless told otherwise; numbers align right. */
export function parseFormatSpec(text: string, typeName: string, kind: "number" | "text" = "number"): FormatSpec {
  const memo = kind === "text" ? parsedSpecs.text : parsedSpecs.number;
  return memo.get(text) ?? memo.keep(text, readSpec(text, typeName, kind));
}

function readSpec(text: string, typeName: string, kind: "number" | "text"): FormatSpec {
  const [, fill, align, sign = "", z, alternate, zero, width, grouping = "", precision, code] =
    SPEC.exec(strings.read(text)) ?? valueError(`Invalid format specifier '${text}' for object of type '${typeName}'`);
  const type = code ?? (kind === "text" ? "s" : "");
  const padsWithZeros = zero !== undefined && fill === undefined;
  if (precision === "") valueError("Format specifier missing precision");
  if (grouping !== "") checkGrouping(grouping, type);
  return {
    fill: fill ?? (padsWithZeros ? "0" : " "),
    align: (align ?? (kind === "text" ? "<" : padsWithZeros ? "=" : ">")) as FormatSpec["align"],
    sign: sign as FormatSpec["sign"],
    noNegativeZero: z !== undefined,
    alternate: alternate !== undefined,
    width: size(width!),
    grouping: grouping as FormatSpec["grouping"],
    precision: precision === undefined ? undefined : size(precision),
    type,
  };
}

/** `prefix + body`, filled out to the width. The prefix is a number's sign and base, which "=" keeps before the fill. */
export function pad(body: string, spec: Pick<FormatSpec, "fill" | "align" | "width">, prefix: string = ""): string {
  const { fill, align, width } = spec;
  const missing = width === 0 ? 0 : width - prefix.length - strings.count(body);
  if (missing <= 0) return prefix + body;
  if (align === "=") return prefix + repeatText(fill, missing) + body;
  const before = align === ">" ? missing : align === "^" ? Math.floor(missing / 2) : 0;
  return repeatText(fill, before) + prefix + body + repeatText(fill, missing - before);
}

/** `text` under a specification that is not empty. `name` is its class's, for messages. */
export function formatText(text: string, specText: string, name: string): string {
  const spec = parseFormatSpec(specText, name, "text");
  const forbid = (what: string): never => valueError(`${what} not allowed in string format specifier`);
  if (spec.type !== "s") unknownFormatCode(spec.type, name);
  if (spec.sign !== "") forbid(spec.sign === " " ? "Space" : "Sign");
  if (spec.noNegativeZero) forbid("Negative zero coercion (z)");
  if (spec.alternate) forbid("Alternate form (#)");
  if (spec.align === "=") forbid("'=' alignment");
  return pad(spec.precision === undefined ? text : text.slice(0, strings.offsetOf(text, spec.precision)), spec);
}

/** The longest string that every engine can make. */
const MAX_LENGTH = 2 ** 29 - 24;

/** Charges for text that is about to be made, and refuses more than the engine can hold. */
export function reserveText(length: number): void {
  chargeText(length);
  if (length > MAX_LENGTH) raise(MemoryError);
}

const SPACES = " ".repeat(12);

export function repeatText(text: string, count: number): string {
  if (count <= 0 || text === "") return "";
  reserveText(text.length * count);
  if (count <= SPACES.length && text === " ") return SPACES.slice(0, count);
  return text.repeat(count);
}
