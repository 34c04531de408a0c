// The finder that `sys.meta_path` begins with, and the loader of the modules that it finds.

import { allocate, currentRealm, spend, type Value } from "../../../index.js";
import {
  apply,
  Bytes,
  call1,
  type Dict,
  defineType,
  exceptionTypes,
  getAttribute,
  getter,
  Keywords,
  PyObject,
  type PyType,
  perSandbox,
  raise,
  toArray,
  toText,
  typeError,
  unwrap,
} from "../kernel/index.js";
import { Module } from "../types/module.js";
import { encode } from "../types/text/codecs.js";
import { decodeSource } from "./coding.js";
import { readFile } from "./files.js";
import { type Found, find } from "./find.js";
import { runDefinition } from "./run.js";
import { newSpec } from "./spec.js";
import { fromSys, searchPath } from "./state.js";

export function readBytes(path: string): Bytes {
  const content =
    readFile(path) ?? raise(exceptionTypes.get("FileNotFoundError")!, 2, "No such file or directory", path);
  spend(content.length / 64);
  allocate(content.length);
  return new Bytes(typeof content === "string" ? encode("encode", content) : Uint8Array.from(content));
}

/** Calls a function of the standard library's `importlib`, whose users are the only ones to need it. */
function callImportlib(name: string, args: Value[]): Value {
  const module = call1(currentRealm().globals.builtin("__import__")!, "_frozen_importlib_external");
  return apply(getAttribute(module, name), args);
}

const loaderType: PyType = defineType(
  "SourceLoader",
  () => ({
    name: getter(({ found }: Loader) => found.name),
    path: getter(({ found }: Loader) => found.file ?? null),
    "create_module(spec)": () => null,
    "exec_module(module)": ({ found }: Loader, module: Value) => {
      const target = unwrap(module);
      runDefinition(found, target instanceof Module ? target : typeError("exec_module() needs a module"));
      return null;
    },
    "is_package(fullname)": ({ found }: Loader) => found.folders !== undefined,
    "get_filename(name=)": ({ found }: Loader) => found.file ?? null,
    "get_source(fullname)": ({ found: { definition, file } }: Loader) =>
      file === undefined || typeof definition === "function" ? null : decodeSource(definition, file),
    "get_code(fullname)": (self: Loader) => callImportlib("_code_of", [self]),
    "get_resource_reader(name)": (self: Loader) =>
      callImportlib("_resource_reader", [self, self.found.folders ?? null]),
    "get_data(path)": (_: Loader, path: Value) => readBytes(toText(path, "get_data() argument")),
  }),
  { module: "_frozen_importlib", final: true },
);

class Loader extends PyObject {
  constructor(readonly found: Found) {
    super();
  }

  get type(): PyType {
    return loaderType;
  }
}

/** The folders of `path`, which is `None` for `sys.path`. */
export function foldersOf(path: Value): string[] {
  const entries = toArray(path ?? fromSys("path", searchPath));
  spend(20 + entries.length);
  return entries.map(unwrap).filter((entry) => typeof entry === "string");
}

/** The spec of a module in the folders of `path`. The result is `None` if there is none. */
export function findSpec(name: string, path: Value, wanted?: readonly string[]): Value {
  const found = find(name, foldersOf(path), wanted);
  return found === undefined ? null : newSpec(name, new Loader(found), found.file, found.folders);
}

/** The finder is a class, as CPython's are. */
export const pathFinder: PyType = defineType(
  "PathFinder",
  () => ({
    "static find_spec(fullname, path=, target=)": (name: Value, path: Value = null) =>
      findSpec(toText(name, "find_spec() argument 'fullname'"), path),
    "static invalidate_caches()": () => null,
    "static find_distributions(*args, **kwargs)": (args: Value[], kwargs: Dict) =>
      callImportlib("_find_distributions", Keywords.join(args, kwargs)),
  }),
  { module: "_frozen_importlib" },
);

/** `sys.meta_path`, as it begins. */
export const metaPath: () => Value[] = perSandbox((): Value[] => [pathFinder]);
