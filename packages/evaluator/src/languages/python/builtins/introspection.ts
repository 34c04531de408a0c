// The built-ins that ask about an object's class and attributes.

import { allocate, numbers, spend, strings, type Value } from "../../../index.js";
import { importModule } from "../importer/import.js";
import {
  apply,
  callSpecial,
  chooseLen,
  type Dict,
  findAttribute,
  getAttribute,
  hash,
  hooksOf,
  type Implementation,
  Instance,
  identityOf,
  isCallable,
  Keywords,
  len,
  type Members,
  opaque,
  PyType,
  perSandbox,
  RuntimeError,
  raise,
  repr,
  Special,
  setAttribute,
  Tuple,
  toArray,
  truthy,
  typeError,
  typeOf,
  typeType,
  unwrap,
} from "../kernel/index.js";
import { Union } from "../types/alias.js";
import { mainModule } from "../types/module.js";
import { attributeName } from "../types/object.js";
import { sortValues } from "../types/sort.js";

const INSTANCE_CHECK = new Special("__instancecheck__");

/** For a proxy, which answers to another class than its own. */
function claimsClass(value: Value, cls: PyType): boolean {
  if (!(value instanceof Instance) || !hooksOf(value.type).mayPose) return false;
  const claimed = findAttribute(value, "__class__");
  return claimed instanceof PyType && claimed.isSubclassOf(cls);
}

function anyOf(classes: readonly Value[], test: (value: Value, cls: Value) => boolean, value: Value): boolean {
  spend(classes.length);
  for (const cls of classes) if (test(value, cls)) return true;
  return false;
}

/** `anyOf` for `isinstance`, which needs the value's class only once while no guest code runs. */
function isAnyOf(value: Value, type: PyType, classes: readonly Value[]): boolean {
  spend(classes.length);
  let isPlain = !(value instanceof Instance) || type.hooks?.mayPose === false;
  for (let i = 0; i < classes.length; i++) {
    const cls = classes[i]!;
    isPlain &&= cls instanceof PyType && cls.type === typeType;
    if (isPlain ? type.isSubclassOf(cls as PyType) : isInstanceOf(value, cls)) return true;
  }
  return false;
}

/** Any object with a tuple of `__bases__` can pass for a class. */
function basesOf(cls: Value): readonly Value[] | undefined {
  const bases = unwrap(findAttribute(cls, "__bases__") ?? null);
  return bases instanceof Tuple ? bases.items : undefined;
}

function derivesFrom(cls: Value, base: Value): boolean {
  return cls === base || anyOf(basesOf(cls) ?? [], (_, each) => derivesFrom(each, base), null);
}

/** Python's `isinstance`. */
export function isInstanceOf(value: Value, classes: Value): boolean {
  const type = typeOf(value);
  if (type === classes) return true;
  if (classes instanceof PyType && classes.type === typeType)
    return type.isSubclassOf(classes) || (type.hooks?.mayPose !== false && claimsClass(value, classes));
  if (classes instanceof Tuple) return isAnyOf(value, type, classes.items);
  const inner = unwrap(classes);
  if (inner instanceof Tuple) return anyOf(inner.items, isInstanceOf, value);
  if (inner instanceof Union) return anyOf(inner.args, isInstanceOf, value);
  const verdict = callSpecial(classes, INSTANCE_CHECK, value);
  if (verdict !== undefined) return truthy(verdict);
  if (classes instanceof PyType) return type.isSubclassOf(classes);
  if (basesOf(classes) === undefined) typeError("isinstance() arg 2 must be a type, a tuple of types, or a union");
  const claimed = findAttribute(value, "__class__");
  return claimed !== undefined && derivesFrom(claimed, classes);
}

/** Python's `issubclass`. */
function isSubclass(cls: Value, classes: Value): boolean {
  const inner = unwrap(classes);
  if (inner instanceof Tuple) return anyOf(inner.items, isSubclass, cls);
  if (inner instanceof Union) return anyOf(inner.args, isSubclass, cls);
  const verdict = typeOf(classes) === typeType ? undefined : callSpecial(classes, "__subclasscheck__", cls);
  if (verdict !== undefined) return truthy(verdict);
  if (cls instanceof PyType && classes instanceof PyType) return cls.isSubclassOf(classes);
  if (basesOf(cls) === undefined) typeError("issubclass() arg 1 must be a class");
  if (basesOf(classes) === undefined) typeError("issubclass() arg 2 must be a class, a tuple of classes, or a union");
  return derivesFrom(cls, classes);
}

function dir(object?: Value): Value {
  if (object === undefined) return sortValues(mainModule().dict.keys());
  const listed = callSpecial(object, "__dir__");
  return sortValues(toArray(listed === undefined ? typeError("object does not provide __dir__") : listed));
}

function getattr(object: Value, name: Value, fallback?: Value): Value {
  if (fallback === undefined) return getAttribute(object, attributeName(name));
  const found = findAttribute(object, attributeName(name));
  return found === undefined ? fallback : found;
}

function setattr(object: Value, name: Value, value?: Value): null {
  setAttribute(object, attributeName(name), value);
  return null;
}

/** Values with no identity of their own are numbered by what they are, as `is` compares them. */
const tokens = perSandbox(() => new Map<Value, object>());

function id(value: Value): number {
  const isFloat = value instanceof numbers.Float;
  if (typeof value === "object" && value !== null && !isFloat) return identityOf(value);
  if (typeof value === "bigint") spend(numbers.words(value) / 8);
  const key = isFloat ? `float ${repr(value)}` : typeof value === "string" ? `str ${strings.read(value)}` : value;
  if (!tokens().has(key)) {
    allocate(160);
    tokens().set(key, {});
  }
  return identityOf(tokens().get(key)!);
}

export function introspection(): Members {
  return {
    "isinstance(object, classes, /)": {
      run: isInstanceOf,
      opaque: true,
      steps: 0,
      inline: (js, general, ...args) =>
        args.length === 2 ? js`${args[0]}!==null&&${args[0]}.type===${args[1]}||${general}` : undefined,
    } satisfies Implementation,
    "issubclass(cls, classes, /)": isSubclass,
    "callable(object, /)": isCallable,
    "len(object, /)": {
      run: len,
      opaque: true,
      specialise: chooseLen,
      inline: (js, general, ...args) =>
        args.length === 1 ? js`Array.isArray(${args[0]})?${args[0]}.length:${general}` : undefined,
    } satisfies Implementation,
    "hash(object, /)": hash,
    "id(object, /)": id,
    "getattr(object, name, default=, /)": getattr,
    "hasattr(object, name, /)": (object: Value, name: Value) =>
      findAttribute(object, attributeName(name)) !== undefined,
    "setattr(object, name, value, /)": opaque(setattr),
    "delattr(object, name, /)": setattr,
    "breakpoint(*args, **kwargs)": (args: Value[], kwargs: Dict) => {
      const hook =
        findAttribute(importModule("sys"), "breakpointhook") ?? raise(RuntimeError, "lost sys.breakpointhook");
      return apply(hook, Keywords.join(args, kwargs));
    },
    "dir(object=, /)": dir,
    "vars(object=, /)": (object: Value = mainModule()) =>
      findAttribute(object, "__dict__") ?? typeError("vars() argument must have __dict__ attribute"),
  };
}
