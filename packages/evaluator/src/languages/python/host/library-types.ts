import { loadedModules } from "../importer/import.js";
import { type Instance, PyType } from "../kernel/index.js";
import { Module } from "../types/module.js";

/** Whether an object is an instance of a class of the standard library. This imports nothing and runs no guest code. */
export function isLibraryInstance(instance: Instance, moduleName: string, className: string): boolean {
  const module = loadedModules().get(moduleName);
  const type = module instanceof Module ? module.dict.get(className) : undefined;
  return type instanceof PyType && instance.type.isSubclassOf(type);
}
