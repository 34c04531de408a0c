// From the IR's tree to linear code, in one pass.
//
// Each node is told where its value should go, so that `x = a + b` is one
// instruction and a call knows whether it is in tail position.
// Dybvig, Hieb and Butler, "Destination-Driven Code Generation", 1990.
//
// The two ways in which real programs get deep, a chain of operators down the
// left and a chain of `else if` down the right, are walked with loops. Any other
// nesting recurses, up to a limit.

import type { FunctionNode, Node, NodeOf } from "../runtime/ir-nodes.js";
import { type Place, unreachable } from "../runtime/value.js";
import { type Code, Constant, type Instruction, type Operand, type Target, Variable } from "./code.js";
import { ControlFlow, type Expressions } from "./control.js";
import { type Destination, Jumps } from "./jumps.js";
import type { Scopes } from "./scopes.js";
import { NULL, UNBOUND, type Writer } from "./writer.js";

const MAX_NESTING = 1000;

/** The program that a function is part of. */
export interface Unit {
  nesting: number;
  /** Compiles a function that stands at the current point of `out`. */
  compileFunction(node: FunctionNode, out: Writer, scopes: Scopes): Code;
}

/** A node whose first operand is evaluated first, and may be another of its kind. */
type Link = NodeOf<"op" | "call" | "and" | "or">;

function firstOperand(node: Node): Node | undefined {
  if (node.kind === "op") return node.args[0];
  if (node.kind === "call") return node.callee;
  return node.kind === "and" || node.kind === "or" ? node.left : undefined;
}

/** Whether the node writes its destination just once, as the last thing it does. */
function writesLast({ kind }: Node): boolean {
  return kind === "op" || kind === "call" || kind === "apply" || kind === "list" || kind === "function";
}

export class Flattener implements Expressions {
  private readonly jumps: Jumps;
  private readonly control: ControlFlow;

  constructor(
    private readonly unit: Unit,
    private readonly out: Writer,
    private readonly scopes: Scopes,
  ) {
    this.jumps = new Jumps(out);
    this.control = new ControlFlow(this, out, scopes, this.jumps);
  }

  emit(node: Node, to: Destination): void {
    const { out } = this;
    const { place, top } = out;
    this.enter(node);
    // In `x = a and f(x)`, writing `a` straight into `x` would change what `f` sees. So we go through a temporary.
    if (to instanceof Variable && to.name !== undefined && !writesLast(node)) out.move(to, this.operand(node));
    else this.dispatch(node, to);
    this.leave(place, top);
  }

  enter(node: Node): void {
    this.out.place = node.at ?? this.out.place;
    if (++this.unit.nesting > MAX_NESTING) rejectNesting(this.out);
  }

  leave(place: Place, top: number): void {
    this.unit.nesting--;
    this.out.place = place;
    this.out.top = top;
  }

