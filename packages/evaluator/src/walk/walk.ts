// A tree-walking interpreter for the IR.
//
// In a program with no loop and no function, nothing runs twice, so compiling it
// costs more than it can save. That is most formulas, and most REPL entries.
// Results, errors, places and step counts are the same as for compiled code.

import type { Source } from "@patois/lexer";
import { applyAdapted, Callable, invoke, MAX_DIRECT_ARGS } from "../runtime/callable.js";
import { LIST_BYTES, SLOT_BYTES } from "../runtime/closure.js";
import type { Name, Node, NodeOf } from "../runtime/ir-nodes.js";
import { descend } from "../runtime/meter/depth.js";
import { meter } from "../runtime/meter/meter.js";
import { takeStep } from "../runtime/meter/steps.js";
import { type NameScope, rejectStraySymbol, unknownName } from "../runtime/names.js";
import { leaveFrame } from "../runtime/unwind.js";
import type { Cell, Place, Value } from "../runtime/value.js";

/** A variable of `ir.let`, and those around it. */
interface Local extends Cell {
  readonly name: Name;
  readonly outer: Local | undefined;
}

/** The free variables of one call of a compiled program. */
export interface WalkInputs {
  readonly names: readonly string[];
  /** The host's value for each name, if it gave one. */
  readonly fields: readonly unknown[];
  /** The object that the call was given. */
  readonly record: object;
  toGuest(field: unknown): Value;
}

/** Runs a program that `isWalkable`. */
export function walk(program: Node, source: Source, engine: NameScope, inputs?: WalkInputs): Value {
  const whole = { start: 0, end: source.text.length };
  const walker = new Walker(engine, whole, inputs);
  takeStep();
  descend();
  try {
    walker.readInputs();
    return walker.evaluate(program, whole);
  } catch (error) {
    const { start, end } = walker.place;
    throw leaveFrame(error, { start, end, source, name: undefined });
  } finally {
    meter.room++;
  }
}

class Walker {
  private locals: Local | undefined = undefined;

  constructor(
    private readonly engine: NameScope,
    /** The place to report an error at. It is set before anything that can throw. */
    public place: Place,
    private readonly inputs: WalkInputs | undefined,
  ) {}

  readInputs(): void {
    const { inputs } = this;
    if (inputs === undefined) return;
    const { names, fields } = inputs;
    for (let i = 0; i < names.length; i++) {
      const name = names[i]!;
      const value = fields[i] === undefined ? this.global(name).value : inputs.toGuest(fields[i]);
      this.locals = { name, value, outer: this.locals };
    }
  }

  /** `around` is the place for a node that has none. */
  evaluate(node: Node, around: Place): Value {
    switch (node.kind) {
      case "constant":
        return node.value as Value;
      case "op":
        return this.operate(node, node.at ?? around);
      case "get":
        return this.get(node, node.at ?? around);
      case "and":
      case "or": {
        const place = node.at ?? around;
        const left = this.evaluate(node.left, place);
        return this.isTrue(left, place) === (node.kind === "or") ? left : this.evaluate(node.right, place);
      }
      case "if": {
        const place = node.at ?? around;
        return this.evaluate(this.test(node.test, place) ? node.consequent : node.alternate, place);
      }
      case "not":
        return this.test(node, around);
      case "call":
        return this.call(node, node.at ?? around);
      case "apply": {
        const place = node.at ?? around;
        const callee = this.evaluate(node.callee, place);
        const args = this.evaluate(node.args, place) as Value[];
        this.place = place;
        return applyAdapted(callee, args);
      }
      case "list": {
        const items = this.evaluateAll(node.items, node.at ?? around);
        meter.credit -= LIST_BYTES + SLOT_BYTES * items.length;
        return items;
      }
      case "sequence": {
        let last: Value = null;
        for (const item of node.items) last = this.evaluate(item, node.at ?? around);
        return last;
      }
      case "let":
        return this.let(node, node.at ?? around);
      case "define":
      case "store":
      case "assign":
        return this.write(node, node.at ?? around);
      case "unbind":
        this.innermost(node.name).value = undefined;
        return null;
      default:
        throw new Error(`internal error: cannot walk ${node.kind}`);
    }
  }

