// Python's values as the host sees them, and the other way round.

import { allocate, Callable, chargeKeys, numbers, spend, type Value } from "../../../index.js";
import {
  Bytes,
  Complex,
  chargeText,
  Dict,
  dictOf,
  frozensetType,
  Instance,
  isException,
  isIterable,
  isIterator,
  Member,
  PyObject,
  type PyType,
  setType,
  str,
  Tuple,
  toArray,
} from "../kernel/index.js";
import { PySet } from "../types/set.js";
import { dateFromHost, dateToHost } from "./dates.js";
import { isLibraryInstance } from "./library-types.js";

type Convert = (part: unknown) => Value;

function isCollection(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** A key or a member of a set has to be hashable, so there an array is a tuple and a `Set` is frozen. */
function hashable(value: unknown, convert: Convert): Value {
  spend(1);
  if (!isCollection(value)) return convert(value);
  if (value instanceof Set) return setFrom(value, frozensetType, convert);
  allocate(48 + 8 * value.length);
  return new Tuple(Array.from(value, (item) => hashable(item, convert)));
}

function setFrom(items: ReadonlySet<unknown>, type: PyType, convert: Convert): PySet {
  const set = new PySet(type);
  for (const item of items) set.add(hashable(item, convert));
  return set;
}

export function fromHost(value: object, convert: Convert): Value | undefined {
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return undefined;
  if (value instanceof Date) return dateFromHost(value);
  if (value instanceof Set) return setFrom(value, setType, convert);
  if (value instanceof Uint8Array || value instanceof ArrayBuffer) {
    chargeText(value.byteLength);
    return new Bytes(Uint8Array.from(value instanceof ArrayBuffer ? new Uint8Array(value) : value));
  }
  if (!(value instanceof Map && [...value.keys()].some(isCollection))) return undefined;
  return Dict.of([...value].map(([key, item]) => [hashable(key, convert), convert(item)]));
}

function attributesOf(instance: Instance): Map<Value, Value> {
  const attributes = new Map<Value, Value>();
  for (const type of instance.type.mro.toReversed()) {
    if (!type.isHeap) continue;
    spend(type.attributes.size);
    for (const [name, member] of type.attributes) {
      const value = member instanceof Member ? instance[member.key] : undefined;
      if (value !== undefined) attributes.set(name, value);
    }
  }
  for (const [name, value] of dictOf(instance)?.entries() ?? []) attributes.set(name, value);
  return attributes;
}

/** What an object stands for, as `toHost` gives it. */
function contentsOf(value: Value): unknown {
  if (typeof value !== "object" || value === null) return value;
  return value instanceof numbers.Float ? value.value : (toHost(value) ?? (Array.isArray(value) ? value : undefined));
}

/** A `Decimal` leaves as its text, since a double would lose digits. */
function decimalToHost(instance: Instance): string | undefined {
  return isLibraryInstance(instance, "decimal", "Decimal") ? str(instance) : undefined;
}

function instanceToHost(instance: Instance): unknown {
  if (isException(instance))
    return new Map([
      ["name", instance.type.name],
      ["message", str(instance)],
    ]);
  if (instance.payload !== undefined) return contentsOf(instance.payload);
  const standard = dateToHost(instance) ?? decimalToHost(instance);
  if (standard !== undefined) return standard;
  const attributes = attributesOf(instance);
  // A member of an enumeration.
  return attributes.has("_value_") ? contentsOf(attributes.get("_value_") as Value) : attributes;
}

export function toHost(value: object): unknown {
  if (value instanceof Dict) return value;
  if (Array.isArray(value) || value instanceof Callable) return undefined;
  if (value instanceof Instance) return instanceToHost(value);
  if (value instanceof PySet) {
    const keys = value.keys();
    chargeKeys(keys);
    return new Set(keys);
  }
  if (value instanceof Complex)
    return new Map([
      ["real", value.real],
      ["imag", value.imag],
    ]);
  if (value instanceof Bytes) {
    chargeText(value.data.length);
    return value.data.slice();
  }
  // Tuples, ranges, deques and views. An iterator is left alone: it would be used up, and may have no end.
  return value instanceof PyObject && isIterable(value) && !isIterator(value) ? toArray(value) : undefined;
}
