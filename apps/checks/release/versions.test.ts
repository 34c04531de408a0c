import { readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { packageFolders, root } from "../src/repository.js";
import { copyOfRepository, readManifest, run, tool } from "./outside.js";

// A library takes a patch of what it depends on by its version range, but the CLI bundles them all.
test.each([
  ["major", "lexer", ["cli", "codemirror", "evaluator", "lexer", "parser", "plugin", "repl"]],
  ["major", "evaluator", ["cli", "evaluator", "python-stdlib", "repl"]],
  ["patch", "parser", ["cli", "parser"]],
  ["minor", "cli", ["cli"]],
])("a %s change to %s bumps %j", (kind, name, expected) => {
  const copy = copyOfRepository();
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  const changesets = join(copy, ".changeset");
  for (const file of readdirSync(changesets)) if (file.endsWith(".md")) rmSync(join(changesets, file));
  writeFileSync(join(changesets, "change.md"), `---\n"@patois/${name}": ${kind}\n---\n\nA change.\n`);

  run(copy, tool("changeset"), "version");

  const bumped = packageFolders().filter(
    (folder) => readManifest(join(copy, folder)).version !== readManifest(join(root, folder)).version,
  );
  expect(bumped.map((folder) => basename(folder)).sort()).toEqual(expected);
});
