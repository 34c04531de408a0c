// A grammar's token types: those of its lexer rules, those that it declares, and those that its parser rules imply.

import type { Diagnostic } from "@patois/lexer";
import { didYouMean, fail, warning } from "../../../grammar/error.js";
import type { Name } from "../../../grammar/model.js";
import {
  type AntlrFile,
  type AntlrGrammar,
  DEFAULT_MODE,
  EOF,
  elementsOf,
  isTokenName,
  type Literal,
  type Rule,
} from "../model.js";

/** In a combined grammar, `parser` and `lexer` are the same file. */
export function vocabularyOf(
  parser: AntlrFile,
  lexer: AntlrFile,
): Pick<AntlrGrammar, "lexerRules" | "tokens" | "literals" | "warnings"> {
  const written = lexer.rules.filter(({ kind }) => kind !== "parser");
  const used = parser.rules.flatMap(({ kind, body }) => (kind === "parser" ? elementsOf(body) : []));
  const literals = new Map<string, string>();
  for (const rule of written) {
    const text = literalOf(rule)?.text;
    if (text !== undefined && !literals.has(text)) literals.set(text, rule.name);
  }

  const implied: Rule[] = [];
  for (const element of used) {
    if (element.kind !== "literal" || literals.has(element.text)) continue;
    if (parser !== lexer) {
      fail("undefined-literal", `no rule of '${lexer.name}' is this literal and no more`, element.span, [
        "add such a rule to the lexer grammar, or name the token here",
      ]);
    }
    implied.push(ruleFor(element));
    literals.set(element.text, implied.at(-1)!.name);
  }

  const lexerRules = [...implied, ...written];
  const tokens = new Map<string, Name>();
  const declaredFirst = lexer.kind === "lexer" ? lexer.tokens : [];
  for (const { name, span } of [
    ...declaredFirst,
    ...lexerRules.filter(({ kind }) => kind === "lexer"),
    ...parser.tokens,
  ]) {
    if (!tokens.has(name)) tokens.set(name, { name, span });
  }
  const warnings: Diagnostic[] = [];
  for (const element of used) {
    if (element.kind !== "reference") continue;
    const { name, span } = element;
    if (!isTokenName(name) || name === EOF || tokens.has(name)) continue;
    const isFragment = written.some((rule) => rule.name === name);
    const hints = isFragment ? ["a fragment makes no tokens"] : didYouMean(name, tokens.keys());
    warnings.push(warning("undefined-token", `the lexer never makes '${name}'`, span, hints));
    tokens.set(name, { name, span });
  }
  return { lexerRules, tokens: [...tokens.values()], literals, warnings };
}

/** The literal that a lexer rule gives a name to, if that is all it matches. */
export function literalOf({ kind, body: { alternatives } }: Rule): Literal | undefined {
  const [first, ...others] = alternatives[0]!.elements;
  const alone = others.every((other) => other.kind === "action" || other.kind === "predicate");
  return kind === "lexer" && alternatives.length === 1 && first?.kind === "literal" && alone ? first : undefined;
}

function ruleFor(literal: Literal): Rule {
  const { text, span } = literal;
  const alternative = { elements: [literal], label: undefined, rightAssociative: false, commands: [], span };
  const body = { kind: "block", alternatives: [alternative], span } as const;
  return { kind: "lexer", name: JSON.stringify(text), span, mode: DEFAULT_MODE, caseInsensitive: undefined, body };
}
