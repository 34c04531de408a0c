import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { defineConfig, type Options } from "tsup";
import { pyLoader } from "../../py-files.js";
import { constantBindings } from "../../tsup.base.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Leaves the imports that match `filter`, in the files that match `from`, out of a bundle. They import `path` instead. */
function apart(filter: RegExp, path: string, from = /^/): Plugin {
  return {
    name: "apart",
    setup: (build) =>
      build.onResolve({ filter }, ({ importer }) => (from.test(importer) ? { path, external: true } : undefined)),
  };
}

/** Makes a bundle read CPython's library from `stdlib.cjs`, and only when a program needs it. */
const stdlibApart: Plugin = {
  name: "stdlib-apart",
  setup: (build) =>
    build.onLoad({ filter: /load-stdlib\.ts$/ }, () => {
      // A quick bundle is given the `require` of main.js. The others are modules, which have none.
      const read =
        build.initialOptions.format === "cjs"
          ? 'require("./stdlib.cjs")'
          : 'createRequire(import.meta.url)("../stdlib.cjs")';
      const imports = read.startsWith("require") ? "" : 'import { createRequire } from "node:module";';
      return { contents: `${imports} let loaded; export const loadStdlib = () => (loaded ??= ${read}.loadStdlib());` };
    }),
};

/** Keeps a second copy of Python out of `stdlib.cjs`. The CLI supplies the natives itself: see src/python/imports.ts. */
const withoutNatives: Plugin = {
  name: "without-natives",
  setup: (build) =>
    build.onLoad({ filter: /python[\\/]natives\.ts$/ }, () => ({ contents: "export const natives = undefined;" })),
};

/** Puts the library's files in `stdlib.pack`, from which a run reads only those that it imports. */
function packedArchive(outDir: string): Plugin {
  return {
    name: "packed-archive",
    setup(build) {
      // Node has its own zlib, and fflate takes long to load.
      build.onResolve({ filter: /^fflate$/ }, ({ path }) => ({ path, namespace: "zlib" }));
      build.onLoad({ filter: /^/, namespace: "zlib" }, () => ({
        contents: 'export const inflateSync = (packed) => new Uint8Array(require("node:zlib").inflateRawSync(packed));',
      }));
      build.onLoad({ filter: /library[\\/]archive\.js$/ }, async ({ path }) => {
        const files = Object.entries<string>((await import(pathToFileURL(path).href)).archive);
        mkdirSync(outDir, { recursive: true });
        writeFileSync(join(outDir, "stdlib.pack"), files.map(([, text]) => text).join(""));
        const sizes = JSON.stringify(files.map(([name, text]) => [name, text.length]));
        const reader = JSON.stringify(fileURLToPath(new URL("src/python/pack.ts", import.meta.url)));
        const contents = `import { openPack } from ${reader};
          export const archive = openPack(__dirname + "/stdlib.pack", ${sizes});`;
        return { contents, resolveDir: dirname(path) };
      });
    },
  };
}

/** Leaves the modules for zlib, hashes, Unicode and time zones to `primitives.cjs`, which few programs need. */
const primitivesApart: Plugin = {
  name: "primitives-apart",
  setup: (build) =>
    build.onLoad({ filter: /primitives[\\/]index\.ts$/ }, ({ path }) => {
      const entries = [...readFileSync(path, "utf8").matchAll(/^ {2}(\w+): /gm)].map(
        ([, name]) => `${name}: (meter) => require("./primitives.cjs").primitives.${name}(meter)`,
      );
      return { contents: `export const primitives = { ${entries} };` };
    }),
};

/** Has `primitives.cjs` read its data files through `stdlib.cjs`. */
const filesFromStdlib: Plugin = {
  name: "files-from-stdlib",
  setup(build) {
    apart(/^\.\/stdlib\.cjs$/, "./stdlib.cjs").setup(build);
    build.onLoad({ filter: /library[\\/]files\.ts$/ }, () => ({
      contents: 'export const readFile = require("./stdlib.cjs").loadStdlib();',
    }));
  },
};

// The workspace's packages are bundled from source, so the CLI starts quickly and installs with no dependencies.
function bundle(entry: Record<string, string>, chunks: string, options: Options = {}): Options {
  return {
    entry,
    format: "esm",
    target: "node20",
    loader: pyLoader,
    noExternal: [/^(@patois\/|vscode-|jiti|nanotar)/],
    // Each dynamic import becomes a chunk, so a command loads only the code that it runs.
    splitting: true,
    esbuildOptions(esbuild) {
      esbuild.conditions = ["@patois/source"];
      esbuild.chunkNames = `${chunks}/[name]-[hash]`;
    },
    ...options,
  };
}

