import { writeFileSync } from "node:fs";
import type { Options } from "tsup";
import ts from "typescript";
import { withConstantBindings } from "./scripts/constant-bindings.js";

type Plugin = NonNullable<Options["plugins"]>[number];

/** For a build that holds the evaluator. The parse loop has no need of it, since its constants are enums. */
export const constantBindings: Plugin = {
  name: "constant-bindings",
  // esbuild names each source file in a comment, by its path from the package.
  renderChunk: (code) =>
    /^\/\/ (src|.*\/evaluator\/src)\//m.test(code) ? { code: withConstantBindings(code) } : undefined,
};

/**
 * Has TypeScript convert the chunks to CJS. tsup uses Sucrase, which turns `?.` into slow calls, and takes a class field
 * for an assignment to the export of the same name.
 */
function commonJs(): Plugin {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext, esModuleInterop: true };
  const converted = new Map<string, string>();
  return {
    name: "common-js",
    renderChunk(code, { path }): undefined {
      if (this.format === "cjs") converted.set(path, ts.transpileModule(code, { compilerOptions }).outputText);
    },
    buildEnd() {
      if (this.format === "cjs") for (const [path, code] of converted) writeFileSync(path, code);
    },
  };
}

/** The build that every library package shares: ESM and CJS, with types. */
export function library(entry: Record<string, string>, plugins: Plugin[] = []): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
    // Without shared chunks each CJS subpath has its own classes, and `instanceof` fails between them.
    splitting: true,
    plugins: [...plugins, commonJs()],
  };
}