  private dispatch(node: Node, to: Destination): void {
    const { out, jumps, scopes } = this;
    switch (node.kind) {
      case "constant":
        return jumps.deliver(new Constant(node.value), to);
      case "get":
        return jumps.deliver(this.known(node) ?? this.lookUp(node, to instanceof Variable ? to : out.temporary()), to);
      case "define":
      case "store":
      case "assign":
        return jumps.deliver(this.write(node), to);
      case "unbind":
        scopes.put(node.name, scopes.innermost(node.name), UNBOUND);
        return jumps.deliver(NULL, to);
      case "let":
        return this.let(node, to);
      case "op":
      case "call":
      case "and":
      case "or":
        return this.chain(node, to);
      case "apply": {
        const [callee, args] = this.operands([node.callee, node.args]) as [Operand, Operand];
        return this.produce({ kind: "apply", target: this.targetFor(to), callee, args, site: out.site() }, to);
      }
      case "list": {
        const items = this.operands(node.items);
        const target = this.targetFor(to);
        return this.produce({ kind: "list", target, items, site: out.site() }, to);
      }
      case "function": {
        const code = this.unit.compileFunction(node, out, scopes);
        const target = this.targetFor(to);
        return this.produce({ kind: "closure", target, code, site: out.site() }, to);
      }
      case "sequence": {
        const { items } = node;
        for (let i = 0; i < items.length; i++) this.emit(items[i]!, i === items.length - 1 ? to : undefined);
        return items.length === 0 ? jumps.deliver(NULL, to) : undefined;
      }
      case "if":
        return this.control.conditional(node, to);
      case "not": {
        const consequent: Node = { kind: "constant", at: undefined, value: false };
        const alternate: Node = { kind: "constant", at: undefined, value: true };
        return this.control.conditional({ kind: "if", at: node.at, test: node.operand, consequent, alternate }, to);
      }
      case "while":
      case "each":
        this.control.loop(node);
        return jumps.deliver(NULL, to);
      case "break":
      case "continue":
        return jumps.leaveLoop(node.kind);
      case "block": {
        const label = out.open("block");
        jumps.regions.push({ kind: "block", label, name: node.name, destination: to });
        this.perhaps(node.body, to);
        jumps.regions.pop();
        return out.close(label);
      }
      case "exit":
        return jumps.leaveBlock(node.name, this.operand(node.value));
      case "return":
        return this.emit(node.value, "return");
      case "throw":
        return out.add({ kind: "throw", source: this.operand(node.value), site: out.site() });
      case "try":
        return this.control.try(node, to);
      case "finally": {
        const body = (result: Variable): void => this.perhaps(node.body, result);
        const value = jumps.protect(body, () => this.emit(node.finalizer, undefined));
        return jumps.deliver(value, to);
      }
      case "yield": {
        if (!out.code.generator) out.reject("yield-outside-generator", "'yield' outside a generator");
        const source = this.operand(node.value);
        return this.produce({ kind: "yield", target: this.targetFor(to), source, site: out.site() }, to);
      }
      default:
        return unreachable(node);
    }
  }

  perhaps(node: Node, to: Destination): void {
    const mark = this.scopes.mark();
    this.emit(node, to);
    this.scopes.forget(mark);
  }

  private targetFor(to: Destination): Target {
    return to === "return" ? this.out.temporary() : to;
  }

  private produce(instruction: Instruction & { readonly target: Target }, to: Destination): void {
    this.out.add(instruction);
    if (to === "return") this.jumps.deliver(instruction.target!, to);
  }

  /** The node as an operand, if that needs no instruction: a constant, or a variable that is definitely assigned. */
  private known(node: Node): Operand | undefined {
    if (node.kind === "constant") return new Constant(node.value);
    if (node.kind !== "get") return undefined;
    const variable = this.scopes.innermost(node.name);
    return variable instanceof Variable && variable.bound ? variable : undefined;
  }

  operand(node: Node): Operand {
    return this.known(node) ?? this.computed(node);
  }

  private computed(node: Node): Variable {
    const temporary = this.out.temporary();
    this.emit(node, temporary);
    return temporary;
  }

  /** Evaluates from left to right, after `first` if there is one. */
  private operands(nodes: readonly Node[], first?: Operand): Operand[] {
    const { out } = this;
    const { instructions } = out.code;
    // An array that grew by `push` would keep its spare room for as long as the code lives.
    const values = new Array<Operand>(nodes.length);
    if (first !== undefined) values[0] = first;
    // In `x + f()` the call may change `x`, so `x` is first copied to a temporary. Once the later operands are compiled
    // we know whether they can write it, and remove the copies that were not needed.
    let copies: { index: number; variable: Variable; writes: number; at: number }[] | undefined;
    let examined = 0;
    for (let i = first === undefined ? 0 : 1; i < nodes.length; i++) {
      const node = nodes[i]!;
      const known = this.known(node);
      for (; known === undefined && examined < i; examined++) {
        const variable = values[examined];
        if (!(variable instanceof Variable) || variable.name === undefined) continue;
        copies ??= [];
        copies.push({ index: examined, variable, writes: variable.writes, at: instructions.length });
        const copy = out.temporary();
        out.move(copy, variable);
        values[examined] = copy;
      }
      values[i] = known ?? this.computed(node);
    }
    if (copies === undefined) return values;
    const needless: number[] = [];
    for (let i = 0; i < copies.length; i++) {
      const { index, variable, writes, at } = copies[i]!;
      if (variable.writes !== writes || this.scopes.isVolatile(variable)) continue;
      values[index] = variable;
      needless.push(at);
    }
    out.remove(needless);
    return values;
  }

