// Operators: a shortcut for the commonest operands, then the special methods in the order that Python tries them.

import {
  Closure,
  type EntryWriter,
  type FastPath,
  type Inline,
  type Integer,
  type Native,
  type Numeric,
  native,
  numbers,
  type Snippet,
  type Specialise,
  spend,
  strings,
  type Value,
} from "../../../index.js";
import { callFound, callSpecial } from "./call.js";
import { Complex, complexShortcuts } from "./complex.js";
import { type Dispatcher, findsMethod, perClass, viaBuiltin, viaMethod } from "./dispatchers.js";
import { pow } from "./doubles/elementary.js";
import { typeError } from "./errors.js";
import { equalKeys } from "./hash.js";
import { bitAnd, bitOr, bitXor, floorDivide, shiftLeft, shiftRight } from "./integers.js";
import { truthy } from "./protocols.js";
import { type Hooks, hooksOf } from "./resolution.js";
import { Instance, type PyType, Special } from "./type.js";
import {
  bytearrayType,
  bytesType,
  complexType,
  frozensetType,
  isInstance,
  listType,
  NotImplemented,
  setType,
  strType,
  tupleType,
  typeName,
  typeOf,
} from "./types.js";
import { Bytes, Tuple } from "./values.js";

type Binary = (a: Value, b: Value) => Value;
type Shortcut = (a: Value, b: Value) => Value | undefined;

function tryMethod(found: Value | undefined, self: Value, other: Value): Value {
  return found === undefined ? NotImplemented : callFound(found, self, other);
}

/**
 * Tries `a`'s method and then `b`'s reflected method, and returns `NotImplemented` if both decline.
 * The order is reversed where `b`'s class is a subclass of `a`'s and overrides the reflected method.
 */
export function dispatch(a: Value, b: Value, method: Special, reflected: Special): Value {
  const left = typeOf(a);
  const right = typeOf(b);
  if (typeof b === "object" && isProperSubclass(right, left) && right.special(reflected) !== left.special(reflected)) {
    const first = tryMethod(right.special(reflected), b, a);
    return first === NotImplemented ? tryMethod(left.special(method), a, b) : first;
  }
  const first = tryMethod(left.special(method), a, b);
  return first === NotImplemented ? reflect(a, b, reflected) : first;
}

function reflect(a: Value, b: Value, reflected: Special): Value {
  const right = typeOf(b);
  return right === typeOf(a) ? NotImplemented : tryMethod(right.special(reflected), b, a);
}

function isProperSubclass(type: PyType, base: PyType): boolean {
  return type.mro.length > base.mro.length && type.isSubclassOf(base);
}

/** The test that the class of `b` is too shallow to derive from that of the instance `a`. */
function goesFirst({ js }: EntryWriter, a: Snippet, b: Snippet): Snippet {
  return js`${b}===null||(x=${b}.type)===undefined||x===${a}.type||x.mro.length<=${a}.type.mro.length`;
}

function unsupported(symbol: string, a: Value, b: Value): never {
  const sequenceOf = (value: Value): string | undefined =>
    [strType, listType, tupleType, bytesType, bytearrayType].find((type) => isInstance(value, type))?.name;
  const sequence = sequenceOf(a);
  if (symbol[0] === "+" && sequence !== undefined) {
    if (sequence.startsWith("byte")) typeError(`can't concat ${typeName(b)} to ${typeName(a)}`);
    typeError(`can only concatenate ${sequence} (not "${typeName(b)}") to ${sequence}`);
  }
  if (/^\*=?$/.test(symbol) && (sequence ?? sequenceOf(b))) {
    typeError(`can't multiply sequence by non-int of type '${typeName(sequence ? b : a)}'`);
  }
  typeError(
    `unsupported operand type(s) for ${symbol === "**" ? "** or pow()" : symbol}: '${typeName(a)}' and '${typeName(b)}'`,
  );
}

/** A shortcut for two numbers. It declines a `bigint` with a float, since converting that may raise `OverflowError`. */
function numeric(apply: (a: Numeric, b: Numeric) => Value): Shortcut {
  return (left, right) => {
    const a = typeof left === "boolean" ? Number(left) : left;
    const b = typeof right === "boolean" ? Number(right) : right;
    if (!numbers.isNumeric(a) || !numbers.isNumeric(b)) return undefined;
    const mixesHuge = (typeof a === "bigint" || typeof b === "bigint") && numbers.isInteger(a) !== numbers.isInteger(b);
    return mixesHuge ? undefined : apply(a, b);
  };
}

