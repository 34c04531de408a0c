// Variables that live in mappings, and the errors for those that have no value.

import { type Callable, type Native, native, spend, type Value } from "../../../index.js";
import { importModule } from "../importer/import.js";
import {
  attempt,
  builtinNamed,
  Dict,
  deleteItem,
  faultFor,
  getAttribute,
  getItem,
  KeyError,
  NameError,
  nameException,
  raise,
  setItem,
  UnboundLocalError,
} from "../kernel/index.js";
import { type ModuleDict, mainModule } from "../types/module.js";

/** Stands for "no value" between natives and lowered code. No program sees it. */
export const MISSING: object = Object.freeze({});

export function mainDict(): Dict {
  return mainModule().dict;
}

function notDefined(name: string): never {
  const exception = nameException(NameError, `name '${name}' is not defined`, name);
  throw faultFor(exception);
}

function requireBuiltin(name: string): Value {
  const value = builtinNamed(name);
  if (value !== undefined) return value;
  return name === "__builtins__" ? getAttribute(importModule("builtins"), "__dict__") : notDefined(name);
}

function lookUp(mapping: Value, name: string): Value | undefined {
  return mapping instanceof Dict ? mapping.get(name) : attempt(KeyError, () => getItem(mapping, name));
}

export const mainGlobals: Native = native("globals", mainDict);
export const builtinsModule: Native = native("__builtins__", () => importModule("builtins"));
export const undefinedGlobal: Native = native("undefined", requireBuiltin);

/** Reads a global that may be waiting for its first use. */
export const loadDeferred: Native = /* @__PURE__ */ native("deferred", (globals: Dict, name: string) => {
  const value = globals.get(name);
  return value === undefined ? requireBuiltin(name) : value;
});

/** Has `bind` called when one of `names`, which are parted by spaces, is first read. */
export const deferName: Native = /* @__PURE__ */ native(
  "defer",
  (globals: ModuleDict, names: string, bind: Callable) => {
    for (const name of names.split(" ")) globals.defer(name, bind);
    return null;
  },
);

function readGlobal(globals: Dict, name: string): Value {
  const value = globals.get(name);
  if (value !== undefined) return value;
  const builtins = globals.get("__builtins__");
  if (!(builtins instanceof Dict)) return builtins === null ? notDefined(name) : requireBuiltin(name);
  return builtins.has(name) ? builtins.get(name)! : notDefined(name);
}

export const loadGlobal: Native = native("global", readGlobal);

export const loadName: Native = native("name", (mapping: Value, globals: Dict, name: string) => {
  const value = lookUp(mapping, name);
  return value === undefined ? readGlobal(globals, name) : value;
});

export const findName: Native = native("name", (mapping: Value, name: string) => {
  const value = lookUp(mapping, name);
  return value === undefined ? MISSING : value;
});

export const storeName: Native = native("name=", setItem);

export const deleteName: Native = native("del name", (mapping: Value, name: string) =>
  attempt(KeyError, () => deleteItem(mapping, name)) === undefined ? notDefined(name) : null,
);

export const unboundLocal: Native = native("unbound", (name: string) =>
  raise(UnboundLocalError, `cannot access local variable '${name}' where it is not associated with a value`),
);

export const unboundFree: Native = native("unbound", (name: string) =>
  raise(NameError, `cannot access free variable '${name}' where it is not associated with a value in enclosing scope`),
);

/** A dictionary of the variables that have values. */
export const snapshot: Native = native("locals", (names: string[], values: Value[]) => {
  spend(1 + names.length / 4);
  return Dict.of(names.map((name, i) => [name, values[i]!] as const).filter(([, value]) => value !== MISSING));
});
