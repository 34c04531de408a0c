import type { Options } from "tsup";
import { pyCompactor } from "../../py-files.js";
import { constantBindings, library } from "../../tsup.base.js";
import { shortNames } from "./scripts/short-names.js";

const entry = {
  index: "src/index.ts",
  calc: "src/languages/calc/index.ts",
  banana: "src/languages/banana/index.ts",
  python: "src/languages/python/index.ts",
  "python-natives": "src/languages/python/natives.ts",
  isolated: "src/isolated/index.ts",
};

const renamed = shortNames();

export default {
  // `guest` is the program that an isolate's process runs.
  ...library({ ...entry, guest: "src/isolated/guest.ts" }, [constantBindings]),
  minifySyntax: true,
  esbuildPlugins: [pyCompactor],
  dts: { entry, compilerOptions: { types: ["node"] } },
  esbuildOptions(esbuild, { format }) {
    esbuild.mangleProps = new RegExp(`^(${Object.keys(renamed).join("|")})$`);
    esbuild.mangleCache = renamed;
    esbuild.define = { ...esbuild.define, "Number.POSITIVE_INFINITY": "Infinity", "Number.NaN": "NaN" };
    if (format === "cjs") esbuild.define["import.meta.url"] = "__filename";
  },
} satisfies Options;
