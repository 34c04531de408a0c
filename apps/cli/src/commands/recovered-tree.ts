// Prints a recovered tree with its marks: the nodes that were made up, and the text that was skipped.

import { printable } from "@patois/lexer";
import { type Parser, type SyntaxNode, writeTree } from "@patois/parser/runtime";

type Recovered = Pick<ReturnType<Parser<SyntaxNode>["recover"]>, "tree" | "skipped">;
type Write = (piece: string) => void;

/** The most characters of skipped text that are shown. */
const MAX_SHOWN = 60;
const PIECE_LENGTH = 1 << 16;

/** The lines of `pretty()`, with `(missing)` after each node that was made up. Then a line for each skipped stretch. */
export function writeRecoveredLines({ tree, skipped }: Recovered, write: Write): void {
  const cursor = tree.kind === "tree" ? tree.cursor() : undefined;
  const mark = (line: string): string => {
    const { missing } = cursor?.node ?? tree;
    cursor?.next();
    return missing ? `${line} (missing)` : line;
  };
  // Each node has one line, and a piece never ends inside one.
  writeTree(tree, "pretty", (piece) => write(piece.replace(/[^\n]+/g, mark)));
  for (const { start, end } of skipped) {
    const [from, to] = [start, end]
      .map((offset) => tree.source.position(offset))
      .map(({ line, col }) => `${line}:${col}`);
    const shown = JSON.stringify(tree.source.text.slice(start, Math.min(end, start + MAX_SHOWN)));
    write(`\nskipped ${from}-${to} ${printable(shown)}${end - start > MAX_SHOWN ? "..." : ""}`);
  }
}

/** The tree as JSON, with `"missing": true` on each node that was made up and `"skipped"` on the root. */
export function writeRecoveredJson({ tree, skipped }: Recovered, write: Write): void {
  const pending: (SyntaxNode | string)[] = [tree];
  let piece = "";
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (piece.length >= PIECE_LENGTH) {
      write(piece);
      piece = "";
    }
    if (typeof item === "string") {
      piece += item;
      continue;
    }
    const marks = { ...(item.missing && { missing: true }), ...(item === tree && { skipped }) };
    if (item.kind === "token") {
      const json = item.toJSON();
      piece += JSON.stringify(json && { ...json, ...marks });
      continue;
    }
    const { name, children, start, end } = item;
    piece += `{"name":${JSON.stringify(name)},"children":[`;
    pending.push(`],${JSON.stringify({ start, end, ...marks }).slice(1)}`);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]!, i > 0 ? "," : "");
  }
  write(piece);
}
