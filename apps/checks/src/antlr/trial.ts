// The child process that tries one grammar, so that a hang or a crash costs only that grammar.

import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { SyntaxNode } from "@patois/parser";
import { createAntlrParser } from "@patois/parser/antlr";
import { readSample } from "./corpus.js";
import type { Expected } from "./oracle.js";

/** How Patois did on the examples that ANTLR accepts. */
export interface Outcome {
  readonly accepted: number;
  readonly equal: number;
  readonly buildMs: number;
  readonly problems: readonly string[];
}

function flatten(tree: SyntaxNode, rules: Expected["rules"]): string[] {
  const items: string[] = [];
  const visit = (node: SyntaxNode): void => {
    if (node.kind === "token") items.push(JSON.stringify(node.value));
    else {
      items.push(`(${Object.hasOwn(rules, node.name) ? rules[node.name] : node.name}`);
      node.children.forEach(visit);
      items.push(")");
    }
  };
  visit(tree);
  return items;
}

function difference(wanted: readonly string[], got: readonly string[]): string | undefined {
  const index = wanted.findIndex((item, at) => item !== got[at]);
  if (index < 0) return undefined;
  const around = (items: readonly string[]): string => items.slice(Math.max(0, index - 8), index + 10).join(" ");
  return `the trees differ\n    ANTLR:  ${around(wanted)}\n    Patois: ${around(got)}`;
}

function tryGrammar(folder: string, { start, rules, trees }: Expected): Outcome {
  const { main, examples } = readSample(folder);
  const resolve = (name: string): { file: string; text: string } | undefined => {
    const file = join(folder, name);
    return existsSync(file) ? { file, text: readFileSync(file, "utf8") } : undefined;
  };
  const outcome = { accepted: 0, equal: 0, buildMs: 0, problems: [] as string[] };
  const attempt = (name: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      outcome.problems.push(`${basename(name)}: ${String(error).split("\n")[0]!.slice(0, 300)}`);
    }
  };
  attempt(main, () => {
    const began = performance.now();
    const parser = createAntlrParser(readFileSync(main, "utf8"), { file: main, start, resolve });
    outcome.buildMs = performance.now() - began;
    examples.forEach((example, index) => {
      const wanted = trees[index];
      if (!wanted) return;
      attempt(example, () => {
        const tree = parser.parse(readFileSync(example, "utf8"));
        outcome.accepted++;
        const problem = difference(wanted, flatten(tree, rules));
        if (problem === undefined) outcome.equal++;
        else outcome.problems.push(`${basename(example)}: ${problem}`);
      });
    });
  });
  return outcome;
}

console.log(JSON.stringify(tryGrammar(process.argv[2]!, JSON.parse(readFileSync(0, "utf8")))));
