// What a parser returned, as the text of an expectation.

import type { SyntaxNode } from "../../runtime/types.js";

/** Deeper lines are indented no further, which keeps the text linear in the value's size. */
const MAX_INDENT = 100;

type Entry = readonly [label: string, value: unknown];

/** A node as `pretty()` prints it. Any other value as indented JSON, extended to what JSON cannot tell apart. */
export function show(root: unknown): string {
  if (isNode(root)) return root.pretty();
  const parts: string[] = [];
  const path = new Set<object>();
  const open: { readonly owner: object; readonly entries: readonly Entry[]; readonly close: string; next: number }[] =
    [];
  const lineBreak = (): string => `\n${"  ".repeat(Math.min(open.length, MAX_INDENT))}`;
  const begin = (value: unknown): void => {
    if (typeof value !== "object" || value === null || value instanceof RegExp) {
      parts.push(showAtom(value));
    } else if (path.has(value)) {
      parts.push("<cycle>");
    } else {
      const [opener, entries, close] = takeApart(value);
      parts.push(opener);
      path.add(value);
      open.push({ owner: value, entries, close, next: 0 });
    }
  };
  begin(root);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const entry = top.entries[top.next++];
    if (entry) {
      parts.push(top.next > 1 ? "," : "", lineBreak(), entry[0]);
      begin(entry[1]);
    } else {
      path.delete(open.pop()!.owner);
      parts.push(top.entries.length > 0 ? lineBreak() : "", top.close);
    }
  }
  return parts.join("");
}

function takeApart(value: object): [opener: string, entries: Entry[], close: string] {
  const items = (list: Iterable<unknown>): Entry[] => Array.from(list, (item) => ["", item]);
  if (Array.isArray(value)) return ["[", items(value), "]"];
  if (value instanceof Map) return ["Map [", items(value), "]"];
  if (value instanceof Set) return ["Set [", items(value), "]"];
  if (value instanceof Date) return ["Date [", items([value.toJSON()]), "]"];
  const entries = Object.entries(isNode(value) ? (value.toJSON() ?? {}) : value);
  return ["{", entries.map(([key, item]) => [`${JSON.stringify(key)}: `, item]), "}"];
}

function showAtom(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "<function>";
  if (typeof value === "symbol") return `Symbol(${JSON.stringify(value.description ?? "")})`;
  return Object.is(value, -0) ? "-0" : String(value);
}

function isNode(value: unknown): value is SyntaxNode {
  const node = value as Partial<SyntaxNode> | null | undefined;
  return (node?.kind === "tree" || node?.kind === "token") && typeof node.pretty === "function";
}
