// The three homes of global variables: the core's own for the main program, a module's cells, and the dictionary
// that `exec` was given.

import { currentRealm, ir, type Node, native, type Value } from "../../../index.js";
import { builtinNamed, type Dict } from "../kernel/index.js";
import {
  builtinsModule,
  deleteName,
  loadGlobal,
  loadName,
  mainGlobals,
  storeName,
  undefinedGlobal,
} from "../ops/names.js";
import { Module } from "../types/module.js";
import { MODULE_DICT } from "./linkage.js";

export interface Globals {
  /** The `__module__` of the functions defined here. */
  readonly moduleName: Value;
  /** The dictionary that `exec` or `eval` was given. */
  readonly given?: Dict | undefined;
  load(name: string): Node;
  /** Reads a name from a class's `mapping`, or else as `load` does, where one operator can do both. */
  readonly loadAfter?: (mapping: Node, name: string) => Node;
  store(name: string, value: Node): Node;
  remove(name: string): Node;
  /** What `globals()` gives. */
  dict(): Node;
}

const MAIN_GLOBALS: Globals = {
  moduleName: "__main__",
  load: (name) => (name === "__builtins__" ? ir.get(name, ir.op(builtinsModule)) : ir.get(name)),
  store: (name, value) => ir.store(name, value),
  remove(name) {
    // The variable of a built-in's name holds the built-in until the program sets it.
    if (builtinNamed(name) !== undefined) return ir.op(deleteName, this.dict(), ir.constant(name));
    return ir.sequence([ir.get(name), ir.unbind(name)]);
  },
  dict: () => ir.op(mainGlobals),
};

/** The main program's. Where the run has variables of its own, `globals()` and `eval` see them too. */
export function programGlobals(): Globals {
  const { globals } = currentRealm();
  if (globals.outer === undefined) return MAIN_GLOBALS;
  let module: Module | undefined;
  const dict = native("globals", () => {
    module ??= new Module("__main__", globals);
    return module.dict;
  });
  return { ...MAIN_GLOBALS, dict: () => ir.op(dict) };
}

export function dictGlobals(dict: Dict): Globals {
  return {
    moduleName: dict.get("__name__") ?? null,
    given: dict,
    load: (name) => ir.op(loadGlobal, ir.constant(dict), ir.constant(name)),
    loadAfter: (mapping, name) => ir.op(loadName, mapping, ir.constant(dict), ir.constant(name)),
    store: (name, value) => ir.op(storeName, ir.constant(dict), ir.constant(name), value),
    remove: (name) => ir.op(deleteName, ir.constant(dict), ir.constant(name)),
    dict: () => ir.constant(dict),
  };
}

/** The globals of a module whose code is shared. Linking supplies the cells, the dictionary and the name. */
export const MODULE_GLOBALS: Globals = {
  ...dictGlobals(MODULE_DICT),
  moduleName: "",
  given: undefined,
  load: (name) => (name === "__builtins__" ? ir.get(name, ir.op(undefinedGlobal, ir.constant(name))) : ir.get(name)),
  // Only the dictionary can tell `TimeoutError = TimeoutError` from a cell that still falls back on the built-in.
  store: (name, value) =>
    builtinNamed(name) === undefined ? ir.store(name, value) : dictGlobals(MODULE_DICT).store(name, value),
};
