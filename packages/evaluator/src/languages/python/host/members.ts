// An object's attributes, for completion. Unlike `dir` and `getattr`, this calls no hook, property or descriptor.

import type { Value } from "../../../index.js";
import {
  Descriptor,
  dictOf,
  Instance,
  isDataDescriptor,
  Member,
  PyType,
  propertiesOf,
  typeOf,
} from "../kernel/index.js";
import { Module } from "../types/module.js";

function ownAttributes(object: Value): (readonly [Value, Value | undefined])[] {
  // Asking for the `__dict__` of an instance would slow its attributes down for good.
  if (object instanceof Instance && object.dict === undefined) return propertiesOf(object);
  return dictOf(object)?.entries() ?? [];
}

/** What reading a class's attribute through `object` gives, if that takes no call. */
function inherit(attribute: Value, object: Value): Value | undefined {
  if (attribute instanceof Member && object instanceof Instance && object.type.isSubclassOf(attribute.owner))
    return object[attribute.key];
  return attribute instanceof Descriptor || typeOf(attribute).lookup("__get__") !== undefined ? undefined : attribute;
}

/** Each attribute's name, with its value unless only a call would give that. */
export function membersOf(object: Value): Map<string, Value | undefined> {
  const members = new Map<string, Value | undefined>();
  const type = object instanceof PyType ? object : typeOf(object);
  for (const { attributes } of [...type.mro].reverse())
    for (const [name, attribute] of attributes) members.set(name, inherit(attribute, object));
  // A module may list names that its `__getattr__` supplies.
  const listed = object instanceof Module ? object.dict.get("__all__") : undefined;
  for (const name of Array.isArray(listed) ? listed : []) if (typeof name === "string") members.set(name, undefined);
  for (const [name, value] of ownAttributes(object)) {
    if (typeof name !== "string") continue;
    const inherited = type.lookup(name);
    if (inherited === undefined || !isDataDescriptor(inherited)) members.set(name, value);
  }
  return members;
}
