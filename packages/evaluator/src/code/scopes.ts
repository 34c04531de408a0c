// Name resolution: from names to slots, captures and global cells.
//
// A read finds the innermost variable that is bound, which in general is known
// only at run time. After `if c: x = 1` in a function, `x` is the local or else
// the global, and the code must test which.
//
// Almost always, though, an assignment dominates the read. We track such
// definite assignment as we compile, and then the read is just the slot.

import { Globals } from "../runtime/globals.js";
import type { Name } from "../runtime/ir-nodes.js";
import { meter } from "../runtime/meter/meter.js";
import { labelOf, rejectStraySymbol, unknownName } from "../runtime/names.js";
import { Cell } from "../runtime/value.js";
import { type Code, type Missing, type Operand, Variable } from "./code.js";
import type { Inputs } from "./inputs.js";
import type { Survey } from "./survey.js";
import type { Writer } from "./writer.js";

interface Scope {
  readonly outer: Scope | undefined;
  /** Most scopes have one variable, and a map would cost more than all else about them. */
  readonly only: Variable | undefined;
  readonly variables: ReadonlyMap<Name, Variable> | undefined;
}

/** The names in reach within one function. */
export class Scopes {
  private scope: Scope | undefined;
  /** The variables marked as definitely assigned, in order, so that the marks made in a branch can be undone. */
  private readonly marks: Variable[] = [];

  constructor(
    private readonly out: Writer,
    private readonly outer: Scopes | undefined,
    /** Called only for programs that have variables, since it walks the whole tree. */
    private readonly facts: () => Survey,
    private readonly inputs: Inputs | undefined,
  ) {
    this.scope = outer?.scope;
  }

  /** Brings variables into scope; `filled` ones have their values in their slots already. */
  enter(filled: readonly Variable[], empty: readonly Variable[] = []): void {
    const variables = new Map<Name, Variable>();
    for (let i = 0; i < empty.length; i++) variables.set(empty[i]!.name!, this.declare(empty[i]!, false));
    for (let i = 0; i < filled.length; i++) variables.set(filled[i]!.name!, this.declare(filled[i]!, true));
    this.scope = { outer: this.scope, only: undefined, variables };
  }

  /** As `enter`, for one variable. */
  enterOne(variable: Variable, filled: boolean): void {
    this.scope = { outer: this.scope, only: this.declare(variable, filled), variables: undefined };
  }

  private declare(variable: Variable, filled: boolean): Variable {
    this.out.add({ kind: "declare", variable, filled });
    if (filled) this.wrote(variable);
    return variable;
  }

  leave(): void {
    this.scope = this.scope!.outer;
  }

  /** Starts code that may not run. Pass the result to `forget` at its end. */
  mark(): number {
    return this.marks.length;
  }

  forget(mark: number): void {
    while (this.marks.length > mark) this.marks.pop()!.bound = false;
  }

  /** Counts a write of `variable`, and marks it as definitely assigned unless something may unbind it. */
  wrote(variable: Variable): void {
    const once = variable.owner === this.out.code && variable.loopDepth === this.out.loopDepth;
    variable.writes += once ? 1 : 2;
    if (variable.bound || variable.owner !== this.out.code || this.facts().unbound.has(variable.name!)) return;
    variable.bound = true;
    this.marks.push(variable);
  }

  /** Whether a call could change `variable`. */
  isVolatile(variable: Variable): boolean {
    return variable.owner !== this.out.code || this.facts().writtenInside.has(variable.name!);
  }

  /** The innermost declaration of a name: what `store` sets. */
  innermost(name: Name | Cell): Variable | Cell {
    if (name instanceof Cell) return name;
    for (let scope = this.scope; scope !== undefined; scope = scope.outer) {
      const variable = scope.only?.name === name ? scope.only : scope.variables?.get(name);
      if (variable !== undefined) return this.use(variable);
    }
    if (typeof name !== "string") rejectStraySymbol(name);
    return this.inputs === undefined ? this.globalOf(name) : this.use(this.inputs.variable(name));
  }

  /** Captures outer variables in this order, whether or not the function goes on to use them. */
  capture(names: readonly Name[]): void {
    for (const name of names) {
      const variable = this.innermost(name);
      if (!(variable instanceof Variable) || variable.boxed)
        throw new TypeError(`the lowering lists ${name.toString()} among captures, but it has no one value`);
    }
  }

