// Reading, writing and deleting attributes: the general rules. `sites.ts` has the inline caches in front of them.

import { allocate, Closure, spend, type Value } from "../../../index.js";
import { apply, BoundMethod, callFound, isMethod } from "./call.js";
import { Descriptor } from "./descriptors.js";
import { Dict } from "./dict.js";
import { AttributeError, attempt, faultFor, isRaised, nameException, raise, typeError } from "./errors.js";
import { dataOf, type FunctionData } from "./function.js";
import { Instance, type PyObject, PyType } from "./type.js";
import { moduleType, objectType, typeName, typeOf, typeType, unwrap } from "./types.js";

/** An attribute of `owner` as seen from `self`, or from the class itself if that is `undefined`. */
export function bindAttribute(attribute: Value, self: Value | undefined, owner: PyType): Value {
  if (typeof attribute !== "object" || attribute === null) return attribute;
  if (isMethod(attribute)) return self === undefined ? attribute : new BoundMethod(attribute, self);
  if (attribute instanceof Descriptor) return attribute.get(self, owner);
  const get = typeOf(attribute).lookup("__get__");
  return get === undefined ? attribute : callFound(get, attribute, self ?? null, owner);
}

export function isDataDescriptor(attribute: Value): boolean {
  if (attribute instanceof Descriptor) return attribute.set !== undefined;
  if (!(attribute instanceof Instance)) return false;
  return attribute.type.lookup("__set__") !== undefined || attribute.type.lookup("__delete__") !== undefined;
}

/** Whether a class's attribute is a data descriptor with `__get__`, which takes precedence over the instance's own. */
function readsFirst(attribute: Value): boolean {
  return (
    isDataDescriptor(attribute) &&
    (attribute instanceof Descriptor || typeOf(attribute).lookup("__get__") !== undefined)
  );
}

/** An object's `__dict__`, if it can have one. Asking for it moves an instance's attributes from slots to the dict. */
export function dictOf(object: Value): Dict | undefined {
  if (object instanceof Closure) {
    dataOf(object).dict ??= new Dict();
    return dataOf(object).dict;
  }
  if (!(object instanceof Instance)) return typeof object === "object" ? (object as PyObject | null)?.dict : undefined;
  const { shape, slots } = object;
  if (object.dict === undefined && shape.type.hasDict) {
    spend(1);
    object.dict = Dict.of([...shape.indices].map(([name, index]) => [name, slots[index]!]));
    object.shape = shape.type.dictShape;
    slots.length = shape.type.shape.size;
  }
  return object.dict;
}

function ownAttribute(object: Value, name: string): Value | undefined {
  if (object instanceof Closure) return (object.data as FunctionData | undefined)?.dict?.get(name);
  if (!(object instanceof Instance) || object.dict !== undefined) return dictOf(object)?.get(name);
  const index = object.shape.indices.get(name);
  return index === undefined ? undefined : object.slots[index];
}

/** `object.__getattribute__` and `type.__getattribute__`, with `undefined` for a missing attribute. */
export function findPlainly(object: Value, name: string): Value | undefined {
  const type = typeOf(object);
  const inherited = type.lookup(name);
  if (inherited !== undefined && readsFirst(inherited)) return bindAttribute(inherited, object, type);
  const own = object instanceof PyType ? object.lookup(name) : ownAttribute(object, name);
  if (own !== undefined) return object instanceof PyType ? bindAttribute(own, undefined, object) : own;
  return inherited === undefined ? undefined : bindAttribute(inherited, object, type);
}

/** A class's override of an attribute hook, or `undefined` if it inherits the default from `object` or `type`. */
export function overrideOf(type: PyType, hook: "__getattribute__" | "__setattr__" | "__delattr__"): Value | undefined {
  const found = type.lookup(hook);
  return found === objectType.lookup(hook) || found === typeType.lookup(hook) ? undefined : found;
}

