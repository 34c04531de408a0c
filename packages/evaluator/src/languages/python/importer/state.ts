// What the import system keeps in `sys`.

import type { Value } from "../../../index.js";
import { Dict, perSandbox } from "../kernel/index.js";
import { Module, mainModule } from "../types/module.js";
import { mounted } from "./files.js";

/** `sys.modules`. */
export const loadedModules: () => Dict = perSandbox(() => Dict.of([["__main__", mainModule()]]));

/** By a module's name, what is to be done once it has been imported. */
export const waitingFor: () => Map<string, ((module: Value) => unknown)[]> = perSandbox(() => new Map());

/** Has `act` called when something imports the module of this name. */
export function afterImport(name: string, act: (module: Value) => unknown): void {
  const waiting = waitingFor().get(name) ?? [];
  waitingFor().set(name, waiting);
  waiting.push(act);
}

/** `sys.path`, as it begins. */
export const searchPath: () => Value[] = perSandbox((): Value[] => [...mounted().keys()]);

/** What `sys` has under that name now, since a program may replace the list. Until it is imported, none can have. */
export function fromSys(name: string, initial: () => Value): Value {
  const sys = loadedModules().get("sys");
  return (sys instanceof Module ? sys.dict.get(name) : undefined) ?? initial();
}
