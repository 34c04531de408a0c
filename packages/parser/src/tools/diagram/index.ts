import type { Parser } from "../../combinators/parser.js";
import { loadGrammar } from "../../notations/patois/imports.js";
import { type DiagramOptions, drawAll, drawGrammar } from "./draw-grammar.js";
import { diagramsOfParser } from "./from-combinators.js";

export type { DiagramOptions };

/**
 * Draws every rule and terminal of a grammar, even one that has conflicts or undefined names; or a combinator parser.
 * @throws GrammarError if the text is not a grammar, or an import fails.
 */
export function drawDiagram(grammar: string | Parser<unknown>, options: DiagramOptions = {}): string {
  if (typeof grammar !== "string") return drawAll(diagramsOfParser(grammar, options.showLabels ?? true), options);
  return drawGrammar(loadGrammar(grammar, options), options);
}
