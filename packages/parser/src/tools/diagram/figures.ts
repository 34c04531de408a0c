import type { Box } from "./draw/box.js";
import { type LayoutOptions, layOut } from "./draw/layout.js";
import type { Diagram } from "./model.js";

export interface Figure extends Diagram {
  /** Unique, and safe in an attribute or a URL as it is. */
  readonly id: string;
  readonly box: Box;
}

export interface FigureOptions extends LayoutOptions {
  /** Starts every id. Give each embed on a page its own. Default: `"rule-"`. */
  readonly idPrefix?: string | undefined;
}

/** Lays out diagrams and links them. A name defined twice links to its first definition. */
export function figuresOf(diagrams: readonly Diagram[], options: FigureOptions): Figure[] {
  const ids = new Map<string, string>();
  const named = diagrams.map((diagram, index) => {
    const id = `${options.idPrefix ?? "rule-"}${diagram.name}`.replace(/[^\w-]/g, (unit) => `.${unit.charCodeAt(0)}.`);
    if (ids.has(diagram.name)) return { ...diagram, id: `${id}:${index}` };
    ids.set(diagram.name, id);
    return { ...diagram, id };
  });
  return named.map((diagram) => ({ ...diagram, box: layOut(diagram.part, ids, options) }));
}
