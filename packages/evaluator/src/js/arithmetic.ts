// The fast paths of an `exact` operator: every case of the number tower that needs no `bigint`.
//
// An operator tries integers, then floats, then its native. The two kinds have separate code, because V8 compiles only
// the branches that have run: a site that has met only small integers becomes one machine addition, V8 infers the range
// of its result, and the guards of the operations that follow fold away.
//
// The float path needs a single test. An operand that is no number is read as NaN, so a result of modest size rules
// out wrong types, division by zero, and integers that overflowed on the first path, all at once.

import { Constant, type Operand } from "../code/code.js";
import { Float } from "../numbers/tower.js";
import type { Emitter } from "./emit.js";
import { isCounting, type Operation } from "./unboxed.js";

/** A guard, and the value if it holds. `undefined` stands for a case that cannot arise. */
export type Case = readonly [guard: string, value: string] | undefined;

const MAX = Number.MAX_SAFE_INTEGER;
const WORD = 2 ** 32;

const SYMBOLS: Readonly<Record<string, string>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  quotientOrDivide: "/",
  bitAnd: "&",
  bitOr: "|",
  bitXor: "^",
};
const COMPARISONS: Readonly<Record<string, string>> = {
  less: "<",
  lessOrEqual: "<=",
  greater: ">",
  greaterOrEqual: ">=",
  equal: "===",
  notEqual: "!==",
};

/** An operand, in the forms that the paths need. */
class Term {
  /** Its variable, or its number. */
  readonly text: string;
  /** Its value, if it is a constant. That is NaN if the constant is no number. */
  readonly known: number | undefined = undefined;
  /** Whether the paths take it only as a float. */
  readonly isFloat: boolean;
  /** The variable that holds it while it is unboxed. */
  readonly unboxed: string | undefined = undefined;

  constructor(out: Emitter, step: Operation, operand: Operand) {
    if (operand instanceof Constant) {
      const { value } = operand;
      this.known = value instanceof Float ? value.value : typeof value === "number" ? value : Number.NaN;
      this.isFloat = !Number.isInteger(value);
      this.text = out.literal(this.known);
    } else {
      this.text = out.place(operand);
      this.unboxed = out.unboxed(operand);
      this.isFloat = out.flow!.isFloat(step, operand);
    }
  }

  /** `test`, or for a constant, whether the test holds. */
  check(test: string, holds: (known: number) => boolean): string | boolean {
    return this.known === undefined ? test : holds(this.known);
  }

  get isInteger(): string | boolean {
    return !this.isFloat && this.check(`isInteger(${this})`, () => true);
  }

  get isNumber(): string | boolean {
    return this.check(`typeof ${this}==="number"`, () => true);
  }

  get isWord(): string | boolean {
    return this.check(`${this}>>>0===${this}`, (n) => n >>> 0 === n);
  }

  /** The test that `double` may be read. */
  get isReady(): string | boolean {
    return !this.isFloat || this.unboxed === undefined || `${this}===undefined`;
  }

  /** The operand as a double, which is NaN unless it is a number or a `Float`. */
  get double(): string {
    if (this.known !== undefined || this.isFloat) return this.unboxed ?? this.text;
    const boxed = `${this.isNumber}?${this}:unbox(${this})`;
    return this.unboxed === undefined ? `(${boxed})` : `(${this}===undefined?${this.unboxed}:${boxed})`;
  }

  toString(): string {
    return this.text;
  }
}

function when(tests: readonly (string | boolean)[], value: string): Case {
  return tests.includes(false) ? undefined : [tests.filter((test) => test !== true).join("&&") || "true", value];
}

