// The answer to `patois/diagram`, with which an editor shows a grammar's railroad diagram while it is typed.

import { drawAntlrDiagram } from "@patois/parser/antlr";
import { drawDiagram } from "@patois/parser/diagram";
import { drawLarkDiagram } from "@patois/parser/lark";
import { withLineFeeds } from "../io/decode.js";
import { diagnosticsOf } from "../io/report.js";
import type { NotationName } from "../languages/choose.js";
import { importsThrough, type Read } from "./files.js";

const DRAWERS = { patois: drawDiagram, lark: drawLarkDiagram, antlr: drawAntlrDiagram } as const;

/** A whole page, or `undefined` if the grammar cannot be read. The diagnostics then say why. */
export function diagramOf(file: string, notation: NotationName, read: Read): { html: string } | undefined {
  const readGrammar: Read = (path) => {
    const text = read(path);
    return text && withLineFeeds(text);
  };
  try {
    return { html: DRAWERS[notation](readGrammar(file) ?? "", { file, resolve: importsThrough(readGrammar) }) };
  } catch (error) {
    if (diagnosticsOf(error).length === 0) throw error;
    return undefined;
  }
}
