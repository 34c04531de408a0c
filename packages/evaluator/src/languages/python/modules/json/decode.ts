// JSON text to Python values, with CPython's extensions (`NaN`, `Infinity`) and messages.
// Open containers wait on a stack of our own, so the parse is one loop, which can stop for a hook and go on later.

import { allocate, currentRealm, numbers, spend, strings, type Task, type Value } from "../../../../index.js";
import {
  apply,
  call1,
  type Exception,
  faultFor,
  getAttribute,
  intType,
  RecursionError,
  raise,
  Tuple,
  toIndex,
  toText,
  truthy,
  unitAt,
  unitCount,
  valueError,
} from "../../kernel/index.js";
import { shortDecimal } from "../../types/numbers/float-text.js";
import { dictFrom, dictLike, knownLayouts, type Layout, layoutOf, MAX_NAME_LENGTH, slotOf } from "./layouts.js";

const WORD = /NaN|-?Infinity/y;
const ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};
const SAFE_DIGITS = 15;

const enum Char {
  Space = 32,
  Quote = 34,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  E = 101,
  F = 102,
  N = 110,
  T = 116,
  OpenBrace = 123,
  CloseBrace = 125,
}

/** The options of a `JSONDecoder`. A hook that is not set is `null`. */
interface Options {
  readonly strict: boolean;
  readonly pairsHook: Value;
  readonly objectHook: Value;
  readonly intHook: Value;
  readonly floatHook: Value;
  readonly constantHook: Value;
}

const PLAIN: Options = {
  strict: true,
  pairsHook: null,
  objectHook: null,
  intHook: null,
  floatHook: null,
  constantHook: null,
};

function optionsOf(decoder: Value): Options {
  return {
    strict: truthy(getAttribute(decoder, "strict")),
    pairsHook: getAttribute(decoder, "object_pairs_hook"),
    objectHook: getAttribute(decoder, "object_hook"),
    intHook: getAttribute(decoder, "parse_int"),
    floatHook: getAttribute(decoder, "parse_float"),
    constantHook: getAttribute(decoder, "parse_constant"),
  };
}

/** An array or object that is being read. Its members wait on the reader's lists, from these heights up. */
interface Open {
  readonly values: number;
  /** Negative for an array. */
  readonly names: number;
  readonly depth: number;
  readonly outer: Open | undefined;
  /** An earlier object's layout, which has predicted all the names so far. */
  layout: Layout | undefined;
  /** Where its own layout may be kept, or -1. */
  slot: number;
}

class Reader {
  /** The hook that the value from `read` must go through, or `null` once the text has been read. */
  hook: Value = null;
  private open: Open | undefined = undefined;
  private readonly values: Value[] = [];
  private readonly names: string[] = [];
  private valueCount = 0;
  private nameCount = 0;
  private readonly layouts = knownLayouts();
  private readonly end: number;
  private readonly mostOpen = currentRealm().recursionLimit;

  constructor(
    private readonly text: string,
    public offset: number,
    private readonly options: Options,
    private readonly errorType: Value,
  ) {
    this.end = text.length;
  }

  /** Reads on to the end of the outermost value, or to a value that needs a hook. `answer` is the last hook's result. */
  read(answer?: Value): Value {
    this.hook = null;
    for (let value = answer; ; ) {
      while (value === undefined) value = this.begin();
      const { open } = this;
      if (open === undefined || this.hook !== null) return value;
      allocate(16);
      this.values[this.valueCount++] = value;
      const next = this.peek();
      const isObject = open.names >= 0;
      if (next !== Char.Comma && next !== (isObject ? Char.CloseBrace : Char.CloseBracket))
        this.fail("Expecting ',' delimiter");
      this.offset++;
      value = next === Char.Comma ? undefined : this.close(open);
      if (next === Char.Comma && isObject) this.name(open);
    }
  }

  fail(message: string, offset: number = this.offset): never {
    throw faultFor(apply(this.errorType, [message, this.text, strings.indexOf(this.text, offset)]) as Exception);
  }

