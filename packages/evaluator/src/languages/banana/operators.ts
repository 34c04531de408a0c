import {
  allocate,
  type FastPath,
  fail,
  type Inline,
  type Native,
  type Numeric,
  native,
  numbers,
  strings,
  Table,
  type Value,
} from "../../index.js";
import { isName, isStruct, slotOf } from "./struct.js";
import { hashKey, inspect, typeName } from "./values.js";

const { isInteger, isNumeric, compare, float, toNumber } = numbers;

/** Up to this length, strings are compared for free. */
const SHORT = 256;

function unsupported(left: Value, operator: string, right: Value): never {
  const [a, b] = [typeName(left), typeName(right)];
  fail(`${a === b ? "unknown operator" : "type mismatch"}: ${a} ${operator} ${b}`);
}

function numeric(operator: string, fast: FastPath, apply: (a: Numeric, b: Numeric) => Value): Native {
  const run = (a: Value, b: Value): Value => (isNumeric(a) && isNumeric(b) ? apply(a, b) : unsupported(a, operator, b));
  return native(operator, run, { fast, exact: true, pure: true });
}

function ordering(operator: string, fast: FastPath, holds: (order: number) => boolean): Native {
  // Scanners compare characters with constants, as in `c >= "a"`.
  const inline: Inline = (js, general, a, { constant }) =>
    typeof constant === "string" && constant.length === 1
      ? js`typeof ${a}==="string"&&${a}.length===1?${holds}(${a}.charCodeAt(0)-${constant.charCodeAt(0)}):${general}`
      : undefined;
  return native(operator, (a, b) => holds(order(a, b, operator)), { fast, exact: true, pure: true, inline });
}

/** Negative, zero or positive, for two numbers or two strings. */
export function order(a: Value, b: Value, operator: string = "<"): number {
  if (typeof a === "string" && typeof b === "string") return strings.compare(a, b);
  return isNumeric(a) && isNumeric(b) ? compare(a, b) : unsupported(a, operator, b);
}

export function add(a: Value, b: Value): Value {
  if (typeof a === "string" && typeof b === "string") return strings.concat(a, b);
  return isNumeric(a) && isNumeric(b) ? numbers.add(a, b) : unsupported(a, "+", b);
}

function divide(a: Numeric, b: Numeric): Value {
  if (toNumber(b) === 0) fail("division by zero");
  return isInteger(a) && isInteger(b) ? numbers.quotient(a, b) : float(toNumber(a) / toNumber(b));
}

function remainder(a: Numeric, b: Numeric): Value {
  if (toNumber(b) === 0) fail("division by zero");
  return isInteger(a) && isInteger(b) ? numbers.remainder(a, b) : float(toNumber(a) % toNumber(b));
}

export function equals(a: Value, b: Value): boolean {
  if (typeof a === "string" && typeof b === "string" && a.length === b.length && a.length > SHORT) strings.read(a);
  return isNumeric(a) && isNumeric(b) ? compare(a, b) === 0 : a === b;
}

/** Whether a constant is equal only to what is identical to it, and is free to compare. */
function isUnique(value: unknown): boolean {
  return value === null || typeof value === "boolean" || isName(value);
}

const equality: Inline = (js, general, a, b) => {
  if (isUnique(b.constant)) return js`${a}===${b}`;
  return b.constant === undefined
    ? js`typeof ${a}==="string"&&${a}.length<=${SHORT}?${a}===${b}:${general}`
    : undefined;
};

const inequality: Inline = (js, general, a, b) => {
  const equal = equality(js, js`!${general}`, a, b);
  return equal && js`!${equal}`;
};

export const binary = {
  "+": native("+", add, { fast: "add", exact: true, pure: true }),
  "-": numeric("-", "subtract", numbers.subtract),
  "*": numeric("*", "multiply", numbers.multiply),
  "/": numeric("/", "quotientOrDivide", divide),
  "%": numeric("%", "remainder", remainder),
  "<": ordering("<", "less", (sign) => sign < 0),
  "<=": ordering("<=", "lessOrEqual", (sign) => sign <= 0),
  ">": ordering(">", "greater", (sign) => sign > 0),
  ">=": ordering(">=", "greaterOrEqual", (sign) => sign >= 0),
  "==": native("==", equals, { fast: "equal", exact: true, pure: true, inline: equality }),
  "!=": native("!=", (a, b) => !equals(a, b), { fast: "notEqual", exact: true, pure: true, inline: inequality }),
};

export const negate: Native = native(
  "-",
  (value) => (isNumeric(value) ? numbers.negate(value) : fail(`unknown operator: -${typeName(value)}`)),
  { fast: "negate", exact: true, pure: true },
);

function itemOf(target: Value, key: Value): Value {
  if (target instanceof Table) return target.get(hashKey(key)) ?? null;
  if (Array.isArray(target) && isInteger(key)) return target[Number(key)] ?? null;
  if (typeof target === "string" && isInteger(key)) return key < 0 ? null : (strings.at(target, Number(key)) ?? null);
  const wrongKey = Array.isArray(target) || typeof target === "string";
  fail(
    `index operator not supported: ${typeName(target)}`,
    ...(wrongKey ? [`the index must be INTEGER, got ${typeName(key)}`] : []),
  );
}

function characterOf(text: Value, key: Value): Value {
  const isIndex = typeof text === "string" && typeof key === "number" && key >>> 0 === key;
  return isIndex ? (strings.at(text, key) ?? null) : itemOf(text, key);
}

function putItem(target: Value, key: Value, value: Value): Value {
  if (target instanceof Table) {
    target.set(hashKey(key), value);
    return value;
  }
  if (!Array.isArray(target)) fail(`index assignment not supported: ${typeName(target)}`);
  if (!isInteger(key)) fail(`an array's index must be INTEGER, got ${typeName(key)}`);
  if (key < 0 || key >= target.length) {
    const hints = key === target.length ? ["`append` adds to an array"] : [];
    fail(`index out of range: ${inspect(key)}, with length ${target.length}`, ...hints);
  }
  target[Number(key)] = value;
  return value;
}

export const getIndex: Native = native("[]", itemOf, {
  fast: "getItem",
  specialise: (target) => (typeof target === "string" ? characterOf : undefined),
});

export const setIndex: Native = native("[]=", putItem, { fast: "setItem" });

/** `getIndex` for one constant key, which may be a struct's field. */
export function getField(name: string): Native {
  const slot = slotOf(name);
  return native("[]", (target, key) => (isStruct(target) ? target[slot] : undefined) ?? itemOf(target, key), {
    inline: (js, general, target) => js`${target}!==null&&(x=${target}[${slot}])!==undefined?x:${general}`,
  });
}

/** `setIndex` for one constant key, which may be a struct's field. */
export function setField(name: string): Native {
  const slot = slotOf(name);
  const put = (target: Value, key: Value, value: Value): Value => {
    if (!isStruct(target) || target[slot] === undefined) return putItem(target, key, value);
    target[slot] = value;
    return value;
  };
  return native("[]=", put, {
    inline: (js, general, target, _, value) =>
      js`${target}!==null&&${target}[${slot}]!==undefined?${target}[${slot}]=${value}:${general}`,
  });
}

/** Takes keys and values in turn. */
export const makeHash: Native = native("{}", (parts: Value[]) => {
  allocate(200);
  for (let i = 0; i < parts.length; i += 2) parts[i] = hashKey(parts[i]!);
  return Table.of(parts);
});

export const interpolate: Native = native("interpolate", (text: string, value) => strings.concat(text, inspect(value)));
