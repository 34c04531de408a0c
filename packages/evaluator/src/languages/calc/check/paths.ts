// The parts of the host's data that a program reads.

import type { Field, Index, IndexCall, MethodCall, Start, Node as Syntax } from "@patois/parser/calc";
import { isName, nameOf, ungrouped, unquote } from "../literals.js";
import type { Fold } from "./names.js";

/** A step of a path. */
export type Access = Field | Index | MethodCall | IndexCall;

export function isAccess(node: Syntax): node is Access {
  return node.name === "field" || node.name === "index" || node.name === "method_call" || node.name === "index_call";
}

/** The name of the field that a node reads, if it is written out. */
export function fieldName(node: Syntax): string | undefined {
  if (node.name === "field" || node.name === "method_call") return nameOf(node.fields.key);
  const key = node.name === "index" || node.name === "index_call" ? node.fields.key : undefined;
  return key?.name === "STRING" ? unquote(key) : undefined;
}

/** A name that would make a path ambiguous goes in backticks. */
function quoted(name: string): string {
  return /[.`]/.test(name) ? `\`${name.replace(/[`\\]/g, "\\$&")}\`` : name;
}

/** The paths that start at one of the `variables`, sorted. A path ends before an index or a computed key. */
export function pathsOf(program: Start, variables: readonly string[], fold: Fold): string[] {
  const free = new Map(variables.map((name) => [fold(name), name]));
  const paths = new Set<string>();
  /** How many parameters or assignments hide each name. */
  const hidden = new Map<string, number>();
  // The work list is a stack, so whatever is pushed first is done last.
  const pending: (Syntax | (() => void))[] = [...program.children].reverse();

  function hide(tokens: readonly Syntax[], change: number): void {
    for (const name of tokens.map(nameOf).map(fold)) hidden.set(name, (hidden.get(name) ?? 0) + change);
  }

  function push(nodes: readonly Syntax[]): void {
    for (const node of nodes) pending.push(node);
  }

  function enter(parameters: readonly Syntax[], body: Syntax): void {
    hide(parameters, 1);
    pending.push(() => hide(parameters, -1), body);
  }

  function follow(last: Syntax): void {
    let names: string[] = [];
    let node = last;
    while (isAccess(node)) {
      const name = fieldName(node);
      if ("arguments" in node.fields) push(node.fields.arguments);
      if (name === undefined) pending.push(node.fields.key);
      if (name === undefined || "arguments" in node.fields) names = [];
      if (name !== undefined) names.push(name);
      node = ungrouped(node.fields.whole);
    }
    const root = isName(node) ? fold(nameOf(node)) : undefined;
    if (root === undefined) pending.push(node);
    else if (free.has(root) && !hidden.get(root))
      paths.add([free.get(root)!, ...names.reverse()].map(quoted).join("."));
  }

  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === "function") node();
    else if (node.name === "definition") enter(node.fields.head.fields.arguments, node.fields.body);
    else if (node.name === "lambda") enter(node.fields.parameters, node.fields.body);
    else if (node.name === "entry") pending.push(node.fields.value);
    else if (node.name === "assignment") {
      const { target, value } = node.fields;
      pending.push(() => hide([target], 1), value);
    } else if (isName(node) || isAccess(node)) follow(node);
    else if (node.kind === "tree") push(node.children);
  }
  return [...paths].sort();
}
