import { readFileSync, writeFileSync } from "node:fs";
import type { Options } from "tsup";

const CLOBBERED_EXPORT = /(__init\w*\(\) \{this\.([\w$]+) = )exports\.\2 = /g;

/**
 * tsup converts its chunks to CJS with Sucrase, which takes a class field for an assignment to the export of the same
 * name. Constructing the class would then overwrite that export.
 */
const keepExports: NonNullable<Options["plugins"]>[number] = {
  name: "keep-exports",
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles) {
      if (name.endsWith(".cjs")) writeFileSync(name, readFileSync(name, "utf8").replace(CLOBBERED_EXPORT, "$1"));
    }
  },
};

/** The build that every library package shares: ESM and CJS, with types. */
export function library(entry: Record<string, string>): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
    // Without shared chunks each CJS subpath has its own classes, and `instanceof` fails between them.
    splitting: true,
    plugins: [keepExports],
  };
}
