// Linear code: the form between the IR and the back ends.
//
// Names are resolved to slots, every operand is a constant or a variable, and
// control flow is WebAssembly's: blocks nest, and a jump either leaves a block
// or repeats a loop. That maps directly onto JavaScript's labelled statements
// and onto bytecode, so neither back end recurses, or knows about scopes.

import type { Site } from "../runtime/fault.js";
import type { Native } from "../runtime/native.js";
import type { Engine } from "../runtime/realm.js";
import { Cell, type Value } from "../runtime/value.js";

/** An operand whose value is known at compile time. `undefined` stands for "unbound". */
export class Constant {
  constructor(readonly value: Value | undefined) {}
}

/** A local variable or a temporary. Its slot is a register on the VM, and a local variable in JavaScript. */
export class Variable {
  /** How many instructions write the variable. A write that can run more than once, as in a loop, counts as two. */
  writes = 0;
  captured = false;
  /** Whether a closure can see it before it is bound. */
  capturedEarly = false;
  /** Whether some read must test if the variable is bound. If so, its slot is cleared when it is declared. */
  checked = false;
  /** While compiling: whether the variable is definitely assigned at the current instruction. */
  bound = false;
  /** While optimising: whether an instruction that was kept reads it. */
  isRead = false;
  /** While optimising: whether a constant was ever moved to it. Looking every variable up would take far longer. */
  wasConstant = false;

  constructor(
    /** `undefined` for a temporary. */
    readonly name: string | symbol | undefined,
    readonly owner: Code,
    public slot: number,
    /** How many loops were open where it was declared. */
    readonly loopDepth: number,
  ) {}

  /** Whether it lives in a cell. A captured variable that never changes is simply copied into the closure. */
  get boxed(): boolean {
    return this.captured && (this.writes > 1 || this.capturedEarly);
  }

  /** A temporary that aliases this slot. It receives the initial value, which `declare` then boxes if need be. */
  rawSlot(): Variable {
    const raw = new Variable(undefined, this.owner, this.slot, this.loopDepth);
    raw.checked = true;
    return raw;
  }
}

/** Stands for a global in a shared program, until linking finds the cell. */
export class ExternalCell extends Cell {
  constructor(readonly name: string) {
    super();
  }
}

/** A shared program's globals. Each name has one cell, so that it takes one register however often it is used. */
export class ExternalGlobals {
  readonly #cells = new Map<string, ExternalCell>();

  cell(name: string): ExternalCell {
    if (!this.#cells.has(name)) this.#cells.set(name, new ExternalCell(name));
    return this.#cells.get(name)!;
  }
}

export type Operand = Constant | Variable;

/** Names a block within its function. */
export type Label = number;

/** Where a result goes; `undefined` if nothing uses it. */
export type Target = Variable | undefined;

/** Raises the error for a global that has no value. */
export type Missing = () => never;

export type Instruction =
  /** Declares a variable: unbound, or if `filled`, with the value already in its slot. A boxed one gets a new cell. */
  | { readonly kind: "declare"; readonly variable: Variable; readonly filled: boolean }
  | { readonly kind: "move"; readonly target: Variable; readonly source: Operand; readonly site: Site }
  | {
      readonly kind: "load";
      readonly target: Variable;
      readonly cell: Cell;
      readonly name: string;
      readonly missing: Missing | undefined;
      readonly site: Site;
    }
  | {
      readonly kind: "store";
      readonly cell: Cell;
      readonly name: string;
      readonly source: Operand;
      readonly site: Site;
    }
  | {
      readonly kind: "op";
      readonly target: Target;
      readonly native: Native;
      readonly args: readonly Operand[];
      readonly site: Site;
    }
  | {
      readonly kind: "call";
      readonly target: Target;
      readonly callee: Operand;
      readonly args: readonly Operand[];
      /** Whether this is a tail call. If the callee proves to be the running closure, the frame is reused. */
      readonly tail: boolean;
      readonly site: Site;
    }
  | {
      readonly kind: "apply";
      readonly target: Target;
      readonly callee: Operand;
      readonly args: Operand;
      readonly site: Site;
    }
  | { readonly kind: "list"; readonly target: Target; readonly items: readonly Operand[]; readonly site: Site }
  | { readonly kind: "closure"; readonly target: Target; readonly code: Code; readonly site: Site }
  | { readonly kind: "block" | "loop" | "try"; readonly label: Label }
  /** Ends the protected part of a `try` block and starts its handler, which gets the `Fault`. */
  | { readonly kind: "catch"; readonly label: Label; readonly target: Variable }
  | { readonly kind: "end"; readonly label: Label }
  | { readonly kind: "exit"; readonly label: Label }
  | {
      readonly kind: "exitIf";
      readonly label: Label;
      readonly test: Operand;
      readonly when: "true" | "false" | "bound" | "unbound";
      /** Whether nothing else reads `test`, so that a comparison need not store it. */
      readonly consumes: boolean;
      readonly site: Site;
    }
  /** Jumps back to the top of a loop, which costs a step. */
  | { readonly kind: "repeat"; readonly label: Label; readonly site: Site }
  /** Takes the next item of an array or stepper, or leaves the loop. */
  | {
      readonly kind: "next";
      readonly target: Variable;
      readonly source: Variable;
      readonly index: Variable;
      readonly label: Label;
      readonly site: Site;
    }
  | { readonly kind: "return"; readonly source: Operand; readonly site: Site }
  | { readonly kind: "throw"; readonly source: Operand; readonly site: Site }
  | { readonly kind: "yield"; readonly target: Target; readonly source: Operand; readonly site: Site };

export type InstructionOf<Kind extends Instruction["kind"]> = Instruction & { readonly kind: Kind };

/** One function, or a program's top level. Its parameters fill the first slots. */
export class Code {
  instructions: Instruction[] = [];
  slotCount = 0;
  /** The variables of enclosing functions that it, or a function inside it, uses; each with its index. */
  captures: Map<Variable, number> | undefined = undefined;
  generator = false;
  hasLoop = false;
  hasFunctions = false;
  info: unknown = undefined;
  /** The VM's instructions, once it has assembled them. Their type is the VM's own. */
  assembled: unknown = undefined;
  /** A deferred function has no instructions. This gives the code that has them, and compiles it the first time. */
  deferred: ((engine: Engine) => Code) | undefined = undefined;

  constructor(
    readonly name: string | undefined,
    readonly paramCount: number,
    readonly arity: number,
    readonly site: Site,
  ) {}
}
