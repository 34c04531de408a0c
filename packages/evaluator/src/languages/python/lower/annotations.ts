// Annotations that wait until `__annotations__` is read, as in PEP 649.
//
// A typed package spends much of its import on building `Optional[List[str]]` for functions that nobody inspects. In a
// library they wait if they call nothing, and each name in them keeps the value that it has at the `def`.

import type { FunctionDef, Statement } from "@patois/parser/python";
import { identifier } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { makeDict } from "../ops/containers.js";
import { lowerAnnotations } from "./functions.js";
import { boundBy } from "./lazy.js";
import type { Scope, Unit } from "./scope.js";
import { reachFor, survey } from "./survey.js";

/** Names, attributes, subscripts, unions and plain strings. */
const PLAIN = /^(?:[\w\s.,|[\]]|"[\w .,|[\]]*"|'[\w .,|[\]]*')*$/;
/** Matches strings and attributes too, so that the words in them are passed over. */
const WORD = /"[^"]*"|'[^']*'|\.\s*\w+|(\w+)/g;
const BUILT_IN =
  /^(?:None|bool|int|float|complex|str|bytes|list|tuple|dict|set|frozenset|type|object|slice|(?:Base)?Exception)$/;
const MAX_LENGTH = 1000;
const NEVER = Number.POSITIVE_INFINITY;

/** For each name that a module binds, the offset from which it keeps its value. */
function settledNames(statements: readonly Statement[], text: string): Map<string, number> {
  const settled = new Map<string, number>();
  for (const node of statements) {
    const plain = boundBy(node);
    const isPlain = plain.length > 0 && !plain.includes("") && !(node.name === "assign" && node.text.includes(":="));
    for (const name of isPlain ? plain : survey([node], identifier, undefined, reachFor([node], false)).bound)
      settled.set(name, node.end);
  }
  for (const [, names] of text.matchAll(/\bglobal ((?:[\w ,]|\\\r?\n)+)/g))
    for (const name of names!.split(/\W+/)) settled.set(name, NEVER);
  return settled;
}

/** Whether a definition stands directly in its module, or in classes that do, and so outside any `try`. */
function isUnconditional(node: FunctionDef): boolean {
  let { parent } = node;
  while (parent.name === "block" && parent.parent.name === "class_def") parent = parent.parent.parent;
  return parent.name === "module";
}

/** The `annotator` for a module. */
export function annotatorOf(statements: readonly Statement[], text: string): Unit["annotator"] {
  let settled: Map<string, number> | undefined;
  const mayWait = (annotation: string, at: number, scope: Scope): boolean => {
    if (annotation.length > MAX_LENGTH || !PLAIN.test(annotation)) return false;
    settled ??= settledNames(statements, text);
    WORD.lastIndex = 0;
    for (let word = WORD.exec(annotation); word !== null; word = WORD.exec(annotation)) {
      const name = word[1];
      if (name === undefined) continue;
      if (scope.kind === "class" && (scope.facts.bound.has(name) || name.startsWith("__"))) return false;
      if ((settled.get(name) ?? (BUILT_IN.test(name) ? 0 : NEVER)) > at) return false;
    }
    return true;
  };
  return (node, scope) => {
    const { parameters, returns } = node.fields;
    let all = returns?.text ?? "";
    for (let i = 0; i < parameters.length; i++) {
      const parameter = parameters[i]!;
      const annotation = parameter.name === "slash" ? undefined : parameter.fields.annotation;
      if (annotation !== undefined) all += `,${annotation.text}`;
    }
    if (all === "" || scope.unit.postponesAnnotations) return undefined;
    if (!isUnconditional(node) || !mayWait(all, node.start, scope)) return undefined;
    const lower = (): Node => {
      // The class's own names are gone by now, and none of them is wanted.
      const later = Object.assign(scope.fork(), { namespace: undefined });
      return ir.op(makeDict, ir.list(lowerAnnotations(node, later)));
    };
    return ir.fn([], lower, { name: "<annotations>" });
  };
}
