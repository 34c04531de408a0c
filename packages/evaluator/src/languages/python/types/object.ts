import { Closure, spend, strings, type Value } from "../../../index.js";
import {
  AttributeError,
  callSpecial,
  chargeName,
  costing,
  DESCRIPTOR_METHODS,
  Dict,
  dataOf,
  dictOf,
  Ellipsis,
  findPlainly,
  getter,
  Instance,
  identityOf,
  implement,
  type Members,
  NotImplemented,
  noAttribute,
  noneType,
  objectType,
  opaque,
  PyType,
  raise,
  repr,
  setPlainly,
  shapeOf,
  str,
  subclassFor,
  toArray,
  toText,
  truthy,
  typeError,
  typeName,
  typeOf,
  unwrap,
} from "../kernel/index.js";
import { reduceMembers } from "./reduce.js";

/** As in `<Point object at 0x7f…>`. */
export function addressOf(object: Value): string {
  spend(2);
  return `0x${(typeof object === "object" && object !== null ? identityOf(object) : 0).toString(16)}`;
}

export function fullNameOf(type: PyType): string {
  const module = type.isHeap ? type.attributes.get("__module__") : type.module;
  return typeof module === "string" && module !== "builtins" ? `${module}.${type.qualname}` : type.qualname;
}

export function attributeName(name: Value): string {
  const text = unwrap(name);
  if (typeof text !== "string") typeError(`attribute name must be string, not '${typeName(name)}'`);
  return text.length > 64 ? strings.read(text) : text;
}

/** The three hooks, which `type` has its own copies of. */
export function attributeHooks(): Members {
  return {
    "__getattribute__(name, /)": (self: Value, name: Value) => {
      const found = findPlainly(self, attributeName(name));
      return found === undefined ? noAttribute(self, attributeName(name)) : found;
    },
    "__setattr__(name, value, /)": opaque((self: Value, name: Value, value: Value) => {
      setPlainly(self, attributeName(name), value);
      return null;
    }),
    "__delattr__(name, /)": (self: Value, name: Value) => {
      setPlainly(self, attributeName(name), undefined);
      return null;
    },
  };
}

export function namesAlong(type: PyType): string[] {
  return type.mro.flatMap(({ attributes }) => {
    spend(1 + attributes.size);
    for (const name of attributes.keys()) chargeName(name, attributes);
    return [...attributes.keys()];
  });
}

function overrides(type: PyType, name: string): boolean {
  return type.lookup(name) !== objectType.lookup(name);
}

function newObject(cls: Value, args: Value[], kwargs: Dict): Value {
  if (cls instanceof PyType && !cls.isHeap && cls !== objectType && !overrides(cls, "__new__")) {
    typeError(`cannot create '${cls.name}' instances`);
  }
  const type = subclassFor(objectType, cls);
  if (args.length + kwargs.size > 0) {
    if (overrides(type, "__new__")) typeError("object.__new__() takes exactly one argument (the type to instantiate)");
    if (!overrides(type, "__init__")) typeError(`${type.name}() takes no arguments`);
  }
  const abstract = type.attributes.get("__abstractmethods__");
  if (abstract !== undefined && truthy(abstract)) {
    const names = toArray(abstract).map(str).sort();
    typeError(
      `Can't instantiate abstract class ${type.name} with abstract method${names.length > 1 ? "s" : ""} ${names.join(", ")}`,
    );
  }
  return new Instance(type);
}

function initObject(self: Value, args: Value[], kwargs: Dict): null {
  const type = typeOf(self);
  if (args.length + kwargs.size === 0 || (!overrides(type, "__init__") && overrides(type, "__new__"))) return null;
  const owner = overrides(type, "__init__") ? "object" : type.name;
  typeError(`${owner}.__init__() takes exactly one argument (the instance to initialize)`);
}

