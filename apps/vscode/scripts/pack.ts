// Bundles the extension and the CLI's language server from their sources, and packs them. It needs no network.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { type BuildOptions, build } from "esbuild";
import { licenceNotices } from "./notices.js";

const HOME = fileURLToPath(new URL("..", import.meta.url));
const COPIED = ["LICENSE", "README.md", "languages", "syntaxes"];

/** Builds the extension in `folder`/extension, and packs it as `folder`/patois.vsix. Gives the path of that file. */
export async function pack(folder: string): Promise<string> {
  const stage = join(folder, "extension");
  rmSync(stage, { recursive: true, force: true });
  const inputs = await Promise.all([
    bundle(join(stage, "extension.cjs"), { entryPoints: ["src/extension.ts"], external: ["vscode"] }),
    bundle(join(stage, "server.cjs"), {
      stdin: {
        contents: 'require("./server.ts").serve(process.stdin, process.stdout);',
        resolveDir: join(HOME, "node_modules/@patois/cli/src/lsp"),
      },
      // The CLI loads these on demand to run a program, which the server never does.
      external: ["@patois/python-stdlib", "*/language-module.js"],
      loader: { ".py": "text" },
      define: { "import.meta.url": "moduleUrl" },
      banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
    }),
  ]);
  writeFileSync(join(stage, "THIRD-PARTY-NOTICES.md"), licenceNotices(inputs.flat()));
  for (const name of COPIED) cpSync(join(HOME, name), join(stage, name), { recursive: true });

  const source = JSON.parse(readFileSync(join(HOME, "package.json"), "utf8"));
  const { scripts, dependencies, devDependencies, type, ...manifest } = source;
  const files = ["*.cjs", "*.md", "LICENSE", "languages", "syntaxes"];
  writeFileSync(
    join(stage, "package.json"),
    JSON.stringify({ ...manifest, main: "./extension.cjs", files }, undefined, 2),
  );
  const packagePath = join(folder, "patois.vsix");
  await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
  return packagePath;
}

/** Gives the paths of the files that went into the bundle. */
async function bundle(outfile: string, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    ...options,
    absWorkingDir: HOME,
    outfile,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    conditions: ["@patois/source"],
    minifyWhitespace: true,
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((input) => resolve(HOME, input));
}