  private lookUp(node: NodeOf<"get">, target: Variable): Variable {
    const { out, scopes } = this;
    if (node.otherwise === undefined) {
      scopes.read(node.name, target, node.wantsData);
      return target;
    }
    const found = out.open("block");
    scopes.readInnermost(node.name, target, node.wantsData);
    out.exitIf(found, target, "bound");
    this.perhaps(node.otherwise, target);
    out.close(found);
    return target;
  }

  private write(node: NodeOf<"define" | "store" | "assign">): Operand {
    const { scopes } = this;
    const place = scopes.innermost(node.name);
    if (place instanceof Variable && (place.bound || node.kind !== "assign")) {
      this.emit(node.value, place);
      scopes.wrote(place);
      return place;
    }
    const value = this.operand(node.value);
    if (node.kind === "assign") scopes.assign(node.name, value);
    else scopes.put(node.name, place, value);
    return value;
  }

  private let(node: NodeOf<"let">, to: Destination): void {
    const variable = this.out.variable(node.name);
    if (node.value !== undefined) this.emit(node.value, variable.rawSlot());
    this.scopes.enterOne(variable, node.value !== undefined);
    this.emit(node.body, to);
    this.scopes.leave();
  }

  /** Compiles a left-nested chain, such as `a + b + c` or `f(x)(y)`, with a loop, from the innermost operator out. */
  private chain(outermost: Link, to: Destination): void {
    const { out } = this;
    const first = firstOperand(outermost);
    if (first === undefined || firstOperand(first) === undefined)
      return this.link(outermost, first && this.operand(first), to);
    const links: Link[] = [];
    const places: Place[] = [];
    let innermost: Node | undefined = outermost;
    do {
      links.push(innermost as Link);
      out.place = innermost.at ?? out.place;
      places.push(out.place);
      innermost = firstOperand(innermost);
    } while (innermost !== undefined && firstOperand(innermost) !== undefined);

    let left = innermost === undefined ? undefined : this.operand(innermost);
    for (let i = links.length - 1; i > 0; i--) {
      const total = left instanceof Variable && left.name === undefined ? left : out.temporary();
      const { top } = out;
      out.place = places[i]!;
      this.link(links[i]!, left, total);
      out.top = top;
      left = total;
    }
    out.place = places[0]!;
    this.link(outermost, left, to);
  }

  /** Compiles one operator of a chain, whose first operand is already in `left`. */
  private link(node: Link, left: Operand | undefined, to: Destination): void {
    const { out, jumps } = this;
    const target = this.targetFor(to);
    if (node.kind === "op") {
      const args = this.operands(node.args, left);
      out.add({ kind: "op", target, native: node.native, args, site: out.site() });
    } else if (node.kind === "call") {
      const operands = this.operands([node.callee].concat(node.args), left);
      const args = operands.slice(1);
      const { code } = out;
      const loops = to === "return" && out.setting.semantics.tailCalls && args.length === code.arity;
      const tail = loops && code.name !== undefined && !code.generator && !jumps.guarded;
      out.add({ kind: "call", target, callee: operands[0]!, args, tail, site: out.site() });
    } else {
      if (target !== undefined) out.move(target, left!);
      const decided = out.open("block");
      out.exitIf(decided, left!, node.kind === "or" ? "true" : "false");
      this.perhaps(node.right, to);
      out.close(decided);
    }
    if (to === "return") jumps.deliver(target!, to);
  }
}

export function rejectNesting(out: Writer): never {
  return out.reject(
    "nested-too-deeply",
    "the program is nested too deeply",
    `the limit is ${MAX_NESTING} levels; move some of it into variables or functions`,
  );
}
