// Trees as text and as JSON, at any depth.

import { printable } from "@patois/lexer";
import { PLACEHOLDER } from "../tables.js";
import type { SyntaxNode, Token, TokenJson, Tree, TreeJson } from "../types.js";
import { fold } from "./walk.js";

/** Indentation makes the output quadratic in the depth, so deeper lines give their depth as a number instead. */
const MAX_INDENT = 1000;
const MAX_INSPECTED_LINES = 200;
const PIECE_LENGTH = 1 << 16;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A tree's children, not cached, so that printing a large tree needs little more memory than its buffer. */
function childrenOf(tree: Tree & { makeChildren?(): SyntaxNode[] }): readonly SyntaxNode[] {
  return tree.makeChildren?.() ?? tree.children;
}

/** Gives `write` the text of `pretty()` or of `JSON.stringify`, in pieces, since it may not fit in one string. */
export function writeTree(root: SyntaxNode, format: "pretty" | "json", write: (piece: string) => void): void {
  let piece = "";
  const add = (text: string): void => {
    if (piece.length >= PIECE_LENGTH) {
      write(piece);
      piece = "";
    }
    piece += text;
  };
  if (format === "json") addJson(root, add);
  else addLines(root, Number.POSITIVE_INFINITY, add);
  write(piece);
}

export function pretty(root: SyntaxNode, maxLines = Number.POSITIVE_INFINITY): string {
  const parts: string[] = [];
  addLines(root, maxLines, (line) => parts.push(line));
  return parts.join("");
}

function addLines(root: SyntaxNode, maxLines: number, add: (text: string) => void): void {
  const pending: [SyntaxNode, number][] = [[root, 0]];
  for (let count = 0; pending.length > 0 && count < maxLines; count++) {
    const [node, depth] = pending.pop()!;
    const indent = (count > 0 ? "\n" : "") + (depth > MAX_INDENT ? `[${depth}] ` : "  ".repeat(depth));
    if (node.kind === "token") {
      add(`${indent}${quote(node.name)} ${quote(node.value)}`);
    } else {
      add(`${indent}${node.name}:`);
      const children = childrenOf(node);
      for (let i = children.length - 1; i >= 0; i--) pending.push([children[i]!, depth + 1]);
    }
  }
  if (pending.length > 0) add("\n...");
}

/** What `console.log` shows. */
export function inspect(node: SyntaxNode): string {
  return pretty(node, MAX_INSPECTED_LINES);
}

function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const special = mark === "'" ? /[\\\n\r\t']/g : /[\\\n\r\t]/g;
  return mark + printable(text.replace(special, (character) => ESCAPES[character] ?? `\\${character}`)) + mark;
}

export function tokenToJson({ name, value, start, end }: Pick<Token, keyof TokenJson>): TokenJson | null {
  return name === PLACEHOLDER ? null : { name, value, start, end };
}

export function treeToJson(root: Tree): TreeJson {
  return fold<TreeJson | TokenJson | null>(
    root,
    () => true,
    tokenToJson,
    ({ name, start, end }, children) => ({ name, children, start, end }),
  ) as TreeJson;
}

function addJson(root: SyntaxNode, add: (text: string) => void): void {
  const pending: (SyntaxNode | string)[] = [root];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === "string") {
      add(item);
    } else if (item.kind === "token") {
      add(JSON.stringify(item));
    } else {
      add(`{"name":${JSON.stringify(item.name)},"children":[`);
      pending.push(`],"start":${item.start},"end":${item.end}}`);
      const children = childrenOf(item);
      for (let i = children.length - 1; i >= 0; i--) {
        pending.push(children[i]!);
        if (i > 0) pending.push(",");
      }
    }
  }
}
