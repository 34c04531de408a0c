// What the import system keeps in `sys`.

import type { Value } from "../../../index.js";
import { Dict, perSandbox } from "../kernel/index.js";
import { Module, mainModule } from "../types/module.js";
import { mounted } from "./files.js";

/** `sys.modules`. */
export const loadedModules: () => Dict = perSandbox(() => Dict.of([["__main__", mainModule()]]));

/** `sys.path`, as it begins. */
export const searchPath: () => Value[] = perSandbox((): Value[] => [...mounted().keys()]);

/** What `sys` has under that name now, since a program may replace the list. Until it is imported, none can have. */
export function fromSys(name: string, initial: () => Value): Value {
  const sys = loadedModules().get("sys");
  return (sys instanceof Module ? sys.dict.get(name) : undefined) ?? initial();
}
