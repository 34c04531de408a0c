// Operator precedence. Each level reads a flat run of its operators and folds it, so nothing backtracks.

import { choice, lazy } from "./alternatives.js";
import type { Parser } from "./parser.js";
import { toParser } from "./pieces.js";
import { many } from "./repetition.js";
import { between, seq } from "./sequence.js";

type Operator = Parser<string> | string | RegExp;

/** One precedence level of `infix`: its operators, how they group, and how to compute their value. */
export type Level<Value> =
  | {
      /** A binary operator that groups to the left, as `(a - b) - c`, or to the right. */
      readonly kind: "left" | "right";
      /** Matches the operators of this level. */
      readonly operator: Operator;
      /** Computes the value of one operation. */
      readonly map: (left: Value, operator: string, right: Value) => Value;
    }
  | {
      /** An operator before its operand, as in `-a`. */
      readonly kind: "prefix";
      /** Matches the operators of this level. */
      readonly operator: Operator;
      /** Computes the value of one operation. */
      readonly map: (operator: string, operand: Value) => Value;
    }
  | {
      /** An operator after its operand, as in `a!`. */
      readonly kind: "postfix";
      /** Matches the operators of this level. */
      readonly operator: Operator;
      /** Computes the value of one operation. */
      readonly map: (operand: Value, operator: string) => Value;
    }
  | {
      /** An operator in two parts, as in `a ? b : c`. */
      readonly kind: "ternary";
      /** Matches the first part and the second. */
      readonly operator: readonly [Operator, Operator];
      /** Computes the value of one operation. */
      readonly map: (test: Value, consequent: Value, alternate: Value) => Value;
    };

function operatorOf(operator: Operator): Parser<string> {
  return toParser(operator).map((text) => text);
}

function addLevel<Value>(tighter: Parser<Value>, level: Level<Value>, whole: Parser<Value>): Parser<Value> {
  const pair = <A, B>(a: Parser<A>, b: Parser<B>): Parser<[A, B]> => seq(a, b) as Parser<unknown> as Parser<[A, B]>;
  /** Folds `a x b y c` from the right, as `join(a, x, join(b, y, c))`. */
  const fromRight = <Link>(link: Parser<Link>, join: (left: Value, link: Link, right: Value) => Value): Parser<Value> =>
    pair(tighter, many(pair(link, tighter))).map(([first, rest]) =>
      rest.reduceRight(
        (right, [each], index) => join(index === 0 ? first : rest[index - 1]![1], each, right),
        rest.length === 0 ? first : rest.at(-1)![1],
      ),
    );
  switch (level.kind) {
    case "left":
      return pair(tighter, many(pair(operatorOf(level.operator), tighter))).map(([first, rest]) =>
        rest.reduce((left, [operator, right]) => level.map(left, operator, right), first),
      );
    case "right":
      return fromRight(operatorOf(level.operator), level.map);
    case "ternary":
      return fromRight(between(level.operator[0], whole, level.operator[1]) as Parser<Value>, level.map);
    case "prefix":
      return pair(many(operatorOf(level.operator)), tighter).map(([operators, operand]) =>
        operators.reduceRight((inner, operator) => level.map(operator, inner), operand),
      );
    case "postfix":
      return pair(tighter, many(operatorOf(level.operator))).map(([operand, operators]) =>
        operators.reduce((inner, operator) => level.map(inner, operator), operand),
      );
    default:
      throw new TypeError(`unknown kind of operator '${(level as Level<Value>).kind}'`);
  }
}

/** Expressions over `operand`, with the tightest level first. Parentheses are supplied. */
export function infix<Value>(
  operand: Parser<Value>,
  levels: readonly Level<Value>[],
  { parentheses = ["(", ")"] }: { readonly parentheses?: readonly [open: string, close: string] } = {},
): Parser<Value, undefined> {
  const whole: Parser<Value, undefined> = lazy(() => built);
  const primary = choice(operand, between(parentheses[0], whole, parentheses[1])) as Parser<Value>;
  const built: Parser<Value> = levels.reduce((tighter, level) => addLevel(tighter, level, whole), primary);
  return whole;
}
