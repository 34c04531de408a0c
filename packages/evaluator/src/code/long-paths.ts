// Charging for long paths through code.
//
// Calls and loop turns take a step each, and the instructions between them are
// free. A loop around a thousand lines could therefore run a thousand times
// longer than a small one on the same steps. This pass finds where the longest
// path since the last step grows too heavy, and takes more steps there.
//
// It runs before the optimiser, so that optimising changes no count of steps.

import { spend } from "../runtime/meter/steps.js";
import { native } from "../runtime/native.js";
import { type Code, Constant, type Instruction, type Label } from "./code.js";

/** The weight that one step pays for. A call of a native weighs 1. */
const MAX_WEIGHT = 32;
/** The weight of an instruction that the back ends carry out inline. */
const INLINE_WEIGHT = 1 / 4;
const OPERAND_WEIGHT = 1 / 16;

const charge = native("steps", (count: number) => {
  spend(count);
  return null;
});

function weightOf(instruction: Instruction): number {
  switch (instruction.kind) {
    case "op":
      return instruction.native.fast === undefined ? 1 + instruction.args.length * OPERAND_WEIGHT : INLINE_WEIGHT;
    case "call":
      return 1 + instruction.args.length * OPERAND_WEIGHT;
    case "list":
      return 1 + instruction.items.length * OPERAND_WEIGHT;
    case "closure":
      return 1 + (instruction.code.captures?.size ?? 0) * OPERAND_WEIGHT;
    case "apply":
    case "yield":
      return 1;
    default:
      return "site" in instruction ? INLINE_WEIGHT : 0;
  }
}

/** Adds steps to the long paths of `code`. At a program's top level, only loops can repeat their work. */
export function chargeLongPaths(code: Code, isFunction: boolean): void {
  if (!isFunction && !code.hasLoop) return;
  const charged: Instruction[] = [];
  /** The heaviest path that jumps to the end of each block. */
  const exits = new Map<Label, number>();
  /** For each open loop, the weight of the path that entered it. */
  const loops = new Map<Label, number>();
  let weight = 0;
  const leadTo = (label: Label): void => {
    exits.set(label, Math.max(exits.get(label) ?? 0, weight));
  };
  for (const instruction of code.instructions) {
    // A test stays next to the comparison that feeds it, since the VM fuses the two.
    if (weight >= MAX_WEIGHT && "site" in instruction && instruction.kind !== "exitIf") {
      const args = [new Constant(Math.floor(weight / MAX_WEIGHT))];
      charged.push({ kind: "op", target: undefined, native: charge, args, site: instruction.site });
      weight = 0;
    }
    charged.push(instruction);
    if (isFunction || loops.size > 0) weight += weightOf(instruction);
    switch (instruction.kind) {
      case "loop":
        loops.set(instruction.label, weight);
        weight = 0;
        break;
      case "exitIf":
      case "next":
        leadTo(instruction.label);
        break;
      case "exit":
      case "catch":
        leadTo(instruction.label);
        weight = 0;
        break;
      case "repeat":
      case "return":
      case "throw":
        weight = 0;
        break;
      case "end":
        weight = Math.max(weight, exits.get(instruction.label) ?? 0) + (loops.get(instruction.label) ?? 0);
        loops.delete(instruction.label);
        break;
    }
  }
  code.instructions = charged;
}
