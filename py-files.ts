// Part of Python's standard library is in `.py` files, which the evaluator imports as text. Each tool that reads the
// evaluator's sources takes its setting for that from here.

import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { refreshArchive } from "./packages/python-stdlib/scripts/archive.js";
import { compact } from "./scripts/compact-python.js";

// The rest of the library is in an archive, which must be up to date before a tool reads it.
refreshArchive();

/** For the `loader` option of esbuild and tsup. */
export const pyLoader = { ".py": "text" } as const;

/** For the evaluator's own build, whose size its users pay for. */
export const pyCompactor: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "py-compacted",
  setup: (build) =>
    build.onLoad({ filter: /\.py$/ }, ({ path }) => ({
      contents: compact(readFileSync(path, "utf8")),
      loader: "text",
    })),
};

/** For Vite and Vitest. It compacts too, so that the tests run the text that is published. */
export const pyPlugin = {
  name: "py-as-text",
  transform: (text: string, id: string) =>
    id.endsWith(".py") ? { code: `export default ${JSON.stringify(compact(text))};`, map: null } : undefined,
};

/** For a Node process that runs the sources with tsx. */
export const pyFlag: string = `--import=${new URL("scripts/import-py.js", import.meta.url)}`;