  /** The declarations of a name from the inside out, as far as the first that is certainly bound. */
  private candidates(name: Name, wantsData: boolean): Variable[] {
    const found: Variable[] = [];
    for (let scope = this.scope; scope !== undefined; scope = scope.outer) {
      const variable = scope.only?.name === name ? scope.only : scope.variables?.get(name);
      if (variable === undefined) continue;
      found.push(this.use(variable));
      if (variable.bound) return found;
    }
    if (this.inputs !== undefined && typeof name === "string") {
      const input = this.use(this.inputs.variable(name));
      found.push(input);
      this.inputs.noteRead(name, this.out.code, found, wantsData);
    }
    return found;
  }

  /** Captures an outer function's variable in this function, and in each function between the two. */
  private use(variable: Variable): Variable {
    for (let inner: Scopes = this; inner.out.code !== variable.owner; inner = inner.outer!) {
      const code: Code = inner.out.code;
      code.captures ??= new Map();
      if (!code.captures.has(variable)) code.captures.set(variable, code.captures.size);
      variable.captured = true;
      if (!variable.bound) variable.capturedEarly = true;
    }
    return variable;
  }

  /** Copies a variable or cell, bound or not, into a temporary. */
  private peek(name: Name | Cell, from: Variable | Cell, target: Variable, missing?: Missing): void {
    if (from instanceof Variable) {
      from.checked = true;
      this.out.move(target, from);
    } else {
      this.out.add({ kind: "load", target, cell: from, name: labelOf(name), missing, site: this.out.site() });
    }
  }

  put(name: Name | Cell, into: Variable | Cell, source: Operand): void {
    if (into instanceof Variable) {
      this.out.move(into, source);
      this.wrote(into);
    } else {
      this.out.add({ kind: "store", cell: into, name: labelOf(name), source, site: this.out.site() });
    }
  }

  /** Reads the innermost declaration of a name, bound or not, into a temporary. */
  readInnermost(name: Name | Cell, target: Variable, wantsData: boolean): void {
    const from = this.innermost(name);
    if (from instanceof Variable && this.inputs?.owns(from))
      this.inputs.noteRead(name as string, this.out.code, [from], wantsData);
    this.peek(name, from, target);
  }

  /** Reads the innermost bound variable of a name into a temporary. */
  read(name: Name | Cell, target: Variable, wantsData: boolean): void {
    // At the top level of a plain run, every name is a global.
    if (this.scope === undefined && this.inputs === undefined)
      return this.peek(name, this.globalOf(name), target, this.missing(name));
    const variables = name instanceof Cell ? [] : this.candidates(name, wantsData);
    if (variables.length === 0) return this.peek(name, this.globalOf(name), target, this.missing(name));
    const label = this.out.open("block");
    for (const variable of variables) {
      this.peek(name, variable, target);
      if (!variable.bound) this.out.exitIf(label, target, "bound");
    }
    if (!variables.at(-1)?.bound) this.peek(name, this.globalOf(name), target, this.missing(name));
    this.out.close(label);
  }

  /** Writes the variable that `read` would read. */
  assign(name: Name, source: Operand): void {
    const { out } = this;
    const variables = this.candidates(name, false);
    const mark = this.mark();
    const probe = out.temporary();
    const done = out.open("block");
    const certain = variables.at(-1)?.bound ? variables.pop() : undefined;
    for (const variable of variables) {
      const skip = out.open("block");
      this.peek(name, variable, probe);
      out.exitIf(skip, probe, "unbound");
      this.put(name, variable, source);
      out.add({ kind: "exit", label: done });
      out.close(skip);
    }
    if (certain === undefined) this.peek(name, this.globalOf(name), probe, this.missing(name));
    this.put(name, certain ?? this.globalOf(name), source);
    out.close(done);
    this.forget(mark);
  }

  private globalOf(name: Name | Cell): Cell {
    if (name instanceof Cell) return name;
    if (typeof name !== "string") return new Cell();
    return this.out.setting.globals.cell(name);
  }

  private missing(name: Name | Cell): Missing {
    const { scope, inputs } = this;
    const { globals, semantics } = this.out.setting;
    // The sandbox's globals are not those of a shared program, so they suggest nothing.
    if (!(globals instanceof Globals))
      return () => {
        throw semantics.unknownName(labelOf(name), undefined);
      };
    return () => {
      const nearby: Name[] = inputs?.source.offered() ?? (globals.outer !== undefined ? globals.defined() : []);
      for (let inner = scope; inner !== undefined; inner = inner.outer) {
        for (const other of inner.variables?.keys() ?? [inner.only!.name!]) nearby.push(other);
      }
      throw unknownName(meter.engine!, name, nearby);
    };
  }
}
