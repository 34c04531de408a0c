// The notation's grammar model, saved as JSON.
//
// The notation is read by tables that it generated itself, so a change to the
// format of tables would leave nothing able to read it. The seed breaks that
// circle: making tables from a model needs no parser.

import { fileURLToPath } from "node:url";
import { Source, type Span } from "@patois/lexer";
import type { Grammar } from "../src/grammar/model.js";

export const NOTATION = "notations/patois/notation.patois";
export const SEED_PATH = fileURLToPath(new URL("seed.generated.ts", import.meta.url));

export function saveSeed(grammar: Grammar): string {
  const json = JSON.stringify(grammar, (key: string, value: unknown): unknown => {
    if (key === "span") return (value as Span).start;
    return value === Infinity ? null : value;
  });
  return `// Generated from ${NOTATION}. See seed.ts.\n\nexport const seed: string = ${JSON.stringify(json)};\n`;
}

/** Spans keep only their order, which breaks ties between terminals. */
export function loadSeed(json: string): Grammar {
  const source = new Source(json);
  return JSON.parse(json, (key: string, value: unknown): unknown => {
    if (key === "span") return source.span(value as number);
    return value ?? Infinity;
  }) as Grammar;
}
