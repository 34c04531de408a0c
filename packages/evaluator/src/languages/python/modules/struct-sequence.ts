import { spend, type Value } from "../../../index.js";
import { defineType, getter, Instance, type PyType, repr, Tuple, tupleType } from "../kernel/index.js";

/** A tuple whose items have names too, as `sys.version_info` is. Gives what makes one. */
export function structSequence(module: string, name: string, fields: string): (...items: Value[]) => Value {
  const names = fields.split(" ");
  const type: PyType = defineType(
    name,
    () => ({
      ...Object.fromEntries(names.map((field, index) => [field, getter((self: Tuple) => self.items[index] as Value)])),
      "__repr__()": (self: Tuple) => {
        spend(names.length);
        return `${module}.${name}(${names.map((field, index) => `${field}=${repr(self.items[index] as Value)}`).join(", ")})`;
      },
    }),
    { module, base: tupleType, final: true },
  );
  return (...items) => new Instance(type, new Tuple(items));
}
