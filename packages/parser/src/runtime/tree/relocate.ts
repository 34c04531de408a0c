import type { Source } from "@patois/lexer";
import type { SyntaxNode } from "../types.js";
import { before, Cells, Field, Header, labelSetOf } from "./buffer.js";
import type { Stored } from "./nodes.js";

/**
 * Makes a tree that was just parsed from parts of `text` stand for `text` itself. `place` gives the offset there for
 * each offset in what was parsed. Call it before reading any of the nodes. `source`, if given, must hold `text`.
 */
export function relocate(root: SyntaxNode, text: string, place: (offset: number) => number, source?: Source): void {
  const { document, cell: last } = root as Stored;
  Object.assign(document, { text, source });
  const { buffer } = document;
  const first = before(buffer, last);
  for (let cell = last; cell > first; ) {
    const header = buffer[cell + Field.Header]!;
    // The start and end of a run are cells of the buffer, not offsets in the text.
    if ((header & Header.Hidden) === 0 || labelSetOf(header) === 0) {
      buffer[cell + Field.Start] = place(buffer[cell + Field.Start]!);
      buffer[cell + Field.End] = place(buffer[cell + Field.End]!);
    }
    cell -= (header & Header.Tree) === 0 ? Cells.Token : Cells.Tree;
  }
}
