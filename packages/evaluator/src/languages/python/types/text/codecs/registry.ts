// The way from built-in text to the modules of CPython's library, which a sandbox may or may not have.

import { currentRealm, spend, strings, type Value } from "../../../../../index.js";
import { attempt, call1, Dict, ModuleNotFoundError } from "../../../kernel/index.js";

let importModule: (name: string) => Value;

/** Hands over the importer, which depends on the types and so cannot be imported by them. */
export function installCodecImporter(importer: (name: string) => Value): void {
  importModule = importer;
}

/** `_codecs`, which knows the encodings and error handlers that are not built in. */
export function codecRegistry(): Value | undefined {
  return attempt(ModuleNotFoundError, () => importModule("_codecs"));
}

/**
 * The character with this Unicode name, if the host has supplied the database. No guest code takes part, since a
 * literal's value is compiled into code that other sandboxes share.
 */
export function characterNamed(name: string): string | undefined {
  spend(20);
  const database = currentRealm().hostModule("_ucd");
  const found = database instanceof Dict ? call1(database.get("lookup") ?? null, name) : undefined;
  return typeof found === "string" && strings.count(found) === 1 ? found : undefined;
}
