// Writes one function's linear code as JavaScript.
//
// Nothing that a guest wrote appears in the text. Slots become the local
// variables `r0`, `r1`…, and strings, natives and cells become `k0`, `k1`…,
// taken from a table. Only numbers are written as literals, and we format those.
//
// An error needs its place in the source, so `p` holds the index of the current
// site. It is set just before anything that can throw, as in `(p=3,k0(r0,r1))`,
// and read only in `catch`, so V8's optimiser removes the stores from the normal
// path.

import {
  type Code,
  Constant,
  type Instruction,
  type InstructionOf,
  type Operand,
  type Target,
  type Variable,
} from "../code/code.js";
import type { Linker } from "../code/link.js";
import { Float } from "../numbers/tower.js";
import { CLOSURE_BYTES, LIST_BYTES, SLOT_BYTES } from "../runtime/closure.js";
import type { Site } from "../runtime/fault.js";
import type { Semantics } from "../runtime/realm.js";
import { type Cell, unreachable } from "../runtime/value.js";
import { emitCall } from "./calls.js";
import { StateMachine } from "./generators.js";
import { emitKnownCall, Guesses } from "./known-calls.js";
import { emitLoop, emitNext } from "./loops.js";
import { decides, emitOperation } from "./operations.js";
import { chosenEntry } from "./quicken.js";
import { Raises } from "./raises.js";
import { expand } from "./snippets.js";
import { DataFlow, type Operation } from "./unboxed.js";
import { widePaths } from "./wide.js";

export interface Emitted {
  /** The body of a function that has the support names, `k` and `sites` in scope, and returns the entry. */
  readonly text: string;
  readonly constants: readonly unknown[];
  readonly sites: readonly Site[];
  /** The site of each line of `text`, where it has one. */
  readonly lines: readonly (Site | undefined)[];
}

/** V8 does not optimise a function longer than this, so inlining fast paths into it would only make it bigger. */
const MAX_INLINED_LENGTH = 3000;
/** The first constants get variables, such as `k7`. Any beyond this count are read from the table, as `k[1007]`. */
const NAMED_CONSTANTS = 1000;
/** The code that ends a call. A generator's coroutine does this on each resume. */
const RELEASE = "m.room++;";
/** A longer string is unlikely to be used as a key. */
const MAX_KEY_LENGTH = 64;

/** Returns V8's interned copy of a string, which is compared by address and is quick to use as a property key. */
export function interned(text: string): string {
  // An object with no prototype is a hash table, so V8 makes no hidden class for the key.
  const holder = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0]!;
}

export function emit(code: Code, linker: Linker): Emitted {
  return new Emitter(code, linker).emit();
}

export class Emitter {
  private readonly constants = new Map<unknown, number>();
  private readonly sites: Site[];
  readonly params: string[];
  readonly raises: Raises = new Raises(this);
  restarts = false;
  /** It is `undefined` for a function that is too long for fast paths. */
  readonly flow: DataFlow | undefined;
  readonly widePaths: ReadonlyMap<Operation, unknown>;
  private readonly guesses: Guesses;
  private readonly machine: StateMachine | undefined;
  private readonly locals = new Set<string>();
  private readonly memos: string[] = [];
  /** The variables whose value may be an unboxed float at this point (see `unboxed.ts`). */
  private readonly doubles: Set<Operand>;
  /** Those of them that the current instruction reads as ordinary values. */
  private readonly toBox = new Set<Variable>();

  constructor(
    readonly code: Code,
    readonly linker: Linker,
  ) {
    this.sites = [code.site];
    this.params = slotNames(0, code.paramCount);
    this.flow = code.instructions.length > MAX_INLINED_LENGTH ? undefined : new DataFlow(code);
    this.widePaths = this.flow === undefined ? new Map() : widePaths(this.flow);
    this.doubles = new Set(this.flow?.locals);
    this.guesses = new Guesses(code, linker);
    this.machine = code.generator ? new StateMachine(this, code) : undefined;
  }

