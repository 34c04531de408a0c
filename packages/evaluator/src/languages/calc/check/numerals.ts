// Numbers that calc reads in one way, and a person may read in another.

import type { Diagnostic } from "@patois/lexer";
import type { Start, Node as Syntax } from "@patois/parser/calc";
import { diagnosticAt } from "./findings.js";

/** A text that this does not match has no such number, and need not be walked. */
const SUSPECT = /%\s*[-−–+]|\d,0\d\d/;

function doubtAbout(node: Syntax, text: string): Diagnostic | undefined {
  if (node.name === "NUMBER" && /^\d,0\d\d$/.test(text.slice(Math.max(0, node.start - 2), node.start + 3))) {
    const hints = ["write numbers with no thousands separator"];
    return diagnosticAt(node, "warning", "thousands-separator", "the ',' before this starts a new item", hints);
  }
  if (node.name !== "binary") return undefined;
  const { left, operator, right } = node.fields;
  if (operator.value !== "%" || !/\d/.test(text[left.end - 1]!)) return undefined;
  const next = text.slice(right.start, right.start + 2);
  if (!(left.end === operator.start ? /^[-−–]/ : /^[-−–+]\s/).test(next)) return undefined;
  const hints = ["write a percentage as in 15% - x, and a remainder as in 15 % -x"];
  return diagnosticAt(operator, "warning", "remainder-not-percentage", "this '%' takes a remainder", hints);
}

/** Warns of `100%-discount` and `15 % + 4`, which are remainders, and of `max(1,000, x)`, which has three arguments. */
export function doubtfulNumerals(program: Start): Diagnostic[] {
  const { text } = program.source;
  const found: Diagnostic[] = [];
  const pending: Syntax[] = SUSPECT.test(text) ? [program] : [];
  for (const node of pending) {
    const doubt = doubtAbout(node, text);
    if (doubt !== undefined) found.push(doubt);
    if (node.kind === "tree") for (const child of node.children) pending.push(child);
  }
  return found;
}
