// The tests behind patterns. Each gives the subject's parts as an array, or null if it does not match.

import { type Native, native, spend, type Value } from "../../../index.js";
import { isInstanceOf } from "../builtins/introspection.js";
import { loadedModules } from "../importer/import.js";
import {
  callMethod,
  Dict,
  findAttribute,
  getAttribute,
  getItem,
  Instance,
  len,
  objectType,
  PyType,
  plural,
  repr,
  Tuple,
  toArray,
  typeError,
  typeName,
  typeOf,
  valueError,
} from "../kernel/index.js";
import { updateDict } from "../types/dict.js";
import { gather } from "./unpack.js";

/** `int(x)` and its like match `x` against the subject itself. */
const MATCH_SELF = new Set("bytearray bytes dict float frozenset int list set str tuple".split(" "));

const BUILT_IN_KINDS = {
  Sequence: new Set(["list", "tuple", "range", "deque", "memoryview", "array"]),
  Mapping: new Set(["dict", "mappingproxy", "defaultdict", "OrderedDict"]),
};

/** By name, so that a pattern does not load the modules that define them. */
function derivesFrom(type: PyType, builtIns: ReadonlySet<string>): boolean {
  spend(type.mro.length / 16);
  return type.mro.some(({ isHeap, name }) => !isHeap && builtIns.has(name));
}

function isKind(subject: Value, kind: keyof typeof BUILT_IN_KINDS): boolean {
  if (derivesFrom(typeOf(subject), BUILT_IN_KINDS[kind])) return true;
  if (!(subject instanceof Instance) || subject.payload !== undefined) return false;
  const abstract = loadedModules().get("_collections_abc") ?? loadedModules().get("collections.abc");
  return abstract !== undefined && isInstanceOf(subject, getAttribute(abstract, kind));
}

function isSequence(subject: Value): boolean {
  return Array.isArray(subject) || subject instanceof Tuple || isKind(subject, "Sequence");
}

/** `star` is the index of the starred pattern, or -1. */
export const matchSequence: Native = native("match []", (subject: Value, count: number, star: number) => {
  if (!isSequence(subject)) return null;
  if (star >= 0) return len(subject) < count - 1 ? null : gather(toArray(subject), count, star);
  if (len(subject) !== count) return null;
  if (count === 0) return [];
  return subject instanceof Tuple ? subject.items : toArray(subject);
});

/** The same for `*_`, which leaves the middle of the sequence unread. */
export const matchEnds: Native = native("match [*_]", (subject: Value, count: number, star: number) => {
  if (!isSequence(subject)) return null;
  const spare = count === 1 ? 0 : len(subject) - count;
  if (spare < -1) return null;
  return Array.from({ length: count }, (_, i) => (i === star ? null : getItem(subject, i < star ? i : i + spare)));
});

export const matchMapping: Native = native("match {}", (subject: Value, keys: Value[], hasRest: boolean) => {
  if (!(subject instanceof Dict || isKind(subject, "Mapping")) || len(subject) < keys.length) return null;
  spend(1 + keys.length);
  const absent = new Instance(objectType);
  const found = new Dict();
  for (const key of keys) {
    if (found.has(key)) valueError(`mapping pattern checks duplicate key (${repr(key)})`);
    const value = subject instanceof Dict ? subject.get(key) : callMethod(subject, "get", key, absent);
    if (value === undefined || value === absent) return null;
    found.set(key, value);
  }
  if (!hasRest) return found.values();
  const rest = new Dict();
  updateDict(rest, subject);
  for (const key of keys) rest.delete(key);
  return [...found.values(), rest];
});

/** The attributes that `count` positional patterns stand for; `undefined` for the subject itself. */
function positionalNames(cls: PyType, count: number): (string | undefined)[] {
  const listed = findAttribute(cls, "__match_args__");
  if (listed !== undefined && !(listed instanceof Tuple))
    typeError(`${cls.name}.__match_args__ must be a tuple (got ${typeName(listed)})`);
  const names = listed?.items ?? (derivesFrom(cls, MATCH_SELF) ? [undefined] : []);
  if (names.length < count)
    typeError(`${cls.name}() accepts ${plural(names.length, "positional sub-pattern")} (${count} given)`);
  return names.slice(0, count).map((name) => {
    if (name === undefined || typeof name === "string") return name;
    return typeError(`__match_args__ elements must be strings (got ${typeName(name)})`);
  });
}

export const matchClass: Native = native(
  "match ()",
  (subject: Value, cls: Value, count: number, keywords: string[]) => {
    if (!(cls instanceof PyType)) typeError("called match pattern must be a type");
    if (!isInstanceOf(subject, cls)) return null;
    const names = count === 0 ? keywords : [...positionalNames(cls, count), ...keywords];
    spend(names.length + names.length ** 2 / 64);
    const parts: Value[] = [];
    for (const name of names) {
      if (names.indexOf(name!) < parts.length)
        typeError(`${cls.name}() got multiple sub-patterns for attribute '${name}'`);
      const part = name === undefined ? subject : findAttribute(subject, name);
      if (part === undefined) return null;
      parts.push(part);
    }
    return parts;
  },
);