  emit(): Emitted {
    const { code } = this;
    const lines = code.instructions.map((instruction, index) => this.line(instruction, index)).join("\n");
    const params = this.params.join(",");
    const variables = [...this.locals, ...slotNames(code.paramCount, code.slotCount)];
    const captures = code.captures === undefined ? "" : "var c=this.captures;";
    const toVm = `return interpret(this,[${params}]);`;
    // Parentheses around a function make V8 compile it eagerly, so a stack overflow while compiling reaches our handler.
    let entry: string;
    if (this.machine === undefined) {
      const frame = this.raises.frame(this.restarts ? `start:for(;;){\n${lines}\n}` : lines, RELEASE);
      const locals = `let ${["p=0", "x", "y", ...variables]};${captures}`;
      entry = `return(function(${params}){${this.raises.prologue()}if(enter())${toVm}${locals}${frame}})`;
    } else {
      const { body, frame } = this.machine.write(variables, lines);
      // A run that can wait makes its generators on the VM, since only those can pause for a promise later.
      const start = `if(canWait())${toVm}step();${captures}return startCoroutine(this,body,${frame})`;
      entry = `const body=${body};return(function(${params}){${start}})`;
    }
    // The constants are parameters of a wrapper, not `const` variables. V8 checks each use of a captured `const` for
    // the temporal dead zone, and the extra bytecode can make the function too big to inline.
    const named = Array.from({ length: Math.min(this.constants.size, NAMED_CONSTANTS) }, (_, index) => `k${index}`);
    const text = `return(function(${[...named, ...this.memos]}){${entry}})(...k.slice(0,${named.length}))`;
    const header = new Array<undefined>(this.restarts ? 2 : 1);
    const lineSites = [...header, ...code.instructions.map((step) => ("site" in step ? step.site : undefined))];
    return { text, constants: [...this.constants.keys()], sites: this.sites, lines: lineSites };
  }

  constant(value: unknown): string {
    if (!this.constants.has(value)) this.constants.set(value, this.constants.size);
    const index = this.constants.get(value)!;
    return index < NAMED_CONSTANTS ? `k${index}` : `k[${index}]`;
  }

  at(site: Site): string {
    if (this.sites.at(-1) !== site) this.sites.push(site);
    return `p=${this.sites.length - 1}`;
  }

  /** The slot or capture itself, which for a boxed variable is its cell. */
  private storage(variable: Variable): string {
    return variable.owner === this.code ? `r${variable.slot}` : `c[${this.code.captures!.get(variable)}]`;
  }

  /** Declares a numeric variable of the function, if it is new. */
  local(name: string): string {
    this.locals.add(`${name}=0`);
    return name;
  }

  /** Declares a variable that all calls of the function share. It starts as `undefined`. */
  memo(): string {
    this.memos.push(`h${this.memos.length}`);
    return this.memos.at(-1)!;
  }

  /** Where a variable's value is, unless it is unboxed. */
  place(variable: Variable): string {
    return this.storage(variable) + (variable.boxed ? ".value" : "");
  }

  /** The variable that holds an operand while it is an unboxed float, if it can be one. */
  unboxed(operand: Operand): string | undefined {
    return this.doubles.has(operand) ? this.local(`d${(operand as Variable).slot}`) : undefined;
  }

  /** An operand as an ordinary value. */
  read(operand: Operand): string {
    if (operand instanceof Constant) return this.literal(this.linker.link(operand.value));
    if (this.doubles.has(operand)) this.toBox.add(operand);
    return this.place(operand);
  }

  /** Any value as an expression. */
  literal(value: unknown): string {
    if (typeof value === "number") return `(${Object.is(value, -0) ? "-0" : value})`;
    if (typeof value === "string" && value.length <= MAX_KEY_LENGTH) return this.constant(interned(value));
    return value === null || value === undefined || typeof value === "boolean" ? String(value) : this.constant(value);
  }

  list(operands: readonly Operand[]): string {
    return operands.map((operand) => this.read(operand)).join(",");
  }

  assign(target: Target, value: string): string {
    return target === undefined ? `${value};` : `${this.place(target)}=${value};`;
  }

  private line(step: Instruction, index: number): string {
    let text = this.statement(step, index);
    if (this.flow !== undefined) this.guesses.note(step);
    if (this.machine !== undefined) text = this.machine.around(step, text);
    if (this.toBox.size === 0) return text;
    for (const variable of this.toBox) {
      const [value, double] = [this.place(variable), this.local(`d${variable.slot}`)];
      text = `if(${value}===undefined)${value}=isInteger(${double})?new Float(${double}):${double};${text}`;
    }
    this.toBox.clear();
    return text;
  }

