// The disassembler. It lists the very instructions that the VM runs, and shows a constant in place of its register.

import type { Code } from "../code/code.js";
import { assemble } from "../vm/assemble.js";
import type { Operation } from "../vm/bytecode.js";
import { Op } from "../vm/opcodes.js";
import type { Names, Row } from "./names.js";

function isJump(op: Op): boolean {
  return op >= Op.Jump && op <= Op.Loop;
}

/** The registers that are worth showing. The one that is written comes first. */
function registersOf({ op, d, f, a, args }: Operation): readonly number[] {
  switch (op) {
    case Op.SetCell:
    case Op.Return:
    case Op.Finish:
    case Op.Throw:
      return args;
    case Op.GetGlobal:
      return [d, a];
    case Op.Closure:
    case Op.Native:
    case Op.Call:
    case Op.TailCall:
    case Op.Apply:
      return [d, f, ...args];
    default:
      return isJump(op) ? args : [d, ...args];
  }
}

export function listBytecode(code: Code, names: Names): Row[] {
  names.learnGlobals(code);
  const { bytecode, operations, discard } = assemble(code);
  const { registers } = bytecode;
  const shown = operations.filter(({ op }) => op !== Op.Start);
  const addresses = new Map(shown.map((operation, index) => [operation, String(index).padStart(4, "0")]));
  const written = new Set(shown.map(({ d }) => d));
  const register = (index: number): string => {
    if (index === discard) return "_";
    // Past `discard` lie the constants, and scratch registers, which are written.
    return index < discard || written.has(index) ? `r${index}` : names.constant(registers[index]);
  };

  return shown.map((operation) => {
    const { op, to, handler, site } = operation;
    const operands = registersOf(operation).map(register);
    if (isJump(op)) operands.push(`-> ${addresses.get(to)}`);
    const guard = handler === undefined ? "" : `  (on a fault -> ${addresses.get(handler)})`;
    const text = `${addresses.get(operation)}  ${Op[op]!.padEnd(18)} ${operands.join(", ")}${guard}`;
    return { text, site: op === Op.Catch ? undefined : site };
  });
}
