// Each bundler behind one interface. `build` bundles `main.js` into `out/main.js`, and gives the errors and warnings as
// text. `watch` calls back with the errors of each build, and gives a function that stops it.

import { join } from "node:path";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import forEsbuild from "../src/esbuild.js";
import forRollup from "../src/rollup.js";
import forVite from "../src/vite.js";
import forWebpack from "../src/webpack.js";

const rollupConfig = (root, options, warnings = []) => ({
  input: join(root, "main.js"),
  output: { dir: join(root, "out") },
  external: ["@patois/parser/runtime"],
  plugins: [forRollup(options)],
  onwarn: ({ message }) => warnings.push(message),
});

const viteConfig = (root, options, warnings = [], watch = null) => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [forVite(options)],
  build: {
    outDir: "out",
    watch,
    modulePreload: false,
    minify: false,
    rolldownOptions: {
      input: join(root, "main.js"),
      output: { entryFileNames: "main.js" },
      checks: { pluginTimings: false },
      onwarn: ({ message }) => warnings.push(message),
    },
  },
});

const webpackConfig = (root, options) => ({
  mode: "development",
  context: root,
  entry: "./main.js",
  output: { path: join(root, "out") },
  module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] },
  plugins: [forWebpack(options)],
});

export const esbuildConfig = (root, options?) => ({
  absWorkingDir: root,
  entryPoints: ["main.js"],
  outdir: "out",
  bundle: true,
  logLevel: "silent",
  plugins: [forEsbuild(options)],
});

async function collect(build) {
  const warnings = [];
  const errors = await build(warnings).then(
    () => "",
    (error) => error.message,
  );
  return { errors, warnings: warnings.join("\n") };
}

function follow(watcher, built) {
  watcher.on("event", async ({ code, error, result }) => {
    if (code === "ERROR") built(error.message);
    if (code === "BUNDLE_END") built("");
    await result?.close();
  });
  return () => watcher.close();
}

const joined = (messages) => messages.map(({ message }) => message).join("\n");
const located = (messages) =>
  messages.map(({ location: at, text }) => `${at?.file}:${at?.line}:${at?.column + 1}: ${text}`).join("\n");

export const bundlers = {
  rollup: {
    build: (root, options?) =>
      collect(async (warnings) => {
        const config = rollupConfig(root, options, warnings);
        await (await rollup.rollup(config)).write(config.output);
      }),
    watch: async (root, built) => follow(rollup.watch(rollupConfig(root, {})), built),
  },
  vite: {
    build: (root, options?) => collect((warnings) => vite.build(viteConfig(root, options, warnings))),
    watch: async (root, built) => follow(await vite.build(viteConfig(root, {}, [], {})), built),
  },
  webpack: {
    build: (root, options?) =>
      new Promise((resolve, reject) => {
        webpack(webpackConfig(root, options), (error, stats) => {
          if (error) reject(error);
          else resolve({ errors: joined(stats.compilation.errors), warnings: joined(stats.compilation.warnings) });
        });
      }),
    async watch(root, built) {
      const watching = webpack(webpackConfig(root, {})).watch({}, (error, stats) =>
        built(error?.message ?? joined(stats.compilation.errors)),
      );
      return () => new Promise((resolve) => watching.close(resolve));
    },
  },
  esbuild: {
    async build(root, options?) {
      const { errors, warnings } = await esbuild.build(esbuildConfig(root, options)).catch((failure) => failure);
      return { errors: located(errors), warnings: located(warnings) };
    },
    async watch(root, built) {
      const config = esbuildConfig(root);
      config.plugins.push({ name: "report", setup: (build) => build.onEnd(({ errors }) => built(located(errors))) });
      const context = await esbuild.context(config);
      await context.watch();
      return () => context.dispose();
    },
  },
};