function search(object: Value, name: string): Value | undefined {
  const type = typeOf(object);
  const custom = overrideOf(type, "__getattribute__");
  const fallback = type.lookup("__getattr__");
  try {
    const found = custom === undefined ? findPlainly(object, name) : callFound(custom, object, name);
    if (found !== undefined || fallback === undefined) return found;
  } catch (error) {
    if (fallback === undefined || !isRaised(error, AttributeError)) throw error;
  }
  return callFound(fallback, object, name);
}

export function noAttribute(object: Value, name: string): never {
  const module = typeOf(object).isSubclassOf(moduleType) ? dictOf(unwrap(object))?.get("__name__") : undefined;
  let owner = typeof module === "string" ? `module '${module}'` : `'${typeName(object)}' object`;
  if (object instanceof PyType) owner = `type object '${object.name}'`;
  const exception = nameException(AttributeError, `${owner} has no attribute '${name}'`, name);
  exception.payload.fields!.set("obj", object);
  throw faultFor(exception);
}

export function getAttribute(object: Value, name: string): Value {
  const found = search(object, name);
  return found === undefined ? noAttribute(object, name) : found;
}

/** The attribute, or `undefined` where `getAttribute` would raise `AttributeError`. */
export function findAttribute(object: Value, name: string): Value | undefined {
  return attempt(AttributeError, () => search(object, name));
}

export function callMethod(object: Value, name: string, ...args: Value[]): Value {
  spend(1);
  return apply(getAttribute(object, name), args);
}

/** `object.__setattr__` and `type.__setattr__`; with no `value`, their `__delattr__`. */
export function setPlainly(object: Value, name: string, value: Value | undefined): void {
  if (object instanceof PyType && !object.isHeap) {
    // CPython's `io` gives one of our classes the module name that it already has.
    if (name === "__module__" && value === object.module && value !== "builtins") return;
    typeError(`cannot set '${name}' attribute of immutable type '${object.name}'`);
  }
  const type = typeOf(object);
  const inherited = type.lookup(name);
  if (inherited instanceof Descriptor && inherited.set !== undefined) return inherited.set(object, value);
  if (inherited !== undefined && isDataDescriptor(inherited)) {
    const hook = value === undefined ? "__delete__" : "__set__";
    callFound(typeOf(inherited).lookup(hook) ?? raise(AttributeError, hook), inherited, object, value);
    return;
  }
  if (object instanceof PyType) {
    if (value === undefined && !object.attributes.has(name)) noAttribute(object, name);
    allocate(48);
    return object.define(name, value);
  }
  if (object instanceof Instance && object.dict === undefined && type.hasDict && value !== undefined) {
    const { shape } = object;
    const next = shape.indices.has(name) ? shape : type.extend(shape, name);
    if (next !== undefined) {
      object.slots[next.indices.get(name)!] = value;
      object.shape = next;
      return;
    }
  }
  const dict = dictOf(object);
  if (dict === undefined && inherited !== undefined)
    raise(AttributeError, `'${type.name}' object attribute '${name}' is read-only`);
  if (dict !== undefined && value !== undefined) dict.set(name, value);
  else if (dict?.delete(name) === undefined) noAttribute(object, name);
}

/** Sets an attribute, or deletes it if `value` is `undefined`. */
export function setAttribute(object: Value, name: string, value: Value | undefined): void {
  const custom = overrideOf(typeOf(object), value === undefined ? "__delattr__" : "__setattr__");
  if (custom === undefined) setPlainly(object, name, value);
  else callFound(custom, object, name, value);
}

/** The attribute that `super(cls, self)` finds, unbound: the first of this name after `cls` in the MRO of `type`. */
export function lookupAfter(cls: PyType, type: PyType, name: string): Value | undefined {
  const place = type.mro.indexOf(cls);
  return type.lookupFrom(place < 0 ? type.mro.length : place + 1, name);
}
