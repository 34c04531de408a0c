import { allocate, currentRealm, spend, type Value } from "../../../index.js";
import { loadedModules } from "../importer/state.js";
import { builtinNamed, changedBuiltins, unwrap } from "../kernel/index.js";
import { Module } from "../types/module.js";

/** Compiled code reads a built-in from its module's own cell, so a change is copied to each module. */
function changeBuiltin(name: string, value: Value | undefined): void {
  const old = builtinNamed(name);
  if (value === old || /^(?:None|True|False|__(?:name|doc|spec|loader|package)__)$/.test(name)) return;
  const modules = loadedModules().values().map(unwrap);
  spend(2 * modules.length);
  allocate(96 * modules.length);
  changedBuiltins().set(name, value);
  for (const module of modules) if (module instanceof Module) module.dict.followBuiltin(name, old);
}

export function builtinsModule(): Map<string, Value> {
  const { globals } = currentRealm();
  const module = loadedModules().get("builtins");
  if (module instanceof Module) module.dict.onChange = changeBuiltin;
  const members = new Map<string, Value>([
    ["None", null],
    ["True", true],
    ["False", false],
  ]);
  for (const name of globals.names()) {
    const value = builtinNamed(name);
    if (value !== undefined && name !== "__name__") members.set(name, value);
  }
  return members;
}
