// ANTLR's own tokens: antlr-ng builds the automaton of a lexer grammar, and antlr4ng interprets it.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BaseErrorListener, CharStream, Token } from "antlr4ng";

// The main entry of antlr-ng 1.0.10 fails to load, because it exports a type as if it were a value.
const { Tool } = await import(new URL("Tool.js", import.meta.resolve("antlr-ng")).href);

/** ANTLR's lexer would go on for ever, or pops its last mode. */
export const BROKEN = "broken";

class Refuser extends BaseErrorListener {
  override syntaxError(): never {
    throw new SyntaxError();
  }
}

/**
 * For `lexer grammar L`: a function that lists a text's tokens of the default channel, or says "error" or `BROKEN`.
 * There is none if antlr-ng refuses the grammar. Each predicate is true after an even number of code points.
 */
export function oracleOf(source: string): ((text: string) => string[] | string) | undefined {
  const folder = mkdtempSync(join(tmpdir(), "patois-lexer-"));
  try {
    const path = join(folder, `${/grammar (\w+)\s*;/.exec(source)![1]}.g4`);
    writeFileSync(path, source);
    const tool = new Tool(["-o", folder, path]);
    let isRefused = false;
    tool.errorManager.addListener({ info() {}, warning() {}, error: () => (isRefused = true) });
    const grammar = tool.loadGrammar(path);
    tool.process(grammar, false);
    if (isRefused) return undefined;
    const lexer = (grammar.implicitLexer ?? grammar).createLexerInterpreter(CharStream.fromString(""));
    lexer.removeErrorListeners();
    lexer.addErrorListener(new Refuser());
    lexer.sempred = () => lexer.inputStream.index % 2 === 0;
    const match = lexer.interpreter.match.bind(lexer.interpreter);
    return (text) => {
      let matchesLeft = 20 * text.length + 20;
      lexer.interpreter.match = (...args: unknown[]) => {
        if (matchesLeft-- === 0) throw new RangeError();
        return match(...args);
      };
      lexer.inputStream = CharStream.fromString(text);
      const tokens: string[] = [];
      try {
        for (let token = lexer.nextToken(); token.type !== Token.EOF; token = lexer.nextToken()) {
          if (token.channel === 0) tokens.push(`${lexer.vocabulary.getSymbolicName(token.type)} ${token.text}`);
        }
        return tokens;
      } catch (error) {
        return error instanceof SyntaxError ? "error" : BROKEN;
      }
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
