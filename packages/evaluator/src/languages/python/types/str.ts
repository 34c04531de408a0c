// `str`: a JavaScript string, counted in code points.

import { allocate, spend, strings, type Value } from "../../../index.js";
import {
  asInteger,
  Bytes,
  type Dict,
  hash,
  implement,
  iteratorType,
  LONG_ASCII,
  type Members,
  NotImplemented,
  opaque,
  PyIterator,
  type PyType,
  placeOf,
  type Recipe,
  rangeOf,
  Slice,
  str,
  strType,
  Tuple,
  toText,
  typeError,
  typeName,
  unitAt,
  unitCount,
  unwrap,
} from "../kernel/index.js";
import { formatText, repeatText, reserveText } from "./format-spec.js";
import { asBytes, bytesOfText, fromLatin1, toLatin1 } from "./text/binary.js";
import { formatBraces } from "./text/brace-format.js";
import { decode, encode, isPlainAscii } from "./text/codecs.js";
import { type Flavour, TextBuilder, textOfUnits, widthOf } from "./text/flavour.js";
import { casefold, isUnicodeLineBreak, isUnicodeSpace, letterMethods, NOT_ASCII, UNICODE } from "./text/letters.js";
import { textOperators } from "./text/operators.js";
import { isPrintable, reprString } from "./text/quoting.js";
import { searchingMethods } from "./text/searching.js";
import { spacingMethods } from "./text/spacing.js";
import { splittingMethods } from "./text/splitting.js";
import { makeTable, translate } from "./text/translation.js";
import { implementUnicodeErrors } from "./text/unicode-errors.js";

export { ascii } from "./text/quoting.js";

function asText(value: Value): string | undefined {
  const inner = typeof value === "string" ? value : unwrap(value);
  return typeof inner === "string" ? inner : undefined;
}

function substring(text: string, start: number, end: number): string {
  return text.slice(strings.offsetOf(text, start), strings.offsetOf(text, end));
}

const STR: Flavour<string> = {
  length: strings.count,
  slice: substring,
  read: strings.read,
  make: (text) => text,
  accept: asText,
  expect: (value, what) => asText(value) ?? typeError(`${what ? `${what} ` : ""}must be str, not ${typeName(value)}`),
  isSpace: isUnicodeSpace,
  isLineBreak: isUnicodeLineBreak,
  isBinary: false,
};

/** The text of `count` code points, from `start` on and `step` apart. `isNarrow` says that each takes one unit. */
export function pickText(text: string, isNarrow: boolean, start: number, step: number, count: number): string {
  if (step !== 1) return pickApart(text, isNarrow, start, step, count);
  allocate(32);
  return isNarrow ? text.slice(start, start + count) : substring(text, start, start + count);
}

function pickApart(text: string, isNarrow: boolean, start: number, step: number, count: number): string {
  if (step === -1 && count >= LONG_ASCII && count === text.length && !NOT_ASCII.test(text)) {
    spend(count / 16);
    return toLatin1(fromLatin1(text).reverse());
  }
  if (isNarrow) {
    return textOfUnits(count, (units, done) => {
      for (let i = 0; i < units.length; i++) units[i] = unitAt(text, start + (done + i) * step);
    });
  }
  const result = new TextBuilder();
  for (let i = 0, at = start; i < count; i++, at += step) result.add(strings.at(text, at)!);
  return result.finish();
}

function sliceText(text: string, slice: Slice): string {
  const length = strings.count(text);
  const { start, step, count } = rangeOf(slice, length);
  return pickText(text, length === text.length, start, step, count);
}

function itemOf(text: string, key: Value): string {
  if (key instanceof Slice) return sliceText(text, key);
  const index = asInteger(key) ?? typeError(`string indices must be integers, not '${typeName(key)}'`);
  return strings.at(text, placeOf(index, strings.count(text), "string"))!;
}

const characterIteratorType = iteratorType("str_iterator", () => ({
  "__length_hint__()": (self: CharacterIterator) => strings.count(self.text.slice(self.offset)),
}));

/** Steps through a string's code points. The caller charges for reading the string. */
export class CharacterIterator extends PyIterator {
  offset = 0;

  constructor(readonly text: string) {
    super();
  }

  get type(): PyType {
    return characterIteratorType;
  }

  next(): string | undefined {
    const { text, offset } = this;
    if (offset >= unitCount(text)) return undefined;
    const unit = unitAt(text, offset);
    if (unit < 0xd800) {
      this.offset++;
      return String.fromCharCode(unit);
    }
    this.offset += widthOf(text.codePointAt(offset)!);
    return text.slice(offset, this.offset);
  }

  override reduce(): Recipe {
    return { args: [strings.read(this.text.slice(this.offset))] };
  }
}

function construct(object?: Value, encoding?: Value, errors?: Value): string {
  if (object === undefined) return "";
  if (encoding === undefined && errors === undefined) return str(object);
  if (asText(object) !== undefined) typeError("decoding str is not supported");
  const bytes = asBytes(object) ?? typeError(`decoding to str: need a bytes-like object, ${typeName(object)} found`);
  return decode("str", bytes.data, encoding, errors);
}

function members(): Members {
  return {
    ...textOperators(STR, repeatText),
    ...searchingMethods(STR, STR.expect),
    ...splittingMethods(STR),
    ...spacingMethods(STR),
    ...letterMethods(STR, UNICODE),
    "new(object=, encoding=, errors=)": construct,
    "__repr__()": reprString,
    "__str__()": (self: string) => self,
    "__hash__()": hash,
    "__getnewargs__()": (self: string) => new Tuple([self]),
    "__getitem__(key, /)": opaque(itemOf),
    "__iter__()": (self: string) => new CharacterIterator(strings.read(self)),
    "__contains__(key, /)": (self: string, part: Value) => {
      const wanted = asText(part) ?? typeError(`'in <string>' requires string as left operand, not ${typeName(part)}`);
      return strings.find(self, wanted) >= 0;
    },
    "__add__(value, /)": opaque((self: string, other: Value) => {
      const right = asText(other);
      return right === undefined ? NotImplemented : strings.concat(self, right);
    }),
    "__format__(format_spec, /)": {
      raw: true,
      run: (self: Value, spec: Value) => {
        const text = toText(spec, "__format__() argument");
        return text === "" ? str(self) : formatText(asText(self)!, text, typeName(self));
      },
    },
    "format(*args, **kwargs)": (self: string, args: Value[], named: Dict) => formatBraces(self, args, named),
    "format_map(mapping, /)": (self: string, named: Value) => formatBraces(self, undefined, named),
    "encode(encoding=, errors=)": (self: string, encoding?: Value, errors?: Value) =>
      isPlainAscii(self, encoding, errors) ? bytesOfText(self) : new Bytes(encode("encode", self, encoding, errors)),
    "static maketrans(x, y=, z=, /)": makeTable,
    "translate(table, /)": translate,
    "casefold()": (self: string) => {
      reserveText(self.length);
      return casefold(self);
    },
    "isprintable()": (self: string) => {
      spend(self.length / 16);
      return isPrintable(strings.read(self));
    },
    "isidentifier()": (self: string) => {
      spend(self.length / 8);
      return /^[\p{XID_Start}_]/u.test(self) && !/\P{XID_Continue}/u.test(self);
    },
  };
}

export function implementStr(): void {
  implement(strType, members);
  implementUnicodeErrors();
}
