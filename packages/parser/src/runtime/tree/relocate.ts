import type { Source } from "@patois/lexer";
import type { SyntaxNode } from "../types.js";
import { before, Cells, Field, Header, labelSetOf } from "./buffer.js";
import type { Stored } from "./nodes.js";

/**
 * Makes a tree that was just parsed stand for the part of `text` that lies `shift` characters further on. Call it before
 * reading any of the nodes. `source`, if given, must hold `text`.
 */
export function relocate(root: SyntaxNode, text: string, shift: number, source?: Source): void {
  const { document, cell: last } = root as Stored;
  Object.assign(document, { text, source });
  if (shift === 0) return;
  const { buffer } = document;
  const first = before(buffer, last);
  for (let cell = last; cell > first; ) {
    const header = buffer[cell + Field.Header]!;
    // The start and end of a run are cells of the buffer, not offsets in the text.
    if ((header & Header.Hidden) === 0 || labelSetOf(header) === 0) {
      buffer[cell + Field.Start]! += shift;
      buffer[cell + Field.End]! += shift;
    }
    cell -= (header & Header.Tree) === 0 ? Cells.Token : Cells.Tree;
  }
}