function changeClass(self: Value, type: Value | undefined): void {
  if (type === undefined) typeError("can't delete __class__ attribute");
  if (!(type instanceof PyType)) typeError(`__class__ must be set to a class, not '${typeName(type)}' object`);
  if (!(self instanceof Instance && self.type.isHeap && type.isHeap)) {
    typeError("__class__ assignment only supported for mutable types or ModuleType subclasses");
  }
  const old = self.type;
  spend(6 + old.slots.size / 8);
  const hasSameSlots = old.slots.size === type.slots.size && [...old.slots].every((name) => type.slots.has(name));
  if (old.layout !== type.layout || old.hasDict !== type.hasDict || !hasSameSlots) {
    typeError(`__class__ assignment: '${type.name}' object layout differs from '${old.name}'`);
  }
  if (DESCRIPTOR_METHODS.some((name) => old.lookup(name) !== type.lookup(name))) old.resetHolders();
  old.shareHolders(type);
  const shape = shapeOf(type);
  Object.setPrototypeOf(self, dictOf(self) === undefined ? shape.prototype : shape.bare);
}

function peekClass(this: Instance): Value {
  return this.type;
}

function replaceDict(self: Value, value: Value | undefined): void {
  if (value === undefined && self instanceof Closure) typeError("cannot delete __dict__");
  const replacement = value === undefined ? new Dict() : unwrap(value);
  if (!(replacement instanceof Dict)) typeError(`__dict__ must be set to a dictionary, not a '${typeName(value!)}'`);
  if (dictOf(self) === undefined) noAttribute(self, "__dict__");
  if (self instanceof Instance) self.dict = replacement;
  else if (self instanceof Closure) dataOf(self).dict = replacement;
  else raise(AttributeError, "readonly attribute");
}

export function implementObject(): void {
  const unordered = (): Value => NotImplemented;
  implement(objectType, () => ({
    ...attributeHooks(),
    ...reduceMembers(),
    "static __new__(cls, /, *args, **kwargs)": { run: newObject, borrowsKeywords: true },
    "__init__(*args, **kwargs)": { run: initObject, borrowsKeywords: true },
    "class __init_subclass__(**kwargs)": (cls: PyType, kwargs: Dict) =>
      kwargs.size === 0 ? null : typeError(`${cls.qualname}.__init_subclass__() takes no keyword arguments`),
    "class __subclasshook__(*args)": costing(1, unordered),
    "__repr__()": (self: Value) => `<${fullNameOf(typeOf(self))} object at ${addressOf(self)}>`,
    "__str__()": repr,
    "__format__(spec, /)": (self: Value, spec: Value) =>
      toText(spec, "__format__() argument") === ""
        ? str(self)
        : typeError(`unsupported format string passed to ${typeName(self)}.__format__`),
    "__hash__()": (self: Value) => (typeof self === "object" && self !== null ? identityOf(self) / 16 : 0xfca86420),
    "__eq__(other, /)": (self: Value, other: Value) => self === other || NotImplemented,
    "__ne__(other, /)": (self: Value, other: Value) => {
      spend(1);
      const equal = callSpecial(self, "__eq__", other) ?? null;
      return equal === NotImplemented ? equal : !truthy(equal);
    },
    "__lt__(other, /)": unordered,
    "__le__(other, /)": unordered,
    "__gt__(other, /)": unordered,
    "__ge__(other, /)": unordered,
    "__dir__()": (self: Value) => [...new Set([...(dictOf(self)?.keys() ?? []), ...namesAlong(typeOf(self))])],
    __class__: Object.assign(
      getter(
        (_: Value, self) => typeOf(self),
        (_, type, self) => changeClass(self, type),
      ),
      { peek: peekClass },
    ),
    __dict__: getter(
      (_: Value, self) => dictOf(self) ?? noAttribute(self, "__dict__"),
      (_, value, self) => replaceDict(self, value),
    ),
    __doc__: null,
  }));
  implement(noneType, () => ({ "new()": () => null, "__repr__()": () => "None", "__bool__()": () => false }));
  implement(NotImplemented.type, () => ({
    "new()": () => NotImplemented,
    "__repr__()": () => "NotImplemented",
    "__reduce__()": () => "NotImplemented",
  }));
  implement(Ellipsis.type, () => ({
    "new()": () => Ellipsis,
    "__repr__()": () => "Ellipsis",
    "__reduce__()": () => "Ellipsis",
  }));
}
