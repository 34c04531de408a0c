// Linear code: the form between the IR and the back ends.
//
// Names are resolved to slots, every operand is a constant or a variable, and
// control flow is WebAssembly's: blocks nest, and a jump either leaves a block
// or repeats a loop. That maps directly onto JavaScript's labelled statements
// and onto bytecode, so neither back end recurses, or knows about scopes.

import type { Entry } from "../runtime/callable.js";
import type { Closure } from "../runtime/closure.js";
import type { Site } from "../runtime/fault.js";
import type { FunctionCode } from "../runtime/function-code.js";
import type { Native } from "../runtime/native.js";
import type { Engine } from "../runtime/realm.js";
import type { Cell, Value } from "../runtime/value.js";

export class Constant {
  constructor(readonly value: Value | undefined) {}
}

export class Variable {
  /** How many places write it. One that can run twice counts as two. */
  writes = 0;
  captured = false;
  /** Whether a closure can see it before it is bound. */
  capturedEarly = false;
  /** Whether its slot is examined, not just read for a value that was certainly put there. */
  checked = false;
  /** While compiling: whether it is certainly bound at this point. */
  bound = false;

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

  /** Its slot as a temporary, to hold its first value before it is declared and perhaps put in a cell. */
  rawSlot(): Variable {
    const raw = new Variable(undefined, this.owner, this.slot, this.loopDepth);
    raw.checked = true;
    return raw;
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
  /** Starts a variable's life: unbound, or holding what is already in its slot. */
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
      /** If the callee is the running closure, start it again instead. */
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
  /** Goes back to the top of a loop, for a step. */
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

function notCompiled(): never {
  throw new Error("internal error: a function was entered before it was compiled");
}

/** One function, or a program's top level. Its parameters fill the first slots. */
export class Code implements FunctionCode {
  instructions: Instruction[] = [];
  slotCount = 0;
  /** The variables of enclosing functions that it, or a function inside it, uses; each with its index. */
  captures: Map<Variable, number> | undefined;
  generator = false;
  hasLoop = false;
  hasFunctions = false;
  info: unknown;

  direct = 0;
  entry: Entry = notCompiled;
  tier: "cold" | "js" | "vm" = "cold";
  coldCalls = 0;
  bytecode: object | undefined;

  constructor(
    readonly engine: Engine,
    readonly name: string | undefined,
    readonly paramCount: number,
    readonly arity: number,
    readonly site: Site,
  ) {}

  get frameBytes(): number {
    return 160 + 8 * this.slotCount;
  }
}

/** The linear code behind a closure, for a back end to translate. */
export function linearCodeOf({ code }: Closure): Code {
  if (code instanceof Code) return code;
  throw new Error("internal error: a closure has no linear code");
}
