// Inline caches: each `x.name` in a program has a `Site` that remembers what it found for the shapes it has seen.
//
// A cache hit costs one comparison of shapes. It needs no check for staleness, because a class that changes
// invalidates the sites that have cached its attributes.
// Hölzle, Chambers and Ungar, "Optimizing Dynamically-Typed Object-Oriented Languages With Polymorphic Inline
// Caches", ECOOP 1991.

import { Closure, type Native, native, spend, type Value } from "../../../index.js";
import { getAttribute, isDataDescriptor, lookupAfter, overrideOf, setAttribute } from "./attributes.js";
import { Builtin } from "./builtin.js";
import { apply, call1, Detached, isMethod } from "./call.js";
import { Descriptor, Member, Property } from "./descriptors.js";
import { Instance, type PyObject, PyType, type Shape, type Watcher } from "./type.js";
import { typeOf } from "./types.js";

const enum Found {
  /** The attribute is in the instance's slot `index`. */
  Slot,
  /** The attribute belongs to the class, and is `value`. */
  Value,
  /** `value` is a property's getter. */
  Getter,
  /** The lookup cannot be cached, and takes the general path. */
  Elsewhere,
}

class Entry {
  constructor(
    readonly key: Shape | PyType,
    readonly found: Found,
    readonly index: number,
    /** For a write to a slot: the shape afterwards. */
    readonly value: Value,
    readonly next: Entry | undefined,
  ) {}
}

const MAX_ENTRIES = 12;

export class Site implements Watcher {
  entries: Entry | undefined = undefined;
  /** The wrapper for the last callee here that took no receiver. It is kept so that each call need not allocate one. */
  detached: Detached | undefined = undefined;
  private count = 0;

  constructor(readonly name: string) {}

  reset(): void {
    this.entries = undefined;
    this.count = 0;
  }

  remember(key: Shape | PyType, found: Found, index: number, value: Value): Entry {
    if (this.count++ >= MAX_ENTRIES) {
      // The site is megamorphic. Its cache starts again, and the guest is charged for the entries that are discarded.
      spend(MAX_ENTRIES);
      this.reset();
    }
    const type = key instanceof PyType ? key : key.type;
    type.watch(this.name, this);
    this.entries = new Entry(key, found, index, value, this.entries);
    return this.entries;
  }
}

function learnRead({ shape }: Instance, site: Site): Entry {
  const { type } = shape;
  const inherited = type.lookup(site.name);
  const own = shape.indices.get(site.name);
  if (overrideOf(type, "__getattribute__") === undefined) {
    if (inherited instanceof Member && type.isSubclassOf(inherited.owner))
      return site.remember(shape, Found.Slot, inherited.index, null);
    if (
      inherited instanceof Property &&
      inherited.fget instanceof Closure &&
      type.lookup("__getattr__") === undefined
    ) {
      return site.remember(shape, Found.Getter, 0, inherited.fget);
    }
    if (own !== undefined && !(inherited !== undefined && isDataDescriptor(inherited)))
      return site.remember(shape, Found.Slot, own, null);
    const isPlain =
      inherited !== undefined &&
      !(inherited instanceof Descriptor) &&
      typeOf(inherited).lookup("__get__") === undefined &&
      !isMethod(inherited);
    if (isPlain && own === undefined && shape !== type.dictShape)
      return site.remember(shape, Found.Value, 0, inherited);
  }
  return site.remember(shape, Found.Elsewhere, 0, null);
}

function readSlowly(object: Value, site: Site): Value {
  if (object instanceof Instance) {
    let entry = site.entries;
    while (entry !== undefined && entry.key !== object.shape) entry = entry.next;
    entry ??= learnRead(object, site);
    if (entry.found === Found.Getter) return call1(entry.value, object);
    if (entry.found === Found.Value) return entry.value;
    const value = entry.found === Found.Slot ? object.slots[entry.index] : undefined;
    if (value !== undefined) return value;
  }
  return getAttribute(object, site.name);
}

