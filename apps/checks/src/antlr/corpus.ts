// A corpus is a folder with a folder for each grammar, which holds its `.g4` files and `examples/`.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** One grammar of a corpus. */
export interface Sample {
  readonly folder: string;
  /** The path of the parser grammar, or of the combined one. */
  readonly main: string;
  /** The path of its `tokenVocab`, if it has one. */
  readonly lexer: string | undefined;
  readonly grammars: readonly string[];
  /** The rule that a desc.xml names, as those of antlr/grammars-v4 may. */
  readonly start: string | undefined;
  readonly examples: readonly string[];
}

/** The folders that hold grammars: `folder` itself, or else those under it. */
export function sampleFolders(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => name.endsWith(".g4"))) return existsSync(join(folder, "examples")) ? [folder] : [];
  return entries.filter((entry) => entry.isDirectory()).flatMap(({ name }) => sampleFolders(join(folder, name)));
}

/** Finds the main grammar of a folder, which is one with parser rules that no other imports. */
export function readSample(folder: string): Sample {
  const grammars = readdirSync(folder)
    .filter((name) => name.endsWith(".g4"))
    .map((name) => join(folder, name));
  const textOf = (path: string): string => readFileSync(path, "utf8");
  const imported = grammars.flatMap((path) => /^\s*import\s([\w\s,]+);/m.exec(textOf(path))?.[1]?.match(/\w+/g) ?? []);
  const main = grammars.find(
    (path) => !/^\s*lexer\s+grammar\s/m.test(textOf(path)) && !imported.includes(basename(path, ".g4")),
  );
  if (main === undefined) throw new Error(`${folder} has no parser grammar`);
  const vocabulary = /\btokenVocab\s*=\s*'?(\w+)/.exec(textOf(main))?.[1];
  const description = join(folder, "desc.xml");
  return {
    folder,
    main,
    lexer: vocabulary && join(folder, `${vocabulary}.g4`),
    grammars,
    start: existsSync(description) ? /<entry-point>\s*(\w+)/.exec(textOf(description))?.[1] : undefined,
    examples: readdirSync(join(folder, "examples"), { recursive: true, encoding: "utf8" })
      .map((name) => join(folder, "examples", name))
      .filter((path) => !/\.(tree|errors)$/.test(path) && statSync(path).isFile())
      .sort(),
  };
}
