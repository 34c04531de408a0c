// An instance of a class that the host has exposed: a `dict`, as any host object is, whose keys are attributes too.

import type { Members, Value } from "../../../index.js";
import { Dict, defineType, dictType, findPlainly, noAttribute, type PyType, toText } from "../kernel/index.js";

const hostObjectType: PyType = defineType(
  "host_object",
  () => ({
    // The host's names come first, since a field may well be called `items` or `values`.
    "__getattribute__(name, /)": (self: HostObject, name: Value) => {
      const text = toText(name, "attribute name");
      const found = self.has(text) ? self.get(text) : findPlainly(self, text);
      return found === undefined ? noAttribute(self, text) : found;
    },
    "__setattr__(name, value, /)": (self: HostObject, name: Value, value: Value) => {
      self.set(toText(name, "attribute name"), value);
      return null;
    },
    // An instance whose fields are all private is still there.
    "__bool__()": () => true,
    "__dir__()": (self: HostObject) => [
      ...new Set([...self.keys().filter((key) => typeof key === "string"), ...self.members.names]),
    ],
  }),
  { base: dictType, final: true },
);

/** A copy of the instance's own fields, and behind them its listed getters and methods. */
export class HostObject extends Dict {
  constructor(readonly members: Members) {
    super();
  }

  override get type(): PyType {
    return hostObjectType;
  }

  /** Its truth is not that of its size. */
  override itemCount(): undefined {
    return undefined;
  }

  override get(key: Value): Value | undefined {
    const own = super.get(key);
    return own === undefined ? this.members.get(key) : own;
  }

  override has(key: Value): boolean {
    return super.has(key) || this.members.has(key);
  }
}
