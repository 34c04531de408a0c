// Writes a call of a built-in function inline.
//
// A program may rebind `len` or `abs`, so the compiler cannot know what a call will enter. But it can look at what the
// global holds now, and write that function's `inline` template behind a test that the callee is still the same.
// For a method, the native that finds it can `predict` one.

import { type Code, Constant, type Instruction, type InstructionOf, type Operand, type Target } from "../code/code.js";
import type { Linker } from "../code/link.js";
import { Callable, MAX_DIRECT_ARGS } from "../runtime/callable.js";
import type { Cell, Value } from "../runtime/value.js";
import type { Emitter } from "./emit.js";
import { chosenEntry } from "./quicken.js";
import { expand } from "./snippets.js";

/** What variables are likely to hold, going by the last instruction that wrote each one's slot. */
export class Guesses {
  private readonly slots: (Value | undefined)[] = [];

  constructor(
    private readonly code: Code,
    private readonly linker: Linker,
  ) {}

  of(operand: Operand): Value | undefined {
    if (operand instanceof Constant) return this.linker.link(operand.value) as Value;
    return operand.owner === this.code ? this.slots[operand.slot] : undefined;
  }

  note(step: Instruction): void {
    const { target } = step as { readonly target?: Target };
    if (target?.owner !== this.code) return;
    let guess: Value | undefined;
    if (step.kind === "load") guess = (this.linker.link(step.cell) as Cell).value;
    else if (step.kind === "move") guess = this.of(step.source);
    else if (step.kind === "op") guess = step.native.predict?.(...step.args.map((arg) => this.of(arg)));
    this.slots[target.slot] = guess;
  }
}

/** `call` is the statement that makes the call in general, and `guess` is the likely callee. */
export function emitKnownCall(out: Emitter, step: InstructionOf<"call">, guess: unknown, call: string): string {
  const { callee, args } = step;
  if (!(guess instanceof Callable) || (guess.inline ?? guess.specialise) === undefined) return call;
  // A callable that accepts no count, such as a class, leaves the count to its template.
  const [min, max] = guess.arity;
  if (args.length > MAX_DIRECT_ARGS || (min <= max && !guess.accepts(args.length))) return call;
  const [known, list] = [out.constant(guess), out.list(args)];
  const bit = 1 << args.length;
  const direct = `${chosenEntry(out, guess.specialise, `${known}.entry`, list)}(${list})`;
  // A function that is set up lazily may gain a direct entry later.
  const general = guess.direct & bit ? direct : `(${known}.direct&${bit}?${direct}:invoke(${known},[${list}]))`;
  const inlined = guess.inline === undefined ? general : expand(out, guess.inline, general, args);
  if (inlined === general && guess.specialise === undefined) return call;
  return `if(${out.read(callee)}===${known}){${out.at(step.site)};${out.assign(step.target, inlined)}}else{${call}}`;
}
