// The protocols that any object may implement: truth, length, text, indexing and conversion to a number.

import {
  currentRealm,
  type Integer,
  type LanguageDefinition,
  numbers,
  type Specialise,
  spend,
  strings,
  type Value,
} from "../../../index.js";
import { findAttribute } from "./attributes.js";
import { Builtin } from "./builtin.js";
import { call1, callFound, callSpecial } from "./call.js";
import { Dict } from "./dict.js";
import { viaHook, viaMethod } from "./dispatchers.js";
import { IndexError, KeyError, OverflowError, RecursionError, raise, typeError, valueError } from "./errors.js";
import { stepperOf } from "./iteration.js";
import { equals } from "./operators.js";
import { hooksOf } from "./resolution.js";
import { threadState } from "./state.js";
import { Instance, type PyObject, PyType, Special } from "./type.js";
import { dictType, typeName, typeOf, unwrap } from "./types.js";
import { Slice, Tuple } from "./values.js";
import { warnIfSubclass } from "./warnings.js";

const LEN = new Special("__len__");
export const GET_ITEM: Special = new Special("__getitem__");
export const SET_ITEM: Special = new Special("__setitem__");
export const CONTAINS: Special = new Special("__contains__");

/** The built-in value inside an instance of a subclass, if the subclass inherits this special method from its class. */
export function payloadFor({ type, payload }: Instance, method: Special): Value | undefined {
  if (payload === undefined) return undefined;
  const found = type.special(method);
  return found instanceof Builtin && found.owner === typeOf(payload) && found.name === method.name
    ? payload
    : undefined;
}

export function truthy(value: Value): boolean {
  if (typeof value !== "object")
    return typeof value === "string" ? value !== "" : typeof value === "number" ? value !== 0 : Boolean(value);
  if (value === null) return false;
  return Array.isArray(value) ? value.length > 0 : (value as Instance).isTrue === true || objectIsTrue(value);
}

const isNumberTrue = (value: Value): boolean => (typeof value === "number" ? value !== 0 : truthy(value));
const isTextTrue = (value: Value): boolean => (typeof value === "string" ? value !== "" : truthy(value));
const isListTrue = (value: Value): boolean => (Array.isArray(value) ? value.length > 0 : truthy(value));
const truthByHook = viaHook(
  "itemCount",
  truthy,
  (js, value) => js`(x=${value}.itemCount())>0||x!==0&&${truthy}(${value})`,
);

/** `None` and plain instances are told apart at each site, so that V8 sees only that site's classes. */
export const quickTruth: LanguageDefinition["quickTruth"] = {
  inline: (js, general, value) => js`${value}!==null&&(${value}.isTrue===true||${general})`,
  specialise(value) {
    if (typeof value !== "object") return typeof value === "string" ? isTextTrue : isNumberTrue;
    return Array.isArray(value) ? isListTrue : truthByHook(value);
  },
};

function objectIsTrue(value: object): boolean {
  const count = (value as PyObject).itemCount?.();
  if (count !== undefined) return count > 0;
  if (value instanceof numbers.Float) return value.value !== 0;
  const hooks = hooksOf(typeOf(value));
  if (hooks.bool === undefined) {
    if (hooks.len !== undefined) return len(value) > 0;
    if (value instanceof Instance) value.type.shape!.prototype.isTrue = true;
    return true;
  }
  const verdict = callFound(hooks.bool, value);
  return typeof verdict === "boolean"
    ? verdict
    : typeError(`__bool__ should return bool, returned ${typeName(verdict)}`);
}

export function len(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === "string") return strings.count(value);
  const count = (value as PyObject | null)?.itemCount?.();
  if (count !== undefined) return count;
  const payload = value instanceof Instance ? payloadFor(value, LEN) : undefined;
  if (Array.isArray(payload) || payload instanceof Tuple || payload instanceof Dict) return len(payload);
  const length = callSpecial(value, LEN);
  return length === undefined ? typeError(`object of type '${typeName(value)}' has no len()`) : checkLength(length);
}