  private evaluateAll(nodes: readonly Node[], place: Place): Value[] {
    return nodes.map((node) => this.evaluate(node, place));
  }

  /**
   * Evaluates a condition. As in compiled code, `truthy` is called once for each term, never for a whole `and` or `or`.
   */
  private test(node: Node, around: Place): boolean {
    const place = node.at ?? around;
    switch (node.kind) {
      case "not":
        return !this.test(node.operand, place);
      case "and":
        return this.test(node.left, place) && this.test(node.right, place);
      case "or":
        return this.test(node.left, place) || this.test(node.right, place);
      default:
        return this.isTrue(this.evaluate(node, place), place);
    }
  }

  private isTrue(value: Value, place: Place): boolean {
    if (typeof value === "boolean") return value;
    this.place = place;
    return this.engine.semantics.truthy(value);
  }

  private operate({ native, args }: NodeOf<"op">, place: Place): Value {
    // Most operators have two operands, and need no array for them.
    if (args.length === 2 && !native.gathers) {
      const left = this.evaluate(args[0]!, place);
      const right = this.evaluate(args[1]!, place);
      this.place = place;
      return native.entry(left, right);
    }
    const operands = this.evaluateAll(args, place);
    this.place = place;
    return native.apply(operands);
  }

  private call(node: NodeOf<"call">, place: Place): Value {
    const callee = this.evaluate(node.callee, place);
    const args = this.evaluateAll(node.args, place);
    this.place = place;
    const isDirect = callee instanceof Callable && args.length <= MAX_DIRECT_ARGS && callee.direct & (1 << args.length);
    return isDirect ? callee.entry(...args) : invoke(callee, args);
  }

  private let({ name, value, body }: NodeOf<"let">, place: Place): Value {
    const outer = this.locals;
    this.locals = { name, value: value && this.evaluate(value, place), outer };
    const result = this.evaluate(body, place);
    this.locals = outer;
    return result;
  }

  private get({ name, otherwise }: NodeOf<"get">, place: Place): Value {
    if (otherwise === undefined) return this.bound(name, place).value as Value;
    const { value } = this.innermost(name);
    return value === undefined ? this.evaluate(otherwise, place) : value;
  }

  private write({ kind, name, value }: NodeOf<"define" | "store" | "assign">, place: Place): Value {
    const declared = this.innermost(name);
    const result = this.evaluate(value, place);
    const cell = kind === "assign" ? this.bound(name, place) : declared;
    cell.value = result;
    return result;
  }

  /** The innermost declaration of a name, bound or not. */
  private innermost(name: Name | Cell): Cell {
    for (let local = this.locals; local !== undefined; local = local.outer) if (local.name === name) return local;
    return typeof name === "symbol" ? rejectStraySymbol(name) : this.global(name);
  }

  /** The innermost variable of a name that has a value. */
  private bound(name: Name | Cell, place: Place): Cell {
    for (let local = this.locals; local !== undefined; local = local.outer) {
      if (local.name === name && local.value !== undefined) return local;
    }
    const cell = typeof name === "symbol" ? this.innermost(name) : this.global(name);
    if (cell.value !== undefined) return cell;
    const nearby: Name[] = [];
    for (let local = this.locals; local !== undefined; local = local.outer) nearby.push(local.name);
    this.place = place;
    throw unknownName(this.engine, name, this.inputs === undefined ? nearby : Object.keys(this.inputs.record));
  }

  private global(name: string | Cell): Cell {
    return typeof name === "string" ? this.engine.globals.cell(name) : name;
  }
}
