// Inline caches: the fast paths of `x.name`, `x.name = value` and `x.name(...)`.
//
// For an instance, the `js` back end writes out one JavaScript property access (see `shape.ts`), which the engine then
// caches at that site. Everything else comes to the natives here, where a `Site` remembers the last class that it met.
// A native must learn, and so charge, only where the written-out path would have missed.
// Hölzle, Chambers and Ungar, "Optimizing Dynamically-Typed Object-Oriented Languages With Polymorphic Inline
// Caches", ECOOP 1991.

import { Closure, type Inline, type Native, native, type Specialise, type Value } from "../../../index.js";
import { getAttribute, getResolved, lookupAfter, setResolved } from "./attributes.js";
import { Builtin } from "./builtin.js";
import { builtinNamed } from "./builtin-names.js";
import { apply, BoundMethod, call1, callFound, Detached, isMethod } from "./call.js";
import { ClassMethod, Descriptor, Member, Property, StaticMethod } from "./descriptors.js";
import { perClass } from "./dispatchers.js";
import { HOT_CALLS } from "./forwarder.js";
import { hooksOf, Kind, Resolution, resolve } from "./resolution.js";
import { type Gate, gateOf, Instance, intern, type Key } from "./shape.js";
import { PyObject, PyType } from "./type.js";
import { listType, moduleType, strType, typeOf } from "./types.js";

/** Something that holds a value until that changes: a module's cell, or a class's `Resolution`. */
interface Source {
  readonly value: Value | undefined;
}

/** A module, as far as a site needs one. */
interface Holder {
  cell(name: string): Source;
}

export class Site {
  /** It is found on first use, since the sites of shared code belong to no sandbox. */
  gate: Gate | undefined = undefined;
  /** What the name means in the class of the last object. */
  resolution: Resolution | undefined = undefined;
  /** The last class or module whose own attribute was read. `result` stands for as long as `source` holds `seen`. */
  holder: Value | undefined = undefined;
  source: Source | undefined = undefined;
  seen: Value = null;
  result: Value = null;
  /** The wrapper for the last callee here that took no receiver. It is kept so that each call need not allocate one. */
  detached: Detached | undefined = undefined;
  /** How often a function of a class or module has been called here, up to `HOT_CALLS`. */
  heldCalls = 0;
  /** What to call for `result`, once that can change only if `wrapper` gets another function than `wrapped`. */
  callee: Value | undefined = undefined;
  wrapper: { readonly func: Value } | undefined = undefined;
  wrapped: Value | undefined = undefined;

  constructor(readonly name: string) {}
}

function resolveAt(site: Site, type: PyType): Resolution {
  if (site.resolution?.type !== type) {
    site.holder = undefined;
    site.resolution = resolve(type, site.name);
  }
  return site.resolution;
}

function holds(site: Site, object: Value): boolean {
  return object === site.holder && site.source!.value === site.seen && site.resolution!.type !== undefined;
}

/** Remembers the attribute of a class or a module, if reading it runs no code, and returns whether it did. */
function hold(site: Site, object: Value, type: PyType, isCall: boolean): boolean {
  if (site.resolution!.kind === Kind.Data || hooksOf(type).getattribute !== undefined) return false;
  let source: Source;
  let result: Value | undefined;
  if (object instanceof PyType) {
    const inner = resolve(object, site.name);
    const { value } = inner;
    if (inner.type === undefined) return false;
    source = inner;
    if (inner.kind <= Kind.Method) result = value;
    // Calling `__init__` again can change what a wrapper holds, so its function is read afresh.
    else if (value instanceof StaticMethod || (isCall && value instanceof ClassMethod && value.func instanceof Closure))
      result = isCall ? value : undefined;
  } else {
    result = (object as PyObject).dict!.get(site.name);
    // A module's cell falls back on the built-in, so it would not show that such a name had been deleted.
    if (result === undefined || result === builtinNamed(site.name)) return false;
    source = (object as unknown as Holder).cell(site.name);
  }
  if (result === undefined) return false;
  site.holder = object;
  site.source = source;
  site.seen = source.value!;
  site.result = result;
  site.callee = undefined;
  return true;
}

function isHolder(object: Value, type: PyType): boolean {
  return object instanceof PyType || (type === moduleType && !(object instanceof Instance));
}

function gateAt(site: Site): Gate {
  site.gate ??= gateOf(site.name);
  return site.gate;
}

