import type { Options } from "tsup";
import { pyCompactor } from "../../py-files.js";
import { library } from "../../tsup.base.js";

const entry = {
  index: "src/index.ts",
  calc: "src/languages/calc/index.ts",
  banana: "src/languages/banana/index.ts",
  python: "src/languages/python/index.ts",
  "python-natives": "src/languages/python/natives.ts",
  isolated: "src/isolated/index.ts",
};

export default {
  // `guest` is the program that an isolate's process runs.
  ...library({ ...entry, guest: "src/isolated/guest.ts" }),
  esbuildPlugins: [pyCompactor],
  dts: { entry, compilerOptions: { types: ["node"] } },
  esbuildOptions(esbuild, { format }) {
    if (format === "cjs") esbuild.define = { ...esbuild.define, "import.meta.url": "__filename" };
  },
} satisfies Options;
