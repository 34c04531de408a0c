import { type Native, native, type Value } from "../../../index.js";
import { importFrom, importModule, publicMembers, resolveName } from "../importer/import.js";
import { type Binding, postponeImport } from "../importer/postpone.js";
import { setItem } from "../kernel/index.js";
import type { ModuleDict } from "../types/module.js";

export const loadModule: Native = native("import", (path: string) => importModule(path));
/** The module of a `from` statement. `names` holds what the statement asks of it, parted by spaces. */
export const loadFrom: Native = native("from", (path: string, level: number, globals: Value, names: string) =>
  importModule(resolveName(path, level, globals), names.split(" ")),
);
export const importName: Native = native("from import", (module: Value, name: string) => importFrom(module, name));

/** Whether an import has been put off. `names` holds each `name` or `name=member` that it binds, parted by spaces. */
export const postpone: Native = /* @__PURE__ */ native("postpone", (globals: ModuleDict, path: string, names: string) =>
  postponeImport(
    globals,
    path,
    names.split(" ").map((item) => item.split("=") as unknown as Binding),
  ),
);

export const importAll: Native = native("import *", (module: Value, into: Value) => {
  for (const [name, value] of publicMembers(module)) setItem(into, name, value);
  return null;
});
