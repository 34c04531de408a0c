// Reads the caller's data into checked nodes, and words the errors that name a place in it.

import { PatoisError, printable, Source } from "@patois/lexer";
import { PLACEHOLDER } from "../../../runtime/tables.js";
import { meant } from "../names.js";
import type { Tries } from "./tries.js";

/** A token or a tree, as `print` takes it. Nodes and their `toJSON()` are both of this type. */
export type TreeData =
  | {
      /** The name of the rule or alias. */
      readonly name: string;
      /** The children. `null` stands for an absent `[x]` of a Lark grammar. */
      readonly children: readonly (TreeData | null)[];
      /** The children by label. Where they fit several alternatives, the one with these labels is chosen. */
      readonly fields?: object;
    }
  | {
      /** The name of the terminal. */
      readonly name: string;
      /** The token's text. */
      readonly value: string;
    };

export interface Datum {
  readonly parent: Datum | undefined;
  readonly index: number;
  readonly source: unknown;
  name: string;
  kind: number;
  /** The text of a token. A tree has none. */
  value: string | undefined;
  children: readonly Datum[];
  /** The fields that hold this node, if its parent came with `fields`. */
  labels: string[] | undefined;
  /** Terminals that this node's own productions must do without, because the text failed to lex with them. */
  banned: number[] | undefined;
  /** For a real node: the name of its first token, which it keeps if it can. See `openers.ts`. */
  opener: string | undefined;
}

const NO_CHILDREN: readonly Datum[] = [];
/** How many siblings on each side, and how many steps at each end of a path, an error shows. */
const SHOWN = 4;

/** All nodes of `data` in preorder, after a made-up parent of the root. */
export function readData(data: unknown, tries: Tries): Datum[] {
  const top = datum(undefined, 0, undefined);
  top.children = [datum(top, 0, data)];
  const all = [top];
  const path = [top];
  const onPath = new Set<unknown>();
  for (const pending = [...top.children]; pending.length > 0; ) {
    const node = pending.pop()!;
    while (path.at(-1) !== node.parent) onPath.delete(path.pop()!.source);
    if (onPath.has(node.source)) throw misfit(node, "this node contains itself");
    read(node, tries);
    all.push(node);
    if (node.children.length === 0) continue;
    path.push(node);
    onPath.add(node.source);
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]!);
  }
  return all;
}

function datum(parent: Datum | undefined, index: number, source: unknown): Datum {
  const children = NO_CHILDREN;
  return {
    parent,
    index,
    source,
    name: "",
    kind: 0,
    value: undefined,
    children,
    labels: undefined,
    banned: undefined,
    opener: undefined,
  };
}

function read(node: Datum, tries: Tries): void {
  const given = (node.source === null ? { name: PLACEHOLDER, value: "" } : (node.source ?? {})) as Record<
    string,
    unknown
  >;
  const { name, children } = given;
  // A real tree has a `value` too, which is costly to read.
  const value = children === undefined ? given.value : undefined;
  if (typeof name !== "string" || !(Array.isArray(children) || typeof value === "string")) {
    throw misfit(node, "expected { name, children } with an array, or { name, value } with a string");
  }
  if (given.missing === true) throw misfit(node, "error recovery made this node up, so it has no text");
  const token = children === undefined;
  const kind = tries.find(name, token);
  if (kind === undefined) {
    const nearest = meant(
      name,
      tries.kinds.flatMap((each) => (each.token === token && each.name ? each.name : [])),
    );
    const hints = tries.find(name, !token)
      ? [`give it as { name, ${token ? "children" : "value"} }`]
      : nearest
        ? [`did you mean '${nearest}'?`]
        : [];
    throw misfit(node, `this grammar's trees have no ${token ? "token" : "node"} called '${printable(name)}'`, hints);
  }
  node.name = name;
  node.kind = kind;
  node.value = value as string | undefined;
  if (!Array.isArray(children)) return;
  node.children = Array.from(children, (child, index) => datum(node, index, child));
  const { fields } = given;
  if (typeof fields === "object" && fields !== null) label(node.children, fields);
}

function label(children: readonly Datum[], fields: object): void {
  const labels = new Map<unknown, string[]>(children.map((child) => [child.source, []]));
  for (const [name, held] of Object.entries(fields)) {
    for (const child of Array.isArray(held) ? held : [held]) labels.get(child)?.push(name);
  }
  for (const child of children) child.labels = labels.get(child.source);
}

/** An error at `node`. It shows the path to the node, and the node among its siblings. */
export function misfit(node: Datum, message: string, hints: readonly string[] = []): PatoisError {
  const steps: string[] = [];
  for (let step = node; step.parent?.parent; step = step.parent) steps.push(`.children[${step.index}]`);
  steps.reverse();
  if (steps.length > 4 * SHOWN)
    steps.splice(2 * SHOWN, steps.length - 4 * SHOWN, ` (${steps.length - 4 * SHOWN} more) `);

  const { parent, index } = node;
  const siblings = parent?.children ?? [];
  const left = siblings.slice(Math.max(0, index - SHOWN), index).map(sketch);
  const right = siblings.slice(index + 1, index + 1 + SHOWN).map(sketch);
  if (index > SHOWN) left.unshift("...");
  if (index + 1 + SHOWN < siblings.length) right.push("...");
  const [open, close] = parent?.parent ? [`${parent.name}(`, ")"] : ["", ""];
  const before = open + [...left, ""].join(" ");
  const text = before + sketch(node);
  const span = new Source(text + ["", ...right].join(" ") + close).span(before.length, text.length);
  const placed = `cannot print data${steps.join("")}: ${message}`;
  return new PatoisError([{ severity: "error", code: "unprintable", message: placed, span, hints }]);
}

function sketch({ source }: Datum): string {
  const { name, children } = (source ?? {}) as Record<string, unknown>;
  if (source === null || name === PLACEHOLDER) return "null";
  if (typeof name !== "string") return "?";
  return children === undefined ? printable(name) : `${printable(name)}(...)`;
}
