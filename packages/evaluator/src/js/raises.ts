// Raising and catching without the engine's `throw`, which takes as long as a hundred calls.
//
// A guest's `throw` is a jump, with the fault in `x`: to the handler if there is one in the same function, and otherwise
// to the function's exit. A call inside a `try` also tells its callee that it may leave the fault in `handover` and
// return `undefined`. A function that raises passes the same permission on to its own callees.
// So the engine's `throw` is left for a built-in's errors, and for frames that do not catch.

import type { Code, Label } from "../code/code.js";
import { handover } from "../runtime/closure.js";
import type { Emitter } from "./emit.js";

/** Whether a function may return its fault. One that is `adapted` may not, since guest code can run before it starts. */
export function returnsFaults(code: Code): boolean {
  return !code.generator && code.arity >= 0 && code.instructions.some(({ kind }) => kind === "throw");
}

/** Writes the parts of one function that raise and catch. */
export class Raises {
  /** The `try` blocks whose protected parts are open. */
  private readonly open: Label[] = [];

  private returns: boolean | undefined = undefined;

  constructor(private readonly out: Emitter) {}

  private get returnsFaults(): boolean {
    this.returns ??= returnsFaults(this.out.code);
    return this.returns;
  }

  private get handover(): string {
    return this.out.constant(handover);
  }

  /** The function's first statements. */
  prologue(): string {
    if (!this.returnsFaults) return "";
    return `const hands=${this.handover}.isWanted;${this.handover}.isWanted=false;`;
  }

  /** The function's body, and its exit with an error. `release` ends the call. */
  frame(body: string, release: string): string {
    const leave = this.returnsFaults ? `if(hands){${this.handover}.error=x;return}` : "";
    const reset = this.returnsFaults ? `;${this.handover}.isWanted=false` : "";
    return `T:try{\n${body}\n}catch(e){x=e${reset}}${release}x=leaveFrame(x,sites[p]);${leave}throw x`;
  }

  try(label: Label): string {
    this.open.push(label);
    return `L${label}:{T${label}:try{`;
  }

  /** Ends the protected part. The error is then in `x`. */
  catch(): string {
    return `break L${this.open.pop()}}catch(e){x=e;${this.handover}.isWanted=false}`;
  }

  throw(fault: string): string {
    return `x=${fault};break T${this.open.at(-1) ?? ""};`;
  }

  /** The expression for a direct `call` of `callee`. */
  direct(callee: string, call: string): string {
    if (this.open.length === 0 && !this.returnsFaults) return call;
    const ask = `(${this.handover}.isWanted=${callee}.code?.returnsFaults===true)`;
    return `(${this.open.length === 0 ? "hands&&" : ""}${ask},${call})`;
  }

  /** The statements that make a `call`, which may have used `direct`, and pass its result to `use`. */
  checked(call: string, use: (result: string) => string): string {
    if (this.open.length === 0 && !this.returnsFaults) return use(call);
    const error = `${this.handover}.error`;
    return `if((x=${call})===undefined&&${error}!==undefined){x=${error};${error}=undefined;break T${this.open.at(-1) ?? ""}}${use("x")}`;
  }
}
