// Folders outside the checkout, and commands run there as a user would run them.

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { afterAll, expect } from "vitest";
import { root } from "../src/repository.js";

const scratch = mkdtempSync(join(tmpdir(), "patois-release-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// What the package managers set for this test would lead a command back to the workspace.
const WORKSPACE_SETTING = /^(NODE_PATH|INIT_CWD|npm_(execpath|package_.*|config_(package|local_prefix|user_agent)))$/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !WORKSPACE_SETTING.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: "1",
};

/** The output of a command, which must succeed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 800_000 });
  expect(status, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`).toBe(0);
  return stdout;
}

export const tool = (name) => join(root, "node_modules/.bin", name);
export const newFolder = () => mkdtempSync(join(scratch, "folder-"));
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** A new project, with these tarballs or URLs installed by npm. */
export function projectWith(...packages) {
  const project = newFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  return project;
}

/** A new git repository that holds the working tree, with nothing installed or built. */
export function copyOfRepository() {
  const copy = newFolder();
  const made = ["node_modules", "dist", "coverage", ".git", ".turbo", ".scratch", "tarballs"];
  cpSync(root, copy, { recursive: true, filter: (path) => path === root || !made.includes(basename(path)) });
  run(copy, "git", "init", "--quiet", "--initial-branch=main");
  run(copy, "git", "add", "--all");
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgSign=false"];
  run(copy, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "--message=Copy");
  return copy;
}

/** Uses each of the CLI's bundles, and looks for the licences of what they hold. */
export function expectWorkingCli(project, dist) {
  const patois = (...args) => run(project, join(project, "node_modules/.bin/patois"), ...args);
  expect(patois("--version")).toBe(`${readManifest(join(root, "apps/cli")).version}\n`);
  expect(patois("eval", "6 * 7")).toBe("42\n");
  expect(patois("eval", "--lang", "python", "print(2 ** 70)")).toBe("1180591620717411303424\n");
  expect(patois("eval", "--lang", "python", "import shlex; shlex.quote('a b')")).toBe(`"'a b'"\n`);
  writeFileSync(join(project, "words.patois"), 'start: WORD+\nWORD: /[a-z]+/\n%ignore " "\n');
  writeFileSync(join(project, "words.txt"), "good day");
  expect(patois("parse", "words.patois", "words.txt")).toContain("day");
  const notices = readFileSync(join(project, "node_modules", dist, "THIRD-PARTY-NOTICES.md"), "utf8");
  for (const name of ["@eslint-community/regexpp", "vscode-jsonrpc", "@babel/core,", "LICENSE-PYTHON"])
    expect(notices).toContain(`# ${name} `);
}
