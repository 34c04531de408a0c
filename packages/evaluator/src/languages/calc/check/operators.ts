// The types that operators take and give.

import type { Node as Syntax } from "@patois/parser/calc";
import { ISO_HINT } from "./descriptions.js";
import { canSuit, type Findings, needs } from "./findings.js";
import {
  ANY,
  BOOLEAN,
  has,
  isDate,
  isOnly,
  itemsOf,
  type Kind,
  literal,
  literalOf,
  mayBe,
  NEVER,
  NUMBER,
  nameOfType,
  type Operand,
  TEXT,
  type Type,
} from "./types.js";

/** Text that equals only itself, apart from letter case. Two different instants in ISO text may be equal. */
const WORDS = /^[a-z_ ]*$/i;

function hintsFor(symbol: string, left: Type, right: Type): string[] {
  const dates = [left, right].filter(isDate).length;
  if (dates === 2 && "-−–".includes(symbol)) return ["for the days between two dates, write days(from, to)"];
  if (dates === 1 && "+-−–".includes(symbol)) return ["to move a date, write addDays(date, n)"];
  const mixed = dates === 0 && [left, right].some((type) => isOnly(type, "text"));
  return mixed ? [`convert with num(...)${symbol === "+" ? " or str(...)" : ""}`] : [];
}

/** Checks that two operands are both numbers or, if `kinds` allows, both text. Gives the type that they share. */
export function checkPair(
  findings: Findings,
  node: Syntax,
  symbol: string,
  [left, right]: readonly [Operand, Operand],
  kinds: readonly ["number"] | readonly ["number", "text"],
): Type {
  const wanted = kinds.length === 1 ? "two numbers" : "two numbers or two texts";
  const shared: Kind[] = kinds.filter((kind) => canSuit(left.type, [kind]) && canSuit(right.type, [kind]));
  if (shared.length === 0) {
    const message = needs(symbol, wanted)(`${nameOfType(left.type)} and ${nameOfType(right.type)}`);
    findings.error(node, "wrong-operand", message, hintsFor(symbol, left.type, right.type));
    return NEVER;
  }
  for (const operand of [left, right]) findings.expect(operand, shared, "wrong-operand", needs(symbol, wanted));
  if (left.type.length === 0 || right.type.length === 0) return NEVER;
  return shared.length > 1 ? ANY : shared[0] === "number" ? NUMBER : TEXT;
}

/** Warns of a date that is compared with text which does not begin with a year, and so is compared letter by letter. */
export function checkDateOrder(findings: Findings, a: Operand, b: Operand): void {
  const [date, other] = isDate(a.type) ? [a, b] : [b, a];
  const text = literalOf(other.type);
  if (!isDate(date.type) || typeof text !== "string" || /^(?:\d{4}(?:-|$)|$)/.test(text)) return;
  findings.warn(other.node, "not-a-date", "this is not an ISO date, so it is compared as plain text", [ISO_HINT]);
}

function areDisjoint(a: Type, b: Type): boolean {
  return a.length > 0 && a.every(({ kind }) => kind !== "any" && !mayBe(b, [kind]));
}

/** Whether values of two types are equal, if the types decide it. */
export function equalityOf(a: Type, b: Type): boolean | undefined {
  if (areDisjoint(a, b)) return false;
  if (isOnly(a, "null") && isOnly(b, "null")) return true;
  const [x, y] = [literalOf(a), literalOf(b)];
  if (x === undefined || y === undefined) return undefined;
  if (x === y || typeof x !== "string" || typeof y !== "string") return x === y;
  return WORDS.test(x) && WORDS.test(y) && x.toLowerCase() !== y.toLowerCase() ? false : undefined;
}

export function truthOf(value: boolean | undefined): Type {
  return value === undefined ? BOOLEAN : literal(value);
}

export function negated(type: Type): Type {
  const value = literalOf(type);
  return truthOf(typeof value === "boolean" ? !value : undefined);
}

/** Warns of a comparison that runs, but can never hold. A function may be meant for other types too. */
export function checkComparable(findings: Findings, node: Syntax, a: Type, b: Type): void {
  if (findings.caller !== undefined || isOnly(a, "null") || isOnly(b, "null")) return;
  const present = a.filter(({ kind }) => kind !== "null");
  if (!areDisjoint(present, b)) return;
  findings.warn(
    node,
    "never-equal",
    `this compares ${nameOfType(present)} with ${nameOfType(b)}, which are never equal`,
  );
}

/** Checks `item in whole`. */
export function checkSearch(findings: Findings, user: string, code: string, whole: Operand, item: Operand): Type {
  if (!findings.expect(whole, ["list", "text", "record"], code, needs(user, "a list, text or a record")))
    return BOOLEAN;
  if (!mayBe(whole.type, ["list"])) {
    findings.expect(item, ["text"], code, needs(user, `text to look for in ${nameOfType(whole.type)}`));
  } else if (!has(whole.type, "text")) checkComparable(findings, item.node, item.type, itemsOf(whole.type));
  return BOOLEAN;
}