/** A shortcut for two integers. */
function integral(apply: (a: Integer, b: Integer) => Value | undefined): Shortcut {
  return (a, b) => (numbers.isInteger(a) && numbers.isInteger(b) ? apply(a, b) : undefined);
}

/** A shortcut for a bitwise operator, which keeps two booleans a boolean. */
function logical(apply: (a: Integer, b: Integer) => Integer): Shortcut {
  return (left, right) => {
    const a = typeof left === "boolean" ? Number(left) : left;
    const b = typeof right === "boolean" ? Number(right) : right;
    if (!numbers.isInteger(a) || !numbers.isInteger(b)) return undefined;
    return typeof left === "boolean" && typeof right === "boolean" ? apply(a, b) === 1 : apply(a, b);
  };
}

/** An integer or float as a double, if that is exact, and otherwise NaN. */
function doubleOf(value: Value): number {
  return typeof value === "number" ? value : value instanceof numbers.Float ? value.value : Number.NaN;
}

/** Leaves a result that may be an error to the methods. */
function finite(result: number): Value | undefined {
  return Number.isFinite(result) ? numbers.float(result) : undefined;
}

function modulo(a: Value, b: Value): Value | undefined {
  if (numbers.isInteger(a) && numbers.isInteger(b)) return b === 0 ? undefined : numbers.modulo(a, b);
  const dividend = doubleOf(a);
  const divisor = doubleOf(b);
  // A huge quotient takes long enough to cost steps.
  if (!(dividend > 0 && dividend < 1e15 * divisor)) return undefined;
  // On doubles, the engine's `%` is a slow call.
  const isWhole = dividend < 1e15 && Number.isInteger(dividend) && Number.isInteger(divisor);
  return numbers.float(isWhole ? dividend - Math.floor(dividend / divisor) * divisor : dividend % divisor);
}

/** By squaring, since `Math.pow` need not be exact. It declines a result that is no safe integer. */
function smallPower(base: number, exponent: number): number | undefined {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square) if (rest & 1) result *= square;
  return Number.isSafeInteger(result) ? result : undefined;
}

function power(a: Value, b: Value): Value | undefined {
  if (b === 2 && numbers.isInteger(a)) return numbers.multiply(a, a);
  if (Number.isInteger(a) && typeof b === "number" && (b & 63) === b) return smallPower(a as number, b);
  const base = doubleOf(a);
  const exponent = doubleOf(b);
  const isReal = !Number.isNaN(base + exponent) && !(Number.isInteger(a) && Number.isInteger(b));
  return isReal ? finite(pow(base, exponent)) : undefined;
}

function add(a: Value, b: Value): Value | undefined {
  if (typeof a === "string") return typeof b === "string" ? strings.concat(a, b) : undefined;
  return typeof a === "number" && typeof b === "number" && !Number.isInteger(a + b) ? a + b : addNumbers(a, b);
}

const addNumbers = numeric(numbers.add);

export interface BinaryOperator {
  readonly plain: Native;
  /** The augmented assignment, as in `a += b`. */
  readonly inPlace: Native;
  readonly apply: Binary;
}

