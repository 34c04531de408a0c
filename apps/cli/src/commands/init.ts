import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { printable } from "@patois/lexer";
import { describeSystemError } from "@patois/repl/files";
import type { Options } from "../command-line/table.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { isGrammarFile, languageByExtension } from "../languages/choose.js";
import { GITIGNORE, starterFiles } from "../starter/files.js";
import { findClone, vendorFiles } from "../starter/vendor.js";

/** A path as a shell takes it. */
function typed(path: string): string {
  return printable(/^[\w./\\:-]+$/.test(path) ? path : `'${path.replaceAll("'", String.raw`'\''`)}'`);
}

/** Whether a language may take this extension from the built-in languages, the notations and the project's own files. */
function isFree(extension: string): boolean {
  const file = `example.${extension}`;
  return !/^(|ts|js|json|md|html|tests)$/.test(extension) && !isGrammarFile(file) && !languageByExtension(file);
}

/** The step that fills `vendor`, for a CLI that was not installed from its tarball and so carries no packages. */
function packingStep(vendor: string): string {
  const clone = findClone();
  const pack = `run tarballs -- ${typed(vendor)}`;
  return clone === undefined ? `# In a clone of Patois: npm ${pack}` : `npm --prefix ${typed(clone)} ${pack}`;
}

export async function main([folder]: readonly [string], _: Options, host: Host): Promise<Exit> {
  const target = resolve(host.cwd, folder);
  const wanted = basename(target)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "");
  const name = isFree(wanted) ? wanted : "mine";
  const sources = starterFiles(name);
  const vendor = vendorFiles();
  const files = new Map<string, string | Uint8Array>([...sources, ...vendor]);
  const exists = (file: string): boolean => lstatSync(join(target, file), { throwIfNoEntry: false }) !== undefined;
  try {
    const taken = [...files.keys()].filter(exists);
    if (taken.length > 0)
      throw new UsageError(`${folder} already has ${taken.join(", ")}`, "nothing was written; name another folder");
    if (!exists(".gitignore")) files.set(".gitignore", GITIGNORE);
    for (const [file, content] of files) {
      mkdirSync(dirname(join(target, file)), { recursive: true });
      writeFileSync(join(target, file), content, { flag: "wx" });
    }
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`cannot write in ${folder}: ${describeSystemError(error)}`);
  }
  const steps = [
    `cd ${typed(folder.startsWith("-") ? `./${folder}` : folder)}`,
    ...(vendor.size > 0 ? [] : [packingStep(join(target, "vendor"))]),
    "npm install",
    "npm test",
    "npm start",
    "npm run build",
  ];
  host.write(`Wrote a project for .${name} files in ${printable(folder)}. Its README.md says what is where. Next:\n\n`);
  for (const step of steps) host.write(`  ${step}\n`);
  return Exit.success;
}
