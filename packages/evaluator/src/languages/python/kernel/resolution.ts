// What a class has worked out about its attributes, kept until the class or one of its bases changes.
//
// These caches belong to the class and not to a site, so a site that meets many classes costs one lookup in a table,
// and the charges for filling them are the same on every back end.

import { allocate, spend, type Value } from "../../../index.js";
import { type Detached, isMethod } from "./call.js";
import { Descriptor, type Property } from "./descriptors.js";
import { Instance, type Key, MAX_KEYED_NAME } from "./shape.js";
import type { PyType } from "./type.js";
import { objectType, typeOf, typeType } from "./types.js";

/** The special methods that common operations must look for, and seldom find. */
export class Hooks {
  /** These two are `undefined` where the class has the default of `object` or `type`. */
  readonly getattribute: Value | undefined;
  readonly setattr: Value | undefined;
  readonly getattr: Value | undefined;
  readonly bool: Value | undefined;
  readonly len: Value | undefined;
  readonly eq: Value | undefined;
  readonly ne: Value | undefined;
  readonly lt: Value | undefined;
  readonly le: Value | undefined;
  readonly gt: Value | undefined;
  readonly ge: Value | undefined;
  /** Whether `==` and `!=` are those of `object`. */
  readonly comparesByIdentity: boolean;
  /** Whether an instance may answer to another `__class__` than its own, as a proxy does. */
  readonly mayPose: boolean;

  constructor(type: PyType) {
    if (type.isHeap) spend(1 + type.mro.length / 2);
    const override = (name: string): Value | undefined => {
      const found = type.search(0, name);
      return found === objectType.lookup(name) || found === typeType.lookup(name) ? undefined : found;
    };
    this.getattribute = override("__getattribute__");
    this.setattr = override("__setattr__");
    this.getattr = type.search(0, "__getattr__");
    this.bool = type.search(0, "__bool__");
    this.len = type.search(0, "__len__");
    this.eq = type.search(0, "__eq__");
    this.ne = type.search(0, "__ne__");
    this.lt = type.search(0, "__lt__");
    this.le = type.search(0, "__le__");
    this.gt = type.search(0, "__gt__");
    this.ge = type.search(0, "__ge__");
    // A built-in's `__eq__` would see the payload of an instance that has taken `object`'s.
    const hasPayload = type.isHeap && type.layout !== objectType && type.layout !== typeType;
    this.comparesByIdentity = !hasPayload && override("__eq__") === undefined && override("__ne__") === undefined;
    this.mayPose = this.getattribute !== undefined || override("__class__") !== undefined;
  }
}

export function hooksOf(type: PyType): Hooks {
  type.hooks ??= new Hooks(type);
  return type.hooks;
}

/** How a class's attribute is read through an instance. Only `Data` comes before the instance's own attribute. */
export const enum Kind {
  /** It is missing, or is read as it is. */
  Plain,
  Method,
  /** It has `__get__`. */
  Bound,
  /** It has `__get__`, and `__set__` or `__delete__`. */
  Data,
}

/** One name in one class. */
export class Resolution {
  /** The class, or `undefined` once this is out of date. */
  type: PyType | undefined = undefined;
  /** The key under which instances hold an attribute of this name, if any ever has. */
  key: Key | undefined = undefined;
  /** The key to which an assignment is a plain store, once one has been. */
  store: Key | undefined = undefined;
  /** The method that the prototype holds, or that a built-in value cannot hide, once it has been used. */
  method: Value | undefined = undefined;
  /** Whether the prototype has had any key for this name. */
  isInstalled = false;
  /** The key under which the prototype holds `value`, if it does. */
  offered: Key | undefined = undefined;
  /** Whether a site has considered putting `value` on the prototype. */
  isOffered = false;
  /** `value`, once a read has gone straight to it as a property. */
  property: Property | undefined = undefined;
  /** Whether a read is known to give what an instance's `dict` has under this name. */
  isShadowable = false;
  /** What an instance calls, where `value` is a static or class method. */
  detached: Detached | undefined = undefined;
  /** What `super()` finds from each class. */
  after: Map<PyType, Value> | undefined = undefined;

  constructor(
    readonly name: string,
    /** The first attribute of this name along the MRO. */
    public value: Value | undefined,
    readonly kind: Kind,
    /** Whether `value` takes over assignment. */
    readonly isData: boolean,
  ) {}
}

export function isDataDescriptor(attribute: Value): boolean {
  if (attribute instanceof Descriptor) return attribute.set !== undefined;
  if (!(attribute instanceof Instance)) return false;
  return attribute.type.lookup("__set__") !== undefined || attribute.type.lookup("__delete__") !== undefined;
}

function kindOf(value: Value | undefined, isData: boolean): Kind {
  if (typeof value !== "object" || value === null) return Kind.Plain;
  if (isMethod(value)) return Kind.Method;
  if (!(value instanceof Descriptor) && typeOf(value).lookup("__get__") === undefined) return Kind.Plain;
  return isData ? Kind.Data : Kind.Bound;
}

/** A guest can ask for any number of names that a class lacks. */
const MAX_MISSING = 1024;

function isPlain(value: Value): boolean {
  return typeof value !== "object" || (!isDataDescriptor(value) && kindOf(value, false) === Kind.Plain);
}

function noteReader(type: PyType, reader: Resolution): void {
  const { name } = reader;
  const owner = type.mro.find(({ attributes }) => attributes.has(name))!;
  if (!owner.isHeap) return;
  owner.readers ??= new Map();
  owner.readers.set(name, (owner.readers.get(name) ?? new Map()).set(type, reader));
}

/**
 * Replaces one plain value of a class with another, as in `Node.count += 1`, and returns whether it could. The caches
 * are updated in place, since invalidating them would mean visiting every subclass.
 */
export function reassign(type: PyType, name: string, value: Value): boolean {
  const readers = type.readers?.get(name);
  if (readers === undefined || !isPlain(value) || !isPlain(type.attributes.get(name)!)) return false;
  spend(1 + readers.size / 4);
  (type.attributes as Map<string, Value>).set(name, value);
  for (const reader of readers.values()) {
    if (reader.type === undefined) continue;
    reader.value = value;
    if (reader.offered !== undefined) reader.type.shape!.prototype[reader.offered] = value;
    if (value instanceof Instance) value.type.noteHolder(reader.type);
  }
  return true;
}

function work(type: PyType, name: string): Resolution {
  const value = type.lookup(name);
  const isData = value !== undefined && isDataDescriptor(value);
  const made = new Resolution(name, value, kindOf(value, isData), isData);
  made.key = type.shape?.keys.get(name);
  const isKnown = value !== undefined || made.key !== undefined;
  if (name.length > MAX_KEYED_NAME || (!isKnown && type.resolutions.size >= MAX_MISSING)) return made;
  if (type.isHeap) {
    allocate(160);
    if (value !== undefined) typeOf(value).noteHolder(type);
    if (value !== undefined && made.kind === Kind.Plain && !isData && !name.startsWith("__")) noteReader(type, made);
  }
  made.type = type;
  type.resolutions.set(name, made);
  return made;
}

export function resolve(type: PyType, name: string): Resolution {
  const known = type.resolutions.get(name);
  return known?.type === type ? known : work(type, name);
}
