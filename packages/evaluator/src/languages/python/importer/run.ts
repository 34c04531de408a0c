// Running a module's definition, to fill the module.

import { parse } from "@patois/parser/python";
import { allocate, currentRealm, spend } from "../../../index.js";
import { perSandbox } from "../kernel/index.js";
import { compiler } from "../types/compiler.js";
import type { Module } from "../types/module.js";
import { decodeSource } from "./coding.js";
import { locate } from "./files.js";
import type { Found } from "./find.js";

const LIBRARY_FILE = "<frozen ";

/** Whether `file` names a built-in module that is written in Python. */
export function isLibraryFile(file: string | undefined): boolean {
  return file?.startsWith(LIBRARY_FILE) === true;
}

const everLoaded = perSandbox(() => new Set<string>());

/**
 * The host has only so many modules, so the first load of each is free. A program can ask for more by reloading one,
 * or by writing a file of its own.
 */
function charge({ name, definition, file }: Found): void {
  const place = file === undefined ? undefined : locate(file);
  const key = place === undefined ? name : `${currentRealm().libraries.indexOf(place.library)}/${place.within}`;
  const isFree = (file === undefined || place !== undefined) && !everLoaded().has(key);
  everLoaded().add(key);
  if (isFree) return;
  const size = typeof definition === "function" ? 256 : definition.length;
  spend(16 * size);
  allocate(64 * size);
}

function runSource(source: string, file: string, module: Module): void {
  const tree = parse(source, { file });
  currentRealm().load(compiler.lowerModule(tree, module), tree.source).apply([]);
}

export function runDefinition(found: Found, module: Module): void {
  charge(found);
  const { name, definition } = found;
  const file = found.file ?? (currentRealm().hostModules.includes(name) ? `<${name}>` : `${LIBRARY_FILE}${name}>`);
  if (typeof definition !== "function") runSource(decodeSource(definition, file), file, module);
  else for (const [key, value] of definition()) module.dict.set(key, value);
}
