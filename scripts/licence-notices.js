// Puts the licences of the libraries that the CLI bundles beside its build, as their terms ask.

import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./workspace.js";

/**
 * The folder of the package that `name` means in `folder`. Its `exports` may hide its manifest from `resolve`.
 * @param {string} name
 * @param {string} folder
 */
function locate(name, folder) {
  const places = createRequire(join(folder, "package.json")).resolve.paths(name);
  const found = places.map((place) => join(place, name)).find(existsSync);
  if (found === undefined) throw new Error(`${name} is not installed for ${folder}`);
  return realpathSync(found);
}

const cli = join(root, "apps/cli");

/**
 * jiti bundles Babel and others without their licences, so we keep those.
 * @param {string} version
 */
function contentsOfJiti(version) {
  const text = readFileSync(join(cli, "LICENSE-JITI-CONTENTS"), "utf8");
  if (!text.includes(`jiti ${version} `)) throw new Error(`update LICENSE-JITI-CONTENTS for jiti ${version}`);
  return text;
}

const folders = new Set([cli]);
const notices = [];
for (const folder of folders) {
  const { name, version, dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies)) folders.add(locate(dependency, folder));
  if (name.startsWith("@patois/")) continue;
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} has no licence file`);
  notices.push(`# ${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`);
  if (name === "jiti") notices.push(`# Libraries within jiti\n\n${contentsOfJiti(version)}`);
}
// CPython's library and its data are in the build of `@patois/python-stdlib`, and are not among its dependencies.
const stdlib = join(root, "packages/python-stdlib");
for (const file of readdirSync(stdlib).filter((file) => file.startsWith("LICENSE-"))) {
  notices.push(`# ${file} of @patois/python-stdlib\n\n${readFileSync(join(stdlib, file), "utf8").trim()}\n`);
}
writeFileSync(join(cli, "dist/THIRD-PARTY-NOTICES.md"), notices.sort().join("\n"));
