// A quick lowering for a short formula, which reads the tree by cursor.
//
// A host often compiles a formula to call it once, and then making the syntax nodes and their `fields` costs more than
// parsing. This pass makes none for the common forms: operators, conditions, plain paths, lists and calls. It gives the
// IR and the places that `expressions.ts` would, and hands every other subtree to that lowering.

import type { Start, Node as Syntax } from "@patois/parser/calc";
import type { Cursor } from "@patois/parser/runtime";
import { ir, type Lowerings, lowerTree, type Native, type Node, type Value } from "../../index.js";
import type { Context } from "./context.js";
import { isBoolean, PROBES, searched } from "./expressions.js";
import { nameOf, numeral, ungrouped } from "./literals.js";
import {
  builtinFunction,
  callee,
  callsBack,
  checkedCall,
  data,
  dataArgument,
  namedArgument,
  type Place,
  variable,
} from "./names.js";
import { condition } from "./operators.js";

/** No tree is deeper than its text is long, so this bounds the recursion. */
const MAX_LENGTH = 300;
const DOTTED = /[\w.]*/y;

/** The IR of a program that is one short expression, or else `undefined`. */
export function lowerShortFormula(program: Start, context: Context, lowerings: Lowerings<Syntax>): Node | undefined {
  if (program.end - program.start > MAX_LENGTH) return undefined;
  const { text } = program.source;
  const cursor: Cursor<string, Syntax> = program.cursor();
  if (!cursor.next() || cursor.end !== program.end || cursor.name === "definition") return undefined;
  return new FormulaReader(cursor, text, context, lowerings).value();
}

/** Each method reads the subtree at the cursor, and leaves the cursor just after it. */
class FormulaReader {
  /** The cursor's depth, or 0 once it has passed the last node. */
  private depth = 1;

  constructor(
    private readonly cursor: Cursor<string, Syntax>,
    private readonly text: string,
    private readonly context: Context,
    private readonly lowerings: Lowerings<Syntax>,
  ) {}

  value(): Node {
    const { name, start, end } = this.cursor;
    if (name === "NUMBER" || name === "STRING") return this.literal(name);
    const place = { start, end };
    switch (name) {
      case "NAME":
        return ir.at(place, variable(this.word()));
      case "binary":
        return this.binary(place);
      case "ordering":
      case "equality":
        return this.comparison(place, name);
      case "logical":
        return this.logical(place);
      case "field":
        return this.field(place);
      case "call":
        return this.call(place);
      case "membership":
        return this.membership(place);
      case "list":
      case "choices":
        return this.list(place);
      case "group":
        this.next();
        return this.value();
      case "conditional":
        this.next();
        return ir.at(place, ir.if(this.test(), this.value(), this.value()));
      case "negation":
        this.next();
        return ir.at(place, ir.not(this.test()));
      case "signed":
        this.next();
        return ir.at(place, ir.op(this.context.arithmetic.signs[this.word() === "+" ? "+" : "-"], this.operand()));
      default:
        return this.general();
    }
  }

  private literal(name: "NUMBER" | "STRING"): Node {
    const { cursor, text } = this;
    const quote = name === "STRING" ? 1 : 0;
    const written = text.slice(cursor.start + quote, cursor.end - quote);
    const value = name === "STRING" ? written : numeral(written, this.context.arithmetic);
    if (value === undefined || (name === "STRING" && written.includes("\\"))) return this.general();
    this.next();
    return ir.constant(value);
  }

  private binary(place: Place): Node {
    this.next();
    const left = this.operand();
    return ir.at(place, ir.op(this.operator(), left, this.operand()));
  }

  private comparison(place: Place, name: string): Node {
    this.next();
    if (name === "ordering" && this.cursor.name === name) return this.parent();
    const left = this.value();
    return ir.at(place, ir.op(this.operator(), left, this.value()));
  }

