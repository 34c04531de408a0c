// Importing, by the protocol of finders, specs and loaders that the language reference gives. A module is set up once in
// each sandbox, when it is first asked for.
//
// https://docs.python.org/3.11/reference/import.html

import { spend, type Value } from "../../../index.js";
import {
  AttributeError,
  apply,
  attempt,
  callMethod,
  Dict,
  dictOf,
  faultFor,
  findAttribute,
  getAttribute,
  ImportError,
  ModuleNotFoundError,
  newException,
  type PyType,
  repr,
  setAttribute,
  str,
  toArray,
  toText,
  truthy,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { isInitialising, Module } from "../types/module.js";
import { findSpec, metaPath, pathFinder } from "./loader.js";
import { parentOf } from "./spec.js";
import { fromSys, loadedModules, waitingFor } from "./state.js";

export { isLibraryFile } from "./run.js";
export { loadedModules } from "./state.js";

function failImport(type: PyType, name: Value, message: string, path: Value = null): never {
  const exception = newException(type, message);
  setAttribute(exception, "name", name);
  setAttribute(exception, "path", path);
  throw faultFor(exception);
}

/** Asks each finder of `sys.meta_path` in turn. */
export function askFinders(name: string, path: Value, wanted: readonly string[]): Value {
  for (const finder of [...toArray(fromSys("meta_path", metaPath))]) {
    spend(1);
    const method = finder === pathFinder ? undefined : findAttribute(finder, "find_spec");
    if (finder !== pathFinder && method === undefined) continue;
    const spec = method === undefined ? findSpec(name, path, wanted) : apply(method, [name, path, null]);
    if (spec !== null) return spec;
  }
  return null;
}

/** A new module with the attributes that its spec gives it, and none of its code run yet. */
export function moduleFromSpec(spec: Value): Value {
  const field = (key: string): Value => getAttribute(spec, key);
  const create = findAttribute(field("loader"), "create_module");
  const module = (create === undefined ? null : apply(create, [spec])) ?? new Module(str(field("name")));
  const give = (key: string, value: Value): void => {
    if (value === null || (key !== "__spec__" && (findAttribute(module, key) ?? null) !== null)) return;
    attempt(AttributeError, () => setAttribute(module, key, value));
  };
  give("__loader__", field("loader"));
  give("__package__", field("parent"));
  give("__spec__", spec);
  give("__path__", field("submodule_search_locations"));
  if (truthy(field("has_location"))) give("__file__", field("origin"));
  return module;
}

/** Makes the module of a spec, lists it in `sys.modules` and runs its code. */
export function load(name: string, spec: Value): Value {
  const loaded = loadedModules();
  const module = moduleFromSpec(spec);
  const loader = getAttribute(spec, "loader");
  // The module is listed first, so that modules can import each other.
  loaded.set(name, module);
  setAttribute(spec, "_initializing", true);
  try {
    if (loader !== null) callMethod(loader, "exec_module", module);
  } catch (error) {
    loaded.delete(name);
    throw error;
  } finally {
    dictOf(spec)?.set("_initializing", false);
  }
  const waiting = waitingFor().get(name) ?? [];
  waitingFor().delete(name);
  for (const act of waiting) act(module);
  // A module may put another object in its own place.
  return loaded.get(name) ?? module;
}

function listed(name: string): Value | undefined {
  const module = loadedModules().get(name);
  return module === null
    ? failImport(ModuleNotFoundError, name, `import of ${name} halted; None in sys.modules`)
    : module;
}

/** Imports a module whose package, if it has one, is `parent`. */
function importChild(name: string, parent: Value | undefined, wanted: readonly string[]): Value | undefined {
  const last = name.slice(name.lastIndexOf(".") + 1);
  // A lazy name may list itself in `sys.modules` when it is bound, as `typing.io` does.
  if (parent instanceof Module) parent.dict.get(last);
  const known = listed(name);
  if (known !== undefined) return known;
  const spec = askFinders(name, parent === undefined ? null : (findAttribute(parent, "__path__") ?? []), wanted);
  if (spec === null) return undefined;
  const module = load(name, spec);
  if (parent !== undefined) attempt(AttributeError, () => setAttribute(parent, last, module));
  return module;
}

/** The module of a dotted name: for `a.b`, that is `b`, which `a` gains as an attribute. */
export function importModule(name: string, members: readonly string[] = []): Module {
  const known = listed(name);
  if (known !== undefined) return known as Module;
  if (name === "") valueError("Empty module name");
  spend(members.length + name.length / 8);
  const wanted = [name, ...members.map((member) => `${name}.${member}`)];
  let [module, path]: [Value | undefined, string] = [undefined, ""];
  for (const part of name.split(".")) {
    const parent: Value | undefined = module;
    path = parent === undefined ? part : `${path}.${part}`;
    spend(1 + path.length / 8);
    module = importChild(path, parent, wanted);
    if (module !== undefined) continue;
    const isFlat = parent !== undefined && findAttribute(parent, "__path__") === undefined;
    const reason = isFlat ? `; ${repr(parentOf(path))} is not a package` : "";
    failImport(ModuleNotFoundError, path, `No module named ${repr(path)}${reason}`);
  }
  return module as Module;
}

/** The absolute name of a module that is `level` dots away from the code with these globals. */
export function resolveName(name: string, level: number, globals: Value): string {
  if (level === 0) return name;
  const dict = unwrap(globals);
  const read = (key: string): Value => (dict instanceof Dict ? dict.get(key) : undefined) ?? null;
  const own = str(read("__name__") ?? "");
  let base = toText(read("__package__") ?? (read("__path__") === null ? parentOf(own) : own), "package");
  if (base === "") failImport(ImportError, null, "attempted relative import with no known parent package");
  spend(base.length / 8);
  for (let up = 1; up < level && base !== ""; up++) base = parentOf(base);
  if (base === "") failImport(ImportError, null, "attempted relative import beyond top-level package");
  return name === "" ? base : `${base}.${name}`;
}

/** An attribute of a module. If that is a package, the attribute may be a module that has yet to be imported. */
export function findMember(module: Value, name: string): Value | undefined {
  const found = findAttribute(module, name);
  if (found !== undefined) return found;
  const inner = `${str(findAttribute(module, "__name__") ?? "")}.${name}`;
  if (findAttribute(module, "__path__") === undefined) return loadedModules().get(inner) ?? undefined;
  return importChild(inner, module, []);
}

/** `from module import name`. */
export function importFrom(module: Value, name: string): Value {
  const found = findMember(module, name);
  if (found !== undefined) return found;
  const owner = str(findAttribute(module, "__name__") ?? "<unknown module name>");
  const file = findAttribute(module, "__file__") ?? null;
  const from = isInitialising(module)
    ? `partially initialized module ${repr(owner)} (most likely due to a circular import)`
    : repr(owner);
  const message = `cannot import name ${repr(name)} from ${from} (${str(file ?? "unknown location")})`;
  return failImport(ImportError, owner, message, file);
}

/** What `from module import *` binds. */
export function publicMembers(module: Value): [string, Value][] {
  const all = findAttribute(module, "__all__");
  const names = (all === undefined ? (dictOf(module)?.keys() ?? []) : toArray(all))
    .map((name) => toText(name, "Item in __all__"))
    .filter((name) => all !== undefined || !name.startsWith("_"));
  spend(2 * names.length);
  return names.map((name) => [name, findMember(module, name) ?? getAttribute(module, name)]);
}
