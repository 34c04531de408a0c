// ANTLR's own trees: antlr-ng builds the automata and antlr4ng interprets them, with every predicate true.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Grammar } from "antlr-ng";
import {
  BailErrorStrategy,
  BaseErrorListener,
  CharStream,
  CommonTokenStream,
  ParserRuleContext,
  type ParseTree,
  Token,
} from "antlr4ng";
import type { Sample } from "./corpus.js";

/** What ANTLR makes of a grammar's examples. */
export interface Expected {
  readonly start: string;
  /** The rule of each `# label`. The interpreter names a node by its rule alone. */
  readonly rules: Readonly<Record<string, string>>;
  /** Each example's tree in preorder, as `(rule`, a token's quoted text and `)`, or null if ANTLR rejects it. */
  readonly trees: readonly (readonly string[] | null)[];
}

/** The two halves of a grammar, as antlr-ng has them. */
export interface Automata {
  readonly lexer: Grammar;
  readonly parser: Grammar;
}

// The main entry of antlr-ng 1.0.10 fails to load, because it exports a type as if it were a value.
const { Tool }: typeof import("antlr-ng") = await import(new URL("Tool.js", import.meta.resolve("antlr-ng")).href);

const CACHE = join(tmpdir(), "patois-antlr-trees");

/** ANTLR's trees, which are kept until the grammar, an example or this file changes. */
export function expectedOf(sample: Sample): Expected {
  const hash = createHash("sha256").update(`${sample.start}`);
  for (const path of [new URL(import.meta.url), ...sample.grammars, ...sample.examples]) {
    hash.update(readFileSync(path)).update("\0");
  }
  const cached = join(CACHE, `${hash.digest("hex")}.json`);
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, "utf8"));
  const automata = automataOf(sample);
  const start = sample.start ?? startOf(automata.parser);
  const rules = [...automata.parser.rules.values()].flatMap((rule) =>
    [...(rule.getAltLabels()?.keys() ?? [])].map((label) => [label, rule.name]),
  );
  const trees = sample.examples.map((path) => treeOf(automata, start, readFileSync(path, "utf8")));
  const expected = { start, rules: Object.fromEntries(rules), trees };
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(cached, JSON.stringify(expected));
  return expected;
}

/** Runs antlr-ng on a sample. A separate lexer hands its token types to the parser through a file. */
function automataOf({ folder, main, lexer }: Sample): Automata {
  const scratch = mkdtempSync(join(tmpdir(), "patois-antlr-"));
  const load = (path: string): Grammar => {
    const tool = new Tool(["-o", scratch, "--lib", folder, "--exact-output-dir", "true", path]);
    const errors: string[] = [];
    const ignore = (): void => {};
    const error = (message: unknown): number => errors.push(String(message));
    tool.errorManager.addListener({ errorManager: tool.errorManager, info: ignore, warning: ignore, error });
    const grammar = tool.loadGrammar(path);
    tool.process(grammar, false);
    if (errors.length > 0) throw new Error(`antlr-ng refuses ${path}: ${errors[0]}`);
    const types = [...grammar.tokenNameToTypeMap, ...grammar.stringLiteralToTypeMap].filter(([, type]) => type > 0);
    writeFileSync(join(scratch, `${grammar.name}.tokens`), types.map((pair) => `${pair.join("=")}\n`).join(""));
    return grammar;
  };
  try {
    const separate = lexer === undefined ? undefined : load(lexer);
    const parser = load(main);
    return { lexer: separate ?? parser.implicitLexer!, parser };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** The first rule that mentions `EOF`, else the first rule. */
function startOf(grammar: Grammar): string {
  const rules = [...grammar.rules.values()].filter(({ name }) => !/^\p{Lu}/u.test(name));
  return (rules.find(({ ast }) => /[ (]EOF[ )]/.test(ast.toStringTree())) ?? rules[0]!).name;
}

class Refuser extends BaseErrorListener {
  override syntaxError(): never {
    throw new SyntaxError("ANTLR rejects the text");
  }
}

/** ANTLR's tree, or null if its lexer or parser reports an error. */
function treeOf(automata: Automata, start: string, text: string): string[] | null {
  const lexer = automata.lexer.createLexerInterpreter(CharStream.fromString(text));
  const parser = automata.parser.createParserInterpreter(new CommonTokenStream(lexer));
  for (const recognizer of [lexer, parser]) {
    recognizer.removeErrorListeners();
    recognizer.addErrorListener(new Refuser());
  }
  parser.errorHandler = new BailErrorStrategy();
  const items: string[] = [];
  const visit = (node: ParseTree): void => {
    if (node instanceof ParserRuleContext) {
      items.push(`(${parser.ruleNames[node.ruleIndex]}`);
      node.children.forEach(visit);
      items.push(")");
    } else if ((node.getPayload() as Token).type !== Token.EOF) items.push(JSON.stringify(node.getText()));
  };
  try {
    visit(parser.parse(automata.parser.getRule(start)!.index));
    return items;
  } catch {
    return null;
  }
}
