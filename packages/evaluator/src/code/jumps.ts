// `break`, `continue`, `exit` and `return`, and the `finally` blocks they cross.
//
// Linear code has no `finally`, yet in `try { return x } finally { f() }` the
// call must run before the return. So the jump is split in two. The first half
// saves `x` and the jump's number, and leaves the protected block. After the
// finalizer, a chain of tests on that number picks the second half. A fault is
// jump number 0, whose second half rethrows it.
//
// A limit is not caught, so a run that meets one runs no finalizer.

import type { Name } from "../runtime/ir-nodes.js";
import { identical } from "../runtime/native.js";
import { Constant, type Label, type Operand, type Target, type Variable } from "./code.js";
import { NULL, type Writer } from "./writer.js";

/** Where a node's value goes: a variable, nowhere, or back to the caller. */
export type Destination = Target | "return";

interface Finally {
  readonly kind: "finally";
  readonly label: Label;
  /** The number of the jump to complete after the finalizer, or `null` for none. `value` is what the jump carries. */
  readonly pending: Variable;
  readonly value: Variable;
  readonly jumps: (() => void)[];
}

type Region =
  | { readonly kind: "loop"; readonly label: Label }
  | { readonly kind: "block"; readonly label: Label; readonly name: Name; readonly destination: Destination }
  | { readonly kind: "try" }
  | Finally;

export class Jumps {
  /** The constructs around the current point, outermost first. */
  readonly regions: Region[] = [];

  constructor(private readonly out: Writer) {}

  /** Whether the current point is inside a `try` or `finally`, where a call cannot be a tail call. */
  get guarded(): boolean {
    return this.regions.some(({ kind }) => kind === "try" || kind === "finally");
  }

  deliver(value: Operand, destination: Destination): void {
    const { out } = this;
    if (destination === "return")
      this.leave(-1, value, (source) => out.add({ kind: "return", source, site: out.site() }));
    else if (destination !== undefined) out.move(destination, value);
  }

  leaveLoop(how: "break" | "continue"): void {
    const { out } = this;
    const index = this.regions.findLastIndex(({ kind }) => kind === "loop");
    const loop = this.regions[index];
    if (loop?.kind !== "loop") return out.reject("jump-outside-loop", `'${how}' outside a loop`);
    const { label } = loop;
    const site = out.site();
    this.leave(index, NULL, () => out.add(how === "break" ? { kind: "exit", label } : { kind: "repeat", label, site }));
  }

  leaveBlock(name: Name, value: Operand): void {
    const index = this.regions.findLastIndex((region) => region.kind === "block" && region.name === name);
    const block = this.regions[index];
    if (block?.kind !== "block") throw new TypeError(`the lowering exits ${name.toString()} from outside it`);
    this.leave(index, value, (result) => {
      this.deliver(result, block.destination);
      this.out.add({ kind: "exit", label: block.label });
    });
  }

  /** Jumps out of every region inside `regions[index]`, through their finalizers. `arrive` writes the final jump. */
  private leave(index: number, value: Operand, arrive: (value: Operand) => void): void {
    for (let i = this.regions.length - 1; i > index; i--) {
      const region = this.regions[i]!;
      if (region.kind !== "finally") continue;
      this.out.move(region.value, value);
      this.out.move(region.pending, new Constant(region.jumps.length));
      this.out.add({ kind: "exit", label: region.label });
      region.jumps.push(() => this.leave(index, region.value, arrive));
      return;
    }
    arrive(value);
  }

  /** Writes `try … finally`, and returns the body's value. */
  protect(body: (result: Variable) => void, finalizer: () => void): Variable {
    const { out } = this;
    const pending = out.temporary();
    const value = out.temporary();
    const site = out.site();
    const jumps = [(): void => out.add({ kind: "throw", source: value, site })];
    const label = out.open("try");
    this.regions.push({ kind: "finally", label, pending, value, jumps });
    body(value);
    this.regions.pop();
    out.move(pending, NULL);
    out.add({ kind: "catch", label, target: value });
    out.move(pending, new Constant(0));
    out.close(label);
    finalizer();
    const chosen = out.temporary();
    jumps.forEach((jump, index) => {
      const skip = out.open("block");
      out.add({ kind: "op", target: chosen, native: identical, args: [pending, new Constant(index)], site });
      out.exitIf(skip, chosen, "false", true);
      jump();
      out.close(skip);
    });
    return value;
  }
}
