import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { pyFlag, pyPlugin } from "./py-files.js";

// Workspace packages resolve to their sources, so one layer's tests run without a build.
const conditions = ["@patois/source", "node"];

export default defineConfig({
  plugins: [pyPlugin],
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("scripts/stop-clock.js", import.meta.url))],
    // An isolate's process runs from source, and inherits this flag.
    execArgv: [pyFlag],
    // Only a guard against hangs: counting coverage slows the longest tests several times over.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["**/*.generated.ts"],
      reporter: ["text-summary", "json-summary", "html"],
      reportOnFailure: true,
    },
  },
});
