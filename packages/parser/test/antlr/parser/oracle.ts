// ANTLR's own trees: antlr-ng builds the automata of a combined grammar, and antlr4ng interprets them.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BailErrorStrategy, CharStream, CommonTokenStream, ParserRuleContext, Token } from "antlr4ng";
import { ParseError } from "../../../src/index.js";

// The main entry of antlr-ng 1.0.10 fails to load, because it exports a type as if it were a value.
const { Tool } = await import(new URL("Tool.js", import.meta.resolve("antlr-ng")).href);

/** For `grammar G`: a function that shows a text's tree from the first rule. There is none if antlr-ng refuses it. */
export function oracleOf(source: string): ((text: string) => string) | undefined {
  const folder = mkdtempSync(join(tmpdir(), "patois-parser-"));
  try {
    const path = join(folder, "G.g4");
    writeFileSync(path, source);
    const tool = new Tool(["-o", folder, path]);
    let isRefused = false;
    tool.errorManager.addListener({ info() {}, warning() {}, error: () => (isRefused = true) });
    const grammar = tool.loadGrammar(path);
    tool.process(grammar, false);
    return isRefused ? undefined : (text) => interpret(grammar, text);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function interpret(grammar, text: string): string {
  const lexer = grammar.implicitLexer.createLexerInterpreter(CharStream.fromString(text));
  const parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
  parser.removeErrorListeners();
  parser.errorHandler = new BailErrorStrategy();
  const show = (node) => {
    if (!(node instanceof ParserRuleContext)) return node.symbol.type === Token.EOF ? [] : [node.getText()];
    return [`(${[parser.ruleNames[node.ruleIndex], ...node.children.flatMap(show)].join(" ")})`];
  };
  try {
    return show(parser.parse(0))[0];
  } catch {
    return "error";
  }
}

/** Our tree for a text, shown as the oracle shows ANTLR's. */
export function outcome(parser, text: string, options?): string {
  const show = (node) =>
    node.kind === "token" ? node.value : `(${[node.name, ...node.children.map(show)].join(" ")})`;
  try {
    return show(parser.parse(text, options));
  } catch (thrown) {
    if (thrown instanceof ParseError) return "error";
    throw thrown;
  }
}
