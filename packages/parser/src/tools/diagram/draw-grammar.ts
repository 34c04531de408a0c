import type { Grammar } from "../../grammar/model.js";
import type { LoadOptions } from "../../notations/patois/imports.js";
import { type FigureOptions, figuresOf } from "./figures.js";
import { type DetailOptions, diagramsOf } from "./from-grammar.js";
import { htmlPage, type PageOptions } from "./html.js";
import type { Diagram } from "./model.js";
import { svgSheet } from "./svg.js";

/** What a railroad diagram shows, and in which format. */
export interface DiagramOptions extends LoadOptions, DetailOptions, FigureOptions, PageOptions {
  /** Default: `"html"`. */
  readonly format?: "html" | "svg" | undefined;
}

export function drawGrammar(grammar: Grammar, options: DiagramOptions): string {
  return drawAll(diagramsOf(grammar, options), options);
}

export function drawAll(diagrams: readonly Diagram[], options: DiagramOptions): string {
  const figures = figuresOf(diagrams, options);
  const title = options.file?.split(/[\\/]/).at(-1) || "Grammar";
  return options.format === "svg"
    ? svgSheet(figures, title, options.embed ?? false)
    : htmlPage(figures, title, options);
}
