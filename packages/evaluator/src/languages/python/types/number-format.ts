// Numbers under a format specification.

import { type Integer, numbers, spend, type Value } from "../../../index.js";
import { absolute, isNegative } from "../kernel/doubles/binary.js";
import {
  type Complex,
  type Implementation,
  OverflowError,
  raise,
  str,
  toFloat,
  toText,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { type FormatSpec, pad, parseFormatSpec, reserveText, unknownFormatCode } from "./format-spec.js";
import { fixed, MAX_PLACES, reprFloat, scientific, withExponent } from "./numbers/float-text.js";
import { reprInteger } from "./numbers/int-text.js";

const RADIXES: Readonly<Record<string, number>> = { "": 10, d: 10, n: 10, b: 2, o: 8, x: 16, X: 16 };

/** A numeric class's `__format__`. */
export function formatMethod<Self>(show: (self: Self, spec: FormatSpec, className: string) => string): Implementation {
  const run = (self: Value, specification: Value): string => {
    const text = toText(specification, "__format__() argument");
    return text === "" ? str(self) : show(unwrap(self) as Self, parseFormatSpec(text, typeName(self)), typeName(self));
  };
  return { run, raw: true };
}

function signOf(negative: boolean, { sign }: FormatSpec): string {
  return negative ? "-" : sign === "-" ? "" : sign;
}

/** Groups the whole digits and pads. Zeros that pad are grouped along with the digits. */
function layOut(prefix: string, whole: string, rest: string, spec: FormatSpec, groupSize: number = 3): string {
  if (spec.grouping === "" || whole === "") return pad(whole + rest, spec, prefix);
  const room = spec.fill === "0" && spec.align === "=" ? spec.width - prefix.length - rest.length : 0;
  const count = Math.max(whole.length, room - Math.floor((room - 1) / (groupSize + 1)));
  reserveText(8 * count);
  spend(count / 8);
  const digits = whole.padStart(count, "0");
  const groups: string[] = [];
  for (let end = count; end > 0; end -= groupSize) groups.push(digits.slice(Math.max(end - groupSize, 0), end));
  return pad(groups.reverse().join(spec.grouping) + rest, spec, prefix);
}

function formatCharacter(code: Integer, spec: FormatSpec): string {
  if (spec.sign !== "") valueError("Sign not allowed with integer format specifier 'c'");
  if (spec.alternate) valueError("Alternate form (#) not allowed with integer format specifier 'c'");
  if (code < 0 || code > 0x10ffff) raise(OverflowError, "%c arg not in range(0x110000)");
  return pad(String.fromCodePoint(Number(code)), spec);
}

export function formatInteger(value: Integer, spec: FormatSpec, className: string = "int"): string {
  const { type } = spec;
  const radix = type === "d" || type === "" ? 10 : RADIXES[type];
  if (radix === undefined && type !== "c") return formatFloat(toFloat(value), spec, className);
  if (spec.precision !== undefined) valueError("Precision not allowed in integer format specifier");
  if (spec.noNegativeZero) valueError("Negative zero coercion (z) not allowed in integer format specifier");
  if (radix === undefined) return formatCharacter(value, spec);
  const sign = signOf(value < 0, spec);
  if (radix === 10) return layOut(sign, reprInteger(absolute(value)), "", spec);
  const digits = numbers.digits(absolute(value), radix);
  return layOut(spec.alternate ? `${sign}0${type}` : sign, type === "X" ? digits.toUpperCase() : digits, "", spec, 4);
}

/** The "g" type. `isDefault` is its variant for no type, in which plain notation keeps a digit after the point. */
function general(size: number, precision: number, keepsZeros: boolean, isDefault: boolean): string {
  const count = Math.max(keepsZeros ? precision : Math.min(precision, MAX_PLACES), 1);
  const { digits: all, exponent } = scientific(size, count);
  let end = all.length;
  while (!keepsZeros && end > 1 && all[end - 1] === "0") end--;
  const digits = all.slice(0, end);
  if (exponent < -4 || exponent >= count - Number(isDefault)) return withExponent({ digits, exponent });
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  const fraction = digits.slice(exponent + 1) || (isDefault ? "0" : "");
  return all.slice(0, exponent + 1) + (fraction && `.${fraction}`);
}

function finiteText(size: number, { type, precision, alternate }: FormatSpec): string {
  const places = precision ?? 6;
  if (places >= 2 ** 31) valueError("precision too big");
  switch (type) {
    case "f":
    case "F":
    case "%":
      return fixed(size, places);
    case "e":
    case "E":
      return withExponent(scientific(size, places + 1));
    case "":
      return precision === undefined ? reprFloat(size) : general(size, precision, alternate, true);
    default:
      return general(size, places, alternate, false);
  }
}

/** `adjust` may change the unsigned text before it is laid out. */
function showFloat(x: number, spec: FormatSpec, adjust?: (text: string) => string): string {
  const { type } = spec;
  if (type === "f" && Number.isFinite(x) && spec.grouping === "" && !spec.alternate && !spec.noNegativeZero)
    return pad(finiteText(Math.abs(x), spec), spec, signOf(isNegative(x), spec));
  const size = Math.abs(type === "%" ? x * 100 : x);
  let text = Number.isFinite(size) ? finiteText(size, spec) : reprFloat(size);
  if (adjust !== undefined) text = adjust(text);
  const negative = isNegative(x) && !(spec.noNegativeZero && Number(text) === 0);
  const whole = /^\d*/.exec(text)![0];
  let rest = text.slice(whole.length);
  if (spec.alternate && whole !== "" && rest[0] !== ".") rest = `.${rest}`;
  if (type === "E" || type === "F" || type === "G") rest = rest.toUpperCase();
  return layOut(signOf(negative, spec), whole, type === "%" ? `${rest}%` : rest, spec);
}

export function formatFloat(x: number, spec: FormatSpec, className: string = "float"): string {
  return spec.type === "f" || "eEfFgGn%".includes(spec.type)
    ? showFloat(x, spec)
    : unknownFormatCode(spec.type, className);
}

export function formatComplex({ real, imag }: Complex, spec: FormatSpec, className: string): string {
  if (!"eEfFgGn".includes(spec.type)) unknownFormatCode(spec.type, className);
  if (spec.fill === "0") valueError("Zero padding is not allowed in complex format specifier");
  if (spec.align === "=") valueError("'=' alignment flag is not allowed in complex format specifier");
  spend(6);
  const type = spec.type || (spec.precision === undefined ? "" : "g");
  const part = (x: number, sign: FormatSpec["sign"]): string =>
    showFloat(x, { ...spec, type, sign, width: 0 }, (text) => (type === "" ? text.replace(/\.0$/, "") : text));
  if (spec.type === "" && Object.is(real, 0)) return pad(`${part(imag, spec.sign)}j`, spec);
  const text = `${part(real, spec.sign)}${part(imag, "+")}j`;
  return pad(spec.type === "" ? `(${text})` : text, spec);
}