function operator(symbol: string, name: string, fast?: FastPath, shortcut?: Shortcut): BinaryOperator {
  const method = new Special(`__${name}__`);
  const reflected = new Special(`__r${name}__`);
  const inPlace = new Special(`__i${name}__`);
  const augmented = `${symbol}=`;
  const general = (a: Value, b: Value, shown: string): Value => {
    const result = dispatch(a, b, method, reflected);
    return result === NotImplemented ? unsupported(shown, a, b) : result;
  };
  const ofComplex = complexShortcuts[symbol];
  const apply: Binary = (a, b) => shortcut?.(a, b) ?? general(a, b, symbol);
  const applyInPlace: Binary = (a, b) => {
    const result = shortcut?.(a, b) ?? tryMethod(typeOf(a).special(inPlace), a, b);
    return result === NotImplemented ? general(a, b, augmented) : result;
  };
  const declined = (a: Value, b: Value, shown: string): Value => {
    const result = reflect(a, b, reflected);
    return result === NotImplemented ? unsupported(shown, a, b) : result;
  };
  const byBuiltin = (methods: readonly Special[], run: Binary, shown: string): Dispatcher =>
    viaBuiltin(
      methods,
      run,
      ({ js, params }, call, used) =>
        js`(x=${call})!==${NotImplemented}?x:${used === method ? declined : general}(${params},${shown})`,
    );
  const plainly = byBuiltin([method], apply, symbol);
  const direct = (writer: EntryWriter, shown: string, otherwise: Snippet): Snippet => {
    const { js, params } = writer;
    const [a, b] = params as [Snippet, Snippet];
    const found = writer.variable();
    const call = js`(x=${found}.entry(${params}))!==${NotImplemented}?x:${declined}(${params},${shown})`;
    return js`${findsMethod(writer, found, a, method, 2)}&&${goesFirst(writer, a, b)}?${call}:${otherwise}`;
  };
  const byMethod = perClass(apply, (writer, otherwise) => direct(writer, symbol, otherwise));
  const byInPlace = perClass(applyInPlace, (writer, otherwise) => {
    const { js, params } = writer;
    const found = writer.variable();
    const call = js`(x=${found}.entry(${params}))!==${NotImplemented}?x:${general}(${params},${augmented})`;
    const lacks = js`${params[0]} instanceof ${Instance}&&${params[0]}.type.special(${inPlace})===undefined`;
    const plain = js`${lacks}?${direct(writer, augmented, otherwise)}:${otherwise}`;
    return js`${findsMethod(writer, found, params[0]!, inPlace, 2)}?${call}:${plain}`;
  });
  // A number declines any instance that has no payload, as in `2 * vector`.
  const byReflected = perClass(apply, (writer, otherwise) => {
    const { js, params } = writer;
    const [a, b] = params as [Snippet, Snippet];
    const found = writer.variable();
    const isPlain = js`${b}.payload===undefined&&${b}.type.mro.length<64&&(x=${doubleOf}(${a}))===x`;
    const call = js`(x=${found}.entry(${b},${a}))!==${NotImplemented}?x:${unsupported}(${symbol},${params})`;
    return js`${findsMethod(writer, found, b, reflected, 2)}&&${isPlain}?${call}:${otherwise}`;
  });
  const byComplex = (a: Value, b: Value, otherwise: Binary): Binary | undefined =>
    ofComplex && (a instanceof Complex || b instanceof Complex)
      ? (x, y) => (x instanceof Complex || y instanceof Complex ? ofComplex(x, y) : undefined) ?? otherwise(x, y)
      : undefined;
  const inPlaceByBuiltin = byBuiltin([inPlace, method], applyInPlace, augmented);
  const options = { fast, exact: true, pure: true };
  return {
    apply,
    plain: native(symbol, apply, {
      ...options,
      specialise: (a, b) => byMethod(a) ?? byComplex(a, b, apply) ?? plainly(a) ?? byReflected(b),
    }),
    inPlace: native(augmented, applyInPlace, {
      ...options,
      specialise: (a, b) => byInPlace(a) ?? byComplex(a, b, applyInPlace) ?? inPlaceByBuiltin(a),
    }),
  };
}

export const binaryOperators = {
  "+": operator("+", "add", "add", add),
  "-": operator("-", "sub", "subtract", numeric(numbers.subtract)),
  "*": operator("*", "mul", "multiply", numeric(numbers.multiply)),
  "/": operator("/", "truediv", "divide", (a, b) => finite(doubleOf(a) / doubleOf(b))),
  "//": operator("//", "floordiv", "quotient", integral(floorDivide)),
  "%": operator("%", "mod", "remainder", modulo),
  "**": operator("**", "pow", "power", power),
  "@": operator("@", "matmul"),
  "<<": operator("<<", "lshift", "shiftLeft", integral(shiftLeft)),
  ">>": operator(">>", "rshift", "shiftRight", integral(shiftRight)),
  "&": operator("&", "and", "bitAnd", logical(bitAnd)),
  "|": operator("|", "or", "bitOr", logical(bitOr)),
  "^": operator("^", "xor", "bitXor", logical(bitXor)),
} as const;

function unary(
  symbol: string,
  method: string,
  shortcut: (value: Numeric) => Value | undefined,
  options?: { readonly fast?: FastPath; readonly inline?: Inline },
): Native {
  const special = new Special(method);
  const apply = (value: Value): Value => {
    const result = (numbers.isNumeric(value) ? shortcut(value) : undefined) ?? callSpecial(value, special);
    return result === undefined ? typeError(`bad operand type for unary ${symbol}: '${typeName(value)}'`) : result;
  };
  return native(symbol, apply, { ...options, exact: true, pure: true, specialise: viaMethod(special, apply) });
}

export const unaryOperators = {
  "-": unary("-", "__neg__", numbers.negate, { fast: "negate" }),
  "+": unary("+", "__pos__", (value) => value),
  "~": unary("~", "__invert__", (value) => (numbers.isInteger(value) ? numbers.subtract(-1, value) : undefined), {
    inline: (js, general, a) => js`${Number.isInteger}(${a})&&${a}<${Number.MAX_SAFE_INTEGER}?-1-${a}:${general}`,
  }),
} as const;

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** A class's method for a comparison. */
function comparer(hooks: Hooks, symbol: Comparison): Value | undefined {
  if (symbol === "==") return hooks.eq;
  if (symbol === "<") return hooks.lt;
  return symbol === "!=" ? hooks.ne : symbol === ">" ? hooks.gt : symbol === "<=" ? hooks.le : hooks.ge;
}

