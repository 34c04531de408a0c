// The way from built-in text to the modules of CPython's library, which a sandbox may or may not have.

import type { Value } from "../../../../../index.js";
import { attempt, callMethod, KeyError, ModuleNotFoundError } from "../../../kernel/index.js";

let importModule: (name: string) => Value;

/** Hands over the importer, which depends on the types and so cannot be imported by them. */
export function installCodecImporter(importer: (name: string) => Value): void {
  importModule = importer;
}

function optionalModule(name: string): Value | undefined {
  return attempt(ModuleNotFoundError, () => importModule(name));
}

/** `_codecs`, which knows the encodings and error handlers that are not built in. */
export function codecRegistry(): Value | undefined {
  return optionalModule("_codecs");
}

/** The character with this Unicode name, if there is one and the sandbox has `unicodedata`. */
export function characterNamed(name: string): string | undefined {
  const database = optionalModule("unicodedata");
  const found = database && attempt(KeyError, () => callMethod(database, "lookup", name));
  return typeof found === "string" ? found : undefined;
}
