import { type Native, native, type Value } from "../../../index.js";
import { importFrom, importModule, publicMembers, resolveName } from "../importer/import.js";
import { setItem } from "../kernel/index.js";

export const loadModule: Native = native("import", (path: string) => importModule(path));
/** The module of a `from` statement. `names` holds what the statement asks of it, parted by spaces. */
export const loadFrom: Native = native("from", (path: string, level: number, globals: Value, names: string) =>
  importModule(resolveName(path, level, globals), names.split(" ")),
);
export const importName: Native = native("from import", (module: Value, name: string) => importFrom(module, name));

export const importAll: Native = native("import *", (module: Value, into: Value) => {
  for (const [name, value] of publicMembers(module)) setItem(into, name, value);
  return null;
});
