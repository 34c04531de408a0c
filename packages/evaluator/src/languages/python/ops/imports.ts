import { type Native, native, type Value } from "../../../index.js";
import { importFrom, importModule, publicMembers } from "../importer/import.js";
import { setItem } from "../kernel/index.js";

export const loadModule: Native = native("import", (path: string) => importModule(path));
export const importName: Native = native("from import", (module: Value, name: string) => importFrom(module, name));

export const importAll: Native = native("import *", (module: Value, into: Value) => {
  for (const [name, value] of publicMembers(module)) setItem(into, name, value);
  return null;
});
