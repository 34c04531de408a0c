// Putting off a package's imports of standard modules. A package imports much for features that a program never uses.
//
// An import waits only if it cannot fail and has no effect but to bind its names. They are bound when one is first read,
// or as soon as anything else imports the module, so they never see what a program patches into it afterwards.

import { allocate, native, spend, type Value } from "../../../index.js";
import { builtinNamed, getAttribute, perSandbox, toArray } from "../kernel/index.js";
import type { ModuleDict } from "../types/module.js";
import { mounted, STANDARD_ROOT } from "./files.js";
import { find } from "./find.js";
import { importModule } from "./import.js";
import { foldersOf, metaPath, pathFinder } from "./loader.js";
import { afterImport, fromSys, loadedModules } from "./state.js";

/** A name that an import binds, and the member of the module that it stands for, unless it is the module itself. */
export type Binding = readonly [name: string, member?: string | undefined];

/** The modules that `@patois/python-stdlib` says may wait, and some of their members, as `io:BytesIO`. */
const mayWait = /* @__PURE__ */ perSandbox(() => {
  const list = mounted().get(STANDARD_ROOT)?.("_lazy_imports.py");
  return new Set(typeof list === "string" ? list.split(/\s/) : []);
});

/** The module's source, if importing it now would load the standard library's file. */
function standardSource(path: string): string | undefined {
  if (toArray(fromSys("meta_path", metaPath))[0] !== pathFinder) return undefined;
  const [top, inner] = path.split(".");
  const outer = find(top!, foldersOf(null));
  const found = inner === undefined ? outer : find(path, outer?.folders ?? []);
  return found?.file?.startsWith(`${STANDARD_ROOT}/`) && typeof found.definition === "string"
    ? found.definition
    : undefined;
}

/** Whether the top level of `source` plainly defines a public name. */
function defines(source: string, name: string): boolean {
  spend(source.length / 256);
  const openings = [`\ndef ${name}(`, `\nclass ${name}(`, `\nclass ${name}:`, `\n${name} = `];
  return !name.startsWith("_") && openings.some((opening) => source.includes(opening));
}

/** Has the names bound later, if the import may wait. Returns whether it does. */
export function postponeImport(globals: ModuleDict, path: string, bindings: readonly Binding[]): boolean {
  if (!mayWait().has(path) || loadedModules().has(path)) return false;
  spend(20 * bindings.length);
  // Reading a name that has a value already would not run the import.
  if (bindings.some(([name]) => builtinNamed(name) !== undefined || globals.has(name))) return false;
  const source = standardSource(path);
  const mayLack = ([, member]: Binding): boolean =>
    member !== undefined && !mayWait().has(`${path}:${member}`) && !defines(source!, member);
  if (source === undefined || bindings.some(mayLack)) return false;
  allocate(160 * bindings.length);
  for (const [name, member] of bindings) {
    const bind = (): Value => {
      const module = importModule(path);
      globals.set(name, member === undefined ? module : getAttribute(module, member));
      return null;
    };
    globals.defer(name, native("import", bind));
    // Reading a name binds it.
    afterImport(path, () => globals.get(name));
  }
  return true;
}
