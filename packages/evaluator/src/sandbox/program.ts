// What `compile` returns: a program as a function of the host's variables.
//
// Many a host compiles a formula and calls it once. So with the back end `auto`, a program that the tree walker can
// run is kept as IR at first, and compiled only when it has been called a few times.

import type { Source } from "@patois/lexer";
import type { Compiled } from "../code/compile.js";
import type { Closure } from "../runtime/closure.js";
import type { Site } from "../runtime/fault.js";
import type { Node } from "../runtime/ir-nodes.js";
import type { Allowance } from "../runtime/meter/meter.js";
import { unmetered } from "../runtime/meter/runs.js";
import type { Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import { walk } from "../walk/walk.js";
import { AsyncRun } from "./async-run.js";
import type { Boundary } from "./boundary.js";
import type { SandboxEngine } from "./engine.js";
import type { InputReader } from "./input-reader.js";
import type { AsyncRunOptions, CompiledProgram } from "./options.js";
import type { Runner } from "./runner.js";

/** Compiling takes about as long as this many walks. */
const WALKS = 8;

/** A program that has not been compiled yet. */
export interface Draft {
  readonly program: Node;
  readonly source: Source;
  /** Every name that it reads. */
  readonly names: readonly string[];
  /** The names that the host must supply. */
  readonly variables: string[];
}

/** Refuses anything but an object, on behalf of the function or option `taker`. */
export function checkVariables(variables: unknown, taker: string): void {
  if (typeof variables !== "object" || variables === null) throw new TypeError(`${taker} takes an object of variables`);
}

/** The state behind one compiled program. */
export class Program {
  private draft: Draft | undefined = undefined;
  private closure: Closure | undefined = undefined;
  private walks = 0;
  private readonly variables: readonly string[];
  private readonly site: Site;

  constructor(
    private readonly engine: SandboxEngine,
    private readonly runner: Runner,
    private readonly boundary: Boundary,
    private readonly allowance: Allowance,
    private readonly inputs: InputReader,
    prepared: Draft | Compiled,
  ) {
    this.variables = prepared.variables;
    this.site = runner.site;
    if ("code" in prepared) this.link(prepared);
    else this.draft = prepared;
  }

  toFunction(): Omit<CompiledProgram, "paths" | "warnings"> & ((record?: object) => unknown) {
    const program = (record: object = {}): unknown => {
      const { runner } = this;
      checkVariables(record, "a compiled program");
      runner.site = this.site;
      return runner.run(Program.call, this.allowance, this, record);
    };
    // V8 puts a function that is assigned straight to a property in the old generation. There it would keep the whole
    // program alive until a full collection, however soon the host dropped it.
    const callAsync = (record: object = {}, options: Pick<AsyncRunOptions, "signal"> = {}): Promise<unknown> =>
      this.callAsync(record, options.signal);
    program.variables = this.variables;
    program.async = callAsync;
    return program;
  }

  /** All programs share this function, so V8 can inline it in `Runner.run`. */
  private static call(self: Program, record: object): unknown {
    const { closure } = self;
    return self.boundary.toHost(closure === undefined ? self.callCold(record) : self.inputs.call(closure, record));
  }

  private link({ code }: Compiled): Closure {
    this.closure = this.engine.link(this.engine.optimised(code));
    this.draft = undefined;
    return this.closure;
  }

  /** The call that happens to compile the draft is not charged for that. */
  private compiled(): Closure {
    const { engine, draft, inputs } = this;
    return this.closure ?? unmetered(engine, () => this.link(engine.compile(draft!.program, draft!.source, inputs)));
  }

  private callCold(record: object): Value {
    const { engine, inputs } = this;
    if (++this.walks > WALKS) return inputs.call(this.compiled(), record);
    const { program, source, names } = this.draft!;
    return walk(program, source, engine, inputs.forWalk(names, record));
  }

  private async callAsync(record: object, signal: AsyncRunOptions["signal"]): Promise<unknown> {
    checkVariables(record, "a compiled program");
    if (signal?.aborted) throw signal.reason;
    return new AsyncRun(this.runner, this.allowance, signal).runProgram(this.task(record));
  }

  private *task(record: object): Task<unknown> {
    this.runner.site = this.site;
    const result = yield* this.inputs.task(this.compiled(), record);
    this.runner.site = this.site;
    return this.boundary.toHost(result);
  }
}
