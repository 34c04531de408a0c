import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join, resolve } from "node:path";
import { printable } from "@patois/lexer";
import { describeSystemError } from "@patois/repl/files";
import type { Options } from "../command-line/table.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { languageByExtension } from "../languages/choose.js";
import { starterFiles } from "../starter/files.js";

/** A path as a shell takes it. */
function typed(path: string): string {
  return printable(/^[\w./\\:-]+$/.test(path) ? path : `'${path.replaceAll("'", String.raw`'\''`)}'`);
}

export async function main([folder]: readonly [string], _: Options, host: Host): Promise<Exit> {
  const target = resolve(host.cwd, folder);
  const wanted = basename(target)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "");
  const name = wanted === "" || languageByExtension(`example.${wanted}`) !== undefined ? "mine" : wanted;
  const files = starterFiles(name);
  try {
    const taken = [...files.keys()].filter((file) => lstatSync(join(target, file), { throwIfNoEntry: false }));
    if (taken.length > 0)
      throw new UsageError(`${folder} already has ${taken.join(", ")}`, "nothing was written; name another folder");
    mkdirSync(target, { recursive: true });
    for (const [file, text] of files) writeFileSync(join(target, file), text, { flag: "wx" });
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`cannot write in ${folder}: ${describeSystemError(error)}`);
  }
  const inside = (file: string): string => typed((isAbsolute(folder) ? "" : "./") + join(folder, file));
  host.write(`Wrote ${[...files.keys()].join(", ")} in ${printable(folder)}. Next:

  patois run ${inside(`example.${name}`)} --lang ${inside("index.mjs")}
  patois repl --lang ${inside("index.mjs")}
  patois test ${inside("grammar.tests")}
  patois diagram ${inside("grammar.patois")} -o ${inside("grammar.html")}
`);
  return Exit.success;
}
