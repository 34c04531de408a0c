// Importing. A module is set up once in each sandbox, when it is first asked for. There are no files to search.

import { parse } from "@patois/parser/python";
import { allocate, currentRealm, spend, type Value } from "../../../index.js";
import {
  Dict,
  dictOf,
  faultFor,
  findAttribute,
  getAttribute,
  ImportError,
  ModuleNotFoundError,
  newException,
  type PyType,
  perSandbox,
  repr,
  setAttribute,
  str,
  toArray,
  toText,
} from "../kernel/index.js";
import { compiler } from "../types/compiler.js";
import { Module, mainModule } from "../types/module.js";
import { findDefinition, type ModuleDefinition } from "./find.js";

/** `sys.modules`. */
export const loadedModules: () => Dict = perSandbox(() => Dict.of([["__main__", mainModule()]]));

const LIBRARY_FILE = "<frozen ";

/** Whether `file` names a part of the standard library that is written in Python. */
export function isLibraryFile(file: string | undefined): boolean {
  return file?.startsWith(LIBRARY_FILE) === true;
}

function failImport(type: PyType, name: string, message: string): never {
  const exception = newException(type, message);
  setAttribute(exception, "name", name);
  throw faultFor(exception);
}

const everLoaded = perSandbox(() => new Set<string>());

/** There are only so many modules, so the first load of each is free. A program can ask for more through `sys.modules`. */
function chargeReload(definition: ModuleDefinition): void {
  const size = typeof definition === "string" ? definition.length : 256;
  spend(16 * size);
  allocate(64 * size);
}

function runSource(name: string, source: string, module: Module): void {
  const realm = currentRealm();
  const file = realm.hostModules.includes(name) ? `<${name}>` : `${LIBRARY_FILE}${name}>`;
  const tree = parse(source, { file });
  realm.load(compiler.lowerModule(tree, module), tree.source).apply([]);
}

function load(name: string, definition: ModuleDefinition): Module {
  if (everLoaded().has(name)) chargeReload(definition);
  everLoaded().add(name);
  const module = new Module(name);
  // It is listed first, so that modules can import each other.
  loadedModules().set(name, module);
  try {
    if (typeof definition === "string") runSource(name, definition, module);
    else for (const [key, value] of definition()) module.dict.set(key, value);
  } catch (error) {
    loadedModules().delete(name);
    throw error;
  }
  return module;
}

function findModule(name: string): Value | undefined {
  const loaded = loadedModules();
  if (loaded.has(name)) return loaded.get(name);
  spend(20);
  const dot = name.lastIndexOf(".");
  const parent = dot < 0 ? undefined : importModule(name.slice(0, dot));
  if (loaded.has(name)) return loaded.get(name);
  const definition = findDefinition(name);
  if (definition === undefined) return undefined;
  const module = load(name, definition);
  if (parent !== undefined) setAttribute(parent, name.slice(dot + 1), module);
  return module;
}

/** The module of a dotted name: for `a.b`, that is `b`, which `a` gains as an attribute. */
export function importModule(name: string): Module {
  if (name.startsWith(".")) failImport(ImportError, name, "attempted relative import with no known parent package");
  return (findModule(name) ?? failImport(ModuleNotFoundError, name, `No module named ${repr(name)}`)) as Module;
}

/** `from module import name`. */
export function importFrom(module: Value, name: string): Value {
  const found = findAttribute(module, name);
  if (found !== undefined) return found;
  const owner = str(findAttribute(module, "__name__") ?? "<unknown module name>");
  const inner = loadedModules().has(owner) ? findModule(`${owner}.${name}`) : undefined;
  return (
    inner ?? failImport(ImportError, owner, `cannot import name ${repr(name)} from ${repr(owner)} (unknown location)`)
  );
}

/** What `from module import *` binds. */
export function publicMembers(module: Value): [string, Value][] {
  const listed = findAttribute(module, "__all__");
  const names = (listed === undefined ? (dictOf(module)?.keys() ?? []) : toArray(listed))
    .map((name) => toText(name, "Item in __all__"))
    .filter((name) => listed !== undefined || !name.startsWith("_"));
  spend(2 * names.length);
  return names.map((name) => [name, getAttribute(module, name)]);
}
