import type { Library } from "@patois/evaluator";
import { natives } from "@patois/evaluator/python/natives";
import { listFolder, readFile } from "./library/files.js";
import { primitives } from "./primitives/index.js";

/** CPython 3.11's standard library, for the `libraries` option of a Python sandbox. */
export const stdlib: Library = /* @__PURE__ */ Object.assign((path: string) => readFile(path), {
  root: "/lib/python3.11",
  list: listFolder,
  modules: primitives,
  natives,
});
