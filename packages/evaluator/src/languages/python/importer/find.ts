// Finding a module's definition by its name: first among the host's modules, then in the standard library.

import { currentRealm, type Value } from "../../../index.js";
import { Dict, str } from "../kernel/index.js";

/** A module's source in Python, or a function that makes its members. */
export type ModuleDefinition = string | (() => Map<string, Value>);

/** Modules by their dotted names. */
export type Library = Readonly<Record<string, ModuleDefinition>>;

let standard: Library = {};

/** Hands over the standard library. Its modules use the importer, so the importer cannot import them. */
export function installLibrary(library: Library): void {
  standard = library;
}

/** The definition of the module with this dotted name, if there is one. */
export function findDefinition(name: string): ModuleDefinition | undefined {
  const supplied = currentRealm().hostModule(name);
  if (supplied instanceof Dict) return () => new Map(supplied.entries().map(([key, value]) => [str(key), value]));
  if (typeof supplied === "string") return supplied;
  if (Object.hasOwn(standard, name)) return standard[name];
  return isHostPackage(name) ? () => new Map() : undefined;
}

/** A name that only leads to the host's modules, as `app` does to `app.users`. */
function isHostPackage(name: string): boolean {
  return currentRealm().hostModules.some((other) => other.startsWith(`${name}.`));
}
