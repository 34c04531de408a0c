// Projects in temporary folders, with the parser's runtime installed above them.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "patois-plugin-")));
afterAll(() => rmSync(scratch, { recursive: true }));

const packageFolder = fileURLToPath(new URL("..", import.meta.url));

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

const runtime = buildSync({
  stdin: { contents: 'export * from "@patois/parser/runtime";', resolveDir: packageFolder },
  conditions: ["@patois/source"],
  bundle: true,
  format: "esm",
  write: false,
});
write(join(scratch, "node_modules/@patois/parser"), {
  "package.json": '{ "type": "module", "exports": { "./runtime": "./runtime.js" } }',
  "runtime.js": runtime.outputFiles[0].text,
});

export function project(files) {
  const folder = mkdtempSync(join(scratch, "project-"));
  write(folder, { "package.json": '{ "type": "module" }', ...files });
  return folder;
}

/** What a project's bundle prints. */
export const output = (folder) =>
  execFileSync(process.execPath, [join(folder, "out/main.js")], { encoding: "utf8", stdio: "pipe" });

/** A program that prints the name of the tree of `text`, and the text of each child. */
export const printing = (grammar, text) => `import { parse } from "./${grammar}";
const tree = parse(${JSON.stringify(text)});
console.log(tree.name, ...tree.children.map((child) => child.text));`;
