import type { AnyParser } from "./survey.js";

/** The nodes that span lines, in order: for each line that some begin on, the outermost. The text may have errors. */
export function folds(
  parser: AnyParser,
  text: string,
): {
  /** The offset at which the node begins. */
  start: number;
  /** The offset just past the node. */
  end: number;
}[] {
  const { tree } = parser.recover(text);
  if (tree.kind === "token") return [];
  const lineOf = (offset: number): number => tree.source.position(offset).line;
  const found: { start: number; end: number }[] = [];
  const cursor = tree.cursor();
  // A root that is a list of statements is the whole file, which nobody wants folded. One in brackets is not.
  const isBracketed = /[[({]/.test(text[tree.start] ?? "");
  for (let more = isBracketed || cursor.next(), lastLine = 0; more; more = cursor.next()) {
    const { start, end } = cursor;
    const line = lineOf(start);
    if (line <= lastLine || lineOf(end - 1) <= line) continue;
    found.push({ start, end });
    lastLine = line;
  }
  return found;
}
