// Lets Node import a `.py` file as its text, which the evaluator's sources do. The builds have bundled those files.
// It also brings the archive of `@patois/python-stdlib` up to date.
//
//   node --conditions=@patois/source --import=tsx --import=./scripts/import-py.js FILE

import { readFile } from "node:fs/promises";
import { register } from "node:module";
import { refreshArchive } from "../packages/python-stdlib/scripts/archive.js";

// Node loads this file a second time, on the thread that runs hooks. The query tells the two apart.
if (!import.meta.url.endsWith("?hooks")) {
  refreshArchive();
  register(`${import.meta.url}?hooks`);
}

/** Node's hook for loading a module. */
export async function load(url, context, nextLoad) {
  if (!url.endsWith(".py")) return nextLoad(url, context);
  const text = await readFile(new URL(url), "utf8");
  return { format: "module", source: `export default ${JSON.stringify(text)};`, shortCircuit: true };
}