  /** Skips white space, and gives the unit after it, or -1 at the end. */
  peek(): number {
    const start = this.offset;
    let unit = this.unitAt(start);
    if (unit > Char.Space) return unit;
    while (unit === Char.Space || unit === 10 || unit === 13 || unit === 9) unit = this.unitAt(++this.offset);
    spend((this.offset - start) >> 4);
    return unit;
  }

  private unitAt(offset: number): number {
    return offset < this.end ? unitAt(this.text, offset) : -1;
  }

  /** Reads a value, or else opens a container that has members and gives `undefined`. */
  private begin(): Value | undefined {
    spend(1);
    const unit = this.open === undefined ? this.unitAt(this.offset) : this.peek();
    switch (unit) {
      case Char.Quote:
        return this.string();
      case Char.OpenBracket:
      case Char.OpenBrace:
        return this.enter(unit === Char.OpenBrace);
      case Char.N:
        return this.word("null", null);
      case Char.T:
        return this.word("true", true);
      case Char.F:
        return this.word("false", false);
      default:
        return this.number();
    }
  }

  private enter(isObject: boolean): Value | undefined {
    const outer = this.open;
    const open = {
      values: this.valueCount,
      names: isObject ? this.nameCount : -1,
      depth: (outer?.depth ?? 0) + 1,
      outer,
      layout: undefined,
      slot: -1,
    };
    allocate(48);
    this.offset++;
    this.open = open;
    if (this.peek() === (isObject ? Char.CloseBrace : Char.CloseBracket)) {
      this.offset++;
      return this.close(open);
    }
    if (isObject) this.name(open);
    if (open.depth > this.mostOpen) raise(RecursionError, "maximum recursion depth exceeded while decoding JSON");
    return undefined;
  }

  private close(open: Open): Value {
    const values = this.values.slice(open.values, this.valueCount);
    this.valueCount = open.values;
    this.open = open.outer;
    if (open.names < 0) return values;
    const end = this.nameCount;
    this.nameCount = open.names;
    const { pairsHook, objectHook } = this.options;
    this.hook = pairsHook ?? objectHook;
    if (pairsHook !== null) return values.map((value, i) => new Tuple([this.names[open.names + i]!, value]));
    if (open.layout?.names.length === values.length) return dictLike(open.layout, values);
    const names = this.names.slice(open.names, end);
    const dict = dictFrom(names, values);
    if (open.slot >= 0 && dict.size === names.length) this.layouts[open.slot] = layoutOf(names);
    return dict;
  }

  private word(word: string, value: Value): Value {
    if (!this.text.startsWith(word, this.offset)) this.fail("Expecting value");
    this.offset += word.length;
    return value;
  }

  private skipDigits(from: number): number {
    let end = from;
    for (let unit = this.unitAt(end); unit >= Char.Zero && unit <= Char.Nine; unit = this.unitAt(end)) end++;
    return end;
  }

  private number(): Value {
    const { text, offset: start, options } = this;
    const first = this.unitAt(start) === Char.Minus ? start + 1 : start;
    const whole = this.unitAt(first) === Char.Zero ? first + 1 : this.skipDigits(first);
    if (whole === first) return this.constant();
    // A point or an exponent with no digit after it is no part of the number.
    let end = this.unitAt(whole) === Char.Point ? this.skipDigits(whole + 1) : whole;
    if (end === whole + 1) end = whole;
    if ((this.unitAt(end) | 32) === Char.E) {
      const sign = this.unitAt(end + 1);
      const digits = sign === Char.Plus || sign === Char.Minus ? end + 2 : end + 1;
      const last = this.skipDigits(digits);
      if (last > digits) end = last;
    }
    spend((end - start) >> 4);
    this.offset = end;
    this.hook = end === whole ? options.intHook : options.floatHook;
    if (this.hook !== null) return text.slice(start, end);
    if (end > whole) return numbers.float(shortDecimal(text, start, end) || Number(text.slice(start, end)));
    if (end - first > SAFE_DIGITS) return call1(intType, text.slice(start, end));
    let value = 0;
    for (let i = first; i < end; i++) value = value * 10 + (unitAt(text, i) - Char.Zero);
    return first === start ? value : 0 - value;
  }