function mirror(symbol: Comparison): Comparison {
  return symbol === "<" ? ">" : symbol === ">" ? "<" : symbol === "<=" ? ">=" : symbol === ">=" ? "<=" : symbol;
}

/** Whether `order`, which is negative, zero, positive or `NaN`, satisfies a comparison. */
export function satisfies(order: number, symbol: Comparison): boolean {
  switch (symbol) {
    case "<":
      return order < 0;
    case "<=":
      return order <= 0;
    case ">":
      return order > 0;
    case ">=":
      return order >= 0;
    case "==":
      return order === 0;
    case "!=":
      return order !== 0;
  }
}

/** Testing any string for equality with one shorter than this is free. */
const SHORT = 64;

/** Whether no `__eq__` need be called: one value compares by identity, and the other does too or is a primitive. */
function isEqualOnlyIfSame(a: Value, left: PyType, b: Value, right: PyType): boolean {
  if (typeof a !== "object") return hooksOf(right).comparesByIdentity;
  return hooksOf(left).comparesByIdentity && (typeof b !== "object" || hooksOf(right).comparesByIdentity);
}

/** The order of two tuples whose first items are different numbers, as in a heap, and otherwise NaN. */
function leadingOrder({ items: left }: Tuple, { items: right }: Tuple): number {
  if (left.length === 0 || right.length === 0) return Number.NaN;
  return doubleOf(left[0]!) - doubleOf(right[0]!) || Number.NaN;
}

export function compare(a: Value, b: Value, symbol: Comparison): Value {
  if (a instanceof Instance) return compareObjects(a, b, symbol);
  if (typeof a === "string" && typeof b === "string") {
    const isShortTest = (a.length < SHORT || b.length < SHORT) && (symbol === "==" || symbol === "!=");
    return satisfies(isShortTest ? Number(a !== b) : strings.compare(a, b), symbol);
  }
  if (numbers.isNumeric(a) && numbers.isNumeric(b)) return satisfies(numbers.compare(a, b), symbol);
  if (
    typeof a === "boolean"
      ? typeof b === "boolean" || typeof b === "number"
      : typeof b === "boolean" && typeof a === "number"
  )
    return satisfies(Number(a) - Number(b), symbol);
  if (
    (symbol === "==" || symbol === "!=") &&
    ((a instanceof Tuple && b instanceof Tuple) || (a instanceof Bytes && b instanceof Bytes))
  )
    return equalKeys(a, b) === (symbol === "==");
  return compareObjects(a, b, symbol);
}

function compareObjects(a: Value, b: Value, symbol: Comparison): Value {
  spend(1);
  const left = typeOf(a);
  const right = typeOf(b);
  if ((symbol === "==" || symbol === "!=") && isEqualOnlyIfSame(a, left, b, right))
    return (a === b) === (symbol === "==");
  if (b instanceof Instance && isProperSubclass(right, left)) {
    const first = tryMethod(comparer(hooksOf(right), mirror(symbol)), b, a);
    const result = first === NotImplemented ? tryMethod(comparer(hooksOf(left), symbol), a, b) : first;
    return result === NotImplemented ? compareByDefault(a, b, symbol) : result;
  }
  const result = tryMethod(comparer(hooksOf(left), symbol), a, b);
  return result === NotImplemented ? compareReflected(a, b, symbol) : result;
}

function compareReflected(a: Value, b: Value, symbol: Comparison): Value {
  const result = tryMethod(comparer(hooksOf(typeOf(b)), mirror(symbol)), b, a);
  return result === NotImplemented ? compareByDefault(a, b, symbol) : result;
}

function compareByDefault(a: Value, b: Value, symbol: Comparison): boolean {
  if (symbol === "==" || symbol === "!=") return (a === b) === (symbol === "==");
  typeError(`'${symbol}' not supported between instances of '${typeName(a)}' and '${typeName(b)}'`);
}

