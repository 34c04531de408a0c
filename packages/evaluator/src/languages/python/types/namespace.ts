// `types.SimpleNamespace`, which `sys.implementation` is an instance of.

import { spend, type Value } from "../../../index.js";
import {
  type Dict,
  defineType,
  dictOf,
  EMPTY_TUPLE,
  equals,
  Instance,
  isInstance,
  NotImplemented,
  objectType,
  type PyType,
  repr,
  reprOnce,
  str,
  subclassFor,
  Tuple,
  typeOf,
} from "../kernel/index.js";

function show(self: Instance): string {
  const name = self.type === namespaceType ? "namespace" : self.type.name;
  return reprOnce(self, `${name}(...)`, () => {
    const entries = dictOf(self)!.entries();
    spend(entries.length);
    return `${name}(${entries.map(([key, value]) => `${str(key)}=${repr(value)}`).join(", ")})`;
  });
}

/** An object that is no more than its attributes. */
export const namespaceType: PyType = defineType(
  "SimpleNamespace",
  () => ({
    "static __new__(cls, /, *args, **kwargs)": (cls: Value) => new Instance(subclassFor(namespaceType, cls)),
    "__init__(**kwargs)": (self: Instance, kwargs: Dict) => {
      for (const [key, value] of kwargs.entries()) dictOf(self)!.set(key, value);
      return null;
    },
    "__repr__()": show,
    "__eq__(other, /)": (self: Instance, other: Value) =>
      isInstance(other, namespaceType) ? equals(dictOf(self)!, dictOf(other)!) : NotImplemented,
    "__reduce__()": (self: Instance) => new Tuple([typeOf(self), EMPTY_TUPLE, dictOf(self)!]),
    __hash__: null,
  }),
  { module: "types" },
);
Object.assign(namespaceType, { hasDict: true, layout: objectType });
