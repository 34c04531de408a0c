import { defineConfig } from "tsup";
import { pyLoader } from "../../py-files.js";
import { constantBindings } from "../../tsup.base.js";

// Patois is bundled from its sources, so the figures never come from a stale build.
export default defineConfig({
  entry: {
    main: "src/main.ts",
    "build-grammar": "src/building/build-grammar.ts",
    "parse-examples": "src/antlr/parse-examples.ts",
    "run-program": "src/programs/run-program.ts",
  },
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  loader: pyLoader,
  plugins: [constantBindings],
  noExternal: [/^@patois\//],
  esbuildOptions(options) {
    options.conditions = ["@patois/source"];
  },
});
