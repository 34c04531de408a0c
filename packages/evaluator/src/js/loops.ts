// Writes `each` loops, which count in local variables when their source proves to be a `Counter`.
//
// The test is made once, before the loop. V8 then sees an integer that is added to, where a stepper would cost loads,
// stores and a test for the end on each turn. Only a source that comes from a call is worth the extra code.

import type { InstructionOf } from "../code/code.js";
import type { Emitter } from "./emit.js";

/** Whether the loop that opens at `index` is an `each` over the result of a call, which a native has prepared. */
function mayCount({ code: { instructions } }: Emitter, index: number): boolean {
  return instructions[index + 1]?.kind === "next" && instructions[index - 3]?.kind === "call";
}

/** The start of the loop at `index`. */
export function emitLoop(out: Emitter, { label }: InstructionOf<"block" | "loop" | "try">, index: number): string {
  const loop = `L${label}:for(;;){`;
  if (!mayCount(out, index)) return loop;
  const source = out.read((out.code.instructions[index + 1] as InstructionOf<"next">).source);
  const [i, n, s] = ["i", "n", "s"].map((name) => out.local(name + label));
  return `if(${source} instanceof Counter){${i}=${source}.value;${n}=${source}.left;${s}=${source}.step}else ${s}=0;${loop}`;
}

/** The instruction at `index`, which takes the loop's next item. */
export function emitNext(out: Emitter, step: InstructionOf<"next">, index: number): string {
  const { label } = step;
  const [item, source, at] = [step.target, step.source, step.index].map((variable) => out.read(variable));
  const leave = `break L${label}`;
  const counted = `if(s${label}!==0){if(n${label}--===0)${leave};${item}=i${label};i${label}+=s${label}}else `;
  return (
    `${mayCount(out, index - 1) ? counted : ""}` +
    `if(isArray(${source})){if(${at}>=${source}.length)${leave};${item}=${source}[${at}++]}` +
    `else{${out.at(step.site)};if(typeof ${source}?.next!=="function")rejectLoop();` +
    `if((${item}=${source}.next())===undefined)${leave}}`
  );
}