function readInstance(object: Instance, site: Site): Value {
  const last = site.resolution;
  // A miss among the properties is slow in code that all sites share, so one that is likely is not tried.
  if (last === undefined || last.type !== object.type || (last.kind !== Kind.Data && object.dict === undefined)) {
    const value = object[gateAt(site).key];
    if (value !== undefined) return value;
  }
  const { type } = object;
  const found = resolveAt(site, type);
  const { value } = found;
  const hooks = hooksOf(type);
  if (hooks.getattribute === undefined) {
    found.isShadowable = found.kind !== Kind.Data;
    if (found.kind === Kind.Method && found.key === undefined && object.dict === undefined)
      return new BoundMethod(value!, object);
    if (value instanceof Property) {
      if (hooks.getattr === undefined && value.fget !== null) {
        found.property = value;
        return call1(value.fget, object);
      }
    } else if (value instanceof Member) {
      // The next read at this site tries the instance's property first.
      site.resolution = undefined;
    } else if (object.dict === undefined && found.type === type && !found.isOffered && !type.slots.has(site.name))
      offer(found);
  }
  return getResolved(object, type, found);
}

/** Lets sites read the class's attribute from the prototype, if that takes no call. */
function offer(found: Resolution): void {
  const { name, kind, value } = found;
  found.isOffered = true;
  if (kind === Kind.Plain && value !== undefined) {
    found.offered = intern(`.${name}`);
    install(found, found.offered, value);
  } else if (kind === Kind.Data && value instanceof Descriptor && value.peek !== undefined && found.key === undefined) {
    found.isInstalled = true;
    Object.defineProperty(found.type!.shape!.prototype, `.${name}`, { get: value.peek, configurable: true });
  }
}

function install(found: Resolution, key: Key, value: Value): void {
  found.isInstalled = true;
  found.type!.shape!.prototype[key] = value;
}

/** Whether `found` is a built-in class's method, which the object cannot hide. Such a class never changes. */
function isBare(object: Value, type: PyType, found: Resolution): boolean {
  if (type.isHeap || found.kind !== Kind.Method || found.type !== type || object === null) return false;
  const mayHide = object instanceof PyType || object instanceof Closure || (object as PyObject).dict !== undefined;
  return !mayHide && hooksOf(type).getattribute === undefined;
}

/** The entry of a built-in's method that is bound to a value of exactly its class, as `get = table.get` is. */
function enterUnchecked(this: BoundMethod, ...args: Value[]): Value {
  return (this.func as Builtin).unchecked!.entry(this.self, ...args);
}

function readOther(object: Value, site: Site): Value {
  const type = typeOf(object);
  const found = resolveAt(site, type);
  if (found.method === undefined && isBare(object, type, found)) found.method = exactMethod(found.value!, type);
  // The values of most built-in classes have no attributes of their own.
  if (found.method !== undefined && (object as PyObject).dict === undefined) {
    const bound = new BoundMethod(found.value!, object);
    if (found.method !== found.value) bound.entry = enterUnchecked;
    return bound;
  }
  return isHolder(object, type) && hold(site, object, type, false) ? site.result : getResolved(object, type, found);
}

const siteIn = (operand: { readonly constant: unknown }): Site => operand.constant as Site;

function read(object: Value, site: Site): Value {
  if (holds(site, object)) return site.result;
  return object instanceof Instance ? readInstance(object, site) : readOther(object, site);
}

function readHeld(object: Value, site: Site): Value {
  return holds(site, object) ? site.result : read(object, site);
}

/** The written-out path has missed, so the site has most likely met a property or an instance with a `dict`. */
const readComputed = perClass(read, ({ js, params: [object, site], variable }, otherwise) => {
  const found = variable();
  const isCurrent = js`${object} instanceof ${Instance}&&(${found}=${site}.resolution)?.type===${object}.type`;
  const getter = js`(x=${found}.property?.fget) instanceof ${Closure}&&x.direct&2`;
  const own = js`${found}.isShadowable&&(x=${object}.dict?.get(${site}.name))!==undefined`;
  return js`${isCurrent}?${getter}?x.entry(${object}):${own}?x:${otherwise}:${otherwise}`;
});

export const inlineRead: Inline = (js, general, object, site) =>
  js`${object}!==null&&(x=${object}[${gateAt(siteIn(site))}.key])!==undefined?x:${general}`;

/** Reads `object.name`. */
export const readAttribute: Native = native(".", read, {
  inline: inlineRead,
  specialise: (object) => readComputed(object) ?? readHeld,
});

