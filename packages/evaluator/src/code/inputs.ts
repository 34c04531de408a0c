// A compiled program's free variables.
//
// `compile` turns a program into a function of one host record. Each name that
// would have been a global becomes a local of that function, filled from the
// record on entry, or else from the global. So a call changes none of the
// sandbox's variables.

import { Callable } from "../runtime/callable.js";
import type { Globals } from "../runtime/globals.js";
import type { Native } from "../runtime/native.js";
import { type Code, Constant, type Instruction, Variable } from "./code.js";

/** Where the values come from. */
export interface InputSource {
  /** `(argument, index, cell)`: the host's value for a variable, or else the cell's. */
  readonly read: Native;
  /** Gives a variable its index. */
  add(name: string): number;
  /** The names that the call in progress was given. */
  offered(): string[];
}

interface Read {
  readonly name: string;
  /** Whether the read came from `ir.getData`, so that a built-in function of that name does not satisfy it. */
  readonly wantsData: boolean;
  /** The variables that could still be given a value before the read happens. */
  readonly providers: readonly Variable[];
}

/** Whether the sandbox has a value for a read of `name`, so that the host need not supply one. */
export function isServed(name: string, wantsData: boolean, globals: Globals): boolean {
  const { value } = globals.cell(name);
  return value !== undefined && !(wantsData && value instanceof Callable && !globals.defines(name));
}

export class Inputs {
  readonly #variables = new Map<string, Variable>();
  readonly #reads: Read[] = [];

  constructor(
    private readonly code: Code,
    readonly source: InputSource,
  ) {}

  variable(name: string): Variable {
    let variable = this.#variables.get(name);
    if (variable === undefined) {
      variable = new Variable(name, this.code, -1, 0);
      this.#variables.set(name, variable);
    }
    return variable;
  }

  owns(variable: Variable): boolean {
    return this.#variables.get(variable.name as string) === variable;
  }

  /** Records a read that may need a value from the host, unless one of the `candidates` has been written already. */
  noteRead(name: string, reader: Code, candidates: readonly Variable[], wantsData: boolean): void {
    if (candidates.some((variable) => variable.writes > 0)) return;
    this.#reads.push({ name, wantsData, providers: candidates.filter((variable) => variable.owner !== reader) });
  }

  /** Adds the code that fills the variables, and returns the names that only the host can supply. */
  finish(record: Variable, globals: Globals): string[] {
    const needed = this.#reads
      .filter(
        (read) => read.providers.every(({ writes }) => writes === 0) && !isServed(read.name, read.wantsData, globals),
      )
      .map(({ name }) => name);
    const { code } = this;
    const prologue: Instruction[] = [];
    for (const [name, variable] of this.#variables) {
      variable.slot = code.slotCount++;
      variable.writes++;
      const args = [record, new Constant(this.source.add(name)), new Constant(globals.cell(name))];
      prologue.push(
        { kind: "declare", variable, filled: false },
        { kind: "op", target: variable, native: this.source.read, args, site: code.site },
      );
    }
    code.instructions = prologue.concat(code.instructions);
    return [...new Set(needed)];
  }
}
