import { defineConfig } from "vitest/config";

// Workspace packages resolve to their sources, so one layer's tests run without a build.
const conditions = ["@patois/source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["test/**/*.test.ts"],
    // Only a guard against hangs: counting coverage slows the longest tests several times over.
    testTimeout: 180_000,
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["**/*.generated.ts"],
      reporter: ["text-summary", "json-summary", "html"],
      reportOnFailure: true,
    },
  },
});