/** `compareObjects` for an instance: by its own method, or by identity with a primitive or one of its own class. */
function comparerByClass(symbol: Comparison, general: Binary): Dispatcher {
  return perClass(general, (writer, otherwise) => {
    const { js, params } = writer;
    const [a, b] = params as [Snippet, Snippet];
    const [hooks, method] = [writer.variable(), writer.variable()];
    const isDirect = js`(${method}=${comparer}(${hooks},${symbol})) instanceof ${Closure}&&${method}.direct&4`;
    const call = js`${spend}(1),(x=${method}.entry(${params}))!==${NotImplemented}?x:${compareReflected}(${params},${symbol})`;
    let quick = js`${isDirect}&&${goesFirst(writer, a, b)}?${call}:${otherwise}`;
    if (symbol === "==" || symbol === "!=") {
      const isAlike = js`typeof ${b}!=="object"||${b}===null||${b}.type===${a}.type`;
      quick = js`${hooks}.comparesByIdentity&&${isAlike}?(${spend}(1),${a}===${b}===${symbol === "=="}):${quick}`;
    }
    return js`${a} instanceof ${Instance}&&(${hooks}=${a}.type.hooks)!==undefined?${quick}:${otherwise}`;
  });
}

/** `comparerByClass`, or else `compareObjects` for a list, a set or a complex number. */
function comparerOfContainers(symbol: Comparison, general: Binary): Dispatcher {
  const name = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne" }[symbol];
  const direct = viaBuiltin(
    [new Special(`__${name}__`)],
    general,
    ({ js, params }, call) =>
      js`${spend}(1),(x=${call})!==${NotImplemented}?x:${compareReflected}(${params},${symbol})`,
  );
  const byClass = comparerByClass(symbol, general);
  return (a) =>
    byClass(a) ?? ([listType, setType, frozensetType, complexType].includes(typeOf(a)) ? direct(a) : undefined);
}

function comparison(symbol: Comparison, fast: FastPath): Native {
  const run: Binary = (a, b) => {
    // A float that is a whole number is boxed, and so misses the test that is written out at the site.
    const order = a instanceof Tuple && b instanceof Tuple ? leadingOrder(a, b) : doubleOf(a) - doubleOf(b);
    return Number.isNaN(order) ? compare(a, b, symbol) : satisfies(order, symbol);
  };
  const ofText: Binary = (a, b) =>
    typeof a === "string" && typeof b === "string" ? satisfies(strings.compare(a, b), symbol) : run(a, b);
  const byClass = comparerOfContainers(symbol, run);
  const specialise: Specialise = (a) => (typeof a === "string" ? ofText : byClass(a));
  return native(symbol, run, { fast, exact: true, specialise });
}

function equality(symbol: "==" | "!=", fast: FastPath): Native {
  const wanted = symbol === "==";
  const run: Binary = (a, b) => {
    if (typeof a === "string") {
      if (typeof b === "string" ? b.length < SHORT : b === null) return (a === b) === wanted;
    } else if (a === null) {
      if (typeof b !== "object" || b === null) return (b === null) === wanted;
    } else if (b === null && typeof a !== "object") return !wanted;
    else if (a instanceof numbers.Float && typeof b === "number") return (a.value === b) === wanted;
    return compare(a, b, symbol);
  };
  const inline: Inline = (js, general, a, b) => {
    if (typeof b.constant !== "string" || b.constant.length >= SHORT) return undefined;
    return js`typeof ${a}==="string"?${wanted ? js`${a}===${b}` : js`${a}!==${b}`}:${general}`;
  };
  return native(symbol, run, { fast, exact: true, inline, specialise: comparerOfContainers(symbol, run) });
}

export const comparisons: Readonly<Record<Comparison, Native>> = {
  "<": comparison("<", "less"),
  "<=": comparison("<=", "lessOrEqual"),
  ">": comparison(">", "greater"),
  ">=": comparison(">=", "greaterOrEqual"),
  "==": equality("==", "equal"),
  "!=": equality("!=", "notEqual"),
};

/** Python's `is`. Numbers have no identity of their own here, so equal ones of one type are the same. */
export function isSame(a: Value, b: Value): boolean {
  if (typeof a === "object" && !(a instanceof numbers.Float)) return a === b;
  if (typeof a === "bigint") return typeof b === "bigint" && numbers.compare(a, b) === 0;
  if (typeof a === "string" && a.length >= 256)
    return typeof b === "string" && a.length === b.length && strings.compare(a, b) === 0;
  return Object.is(a, b) || (a instanceof numbers.Float && b instanceof numbers.Float && Object.is(a.value, b.value));
}

/** Whether two values are the same object or are equal, which is how containers compare their items. */
export function equals(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b || Object.is(a, b);
  return (typeof a !== "string" && typeof a !== "bigint" && a === b) || truthy(compare(a, b, "=="));
}

export function lessThan(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : truthy(compare(a, b, "<"));
}