  private logical(place: Place): Node {
    this.next();
    const left = this.test();
    const { name } = this.cursor;
    this.next();
    return ir.at(place, name === '"&&"' || name === '"and"' ? ir.and(left, this.test()) : ir.or(left, this.test()));
  }

  private field({ start, end }: Place): Node {
    // The cursor gives no labels, and only the text tells `a.b` from `a of b`.
    DOTTED.lastIndex = start;
    if (!DOTTED.test(this.text) || DOTTED.lastIndex < end) return this.general();
    this.next();
    const whole = this.operand();
    return ir.at(this.place(), ir.op(this.context.part, whole, ir.constant(this.word())));
  }

  private operator(): Native {
    const operator = this.context.operators.get(this.cursor.name)!;
    this.next();
    return operator;
  }

  private operand(): Node {
    const { name } = this.cursor;
    if (name === "NAME") return ir.at(this.place(), data(this.word()));
    return name === "QUOTED_NAME" ? ir.at(this.place(), data(nameOf(this.take()))) : this.value();
  }

  private test(): Node {
    const { cursor } = this;
    const { name } = cursor;
    if (isBoolean(name === "group" ? ungrouped(cursor.node).name : name)) return this.value();
    return ir.at(this.place(), ir.op(condition, this.value()));
  }

  private call(place: Place): Node {
    const { cursor, depth } = this;
    this.next();
    const head = this.place();
    const called = this.text.slice(head.start, head.end);
    const builtin = builtinFunction(called);
    if (cursor.name !== "NAME" || callsBack(builtin) || PROBES.has(called)) return this.parent();
    this.next();
    const args: Node[] = [];
    while (this.depth > depth) {
      const { name } = cursor;
      if (name !== "NAME" && name !== "QUOTED_NAME") args.push(this.value());
      else {
        const lower = builtin === undefined ? namedArgument : dataArgument;
        args.push(ir.at(this.place(), lower(name === "NAME" ? this.word() : nameOf(this.take()))));
      }
    }
    return ir.at(place, checkedCall(callee(called, head), called, args));
  }

  private membership(place: Place): Node {
    const { cursor, context } = this;
    this.next();
    const item = this.value();
    const isNegated = cursor.name === '"not"';
    if (isNegated) this.next();
    const whole =
      cursor.name === "group"
        ? searched(this.take(), (node) => lowerTree(node, this.lowerings), context)
        : this.value();
    const found = ir.op(context.arithmetic.binary.in, item, whole);
    return ir.at(place, isNegated ? ir.not(found) : found);
  }

  private list(place: Place): Node {
    const { cursor, depth } = this;
    const items: Node[] = [];
    const literals: Value[] = [];
    for (this.next(); this.depth > depth; ) {
      const { name } = cursor;
      const item = this.value();
      items.push(item);
      if (name === "NUMBER" || name === "STRING" || name === "percentage")
        literals.push((item as Extract<Node, { kind: "constant" }>).value as Value);
    }
    return literals.length === items.length ? ir.constant(literals) : ir.at(place, ir.list(items));
  }

  /** Hands the subtree to the general lowering. */
  private general(): Node {
    return lowerTree(this.take(), this.lowerings);
  }

  /** Like `general`, when the cursor has already moved to the subtree's first child. */
  private parent(): Node {
    const { cursor, depth } = this;
    const node = cursor.node.parent as Syntax;
    while (this.depth === depth) this.take();
    return lowerTree(node, this.lowerings);
  }

  private take(): Syntax {
    const { cursor } = this;
    const { node } = cursor;
    this.depth = cursor.skip() ? cursor.depth : 0;
    return node;
  }

  private word(): string {
    const word = this.text.slice(this.cursor.start, this.cursor.end);
    this.next();
    return word;
  }

  private place(): Place {
    return { start: this.cursor.start, end: this.cursor.end };
  }

  private next(): void {
    this.depth = this.cursor.next() ? this.cursor.depth : 0;
  }
}
