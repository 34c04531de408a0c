// Reading, writing and deleting attributes: the general rules. `sites.ts` has the inline caches in front of them.

import { allocate, Closure, type Fault, spend, type Value } from "../../../index.js";
import { apply, BoundMethod, callFound, isMethod } from "./call.js";
import { Descriptor } from "./descriptors.js";
import { Dict } from "./dict.js";
import { AttributeError, faultFor, isRaised, nameException, raise, typeError } from "./errors.js";
import { dataOf, type FunctionData } from "./function.js";
import { callUnless } from "./optional-call.js";
import { hooksOf, isDataDescriptor, Kind, type Resolution, reassign, resolve } from "./resolution.js";
import { Instance, propertiesOf } from "./shape.js";
import { type PyObject, PyType } from "./type.js";
import { methodType, moduleType, typeName, typeOf, unwrap } from "./types.js";

/** An attribute of `owner` as seen from `self`, or from the class itself if that is `undefined`. */
export function bindAttribute(attribute: Value, self: Value | undefined, owner: PyType): Value {
  if (typeof attribute !== "object" || attribute === null) return attribute;
  if (isMethod(attribute)) return self === undefined ? attribute : new BoundMethod(attribute, self);
  if (attribute instanceof Descriptor) return attribute.get(self, owner);
  const get = typeOf(attribute).lookup("__get__");
  return get === undefined ? attribute : callFound(get, attribute, self ?? null, owner);
}

/** An object's `__dict__`, if it can have one. Asking for it moves an instance's attributes into the dict. */
export function dictOf(object: Value): Dict | undefined {
  if (object instanceof Closure) {
    dataOf(object).dict ??= new Dict();
    return dataOf(object).dict;
  }
  if (!(object instanceof Instance)) return typeof object === "object" ? (object as PyObject | null)?.dict : undefined;
  const { type } = object;
  if (object.dict === undefined && type.hasDict) {
    const shape = type.shape!;
    const entries = propertiesOf(object);
    spend(4);
    const dict = Dict.of(entries);
    for (const [name] of entries) object[shape.keys.get(name)!] = undefined;
    // An object that gains a property after a change of prototype gets a hidden class of its own, which ruins every cache.
    object.dict = dict;
    object.identity ??= undefined;
    Object.setPrototypeOf(object, shape.bare);
  }
  return object.dict;
}

function ownAttribute(object: Value, { name, key }: Resolution): Value | undefined {
  if (object instanceof Instance) return object.dict === undefined ? key && object[key] : object.dict.get(name);
  if (object instanceof Closure) return (object.data as FunctionData | undefined)?.dict?.get(name);
  if (!(object instanceof PyType)) return dictOf(object)?.get(name);
  const { value, kind } = resolve(object, name);
  return kind <= Kind.Method ? value : bindAttribute(value!, undefined, object);
}

function findResolved(object: Value, type: PyType, found: Resolution): Value | undefined {
  const { value, kind } = found;
  if (kind === Kind.Data) return bindAttribute(value!, object, type);
  const own = ownAttribute(object, found);
  if (own !== undefined) return own;
  return kind === Kind.Plain ? value : bindAttribute(value!, object, type);
}

/** `object.__getattribute__` and `type.__getattribute__`, with `undefined` for a missing attribute. */
export function findPlainly(object: Value, name: string): Value | undefined {
  const type = typeOf(object);
  return findResolved(object, type, resolve(type, name));
}

const isMissing = (error: unknown): boolean => isRaised(error, AttributeError);

/** Calls `__getattr__` for a caller that needs no error. Those of methods and modules are known, and are not asked. */
function askHook(hook: Value, object: Value, type: PyType, name: string): Value | undefined {
  if (type === methodType) return findAttribute((object as BoundMethod).func, name);
  const isComputed = name === "__dict__" || name === "__annotations__";
  if (type === moduleType && !isComputed && !dictOf(object)!.has("__getattr__")) return undefined;
  return callUnless(isMissing, hook, object, name);
}

function search(object: Value, type: PyType, found: Resolution, isOptional?: boolean): Value | undefined {
  const { getattribute, getattr } = hooksOf(type);
  try {
    const value =
      getattribute === undefined ? findResolved(object, type, found) : callFound(getattribute, object, found.name);
    if (value !== undefined || getattr === undefined) return value;
  } catch (error) {
    if (getattr === undefined || !isRaised(error, AttributeError)) throw error;
  }
  return isOptional ? askHook(getattr, object, type, found.name) : callFound(getattr, object, found.name);
}

export function noAttribute(object: Value, name: string): never {
  throw missingAttribute(object, name);
}

