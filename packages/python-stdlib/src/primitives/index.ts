import type { Library } from "@patois/evaluator";
import { digests } from "./digests.js";
import { unicode } from "./unicode.js";
import { deflate } from "./zlib/index.js";
import { zones } from "./zones/index.js";

/**
 * The modules that this package writes in TypeScript, on its own dependencies, by the names that Python imports.
 *
 * An entry is called when a sandbox imports it, and gives the module's members as the `modules` option would. So `bytes`
 * cross as `Uint8Array`s, by copy, and a function's result comes back as Python data. A function charges the meter for
 * its work before doing it. Import nothing but types from `@patois/evaluator`, since an isolate runs these in the host.
 * Classes, argument checks and exceptions belong in a wrapper under python/.
 *
 *     _digests: ({ spend }) => ({ sha256: (data: Uint8Array) => (spend(data.length / 8), sha256(data)) })
 */
export const primitives: NonNullable<Library["modules"]> = {
  _deflate: deflate,
  _digests: digests,
  _ucd: unicode,
  _tzdata: zones,
};
