// Part of Python's standard library is in `.py` files, which the evaluator imports as text. Each tool that reads the
// evaluator's sources takes its setting for that from here.

import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { refreshArchive } from "./packages/python-stdlib/scripts/archive.js";

// The rest of the library is in an archive, which must be up to date before a tool reads it.
refreshArchive();

/** For the `loader` option of esbuild and tsup. */
export const pyLoader = { ".py": "text" } as const;

const STRING = /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'/s;
const PIECE = new RegExp(`(${STRING.source})| *#[^\\n]*|^( +)| +`, "gms");

const BLANK_LINES = new RegExp(`(${STRING.source})|\\n(?= *\\n)`, "gs");

/** Python source without comments, blank lines and needless spaces. It must be indented by fours. */
function compact(source: string): string {
  const lines = source.replace(
    PIECE,
    (piece: string, text: string | undefined, indent: string | undefined, at: number) => {
      if (text !== undefined) return text;
      if (indent !== undefined) return " ".repeat(Math.ceil(indent.length / 4));
      return /^[\w"']{2}$/.test(`${source[at - 1]}${source[at + piece.length]}`) ? " " : "";
    },
  );
  return lines.replace(BLANK_LINES, "$1");
}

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