function checkLength(length: Value): number {
  if (typeof length === "number" && length >>> 0 === length) return length;
  const size = toInteger(length);
  if (size < 0) valueError("__len__() should return >= 0");
  return typeof size === "number" ? size : raise(OverflowError, "cannot fit 'int' into an index-sized integer");
}

const lenOfText = (text: Value): number => (typeof text === "string" ? strings.count(text) : len(text));
const lenByHook = viaHook("itemCount", len, (js, value) => js`${value}.itemCount()??${len}(${value})`);
const lenByMethod = viaMethod(LEN, len, ({ js }, call) => js`${checkLength}(${call})`);

/** The `specialise` of `len`. */
export const chooseLen: Specialise = (value) =>
  typeof value === "string" ? lenOfText : (lenByHook(value) ?? lenByMethod(value));

function textFrom(value: Value, method: string): string {
  spend(1);
  const result = callSpecial(value, method) ?? null;
  const text = unwrap(result);
  return typeof text === "string" ? text : typeError(`${method} returned non-string (type ${typeName(result)})`);
}

export function repr(value: Value): string {
  return Number.isInteger(value) ? String(value) : textFrom(value, "__repr__");
}

export function str(value: Value): string {
  if (typeof value === "string") return value;
  return Number.isInteger(value) ? String(value) : textFrom(value, "__str__");
}

export function format(value: Value, spec: string): string {
  if (spec === "" && (typeof value === "string" || typeof value === "number")) return str(value);
  if (spec !== "") spend(1);
  const result = callSpecial(value, "__format__", spec) ?? null;
  const text = unwrap(result);
  return typeof text === "string" ? text : typeError(`__format__ must return a str, not ${typeName(result)}`);
}

/** Makes a container's `repr` with `show`, or returns `ellipsis` on a recursive call for the same container. */
export function reprOnce(container: object, ellipsis: string, show: () => string): string {
  const { inRepr } = threadState();
  if (inRepr.has(container)) return ellipsis;
  if (inRepr.size >= currentRealm().recursionLimit)
    raise(RecursionError, "maximum recursion depth exceeded while getting the repr of an object");
  inRepr.add(container);
  try {
    return show();
  } finally {
    inRepr.delete(container);
  }
}

/** Converts a value to an integer by `__index__`, or returns `undefined` if it has no such method. */
export function asInteger(value: Value): Integer | undefined {
  const inner = unwrap(value);
  if (numbers.isInteger(inner)) return inner;
  if (typeof inner === "boolean") return Number(inner);
  const index = value instanceof Instance ? callSpecial(value, "__index__") : undefined;
  if (index === undefined) return undefined;
  const result = unwrap(index);
  if (typeof result !== "boolean" && !numbers.isInteger(result))
    typeError(`__index__ returned non-int (type ${typeName(index)})`);
  warnIfSubclass("__index__", index, "int");
  return typeof result === "boolean" ? Number(result) : result;
}

export function toInteger(value: Value): Integer {
  return asInteger(value) ?? typeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
}

/** Converts a count or an index to a double. A huge one loses precision, but is out of range anyway. */
export function toIndex(value: Value): number {
  return Number(toInteger(value));
}

/** A real number as a double, by `__float__` or `__index__`; `undefined` if it is none. */
export function asFloat(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (value instanceof numbers.Float) return value.value;
  const converted = value instanceof Instance ? callSpecial(value, "__float__") : undefined;
  if (converted !== undefined) {
    const inner = unwrap(converted);
    if (!numbers.isNumeric(inner) || numbers.isInteger(inner))
      typeError(`${typeName(value)}.__float__ returned non-float (type ${typeName(converted)})`);
    warnIfSubclass("__float__", converted, "float");
    return numbers.toNumber(inner);
  }
  const whole = asInteger(value);
  if (whole === undefined) return undefined;
  return Number.isFinite(Number(whole)) ? Number(whole) : raise(OverflowError, "int too large to convert to float");
}