/** Reads `object.name` through the site's cache. */
export const readAttribute: Native = native(".", (object: Value, site: Site) => {
  const entry = site.entries;
  if (object instanceof Instance && entry !== undefined && entry.key === object.shape && entry.found === Found.Slot) {
    const value = object.slots[entry.index];
    if (value !== undefined) return value;
  }
  return readSlowly(object, site);
});

function learnWrite({ shape }: Instance, site: Site): Entry {
  const { type } = shape;
  const inherited = type.lookup(site.name);
  if (overrideOf(type, "__setattr__") === undefined) {
    if (inherited instanceof Member && type.isSubclassOf(inherited.owner))
      return site.remember(shape, Found.Slot, inherited.index, shape);
    if (type.hasDict && shape !== type.dictShape && !(inherited !== undefined && isDataDescriptor(inherited))) {
      const next = shape.indices.has(site.name) ? shape : type.extend(shape, site.name);
      if (next !== undefined) return site.remember(shape, Found.Slot, next.indices.get(site.name)!, next);
    }
  }
  return site.remember(shape, Found.Elsewhere, 0, null);
}

/** Assigns to `object.name` through the site's cache. */
export const writeAttribute: Native = native(".=", (object: Value, site: Site, value: Value) => {
  if (object instanceof Instance) {
    let entry = site.entries;
    while (entry !== undefined && entry.key !== object.shape) entry = entry.next;
    entry ??= learnWrite(object, site);
    if (entry.found === Found.Slot) {
      object.slots[entry.index] = value;
      object.shape = entry.value as Shape;
      return value;
    }
  }
  setAttribute(object, site.name, value);
  return value;
});

function learnMethod(object: Value, key: Shape | PyType, site: Site): Entry {
  const type = typeOf(object);
  const inherited = type.lookup(site.name);
  const mayBeShadowed =
    object instanceof Instance
      ? key === type.dictShape || object.shape.indices.has(site.name)
      : object instanceof PyType || object instanceof Closure || (object as PyObject | null)?.dict !== undefined;
  if (
    inherited === undefined ||
    !isMethod(inherited) ||
    mayBeShadowed ||
    overrideOf(type, "__getattribute__") !== undefined
  ) {
    return site.remember(key, Found.Elsewhere, 0, null);
  }
  const isExact = inherited instanceof Builtin && inherited.owner === key;
  return site.remember(key, Found.Value, 0, isExact ? inherited.unchecked! : inherited);
}

function detach(target: Value, site: Site): Detached {
  if (site.detached?.target !== target) site.detached = new Detached(target);
  return site.detached!.refresh();
}

/** Finds what to call for `object.name(...)`, with `object` as its first argument, so no bound method is allocated. */
export const loadMethod: Native = native(".()", (object: Value, site: Site) => {
  const key = object instanceof Instance ? object.shape : typeOf(object);
  let entry = site.entries;
  while (entry !== undefined && entry.key !== key) entry = entry.next;
  entry ??= learnMethod(object, key, site);
  return entry.found === Found.Value ? entry.value : detach(getAttribute(object, site.name), site);
});

/** Makes the `loadMethod` for `super().name(...)`. `superType` is the value of `super`, which a guest can rebind. */
export function superMethodLoader(builtinSuper: PyType): Native {
  return native("super.()", (superType: Value, cls: Value, self: Value, site: Site) => {
    if (superType === builtinSuper && self instanceof Instance && cls instanceof PyType) {
      // One `def` can serve several classes, so the class's place in the MRO is part of the key.
      let entry = site.entries;
      while (entry !== undefined && (entry.key !== self.type || self.type.mro[entry.index] !== cls)) entry = entry.next;
      if (entry !== undefined) return entry.value;
      const found = lookupAfter(cls, self.type, site.name);
      if (found !== undefined && isMethod(found))
        return site.remember(self.type, Found.Value, self.type.mro.indexOf(cls), found).value;
    }
    return detach(getAttribute(apply(superType, [cls, self]), site.name), site);
  });
}