function writeSlowly(object: Value, site: Site, value: Value): void {
  const type = typeOf(object);
  const custom = hooksOf(type).setattr;
  if (custom !== undefined) return void callFound(custom, object, site.name, value);
  const found = resolveAt(site, type);
  if (found.store !== undefined && (object as Instance).dict === undefined) {
    (object as Instance)[found.store] = value;
    return;
  }
  const slot = found.value;
  if (slot instanceof Property) return slot.set(object, value);
  if (!found.isData && object instanceof Instance && object.dict !== undefined)
    return object.dict.set(site.name, value);
  setResolved(object, type, found, value);
  if (!(object instanceof Instance) || found.type !== type || object.dict !== undefined) return;
  if (slot instanceof Member) found.store = slot.key === `.${site.name}` ? slot.key : undefined;
  else if (!found.isData) found.store = found.key;
  if (found.store !== undefined) install(found, `=${site.name}`, true);
}

/** Assigns to `object.name`. */
export const writeAttribute: Native = native(
  ".=",
  (object: Value, site: Site, value: Value) => {
    const found = site.resolution;
    if (found?.store !== undefined && object instanceof Instance && found.type === object.type && !object.dict)
      object[found.store] = value;
    else writeSlowly(object, site, value);
    return value;
  },
  {
    inline(js, general, object, site, value) {
      const { name } = siteIn(site);
      return js`${object}!==null&&${object}[${`=${name}`}]===true?${object}[${`.${name}`}]=${value}:${general}`;
    },
  },
);

function detach(target: Value, site: Site): Detached {
  if (site.detached?.target !== target) site.detached = new Detached(target);
  return site.detached!.refresh();
}

/**
 * `detach` for a callee that is unlikely to change, as in `math.sqrt(x)`. It has no direct entry until the site is hot,
 * since V8 inlines only at a call that has never entered anything else.
 */
function detachHeld(target: Value, site: Site): Detached {
  const detached = detach(target, site);
  if (site.heldCalls < HOT_CALLS) {
    if (++site.heldCalls === HOT_CALLS) detached.warm();
    else detached.direct = 0;
  }
  return detached;
}

/** What to call for the attribute that `site` holds. A class method takes the receiver, which is its class. */
function heldCallee(site: Site): Value {
  const { result, source } = site;
  const wrapper = source instanceof Resolution && source.kind === Kind.Bound ? (result as ClassMethod) : undefined;
  const target = wrapper === undefined ? result : wrapper.func;
  const isClassMethod = wrapper instanceof ClassMethod;
  if (isClassMethod && !(target instanceof Closure)) return detach(getAttribute(site.holder!, site.name), site);
  const callee = isClassMethod ? (target as Closure) : detachHeld(target, site);
  // A class's mask of direct calls can change, but a function's cannot once it has one.
  if (isClassMethod || (callee.direct !== 0 && !(target instanceof PyType)))
    Object.assign(site, { callee, wrapper, wrapped: wrapper?.func });
  return callee;
}

/** A built-in's method needs no check of its receiver, where that is of exactly its class. */
function exactMethod(method: Value, type: PyType): Value {
  return method instanceof Builtin && method.owner === type ? (method.unchecked ?? method) : method;
}

/** For a static or class method that is called through an instance which does not hide it. */
function unbound(found: Resolution, type: PyType): Value | undefined {
  const { value, detached } = found;
  if (!(value instanceof StaticMethod || value instanceof ClassMethod) || !(value.func instanceof Closure))
    return undefined;
  const target = detached?.target;
  if (detached?.direct && (target instanceof BoundMethod ? target.func : target) === value.func) return detached;
  found.detached = new Detached(value.get(undefined, type));
  return found.detached;
}

function findMethod(object: Value, type: PyType, site: Site): Value {
  const found = resolveAt(site, type);
  if (!(object instanceof Instance)) {
    if (isHolder(object, type) && hold(site, object, type, true)) return heldCallee(site);
    if (isBare(object, type, found)) {
      found.method = exactMethod(found.value!, type);
      return found.method;
    }
  } else if (found.kind !== Kind.Data && hooksOf(type).getattribute === undefined) {
    const { dict } = object;
    const own = dict === undefined ? found.key && object[found.key] : dict.get(site.name);
    if (own !== undefined) return detach(own, site);
    if (found.kind === Kind.Method) {
      if (dict === undefined && found.key === undefined && found.method === undefined && found.type === type) {
        found.method = found.value;
        install(found, `(${site.name}`, found.value!);
      }
      return found.value!;
    }
    const callee = unbound(found, type);
    if (callee !== undefined) return callee;
  }
  return detach(getResolved(object, type, found), site);
}

