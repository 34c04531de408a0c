// What the root scripts share. They are plain JavaScript because they run before anything is installed.
// Importing this file ends the process if the development tools do not support this version of Node.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const STANDARD_ERROR = 2;

refuseUnsupportedNode();

/** Checks Node against the root's `engines`, whose alternatives must each be `^X.Y.0` or `>=X.Y.0`. */
function refuseUnsupportedNode() {
  const { node } = process.versions;
  const [major, minor] = node.split(".").map(Number);
  const ranges = [...readManifest(".").engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g)];
  const allows = ([, operator, leastMajor, leastMinor]) =>
    major === Number(leastMajor) ? minor >= Number(leastMinor) : operator === ">=" && major > Number(leastMajor);
  if (ranges.some(allows)) return;
  const names = ranges.map(([, operator, x, y]) => `${x}.${y} or ${operator === "^" ? `a later ${x}.x` : "later"}`);
  console.error(`Patois's development tools need Node ${names.join(", or ")}, and this is Node ${node}.`);
  process.exit(2);
}

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

/** The folders of the workspace's packages, such as `packages/lexer`. */
export function packageFolders() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")));
}

/**
 * Runs a shell command in the root, with the workspace's tools on the path, and gives its exit code.
 * @param {string} command
 * @param {import("node:child_process").StdioOptions} stdio
 */
export function shell(command, stdio = "inherit") {
  const PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: "1" };
  return spawnSync(command, { cwd: root, env, shell: true, stdio }).status ?? 1;
}

/**
 * Runs a step of the set-up, leaving standard input and output to the user's program. Exits if it fails.
 * @param {string} command
 */
export function setUp(command) {
  const status = shell(command, ["ignore", STANDARD_ERROR, STANDARD_ERROR]);
  if (status !== 0) process.exit(status);
}

/** Installs the dependencies unless they match the lockfile. A fresh machine has no pnpm, so npx fetches it. */
export function install() {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  const installed = join(root, "node_modules", ".installed-lockfile");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lockfile) return;
  const pnpm = `npx --yes --package ${readManifest(".").packageManager} pnpm`;
  setUp(`${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false --config.updateNotifier=false`);
  writeFileSync(installed, lockfile);
}
