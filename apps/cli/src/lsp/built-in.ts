// The built-in languages and the foreign notations, described as a patois.json describes a user's.

import type { Language } from "@patois/evaluator";
import type { Parser } from "@patois/parser";
import { parser as banana } from "@patois/parser/banana";
import { parser as calc } from "@patois/parser/calc";
import { antlrNotation, larkNotation } from "@patois/parser/editor/notation";
import { parser as python } from "@patois/parser/python";
import type { Syntax } from "./syntax.js";

/** By the language's name. */
export const BUILT_IN: ReadonlyMap<string, Syntax> = new Map<string, Syntax>([
  [
    "banana",
    {
      parser: banana as Parser,
      symbols: {
        definitions: "let > .name, for > .name, lambda > .parameters",
        references: "NAME",
        scopes: "lambda",
        loops: "for",
      },
      builtins: namesOf(async () => (await import("@patois/evaluator/banana")).banana),
    },
  ],
  [
    "calc",
    {
      parser: calc as Parser,
      symbols: {
        definitions:
          "assignment > .target, definition > .head > .name, definition > .head > .arguments, lambda > .parameters",
        references: ["NAME", "QUOTED_NAME"]
          .map((name) => `${name}:not(field > .key, method_call > .key, entry > .key)`)
          .join(", "),
        scopes: "definition, lambda",
      },
      builtins: namesOf(async () => (await import("@patois/evaluator/calc")).calc),
    },
  ],
  [
    "python",
    { parser: python as Parser, builtins: namesOf(async () => (await import("@patois/evaluator/python")).python) },
  ],
]);

/** Their names are followed within one file. */
export const NOTATIONS: Readonly<Record<"lark" | "antlr", Syntax>> = {
  lark: {
    parser: larkNotation as Parser,
    symbols: {
      definitions: "definition > .name, definition > .parameters, declare > .names, import > .names, import > .alias",
      references: "RULE:not(alternative > .alias), TERMINAL",
      scopes: "definition",
    },
  },
  antlr: {
    parser: antlrNotation as Parser,
    symbols: {
      definitions: "rule > .name, lexer_rule > .name, mode > .name, tokens > .names, channels > .names",
      references: "reference > .name, command > .argument",
    },
  },
};

/** A language is loaded when its names are first needed. */
function namesOf(load: () => Promise<Language>): () => Promise<readonly string[]> {
  let names: readonly string[] | undefined;
  return async () => {
    const { createSandbox } = await import("@patois/evaluator");
    names ??= createSandbox(await load()).names({ builtins: true });
    return names;
  };
}