function listMethod(name: string): Value | undefined {
  const found = name.startsWith("__") ? undefined : listType.attributes.get(name);
  return found === undefined ? undefined : exactMethod(found, listType);
}

/** The built-in classes cannot change, so their methods are constants. A list's are written out. */
const inlineMethod: Inline = (js, general, object, site) => {
  const { name } = siteIn(site);
  const code = js`${object}!==null&&(x=${object}[${`(${name}`}])!==undefined?x:${general}`;
  const method = listMethod(name);
  return method === undefined ? code : js`Array.isArray(${object})?${method}:${code}`;
};

function load(object: Value, site: Site): Value {
  if (holds(site, object)) return heldCallee(site);
  const type = typeOf(object);
  const found = site.resolution;
  if (found?.method !== undefined && found.type === type && (object as Instance).dict === undefined)
    return found.method;
  return findMethod(object, type, site);
}

function loadHeld(object: Value, site: Site): Value {
  const { callee } = site;
  return callee !== undefined && holds(site, object) && site.wrapper?.func === site.wrapped
    ? callee
    : load(object, site);
}

const chooseLoader: Specialise = (first, { name }: Site) => {
  const type = typeOf(first);
  if (isHolder(first, type)) return loadHeld;
  if (type.isHeap || !(type === strType || first instanceof PyObject)) return undefined;
  const found = type.attributes.get(name);
  if (found === undefined || !isMethod(found) || hooksOf(type).getattribute !== undefined) return undefined;
  const method = exactMethod(found, type);
  if (type === strType) return (object, site: Site) => (typeof object === "string" ? method : load(object, site));
  return (object, site: Site) =>
    (object as PyObject | null)?.type === type && !(object as PyObject).dict?.size ? method : load(object, site);
};

/** The likely callee, where it has a fast path: a function of a module that a global holds, or else a list's method. */
function predictCallee(object: Value | undefined, operand: Value | undefined): Value | undefined {
  const site = operand as Site;
  if (!(object instanceof PyObject) || object.type !== moduleType) return listMethod(site.name);
  const { value } = (object as unknown as Holder).cell(site.name);
  const inline = value instanceof Builtin ? value.inline : undefined;
  if (inline === undefined) return undefined;
  const detached = detach(value!, site);
  detached.inline = (js, general, _module, ...args) => inline(js, general, ...args);
  return detached;
}

/** Finds what to call for `object.name(...)`, with `object` as its first argument, so no bound method is allocated. */
export const loadMethod: Native = native(".()", load, {
  inline: inlineMethod,
  specialise: chooseLoader,
  predict: predictCallee,
});

/** Makes the `loadMethod` for `super().name(...)`. `superType` is the value of `super`, which a guest can rebind. */
export function superMethodLoader(builtinSuper: PyType): Native {
  return native("super.()", (superType: Value, cls: Value, self: Value, site: Site) => {
    if (superType === builtinSuper && self instanceof Instance) {
      const { type } = self;
      const found = resolveAt(site, type);
      // One `def` can serve several classes, so the class is part of the key.
      if (site.holder === cls) return site.result;
      const method = found.after?.get(cls as PyType) ?? (cls instanceof PyType && lookupAfter(cls, type, site.name));
      if (method !== undefined && isMethod(method)) {
        if (type.isHeap) found.after = (found.after ?? new Map()).set(cls, method);
        site.holder = cls;
        site.result = method;
        return method;
      }
    }
    if (superType === builtinSuper && self instanceof PyType && self.isHeap && cls instanceof PyType) {
      // This is `super().__new__(cls)`, or the call of an inherited class method.
      const found = resolveAt(site, self);
      const inherited = found.after?.get(cls) ?? (self.isSubclassOf(cls) && lookupAfter(cls, self, site.name));
      if (
        inherited instanceof StaticMethod ||
        (inherited instanceof ClassMethod && inherited.func instanceof Closure)
      ) {
        if (!found.after?.has(cls)) found.after = (found.after ?? new Map()).set(cls, inherited);
        return inherited instanceof StaticMethod ? detachHeld(inherited.func, site) : inherited.func;
      }
    }
    return detach(getAttribute(apply(superType, [cls, self]), site.name), site);
  });
}
