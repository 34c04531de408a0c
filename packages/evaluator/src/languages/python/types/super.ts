import type { Value } from "../../../index.js";
import {
  AttributeError,
  bindAttribute,
  costing,
  defineType,
  findAttribute,
  findPlainly,
  getter,
  isInstance,
  lookupAfter,
  PyObject,
  PyType,
  RuntimeError,
  raise,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { attributeName } from "./object.js";

class Super extends PyObject {
  constructor(
    readonly cls: PyType,
    readonly self: Value,
    /** The class whose MRO is searched. */
    readonly start: PyType,
  ) {
    super();
  }

  get type(): PyType {
    return superType;
  }
}

/** The lowering supplies the arguments of a bare `super()`. */
function newSuper(cls?: Value, self?: Value): Super {
  if (cls === undefined) raise(RuntimeError, "super(): no arguments");
  if (!(cls instanceof PyType)) typeError(`super() argument 1 must be a type, not ${typeName(cls)}`);
  if (self === undefined) return new Super(cls, null, superType);
  if (self instanceof PyType && self.isSubclassOf(cls)) return new Super(cls, self, self);
  if (isInstance(self, cls)) return new Super(cls, self, typeOf(self));
  // A proxy answers to the class of what it stands for.
  const claimed = findAttribute(self, "__class__");
  return claimed instanceof PyType && claimed.isSubclassOf(cls)
    ? new Super(cls, self, claimed)
    : typeError("super(type, obj): obj must be an instance or subtype of type");
}

function attributeOf(proxy: Super, key: Value): Value {
  const { cls, self, start } = proxy;
  const name = attributeName(key);
  const inherited = name === "__class__" ? undefined : lookupAfter(cls, start, name);
  const found =
    inherited === undefined
      ? findPlainly(proxy, name)
      : bindAttribute(inherited, self === start ? undefined : self, start);
  return found === undefined ? raise(AttributeError, `'super' object has no attribute '${name}'`) : found;
}

export const superType: PyType = defineType("super", () => ({
  "new(type=, object=, /)": newSuper,
  "__getattribute__(name, /)": attributeOf,
  "__get__(instance, owner=, /)": costing(2, (proxy: Super, instance: Value) =>
    instance === null || proxy.self !== null ? proxy : newSuper(proxy.cls, instance),
  ),
  "__repr__()": costing(
    1,
    ({ cls, self, start }: Super) =>
      `<super: <class '${cls.name}'>, ${self === null ? "NULL" : `<${start.name} object>`}>`,
  ),
  __thisclass__: getter(({ cls }: Super) => cls),
  __self__: getter(({ self }: Super) => self),
  __self_class__: getter(({ start }: Super) => start),
}));