function integerCase(step: Operation, a: Term, b: Term): Case {
  const path = step.native.fast!;
  const integers = (value: string, ...tests: (string | boolean)[]): Case =>
    when([a.isInteger, b === a || b.isInteger, ...tests], value);
  const safe = (result: string, ...tests: (string | boolean)[]): Case =>
    integers("x", ...tests, `(x=${result})<=${MAX}&&x>=-${MAX}`);
  const natural = [a.check(`${a}>=0`, (n) => n >= 0), b.check(`${b}>0`, (n) => n > 0)];
  const isShift = b.check(`${b}>=0&&${b}<32`, (n) => n >= 0 && n < 32);
  const scale = b.known === undefined ? `(1<<${b}>>>0)` : 2 ** (b.known & 31);
  switch (path) {
    case "add":
    case "subtract":
      if (b.known === undefined) return safe(`${a}${SYMBOLS[path]}${b}`);
      return integers("x", `(x=${a}${SYMBOLS[path]}${b})${b.known > 0 === (path === "add") ? "<=" : ">=-"}${MAX}`);
    case "multiply":
      // Adding zero turns the -0 of `0 * -1` into the integer 0.
      return safe(`${a}*${b}+0`);
    case "power":
      return safe(`${a}*${a}`, b.known === 2);
    case "negate":
      return integers(`0-${a}`);
    case "quotient":
    case "quotientOrDivide":
      // The quotient of safe integers is never rounded up to a whole number.
      return integers(`floor(${a}/${b})`, ...natural);
    case "remainder":
      // Beyond 31 bits, `%` is a slow call to the C library.
      return integers(`${a}<2147483648&&${b}<2147483648?${a}%${b}:remainder(${a},${b})`, ...natural);
    case "shiftLeft":
      return safe(`${a}*${scale}`, isShift);
    case "shiftRight":
      return integers(`${a.isWord}?${a}>>>${b}:floor(${a}/${scale})`, isShift);
    case "bitAnd":
      // JavaScript's `&` gives the low 32 bits of any integer, and a mask of one word needs no others.
      return integers(`(${a}&${b})>>>0`, b.isWord === true || `(${b.isWord}||${a.isWord})`);
    case "bitOr":
    case "bitXor":
      return integers(`(${a}${SYMBOLS[path]}${b})>>>0`, a.isWord, b.isWord);
    default:
      return undefined;
  }
}

/** The operation on doubles, if it has a float path. */
function floatResult(step: Operation, a: Term, b: Term): string | undefined {
  const path = step.native.fast!;
  if (path === "negate") return `-${a.double}`;
  // Adding zero makes the root of -0 positive, as a power is.
  if (path === "power")
    return b.known === 0.5 ? `sqrt(${a.double}+0)` : b.known === 2 ? `(x=${a.double})*x` : undefined;
  if (path.startsWith("bit") || !(path in SYMBOLS) || (isCounting(step) && a.unboxed === undefined)) return undefined;
  return b === a ? `(x=${a.double})${SYMBOLS[path]}x` : `${a.double}${SYMBOLS[path]}${b.double}`;
}

function comparisonCases(symbol: string, a: Term, b: Term): Case[] {
  const plain = when([a.isNumber, b.isNumber], `${a}${symbol}${b}`);
  if ((a.unboxed ?? b.unboxed) === undefined) return [plain];
  const doubles = when([a.isReady, b.isReady, `(x=${a.double}-${b.double})===x`], `x${symbol}0`);
  return [a.isFloat && a.unboxed ? undefined : plain, doubles];
}

/** The cases of an `exact` operator, in the order to try them. `double` is where to leave a float unboxed. */
export function exactCases(out: Emitter, step: Operation, double: string | undefined): Case[] {
  const [left, right = left] = step.args as [Operand, Operand?];
  const a = new Term(out, step, left);
  const b = right === left ? a : new Term(out, step, right);
  const path = step.native.fast!;
  if (Number.isNaN(a.known) || Number.isNaN(b.known)) return [];
  if (path in COMPARISONS) return comparisonCases(COMPARISONS[path]!, a, b);
  const result = floatResult(step, a, b);
  const integer = integerCase(step, a, b);
  if (result === undefined) return [integer];
  const mayTruncate = path === "quotientOrDivide" && `!(${a.isInteger}&&${b.isInteger})`;
  const value = double === undefined ? "isInteger(x)?new Float(x):x" : `void(${double}=x)`;
  const bound = a.isFloat || b.isFloat || path === "divide" ? "1/0" : MAX;
  return [integer, when([a.isReady, b === a || b.isReady, mayTruncate || true, `abs(x=${result})<${bound}`], value)];
}

/** What the code above calls. `unbox` and `remainder` are short enough that V8 inlines them wherever they have run. */
export const arithmeticSupport = {
  Float,
  abs: Math.abs,
  floor: Math.floor,
  sqrt: Math.sqrt,
  unbox: (value: unknown): number => (value instanceof Float ? value.value : Number.NaN),
  box: (value: unknown, double: number): unknown =>
    value !== undefined ? value : Number.isInteger(double) ? new Float(double) : double,
  remainder,
};

/** For a safe integer from zero up, and a positive one. */
export function remainder(a: number, b: number): number {
  const rest = a - Math.floor(a / b) * b;
  // The conversion tells V8 that a small result is no double.
  return b <= WORD / 2 ? rest | 0 : rest;
}
