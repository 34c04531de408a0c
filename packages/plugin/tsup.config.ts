import { library } from "../../tsup.base.js";

export default {
  ...library({ vite: "src/vite.ts", rollup: "src/rollup.ts", webpack: "src/webpack.ts", esbuild: "src/esbuild.ts" }),
  // A CommonJS configuration file can then call what `require` returns.
  cjsInterop: true,
};