  private constant(): Value {
    WORD.lastIndex = this.offset;
    const word = WORD.exec(this.text)?.[0] ?? this.fail("Expecting value");
    this.offset += word.length;
    this.hook = this.options.constantHook;
    return this.hook === null ? numbers.float(Number(word)) : word;
  }

  /** Reads a member's name, and its colon. */
  private name(open: Open): void {
    if (this.peek() !== Char.Quote) this.fail("Expecting property name enclosed in double quotes");
    const { offset } = this;
    const index = this.nameCount - open.names;
    const predicted = open.layout?.names;
    let name = predicted !== undefined && index < predicted.length ? predicted[index] : undefined;
    if (name === undefined || !this.skipName(name)) {
      name = this.string();
      const length = unitCount(name);
      if (this.offset !== offset + length + 2 || length > MAX_NAME_LENGTH) open.slot = -1;
      else if (index === 0 && this.options.strict) open.slot = slotOf(name, open.depth);
      const layout = index === 0 && open.slot >= 0 ? this.layouts[open.slot] : undefined;
      open.layout = layout?.names[0] === name ? layout : undefined;
    }
    this.names[this.nameCount++] = name;
    if (this.peek() !== Char.Colon) this.fail("Expecting ':' delimiter");
    this.offset++;
  }

  /** Skips a name and its quotes, if they come next. */
  private skipName(name: string): boolean {
    const { text } = this;
    const start = this.offset + 1;
    const length = unitCount(name);
    if (this.unitAt(start + length) !== Char.Quote) return false;
    // A short slice is a copy, which is quicker to make and compare than a loop is to run.
    if (length < 13 ? text.slice(start, start + length) !== name : !text.startsWith(name, start)) return false;
    spend(length >> 4);
    this.offset = start + length + 1;
    return true;
  }

  private string(): string {
    const { text } = this;
    const opening = this.offset++;
    for (let result = ""; ; result += this.escape()) {
      const start = this.offset;
      let end = start;
      let unit = 0;
      for (; end < this.end; end++) {
        unit = unitAt(text, end);
        if (unit === Char.Quote || unit === Char.Backslash) break;
        if (unit < Char.Space && this.options.strict) this.fail("Invalid control character at", end);
      }
      spend(1 + ((end - start) >> 4));
      allocate(32 + end - start);
      result += text.slice(start, end);
      this.offset = end + 1;
      if (unit === Char.Quote) return result;
      if (this.offset >= text.length) this.fail("Unterminated string starting at", opening);
    }
  }

  private escape(): string {
    const start = this.offset++;
    const letter = this.text[start]!;
    if (letter !== "u") return ESCAPES[letter] ?? this.fail("Invalid \\escape", start - 1);
    const digits = this.text.slice(this.offset, this.offset + 4);
    this.offset += 4;
    if (!/^[\da-f]{4}$/i.test(digits) || this.offset >= this.text.length) this.fail("Invalid \\uXXXX escape", start);
    return String.fromCharCode(Number.parseInt(digits, 16));
  }
}

/** Gives the value that starts at the index `start`, and the index after it. */
export function* decode(source: Value, start: Value, decoder: Value, errorType: Value): Task {
  const text = toText(source, "first argument");
  if (toIndex(start) < 0) valueError("idx cannot be negative");
  const reader = new Reader(text, strings.offsetOf(text, toIndex(start)), optionsOf(decoder), errorType);
  let value = reader.read();
  while (reader.hook !== null) value = reader.read(yield { apply: reader.hook, args: [value] });
  return new Tuple([value, strings.indexOf(text, reader.offset)]);
}

/** The value of a whole text, with the default options. */
export function decodePlainly(source: Value, errorType: Value): Value {
  const reader = new Reader(toText(source, "first argument"), 0, PLAIN, errorType);
  if (reader.peek() === 0xfeff && reader.offset === 0) reader.fail("Unexpected UTF-8 BOM (decode using utf-8-sig)");
  const value = reader.read();
  return reader.peek() < 0 ? value : reader.fail("Extra data");
}
