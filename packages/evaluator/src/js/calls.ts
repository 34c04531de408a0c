// Writes a call as JavaScript.

import type { InstructionOf } from "../code/code.js";
import { MAX_DIRECT_ARGS } from "../runtime/callable.js";
import type { Emitter } from "./emit.js";

/** The statement for one call, on one line. */
export function emitCall(out: Emitter, { target, callee, args, tail, site }: InstructionOf<"call">): string {
  const f = out.read(callee);
  const list = out.list(args);
  const indirect = `invoke(${f},[${list}])`;
  const direct = `${f}!==null&&${f}.$===Callable&&${f}.direct&${1 << args.length}?${out.raises.direct(f, `${f}.entry(${list})`)}`;
  const made = args.length > MAX_DIRECT_ARGS ? indirect : `${direct}:${indirect}`;
  const call = `${out.at(site)};${out.raises.checked(made, (result) => out.assign(target, result))}`;
  if (!tail) return call;
  out.restarts = true;
  // A self tail call reassigns the parameters and loops. Temporaries keep `f(b, a)` from overwriting `a` too early.
  const saved = args.map((arg, i) => `const a${i}=${out.read(arg)};`).join("");
  const rebound = out.params.map((param, i) => `${param}=a${i};`).join("");
  return `if(${f}===this){${out.step(site)}${saved}${rebound}continue start}${call}`;
}
