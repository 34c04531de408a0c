import { finish, spend, type Task, type Value } from "../../../index.js";
import {
  AttributeError,
  apply,
  bindAttribute,
  costing,
  Dict,
  dictType,
  findAttribute,
  getter,
  implement,
  instantiate,
  isInstance,
  Keywords,
  objectType,
  PyType,
  raise,
  strType,
  subclassFor,
  Tuple,
  toArray,
  truthy,
  tupleType,
  typeError,
  typeName,
  typeOf,
  typeType,
  unwrap,
} from "../kernel/index.js";
import { aliasMembersOfType } from "./alias.js";
import { checkBases, consultMetaclass, linearise, newClass } from "./class.js";
import { mappingProxy } from "./mapping-proxy.js";
import { attributeHooks, fullNameOf, namesAlong } from "./object.js";

function newType(cls: Value, args: Value[], kwargs: Dict): Value {
  const metaclass = subclassFor(typeType, cls);
  if (args.length !== 3) typeError(`type.__new__() takes exactly 3 arguments (${args.length} given)`);
  [strType, tupleType, dictType].forEach((wanted, index) => {
    if (isInstance(args[index]!, wanted)) return;
    typeError(`type.__new__() argument ${index + 1} must be ${wanted.name}, not ${typeName(args[index]!)}`);
  });
  const [name, bases, namespace] = args.map(unwrap) as [string, Tuple, Dict];
  return newClass(metaclass, name, bases, namespace, kwargs);
}

function callType(args: Value[], kwargs: Dict | undefined): Value {
  if (args.length === 1) return kwargs?.size ? typeError("type() takes no keyword arguments") : typeOf(args[0]!);
  if (args.length !== 3) typeError("type() takes 1 or 3 arguments");
  return finish(instantiate(typeType, Keywords.join(args, kwargs)));
}

function* callClass(self: PyType, args: Value[], kwargs: Dict): Task {
  const all = Keywords.join(args, kwargs);
  return self.isHeap ? yield* instantiate(self, all) : apply(self, all);
}

function nameField(key: "name" | "qualname"): Value {
  return getter(
    (self: PyType) => self[key],
    (self, value) => {
      const text = unwrap(value ?? null);
      self[key] =
        typeof text === "string"
          ? text
          : typeError(`can only assign string to ${self.name}.__${key}__, not '${typeName(value ?? null)}'`);
    },
  );
}

/** An attribute that each class has for itself, and does not inherit. */
function ownField(name: string, otherwise: (self: PyType) => Value): Value {
  return getter(
    (self: PyType) => (self.isHeap && self.attributes.has(name) ? self.attributes.get(name)! : otherwise(self)),
    (self, value) => self.define(name, value),
  );
}

function annotationsOf(self: PyType): Value {
  if (!self.isHeap) raise(AttributeError, `type object '${self.name}' has no attribute '__annotations__'`);
  const annotations = new Dict();
  self.define("__annotations__", annotations);
  return annotations;
}

/** CPython's bits for a class that is immutable, made by a program, open to subclasses and abstract. */
function flagsOf(self: PyType): number {
  const isAbstract = truthy(self.attributes.get("__abstractmethods__") ?? false) && self.isHeap;
  return (self.isHeap ? 1 << 9 : 1 << 8) | (self.canBeBase ? 1 << 10 : 0) | (isAbstract ? 1 << 20 : 0);
}

function changeBases(self: PyType, value: Value | undefined): void {
  if (!(value instanceof Tuple) || value.items.length === 0)
    typeError(`can only assign non-empty tuple to ${self.name}.__bases__`);
  const bases = checkBases(value.items);
  if (bases.some((base) => base.isSubclassOf(self))) typeError("a __bases__ item causes an inheritance cycle");
  const isPlain = (base: PyType): boolean => base.slots.size === 0 && base.layout === self.layout;
  if (![...bases, ...self.bases].every(isPlain))
    typeError(`__bases__ assignment: '${self.name}' object layout differs`);
  linearise(self, bases);
  for (const base of self.bases) spend(4 + base.subclasses.length / 64);
  for (const base of self.bases) if (base.isHeap) base.subclasses.splice(base.subclasses.indexOf(self), 1);
  for (const base of bases) if (base.isHeap) base.subclasses.push(self);
  self.bases = bases;
  const pending = [self];
  for (const type of pending) {
    spend(4 + type.mro.length + type.subclasses.length);
    type.mro = linearise(type, type.bases);
    consultMetaclass(type);
    for (const subclass of type.subclasses) pending.push(subclass);
  }
  self.reset();
}

export function implementType(): void {
  implement(typeType, () => ({
    ...attributeHooks(),
    ...aliasMembersOfType(),
    "new(*args, **kwargs)": callType,
    "static __new__(cls, /, *args, **kwargs)": newType,
    "__init__(*args, **kwargs)": () => null,
    "__call__(*args, **kwargs)": {
      run: (self: PyType, args: Value[], kwargs: Dict) => finish(callClass(self, args, kwargs)),
      task: callClass,
    },
    "class __prepare__(*args, **kwargs)": () => new Dict(),
    "__repr__()": costing(1, (self: PyType) => `<class '${fullNameOf(self)}'>`),
    "__dir__()": (self: PyType) => [...new Set(namesAlong(self))],
    "__instancecheck__(object, /)": (self: PyType, object: Value) => {
      if (isInstance(object, self)) return true;
      const claimed = findAttribute(object, "__class__");
      return claimed instanceof PyType && claimed.isSubclassOf(self);
    },
    "__subclasscheck__(other, /)": (self: PyType, other: Value) =>
      other instanceof PyType ? other.isSubclassOf(self) : typeError("issubclass() arg 1 must be a class"),
    "__subclasses__()": (self: PyType) => toArray(self.subclasses),
    "mro()": (self: PyType) => toArray(linearise(self, self.bases)),
    __name__: nameField("name"),
    __qualname__: nameField("qualname"),
    __module__: ownField("__module__", (self) => self.module),
    __doc__: getter(
      (self: PyType) => bindAttribute((self.isHeap ? self.attributes.get("__doc__") : null) ?? null, undefined, self),
      (self, value) => self.define("__doc__", value),
    ),
    __annotations__: ownField("__annotations__", annotationsOf),
    __abstractmethods__: ownField("__abstractmethods__", () => raise(AttributeError, "__abstractmethods__")),
    __flags__: getter(flagsOf),
    __text_signature__: getter((self: PyType) => (self === objectType ? "()" : null)),
    __mro__: getter((self: PyType) => new Tuple(self.mro)),
    __bases__: getter((self: PyType) => new Tuple(self.bases), changeBases),
    __base__: getter(
      (self: PyType) => self.bases.find(({ layout }) => layout === self.layout) ?? self.bases[0] ?? null,
    ),
    __dict__: getter((self: PyType) => mappingProxy(Dict.of(self.attributes))),
  }));
}