  private statement(step: Instruction, index: number): string {
    switch (step.kind) {
      case "declare": {
        const slot = this.storage(step.variable);
        if (step.variable.boxed) return `${slot}=new Cell(${step.filled ? slot : ""});`;
        return step.variable.checked && !step.filled ? `${slot}=undefined;` : "";
      }
      case "move":
        return this.move(step);
      case "load": {
        const cell = this.linker.link(step.cell) as Cell;
        const load = this.assign(step.target, `${this.constant(cell)}.value`);
        if (step.missing === undefined) return load;
        return `${load}if(${this.place(step.target)}===undefined){${this.at(step.site)};${this.constant(step.missing)}()}`;
      }
      case "store":
        return `${this.constant(this.linker.link(step.cell))}.value=${this.read(step.source)};`;
      case "op":
        return this.operation(step, index);
      case "call":
        return emitKnownCall(this, step, this.guesses.of(step.callee), emitCall(this, step));
      case "apply":
        return `${this.at(step.site)};${this.assign(step.target, `applyAdapted(${this.list([step.callee, step.args])})`)}`;
      case "list":
        return `m.credit-=${LIST_BYTES + SLOT_BYTES * step.items.length};${this.assign(step.target, `[${this.list(step.items)}]`)}`;
      case "closure": {
        const captures = [...(step.code.captures?.keys() ?? [])].map((variable) => this.storage(variable));
        const made = `new Closure(${this.constant(this.linker.link(step.code))},${captures.length === 0 ? "none" : `[${captures}]`})`;
        return `m.credit-=${CLOSURE_BYTES + SLOT_BYTES * captures.length};${this.assign(step.target, made)}`;
      }
      case "block":
        return `L${step.label}:{`;
      case "loop":
        return emitLoop(this, step, index);
      case "try":
        return this.raises.try(step.label);
      case "catch":
        return this.raises.catch() + this.assign(step.target, "trap(x,sites[p])");
      case "end":
        return "}";
      case "exit":
        return `break L${step.label};`;
      case "exitIf":
        return this.fused(index - 1) ? "" : `if(${this.condition(step)})break L${step.label};`;
      case "repeat":
        return `${this.step(step.site)}continue L${step.label};`;
      case "next":
        return emitNext(this, step, index);
      case "return":
        return this.machine
          ? `g.result=${this.read(step.source)};return;`
          : `${RELEASE}return ${this.read(step.source)};`;
      case "throw":
        return `${this.at(step.site)};${this.raises.throw(`faultOf(${this.read(step.source)})`)}`;
      case "yield":
        return this.machine!.yield(step);
      default:
        return unreachable(step);
    }
  }

  step(site: Site): string {
    return `${this.at(site)};step();`;
  }

  private move({ target, source }: InstructionOf<"move">): string {
    const to = this.flow?.locals.has(target) ? this.unboxed(target) : undefined;
    const from = to && this.unboxed(source);
    if (from) return `${to}=${from};${this.assign(target, this.place(source as Variable))}`;
    const float = to && source instanceof Constant && source.value instanceof Float ? source.value : undefined;
    if (float) return `${to}=${this.literal(float.value)};${this.assign(target, "undefined")}`;
    return (to ? `${to}=0;` : "") + this.assign(target, this.read(source));
  }

  private condition({ test, when, site }: InstructionOf<"exitIf">): string {
    const value = this.read(test);
    if (when === "bound" || when === "unbound") return `${value}${when === "bound" ? "!==" : "==="}undefined`;
    const { inline, specialise }: Semantics["quickTruth"] = this.flow ? this.linker.engine.semantics.quickTruth : {};
    const general = `(${this.at(site)},${chosenEntry(this, specialise, "truthy", value)}(${value}))`;
    const isTrue = `${value}===true||${value}!==false&&${inline ? expand(this, inline, general, [test]) : general}`;
    return when === "true" ? isTrue : `!(${isTrue})`;
  }

  /** The branch that is written together with the instruction at `index`, if there is one. */
  private fused(index: number): InstructionOf<"exitIf"> | undefined {
    const step = this.code.instructions[index];
    const next = this.code.instructions[index + 1];
    return step?.kind === "op" && next?.kind === "exitIf" && decides(step, next) ? next : undefined;
  }

  private operation(step: Operation, index: number): string {
    const { target } = step;
    const branch = this.fused(index);
    const double = this.flow?.leavesUnboxed(step) ? this.local(`d${target!.slot}`) : undefined;
    const truth = (slow: string): string => `(x=${slow})===true||x!==false&&(${this.at(branch!.site)},truthy(x))`;
    const text = emitOperation(this, step, double && this.local("z"), branch && truth);
    for (const arg of step.args) if ((arg as Variable).name === undefined) this.doubles.delete(arg);
    if (double !== undefined && this.flow!.consumers.has(step)) this.doubles.add(target!);
    // Setting `double` on every path tells V8 that its old value is dead, and need not be carried round a loop.
    if (double !== undefined) return `z=0;${this.assign(target, text)}${double}=z;`;
    if (branch === undefined) return this.assign(target, text);
    return `if(${branch.when === "true" ? text : `!(${text})`})break L${branch.label};`;
  }
}

function slotNames(from: number, to: number): string[] {
  return Array.from({ length: to - from }, (_, i) => `r${from + i}`);
}
