import { spend, type Value } from "../../../index.js";
import {
  binaryOperators,
  callMethod,
  compare,
  contains,
  costing,
  defineType,
  getItem,
  isInstance,
  iter,
  len,
  listType,
  PyObject,
  type PyType,
  repr,
  str,
  tupleType,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { subscriptable } from "./alias.js";
import { comparisonMethods } from "./sequence.js";

/** A view of a mapping that cannot change it. */
class MappingProxy extends PyObject {
  constructor(readonly mapping: Value) {
    super();
  }

  get type(): PyType {
    return mappingProxyType;
  }
}

export function mappingProxy(mapping: Value): PyObject {
  return new MappingProxy(mapping);
}

function merged(a: Value, b: Value): Value {
  return binaryOperators["|"].apply(
    a instanceof MappingProxy ? a.mapping : a,
    b instanceof MappingProxy ? b.mapping : b,
  );
}

function forward(name: string): (self: MappingProxy, ...args: (Value | undefined)[]) => Value {
  return (self, ...args) => {
    spend(2);
    return callMethod(self.mapping, name, ...args.filter((arg) => arg !== undefined));
  };
}

const get = forward("get");

const mappingProxyType: PyType = defineType(
  "mappingproxy",
  () => ({
    "new(mapping)": costing(1, (mapping: Value) => {
      if (!typeOf(mapping).lookup("__getitem__") || isInstance(mapping, listType) || isInstance(mapping, tupleType))
        typeError(`mappingproxy() argument must be a mapping, not ${typeName(mapping)}`);
      return new MappingProxy(mapping);
    }),
    ...comparisonMethods((self: MappingProxy, other, symbol) => compare(self.mapping, other, symbol)),
    ...subscriptable(),
    __hash__: null,
    "__repr__()": (self: MappingProxy) => `mappingproxy(${repr(self.mapping)})`,
    "__str__()": (self: MappingProxy) => str(self.mapping),
    "__len__()": (self: MappingProxy) => len(self.mapping),
    "__iter__()": (self: MappingProxy) => iter(self.mapping),
    "__reversed__()": forward("__reversed__"),
    "__contains__(key, /)": (self: MappingProxy, key: Value) => contains(self.mapping, key),
    "__getitem__(key, /)": (self: MappingProxy, key: Value) => getItem(self.mapping, key),
    "__or__(other, /)": merged,
    "__ror__(other, /)": (self: MappingProxy, other: Value) => merged(other, self),
    "__ior__(other, /)": () => typeError("'|=' is not supported by mappingproxy; use '|' instead"),
    "get(key, default=, /)": (self: MappingProxy, key: Value, absent: Value = null) => get(self, key, absent),
    "keys()": forward("keys"),
    "values()": forward("values"),
    "items()": forward("items"),
    "copy()": forward("copy"),
  }),
  { final: true },
);