export function toFloat(value: Value): number {
  return asFloat(value) ?? typeError(`must be real number, not ${typeName(value)}`);
}

/** Unwraps a `str`, or raises `TypeError`. `what` begins the message, as in "replace() argument 1". */
export function toText(value: Value, what: string): string {
  const text = unwrap(value);
  return typeof text === "string" ? text : typeError(`${what} must be str, not ${typeName(value)}`);
}

/** The index for `key` in a sequence of `length`, from the end if it is negative. `what` names the type in errors. */
export function placeOf(
  key: Value,
  length: number,
  what: string,
  outOfRange: string = `${what} index out of range`,
): number {
  const index = asInteger(key) ?? typeError(`${what} indices must be integers or slices, not ${typeName(key)}`);
  const place = index < 0 ? Number(index) + length : Number(index);
  return place >= 0 && place < length ? place : raise(IndexError, outOfRange);
}

export interface SliceRange {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
  readonly count: number;
}

export function rangeOf(slice: Slice, length: number): SliceRange {
  const read = (bound: Value): number =>
    Number(asInteger(bound) ?? typeError("slice indices must be integers or None or have an __index__ method"));
  const step = slice.step === null ? 1 : Math.max(Math.min(read(slice.step), 2 ** 53), -(2 ** 53));
  if (step === 0) valueError("slice step cannot be zero");
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: Value, absent: number): number => {
    if (bound === null) return absent;
    const index = read(bound);
    return index < 0 ? Math.max(index + length, low) : Math.min(index, high);
  };
  const start = clamp(slice.start, step > 0 ? low : high);
  const stop = clamp(slice.stop, step > 0 ? high : low);
  return { start, stop, step, count: Math.max(Math.ceil((stop - start) / step), 0) };
}

export function getItem(object: Value, key: Value): Value {
  let quick: Value | undefined;
  if (object instanceof Dict) {
    quick = object.get(key);
    if (quick === undefined && object.type === dictType) raise(KeyError, key);
  } else if (typeof key === "number" && (key | 0) === key) {
    if (object instanceof Tuple) quick = object.items.at(key);
    else if (Array.isArray(object)) quick = object.at(key);
    else if (typeof object === "string" && key >= 0) quick = strings.at(object, key);
  }
  if (quick !== undefined) return quick;
  const item = callSpecial(object, GET_ITEM, key);
  if (item !== undefined) return item;
  if (!(object instanceof PyType)) typeError(`'${typeName(object)}' object is not subscriptable`);
  return call1(
    findAttribute(object, "__class_getitem__") ?? typeError(`type '${object.name}' is not subscriptable`),
    key,
  );
}

export function setItem(object: Value, key: Value, value: Value): Value {
  if (object instanceof Dict && object.type === dictType) object.set(key, value);
  else if (callSpecial(object, SET_ITEM, key, value) === undefined) {
    typeError(`'${typeName(object)}' object does not support item assignment`);
  }
  return value;
}

export function deleteItem(object: Value, key: Value): null {
  if (callSpecial(object, "__delitem__", key) !== undefined) return null;
  const verb = key instanceof Slice || typeOf(object).lookup("__getitem__") === undefined ? "does not" : "doesn't";
  typeError(`'${typeName(object)}' object ${verb} support item deletion`);
}

export function contains(container: Value, item: Value): boolean {
  if (container instanceof Dict) return container.has(item);
  const verdict = callSpecial(container, CONTAINS, item);
  if (verdict !== undefined) return truthy(verdict);
  const type = typeOf(container);
  if (type.lookup("__contains__") === null) typeError(`'${type.name}' object is not a container`);
  if (!type.lookup("__iter__") && !type.lookup("__getitem__"))
    typeError(`argument of type '${type.name}' is not iterable`);
  const items = stepperOf(container);
  for (let other = items.next(); other !== undefined; other = items.next()) {
    spend(1);
    if (equals(other, item)) return true;
  }
  return false;
}
