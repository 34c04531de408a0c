import type { Value } from "../../../index.js";
import { builtInModules } from "../importer/find.js";
import { importModule } from "../importer/import.js";
import { AttributeError, getAttribute, namespace, raise, repr } from "../kernel/index.js";

/**
 * A module's members, with more that come from other modules. Those are imported only when one of their names is asked
 * for, so that a program does not wait for Python source that it never uses. The same goes for its `submodules`.
 */
export function withDeferred(
  name: string,
  members: ReadonlyMap<string, Value>,
  allHomes: Readonly<Record<string, string>>,
  submodules: readonly Value[] = [],
): Map<string, Value> {
  // Some homes come only with the standard library.
  const homes = Object.fromEntries(Object.entries(allHomes).filter(([, home]) => home in builtInModules()));
  const hooks = namespace({
    __all__: [...members.keys(), ...Object.keys(homes)].filter((member) => !member.startsWith("_")).sort(),
    "__getattr__(name, /)": (member: Value) => {
      if (submodules.includes(member)) return importModule(`${name}.${member}`);
      if (typeof member !== "string" || !Object.hasOwn(homes, member))
        raise(AttributeError, `module '${name}' has no attribute ${repr(member)}`);
      const value = getAttribute(importModule(homes[member]!), member);
      importModule(name).dict.set(member, value);
      return value;
    },
  });
  return new Map([...members, ...hooks]);
}

/** For `withDeferred`: several names, parted by spaces, that have one home. */
export function homedIn(home: string, names: string): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [name, home]));
}
