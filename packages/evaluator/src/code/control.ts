// Conditions, loops and handlers, as blocks and jumps.
//
// A condition is compiled to branches and not to a value. In `if a and not b`,
// we jump to the `else` part if `a` is false, and again if `b` is true; no
// boolean is ever stored.

import type { Node, NodeOf } from "../runtime/ir-nodes.js";
import { native } from "../runtime/native.js";
import { caughtValue } from "../runtime/unwind.js";
import type { Place } from "../runtime/value.js";
import { Constant, type Label, type Operand } from "./code.js";
import type { Destination, Jumps } from "./jumps.js";
import type { Scopes } from "./scopes.js";
import type { Writer } from "./writer.js";

/** What compiles the nodes inside a control structure. */
export interface Expressions {
  emit(node: Node, to: Destination): void;
  /** Emits a node that may be skipped or left early, so its assignments do not count as definite afterwards. */
  perhaps(node: Node, to: Destination): void;
  operand(node: Node): Operand;
  /** Counts one more level of nesting, and makes the place of `node` the current one. */
  enter(node: Node): void;
  /** Undoes `enter`: restores the current place, and frees the slots from `top` up. */
  leave(place: Place, top: number): void;
}

const caught = native("caught", caughtValue);

export class ControlFlow {
  constructor(
    private readonly expressions: Expressions,
    private readonly out: Writer,
    private readonly scopes: Scopes,
    private readonly jumps: Jumps,
  ) {}

  /** Leaves the block `label` if the truth of `test` is `sense`. */
  private branch(test: Node, sense: boolean, label: Label): void {
    const { out, scopes } = this;
    const { place, top } = out;
    this.expressions.enter(test);
    if (test.kind === "not") this.branch(test.operand, !sense, label);
    else if (test.kind === "and" || test.kind === "or") {
      const terms: [term: Node, around: Place][] = [];
      let rest: Node = test;
      for (; rest.kind === test.kind; rest = (rest as typeof test).left) {
        out.place = rest.at ?? out.place;
        terms.push([(rest as typeof test).right, out.place]);
      }
      terms.push([rest, out.place]);
      const decisive = test.kind === "or";
      const decided = decisive === sense ? label : out.open("block");
      const mark = scopes.mark();
      while (terms.length > 0) {
        const [term, around] = terms.pop()!;
        out.place = around;
        if (terms.length === 0) this.branch(term, sense, label);
        else this.branch(term, decisive, decided);
      }
      scopes.forget(mark);
      if (decided !== label) out.close(decided);
    } else {
      const value = this.expressions.operand(test);
      out.exitIf(label, value, sense ? "true" : "false", test.kind === "op");
    }
    this.expressions.leave(place, top);
  }

  conditional(first: NodeOf<"if">, to: Destination): void {
    const { out, scopes } = this;
    const done = out.open("block");
    const mark = scopes.mark();
    let node: Node = first;
    for (; node.kind === "if"; node = node.alternate) {
      out.place = node.at ?? out.place;
      const last = to === undefined && node.alternate.kind === "constant";
      const otherwise = last ? done : out.open("block");
      this.branch(node.test, false, otherwise);
      this.expressions.perhaps(node.consequent, to);
      if (last) continue;
      if (to !== "return") out.add({ kind: "exit", label: done });
      out.close(otherwise);
    }
    this.expressions.emit(node, to);
    scopes.forget(mark);
    out.close(done);
  }

  loop(node: NodeOf<"while" | "each">): void {
    const { out, scopes, jumps } = this;
    const source = node.kind === "each" ? out.temporary() : undefined;
    const index = node.kind === "each" ? out.temporary() : undefined;
    if (node.kind === "each") {
      this.expressions.emit(node.source, source);
      out.move(index!, new Constant(0));
    }
    const mark = scopes.mark();
    const label = out.open("loop");
    out.code.hasLoop = true;
    out.loopDepth++;
    jumps.regions.push({ kind: "loop", label });
    if (node.kind === "while") this.branch(node.test, false, label);
    else {
      const item = out.variable(node.name);
      out.add({ kind: "next", target: item.rawSlot(), source: source!, index: index!, label, site: out.site() });
      scopes.enterOne(item, true);
    }
    this.expressions.emit(node.body, undefined);
    if (node.kind === "each") scopes.leave();
    out.add({ kind: "repeat", label, site: out.site() });
    jumps.regions.pop();
    out.loopDepth--;
    out.close(label);
    scopes.forget(mark);
  }

  try(node: NodeOf<"try">, to: Destination): void {
    const { out, scopes, jumps } = this;
    const label = out.open("try");
    jumps.regions.push({ kind: "try" });
    this.expressions.perhaps(node.body, to);
    jumps.regions.pop();
    const thrown = out.variable(node.name);
    const fault = thrown.rawSlot();
    out.add({ kind: "catch", label, target: fault });
    out.add({ kind: "op", target: fault, native: caught, args: [fault], site: out.site() });
    scopes.enterOne(thrown, true);
    this.expressions.perhaps(node.handler, to);
    scopes.leave();
    out.close(label);
  }
}
