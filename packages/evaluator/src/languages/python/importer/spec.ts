// `ModuleSpec`, which a finder returns to say how a module is loaded (PEP 451).

import { spend, type Value } from "../../../index.js";
import {
  Dict,
  defineType,
  getAttribute,
  getter,
  PyObject,
  type PyType,
  repr,
  setAttribute,
  str,
  subclassFor,
  truthy,
  typeName,
} from "../kernel/index.js";
import { sharingDict } from "../types/module.js";

/** `a.b` for `a.b.c`, and the empty string for `a`. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("."), 0));
}

function initialise(
  self: Value,
  name: Value,
  loader: Value,
  origin: Value = null,
  state: Value = null,
  isPackage: Value = null,
): null {
  spend(12);
  const folders = truthy(isPackage) ? [] : null;
  const fields = { name, loader, origin, loader_state: state, submodule_search_locations: folders };
  for (const [key, value] of Object.entries({ ...fields, has_location: false, cached: null }))
    setAttribute(self, key, value);
  return null;
}

function showSpec(self: Value): string {
  spend(6);
  const fields = ["name", "loader", "origin", "submodule_search_locations"].flatMap((key, index) => {
    const value = getAttribute(self, key);
    return index > 1 && value === null ? [] : [`${key}=${repr(value)}`];
  });
  return `${typeName(self)}(${fields.join(", ")})`;
}

export const specType: PyType = defineType(
  "ModuleSpec",
  () => ({
    "static __new__(cls, /, *args, **kwargs)": (cls: Value) => sharingDict(subclassFor(specType, cls), new Spec()),
    "__init__(name, loader, *, origin=, loader_state=, is_package=)": initialise,
    "__repr__()": showSpec,
    parent: getter((self: Value) => {
      spend(2);
      const name = str(getAttribute(self, "name"));
      return getAttribute(self, "submodule_search_locations") === null ? parentOf(name) : name;
    }),
  }),
  { module: "_frozen_importlib" },
);

class Spec extends PyObject {
  override dict: Dict = new Dict();

  get type(): PyType {
    return specType;
  }
}

export function newSpec(name: string, loader: Value, file: string | undefined, folders: string[] | undefined): Value {
  const spec = new Spec();
  initialise(spec, name, loader, file ?? (folders?.length ? null : "built-in"));
  spec.dict.set("has_location", file !== undefined);
  spec.dict.set("submodule_search_locations", folders ?? null);
  return spec;
}
