// The `%` operator of `str` and of binary data: %[(key)][flags][width][.precision]type.

import { type Integer, numbers, spend, strings, type Value } from "../../../../index.js";
import {
  asFloat,
  asInteger,
  Bytes,
  callSpecial,
  getItem,
  OverflowError,
  raise,
  repr,
  str,
  Tuple,
  toFloat,
  toInteger,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { type FormatSpec, pad, repeatText } from "../format-spec.js";
import { formatFloat, formatInteger } from "../number-format.js";
import { asBytes, fromLatin1, textOfBytes, toBytes } from "./binary.js";
import { TextBuilder } from "./flavour.js";
import { FormatMemo } from "./memo.js";
import { ascii } from "./quoting.js";

const DIRECTIVE = /([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.)?/suy;

function integerFor(value: Value, type: string): Integer {
  const isDecimal = "diu".includes(type);
  const truncated = isDecimal && !numbers.isInteger(unwrap(value)) ? callSpecial(value, "__int__") : undefined;
  const exact = truncated === undefined ? asInteger(value) : toInteger(truncated);
  if (exact !== undefined) return exact;
  typeError(`%${type} format: ${isDecimal ? "a real number" : "an integer"} is required, not ${typeName(value)}`);
}

/** Here a precision is the least number of digits. */
function showInteger(value: Integer, spec: FormatSpec): string {
  const isDecimal = "diu".includes(spec.type);
  const magnitude = value < 0 ? (numbers.negate(value) as Integer) : value;
  const digits = isDecimal
    ? repr(magnitude)
    : formatInteger(magnitude, { ...spec, sign: "", alternate: false, width: 0, precision: undefined });
  const prefix = (value < 0 ? "-" : spec.sign) + (spec.alternate && !isDecimal ? `0${spec.type}` : "");
  return pad(repeatText("0", (spec.precision ?? 0) - digits.length) + digits, spec, prefix);
}

/** Text is never padded with zeros. */
function showText(text: string, { align, width }: FormatSpec, most?: number): string {
  const shown = most === undefined ? text : text.slice(0, strings.offsetOf(text, most));
  return width === 0 ? shown : pad(shown, { fill: " ", align: align === "<" ? "<" : ">", width });
}

function characterFor(value: Value, isBinary: boolean): string {
  const inner = unwrap(value);
  if (isBinary && inner instanceof Bytes && inner.data.length === 1) return textOfBytes(inner);
  if (!isBinary && typeof inner === "string" && strings.count(inner) === 1) return inner;
  const point =
    asInteger(value) ??
    typeError(isBinary ? "%c requires an integer in range(256) or a single byte" : "%c requires int or char");
  if (point >= 0 && point < (isBinary ? 0x100 : 0x110000)) return String.fromCodePoint(Number(point));
  raise(OverflowError, `%c arg not in range(${isBinary ? "256" : "0x110000"})`);
}

function binaryFor(value: Value): string {
  const bytes =
    asBytes(value) ??
    callSpecial(value, "__bytes__") ??
    typeError(`%b requires a bytes-like object, or an object that implements __bytes__, not '${typeName(value)}'`);
  return textOfBytes(toBytes(bytes));
}

/** `undefined` if there is no such type. */
function show(value: Value, spec: FormatSpec, isBinary: boolean): string | undefined {
  const { type, precision } = spec;
  if (precision === undefined && typeof value !== "object") {
    if (spec.width === 0 && type === "s" && !isBinary) return str(value);
    if (Number.isInteger(value) && (type === "d" || type === "x" || type === "X"))
      return type === "d" && spec.width === 0 && spec.sign === "" ? `${value}` : formatInteger(value as number, spec);
  }
  if (type === "f" && typeof value === "number") return formatFloat(value, spec);
  if (isBinary && (type === "s" || type === "b")) return showText(binaryFor(value), spec, precision);
  if (type === "s") return showText(str(value), spec, precision);
  if (type === "r" || type === "a") return showText((type === "r" && !isBinary ? repr : ascii)(value), spec, precision);
  if (type === "c") return showText(characterFor(value, isBinary), spec);
  if ("diuoxX".includes(type)) return showInteger(integerFor(value, type), spec);
  if (!"eEfFgG".includes(type)) return undefined;
  const real = isBinary
    ? (asFloat(value) ?? typeError(`float argument required, not ${typeName(value)}`))
    : toFloat(value);
  return formatFloat(real, spec);
}

/** Literal text, and the directive after it if there is one, which stops at `end`. */
interface Part {
  readonly literal: string;
  readonly key: string | undefined;
  readonly spec: FormatSpec | undefined;
  readonly end: number;
}

const templates = new FormatMemo<readonly Part[]>();

class Interpolation {
  private at = 0;
  private args: readonly Value[];
  private taken = 0;
  private readonly mapping: Value | undefined;

  constructor(
    private readonly template: string,
    operand: Value,
    private readonly isBinary: boolean,
  ) {
    const inner = unwrap(operand);
    this.args = inner instanceof Tuple ? inner.items : [operand];
    const isPlain = inner instanceof Tuple || typeof inner === "string" || (isBinary && inner instanceof Bytes);
    this.mapping =
      isPlain || typeof operand === "number" || typeOf(operand).lookup("__getitem__") === undefined
        ? undefined
        : operand;
  }

  run(): string {
    const { template } = this;
    const result = new TextBuilder();
    const known = templates.get(template);
    if (known === undefined) this.read(result);
    else {
      for (let i = 0; i < known.length; i++) {
        const { literal, key, spec } = known[i]!;
        result.add(literal);
        if (spec === undefined) continue;
        spend(1);
        if (key !== undefined) this.select(key);
        result.add(show(this.take(), spec, this.isBinary) ?? this.rejectType(spec.type, known[i]!.end));
      }
    }
    if (this.taken < this.args.length && this.mapping === undefined)
      typeError(`not all arguments converted during ${this.isBinary ? "bytes" : "string"} formatting`);
    return result.finish();
  }

  /** Shows each directive as it is read, so that errors come in CPython's order, and keeps the parts for next time. */
  private read(result: TextBuilder): void {
    const { template } = this;
    const parts: Part[] | undefined = FormatMemo.keeps(template) && !template.includes("*") ? [] : undefined;
    while (this.at < template.length) {
      const mark = template.indexOf("%", this.at);
      const isEscape = mark >= 0 && template[mark + 1] === "%";
      const end = mark < 0 ? template.length : mark + Number(isEscape);
      const literal = template.slice(this.at, end);
      result.add(literal);
      this.at = end + 1;
      const key = mark >= 0 && !isEscape && template[this.at] === "(" ? this.readKey() : undefined;
      const spec = mark < 0 || isEscape ? undefined : this.directive();
      if (spec !== undefined) result.add(show(this.take(), spec, this.isBinary) ?? this.rejectType(spec.type, this.at));
      parts?.push({ literal, key, spec, end: this.at });
    }
    if (parts !== undefined) templates.keep(template, parts);
  }

  private take(): Value {
    return this.taken < this.args.length
      ? this.args[this.taken++]!
      : typeError("not enough arguments for format string");
  }

  private readKey(): string {
    if (this.mapping === undefined) typeError("format requires a mapping");
    const start = ++this.at;
    for (let depth = 1; depth > 0; ) {
      const character = this.template[this.at++] ?? valueError("incomplete format key");
      depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    }
    const key = this.template.slice(start, this.at - 1);
    this.select(key);
    return key;
  }

  /** Makes the item that the key names the only argument. */
  private select(key: string): void {
    if (this.mapping === undefined) typeError("format requires a mapping");
    this.args = [getItem(this.mapping, this.isBinary ? new Bytes(fromLatin1(key)) : key)];
    this.taken = 0;
  }

  private size(written: string, what: "width" | "precision"): number {
    const [limit, cType] = what === "width" ? [2 ** 63, "ssize_t"] : [2 ** 31, "int"];
    if (written !== "*") return Number(written) < limit ? Number(written) : valueError(`${what} too big`);
    const given = unwrap(this.take());
    if (!numbers.isInteger(given) && typeof given !== "boolean") typeError("* wants int");
    if (Math.abs(Number(given)) >= limit) raise(OverflowError, `Python int too large to convert to C ${cType}`);
    return Number(given);
  }

  private directive(): FormatSpec {
    spend(1);
    DIRECTIVE.lastIndex = this.at;
    const [, flags = "", writtenWidth = "", writtenPrecision, type] = DIRECTIVE.exec(this.template)!;
    this.at = DIRECTIVE.lastIndex;
    const width = this.size(writtenWidth, "width");
    const precision =
      writtenPrecision === undefined ? undefined : Math.max(this.size(writtenPrecision, "precision"), 0);
    if (type === undefined) valueError("incomplete format");
    const align = width < 0 || flags.includes("-") ? "<" : flags.includes("0") ? "=" : ">";
    return {
      fill: align === "=" ? "0" : " ",
      align,
      sign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
      noNegativeZero: false,
      alternate: flags.includes("#"),
      width: Math.abs(width),
      grouping: "",
      precision,
      type,
    };
  }

  private rejectType(type: string, end: number): never {
    const shown = /[ -~]/.test(type) ? type : "?";
    const index = strings.indexOf(this.template, end) - 1;
    valueError(`unsupported format character '${shown}' (0x${type.codePointAt(0)!.toString(16)}) at index ${index}`);
  }
}

/** For binary data, the template and the result are Latin-1. */
export function formatPercent(template: string, operand: Value, isBinary: boolean): string {
  return new Interpolation(strings.read(template), operand, isBinary).run();
}