function script(entry: Record<string, string>, extension: string, options: Options = {}): Options {
  return bundle(entry, ".", { format: "cjs", splitting: false, outExtension: () => ({ js: extension }), ...options });
}

/** For a module that holds a CommonJS library, which needs a `require` for Node's own modules. */
const WITH_COMMONJS: Options = {
  splitting: false,
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

const LANGUAGES = ["banana", "calc", "python"];

/** The launcher reads a bundle as Latin-1. esbuild escapes the rest of Unicode everywhere but in regular expressions. */
function inAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Just `run` and `eval` for one language, as a function expression: see src/main.ts. */
function quick(language: string): Options {
  const others = LANGUAGES.filter((other) => other !== language).join("|");
  const otherCommands = /^\.\/(repl|parse|tokens|check|disassemble|test|diagram|generate|init|lsp)\.js$/;
  const wrap = (code: string): string =>
    `(function (module, require) {${inAscii(code)}\n})//${createHash("sha256").update(code).digest("hex")}`;
  return script({ [`quick/${language}`]: "src/start.ts" }, ".cjs", {
    minifyWhitespace: true,
    minifySyntax: true,
    esbuildPlugins: [
      stdlibApart,
      apart(/^\.\/stdlib\.cjs$/, "./stdlib.cjs"),
      apart(otherCommands, "unused", /commands[\\/]dispatch\.ts$/),
      apart(new RegExp(`language-module|/configuration\\.js$|evaluator/(${others})(/natives)?$`), "unused"),
    ],
    plugins: [{ name: "wrap", renderChunk: (code) => ({ code: wrap(code) }) }],
  });
}

function builds(outDir: string): Options[] {
  return [
    script({ main: "src/main.ts" }, ".js", {
      // An old Node must be able to parse this file, to reach the version check.
      target: "node12.22",
      async onSuccess() {
        mkdirSync(join(outDir, "full"), { recursive: true });
        writeFileSync(join(outDir, "package.json"), '{ "type": "commonjs" }\n');
        writeFileSync(join(outDir, "full/package.json"), '{ "type": "module" }\n');
      },
    }),
    ...LANGUAGES.map(quick),
    script({ stdlib: "src/python/load-stdlib.ts" }, ".cjs", {
      esbuildPlugins: [
        withoutNatives,
        packedArchive(outDir),
        primitivesApart,
        apart(/^\.\/primitives\.cjs$/, "./primitives.cjs"),
      ],
    }),
    script({ primitives: "../../packages/python-stdlib/src/primitives/index.ts" }, ".cjs", {
      esbuildPlugins: [filesFromStdlib],
    }),
    bundle({ "full/start": "src/start.ts" }, "full", {
      plugins: [constantBindings],
      esbuildPlugins: [
        stdlibApart,
        apart(/\/lsp\/server\.js$/, "./lsp/server.js"),
        apart(/^\.\/typescript\.js$/, "./typescript/index.js"),
      ],
    }),
    // Built apart, since sharing code with it would cut the other commands into more chunks.
    bundle({ "full/lsp/server": "src/lsp/server.ts" }, "full/lsp", {
      ...WITH_COMMONJS,
      // The server loads no language module.
      esbuildPlugins: [apart(/language-module/, "unused")],
    }),
    bundle({ "full/typescript/index": "src/languages/typescript.ts" }, "full/typescript", {
      ...WITH_COMMONJS,
      minify: true,
    }),
    // For language modules. Built apart, so that no command loads more for their sake.
    bundle(
      Object.fromEntries(
        ["lexer", "parser", "runtime", "tree", "evaluator"].map((name) => [
          `full/libraries/${name}`,
          `src/libraries/${name}.ts`,
        ]),
      ),
      "full/libraries",
      { plugins: [constantBindings] },
    ),
  ];
}

export default defineConfig(({ outDir = "dist" }) => {
  // Once, since the builds run side by side in one folder.
  for (const name of ["full", "main.js", "packages", "primitives.cjs", "quick", "stdlib.cjs", "stdlib.pack"])
    rmSync(join(outDir, name), { recursive: true, force: true });
  return builds(outDir);
});
