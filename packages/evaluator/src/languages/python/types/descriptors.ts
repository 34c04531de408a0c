// `property`, `classmethod` and `staticmethod`, and the built-in descriptors as guest code sees them.

import { spend, type Value } from "../../../index.js";
import {
  apply,
  builtinNamed,
  ClassMethod,
  classmethodType,
  type Descriptor,
  Dict,
  findAttribute,
  type Getset,
  getAttribute,
  getsetType,
  getter,
  implement,
  Keywords,
  type Members,
  memberType,
  Property,
  PyType,
  propertyType,
  repr,
  StaticMethod,
  setAttribute,
  staticmethodType,
  Tuple,
  truthy,
  typeError,
  typeOf,
  unwrap,
} from "../kernel/index.js";

/** Python passes `None` where the kernel passes no instance. */
export function describe(
  get: (self: Value | undefined, owner: PyType) => Value,
  instance: Value,
  owner: Value | undefined,
): Value {
  spend(1);
  if (instance === null && (owner === undefined || owner === null)) typeError("__get__(None, None) is invalid");
  return get(instance === null ? undefined : instance, owner instanceof PyType ? owner : typeOf(instance));
}

function reading(): Members {
  return {
    "__get__(instance, owner=, /)": {
      raw: true,
      run: (whole: Value, instance: Value, owner?: Value) => {
        const self = unwrap(whole) as Descriptor;
        const result = describe((object, type) => self.get(object, type), instance, owner);
        return result === self ? whole : result;
      },
    },
  };
}

function writing(): Members {
  const write = (self: Descriptor, instance: Value, value?: Value): null => {
    self.set!(instance, value);
    return null;
  };
  return { ...reading(), "__set__(instance, value, /)": write, "__delete__(instance, /)": write };
}

function isAbstract(func: Value): boolean {
  return func !== null && truthy(findAttribute(func, "__isabstractmethod__") ?? false);
}

function initProperty(
  self: Property,
  fget: Value = null,
  fset: Value = null,
  fdel: Value = null,
  doc: Value = null,
): Property {
  return Object.assign(self, {
    fget,
    fset,
    fdel,
    borrowsDoc: doc === null && fget !== null,
    doc: doc ?? (fget === null ? null : (findAttribute(fget, "__doc__") ?? null)),
  });
}

function replacing(index: number): Value {
  const run = (whole: Value, func: Value): Value => {
    const { fget, fset, fdel, doc, borrowsDoc, name } = unwrap(whole) as Property;
    spend(2);
    const copy = apply(typeOf(whole), [fget, fset, fdel, borrowsDoc ? null : doc].with(index, func));
    if (unwrap(copy) instanceof Property) (unwrap(copy) as Property).name = name;
    return copy;
  };
  return { raw: true, run };
}

function wrapperMembers(make: (func: Value) => ClassMethod | StaticMethod): Members {
  const func = getter((self: StaticMethod) => self.func);
  return {
    ...reading(),
    "new(function=, /)": (wrapped: Value = null) => Object.assign(make(wrapped), { dict: new Dict() }),
    "__init__(function, /)": (self: StaticMethod, wrapped: Value) => {
      // Those of the built-in classes are shared by all sandboxes, and have no `dict`.
      if (self.dict === undefined) typeError(`cannot change a built-in ${self.type.name}`);
      self.func = wrapped;
      return null;
    },
    "__repr__()": (self: StaticMethod) => `<${self.type.name}(${repr(self.func)})>`,
    __func__: func,
    __wrapped__: func,
    __isabstractmethod__: getter((self: StaticMethod) => isAbstract(self.func)),
    ...Object.fromEntries(
      ["__name__", "__qualname__", "__doc__", "__module__", "__annotations__"].map((name) => [
        name,
        getter((self: StaticMethod) => getAttribute(self.func, name)),
      ]),
    ),
  };
}

export function implementDescriptors(): void {
  implement(propertyType, () => ({
    ...writing(),
    "new(fget=, fset=, fdel=, doc=)": (...parts: Value[]) => initProperty(new Property(), ...parts),
    "__init__(fget=, fset=, fdel=, doc=)": {
      raw: true,
      run: (whole: Value, ...parts: Value[]) => {
        const self = initProperty(unwrap(whole) as Property, ...parts);
        // A subclass's own `__doc__` would hide the getter's.
        if (whole !== self && self.borrowsDoc) setAttribute(whole, "__doc__", self.doc);
        return null;
      },
    },
    "__set_name__(owner, name, /)": (self: Property, _: Value, name: Value) => {
      self.name = typeof name === "string" ? name : undefined;
      return null;
    },
    "getter(function, /)": replacing(0),
    "setter(function, /)": replacing(1),
    "deleter(function, /)": replacing(2),
    fget: getter((self: Property) => self.fget),
    fset: getter((self: Property) => self.fset),
    fdel: getter((self: Property) => self.fdel),
    __doc__: getter(
      (self: Property) => self.doc,
      (self, doc = null) => {
        self.doc = doc;
      },
    ),
    __isabstractmethod__: getter(({ fget, fset, fdel }: Property) => [fget, fset, fdel].some(isAbstract)),
  }));
  implement(classmethodType, () => wrapperMembers((func) => new ClassMethod(func)));
  implement(staticmethodType, () => ({
    ...wrapperMembers((func) => new StaticMethod(func)),
    "__call__(*args, **kwargs)": (self: StaticMethod, args: Value[], kwargs: Dict) =>
      apply(self.func, Keywords.join(args, kwargs)),
  }));
  for (const [type, kind] of [
    [getsetType, "attribute"],
    [memberType, "member"],
  ] as const) {
    implement(type, () => ({
      ...writing(),
      "__repr__()": ({ name, owner }: Getset) => `<${kind} '${name}' of '${owner.name}' objects>`,
      __name__: getter(({ name }: Getset) => name),
      __qualname__: getter(({ name, owner }: Getset) => `${owner.qualname}.${name}`),
      __objclass__: getter(({ owner }: Getset) => owner),
      "__reduce__()": ({ name, owner }: Getset) => new Tuple([builtinNamed("getattr")!, new Tuple([owner, name])]),
    }));
  }
}
