// An ANTLR grammar in the shared model, as it was written, for the tools that show a grammar.

import type * as Shared from "../../grammar/model.js";
import { type AntlrGrammar, type Block, DEFAULT_MODE, type Element, isTokenName, type Rule } from "./model.js";

/** Sets, wildcards and predicates become regexes that have only their spans, so the result cannot be compiled. */
export function modelOf({ parserRules, lexerRules, modes, span }: AntlrGrammar): Shared.Grammar {
  const written = lexerRules.filter(({ name }) => isTokenName(name));
  const common = ({ name, span, body, mode }: Rule): Pick<Shared.Rule, "name" | "span" | "body" | "mode"> => {
    return { name, span, body: choiceOf(body), mode: mode === DEFAULT_MODE ? undefined : mode };
  };
  return {
    rules: parserRules.map((rule) => ({ ...common(rule), shape: "node", parameters: [] })),
    terminals: written.map((rule) => ({ ...common(rule), hidden: false, modeChanges: [] })),
    ignores: written
      .filter(isIgnored)
      .map(({ name, span }) => ({ atom: { kind: "reference", name, span, arguments: [] }, mode: undefined })),
    precedence: [],
    modes: modes.length > 1 ? modes : [],
    softKeywords: [],
    displayNames: [],
    highlights: [],
    amendments: [],
    imports: [],
    indentation: undefined,
    span,
  };
}

function isIgnored({ body }: Rule): boolean {
  return body.alternatives.every(({ commands }) => commands.some(({ name }) => name === "skip" || name === "channel"));
}

function choiceOf({ alternatives, span }: Block): Shared.Choice {
  return {
    kind: "choice",
    alternatives: alternatives.map(({ elements, label, span }) => ({
      items: elements.filter(({ kind }) => kind !== "action").map(expressionOf),
      alias: label && { ...label, shape: "node" },
      span,
    })),
    span,
  };
}

function expressionOf(element: Element): Shared.Expression {
  const { span } = element;
  switch (element.kind) {
    case "literal":
      return { ...element, ignoreCase: false };
    case "reference":
      return { ...element, arguments: [] };
    case "block":
      return choiceOf(element);
    case "repeat":
      return {
        kind: "repeat",
        item: expressionOf(element.item),
        min: element.min,
        max: element.max,
        lazy: !element.greedy,
        span,
      };
    case "labelled":
      return { kind: "labelled", label: element.label, item: expressionOf(element.item), span };
    case "set":
    case "wildcard":
    case "not":
    case "action":
    case "predicate":
      return { kind: "regex", source: "", flags: "", span };
  }
}