function missingAttribute(object: Value, name: string): Fault {
  const module = typeOf(object).isSubclassOf(moduleType) ? dictOf(unwrap(object))?.get("__name__") : undefined;
  let owner = typeof module === "string" ? `module '${module}'` : `'${typeName(object)}' object`;
  if (object instanceof PyType) owner = `type object '${object.name}'`;
  const exception = nameException(AttributeError, `${owner} has no attribute '${name}'`, name);
  exception.payload.fields!.set("obj", object);
  return faultFor(exception);
}

/** `getResolved`, which gives the fault for a missing attribute in place of throwing it. */
export function getOrFault(object: Value, type: PyType, found: Resolution): Value {
  const value = search(object, type, found);
  return value === undefined ? missingAttribute(object, found.name) : value;
}

/** `getAttribute`, for a caller that has resolved the name in the object's class. */
export function getResolved(object: Value, type: PyType, found: Resolution): Value {
  const value = search(object, type, found);
  return value === undefined ? noAttribute(object, found.name) : value;
}

export function getAttribute(object: Value, name: string): Value {
  const type = typeOf(object);
  return getResolved(object, type, resolve(type, name));
}

/** The attribute, or `undefined` where `getAttribute` would raise `AttributeError`. */
export function findAttribute(object: Value, name: string): Value | undefined {
  const type = typeOf(object);
  try {
    return search(object, type, resolve(type, name), true);
  } catch (error) {
    if (isRaised(error, AttributeError)) return undefined;
    throw error;
  }
}

export function callMethod(object: Value, name: string, ...args: Value[]): Value {
  spend(1);
  return apply(getAttribute(object, name), args);
}

/** `object.__setattr__` and `type.__setattr__`; with no `value`, their `__delattr__`. */
export function setPlainly(object: Value, name: string, value: Value | undefined): void {
  const type = typeOf(object);
  setResolved(object, type, resolve(type, name), value);
}

/** Stores an attribute as a property of the instance, and returns whether it could. */
function setProperty(object: Instance, type: PyType, found: Resolution, value: Value): boolean {
  if (found.key !== undefined) {
    type.shape!.store(object, found.key, value);
    return true;
  }
  // The sites would read a property past `__getattribute__`, and a hidden slot has the same key.
  if (!type.isHeap || !type.hasDict || hooksOf(type).getattribute !== undefined || type.slots.has(found.name))
    return false;
  found.key = type.shape!.adopt(object, found.name, value);
  if (found.key !== undefined) found.method = undefined;
  return found.key !== undefined;
}

/** `setPlainly`, for a caller that has resolved the name in the object's class. */
export function setResolved(object: Value, type: PyType, found: Resolution, value: Value | undefined): void {
  const { name, value: inherited } = found;
  if (object instanceof PyType && !object.isHeap) {
    // CPython's `io` gives one of our classes the module name that it already has.
    if (name === "__module__" && value === object.module && value !== "builtins") return;
    typeError(`cannot set '${name}' attribute of immutable type '${object.name}'`);
  }
  if (found.isData) {
    if (inherited instanceof Descriptor) return inherited.set!(object, value);
    const hook = value === undefined ? "__delete__" : "__set__";
    callFound(typeOf(inherited!).lookup(hook) ?? raise(AttributeError, hook), inherited!, object, value);
    return;
  }
  if (object instanceof PyType) {
    if (value !== undefined && reassign(object, name, value)) return;
    if (value === undefined && !object.attributes.has(name)) noAttribute(object, name);
    allocate(48);
    return object.define(name, value, value !== undefined && isDataDescriptor(value));
  }
  const mayBeProperty = object instanceof Instance && object.dict === undefined && value !== undefined;
  if (mayBeProperty && setProperty(object, type, found, value)) return;
  const dict = dictOf(object);
  if (dict === undefined && inherited !== undefined)
    raise(AttributeError, `'${type.name}' object attribute '${name}' is read-only`);
  if (dict !== undefined && value !== undefined) dict.set(name, value);
  else if (dict?.delete(name) === undefined) noAttribute(object, name);
}

/** Sets an attribute, or deletes it if `value` is `undefined`. */
export function setAttribute(object: Value, name: string, value: Value | undefined): void {
  const type = typeOf(object);
  const custom = value === undefined ? type.lookup("__delattr__") : hooksOf(type).setattr;
  if (custom === undefined) setResolved(object, type, resolve(type, name), value);
  else callFound(custom, object, name, value);
}

/** The attribute that `super(cls, self)` finds, unbound: the first of this name after `cls` in the MRO of `type`. */
export function lookupAfter(cls: PyType, type: PyType, name: string): Value | undefined {
  const place = type.mro.indexOf(cls);
  return type.lookupFrom(place < 0 ? type.mro.length : place + 1, name);
}
