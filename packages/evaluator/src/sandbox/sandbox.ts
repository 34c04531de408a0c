import { type Diagnostic, PatoisError, type Source } from "@patois/lexer";
import type { SyntaxNode } from "@patois/parser/runtime";
import type { Compiled } from "../code/compile.js";
import { listProgram } from "../listing/program.js";
import type { Closure } from "../runtime/closure.js";
import type { Globals } from "../runtime/globals.js";
import type { Node } from "../runtime/ir-nodes.js";
import { type Allowance, DEFAULT_LIMITS, markHalted, type Watcher } from "../runtime/meter/meter.js";
import { allowanceOf, unmetered } from "../runtime/meter/runs.js";
import type { Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import { FreeNames } from "../walk/free-names.js";
import { LazyFindings, withFindings } from "./analysis.js";
import { Abort, AsyncRun } from "./async-run.js";
import type { Boundary } from "./boundary.js";
import { FunctionBridge } from "./bridge.js";
import { SandboxEngine } from "./engine.js";
import { printableReport, RuntimeError } from "./errors.js";
import { Exposure } from "./exposure.js";
import { InputReader } from "./input-reader.js";
import type { Dialect, Purpose } from "./language.js";
import {
  type AsyncRunOptions,
  type CompiledProgram,
  type CompileOptions,
  type DisassembleOptions,
  type EchoOptions,
  mergeLimits,
  type RunOptions,
  type Sandbox,
  type SandboxOptions,
} from "./options.js";
import { checkVariables, type Draft, Program } from "./program.js";
import { Runner } from "./runner.js";

interface Lowered {
  readonly tree: SyntaxNode;
  readonly program: Node;
  readonly source: Source;
  /** Where its top-level names live. */
  readonly globals: Globals;
}

/** A program that asks to end with the code 0 has succeeded. */
function unlessSuccess(error: unknown): undefined {
  if (error instanceof RuntimeError && error.exitCode === 0) return undefined;
  throw error;
}

function watcherOf(poll: () => void): Watcher {
  return {
    poll(): void {
      try {
        poll();
      } catch (reason) {
        const abort = new Abort(reason);
        markHalted(abort);
        throw abort;
      }
    },
  };
}

export class LanguageSandbox implements Sandbox {
  readonly #dialect: Dialect;
  readonly #engine: SandboxEngine;
  readonly #runner: Runner;
  readonly #boundary: Boundary;
  readonly #exposure: Exposure | undefined;

  constructor(dialect: Dialect, options: SandboxOptions) {
    const engine = new SandboxEngine(dialect, options, (value) => this.#boundary.toGuest(value));
    const allowance = allowanceOf(mergeLimits(DEFAULT_LIMITS, options.limits));
    this.#dialect = dialect;
    this.#engine = engine;
    this.#runner = new Runner(engine, allowance, dialect, () => engine.flush());
    this.#exposure = options.expose === undefined ? undefined : new Exposure(options.expose);
    this.#boundary = new FunctionBridge(dialect.data, this.#runner, this.#exposure).boundary;
    if (options.globals !== undefined) this.#define(options.globals);
  }

  get steps(): number {
    return this.#runner.steps;
  }

  get files(): Map<string, Uint8Array> {
    return this.#engine.volume?.snapshot?.() ?? new Map();
  }

  run(source: string, options: RunOptions = {}): unknown {
    try {
      return this.#runner.run(() => {
        const result = this.#evaluate(source, options, options.script ? "script" : "value", options.variables);
        return options.script ? undefined : this.#boundary.toHost(result);
      }, this.#allowance(options));
    } catch (error) {
      return unlessSuccess(error);
    }
  }

  echo(source: string, options: EchoOptions = {}): string | undefined {
    return this.#runner.run(() => {
      const result: Value | undefined = this.#evaluate(source, options, "echo");
      return result === undefined ? undefined : this.#dialect.show(result);
    }, this.#polledAllowance(options));
  }

  names({ builtins = false }: { readonly builtins?: boolean | undefined } = {}): string[] {
    return builtins ? this.#engine.globals.names() : this.#engine.globals.defined();
  }

  inspect(name: string, options: EchoOptions = {}): string | undefined {
    const { value } = this.#engine.globals.cell(name);
    if (value === undefined) return undefined;
    return this.#runner.run(() => this.#dialect.inspect(value), this.#polledAllowance(options));
  }

  members([root = "", ...path]: readonly string[]): string[] {
    const { members } = this.#dialect;
    return unmetered(this.#engine, () => {
      let { value } = this.#engine.globals.cell(root);
      for (const name of path) value = value === undefined ? undefined : members(value)?.get(name);
      return value === undefined ? [] : [...(members(value)?.keys() ?? [])];
    });
  }

  async runAsync(source: string, options: AsyncRunOptions = {}): Promise<unknown> {
    if (options.signal?.aborted) throw options.signal.reason;
    return new AsyncRun(this.#runner, this.#allowance(options), options.signal)
      .runProgram(this.#runTask(source, options))
      .catch(unlessSuccess);
  }

  *#runTask(source: string, options: RunOptions): Task<unknown> {
    const program = this.#load(this.#lower(source, options, options.script ? "script" : "value", options.variables));
    const { site } = this.#runner;
    const result = yield { call: program, args: [] };
    // Other runs may have had their turn since.
    this.#runner.site = site;
    return options.script ? undefined : this.#boundary.toHost(result);
  }

  compile(source: string, options: CompileOptions = {}): CompiledProgram {
    const runner = this.#runner;
    const engine = this.#engine;
    const allowance = this.#allowance(options);
    const inputs = new InputReader(this.#boundary.toGuest, this.#exposure, this.#dialect.data.foldName);
    const { file, types } = options;
    let typeWarnings: readonly Diagnostic[] = [];
    const prepared = runner.run((): Draft | Compiled => {
      const lowered = this.#lower(source, options, "value");
      if (types !== undefined) typeWarnings = this.#check(lowered.tree, types);
      const names = engine.adapts ? FreeNames.of(lowered.program, lowered.globals) : undefined;
      if (names === undefined) return this.#compile(lowered, inputs);
      return { program: lowered.program, source: lowered.source, names: names.all, variables: names.needed };
    }, allowance);
    const program = new Program(engine, runner, this.#boundary, allowance, inputs, prepared).toFunction();
    const { analysis, parse } = this.#dialect;
    const findings = new LazyFindings(analysis, () => parse(source, { file }), program.variables, typeWarnings);
    return withFindings(program, findings);
  }

  disassemble(source: string, options: DisassembleOptions = {}): string {
    const purpose = options.script ? "script" : "value";
    return this.#runner.run(() =>
      listProgram(this.#engine.optimised(this.#compile(this.#lower(source, options, purpose)).code), options.form),
    );
  }

  /** The host's own data is not charged for. */
  #define(globals: object): void {
    const unlimited = Number.POSITIVE_INFINITY;
    const allowance = allowanceOf({ steps: unlimited, depth: unlimited, memoryBytes: unlimited, timeMs: unlimited });
    const converted = this.#runner.run(() => this.#boundary.variablesOf(globals, null), allowance);
    for (const [name, value] of converted) this.#engine.globals.cell(name).value = value;
  }

  #allowance({ limits }: RunOptions): Allowance {
    const { allowance } = this.#runner;
    return limits === undefined ? allowance : allowanceOf(mergeLimits(allowance, limits));
  }

  #polledAllowance(options: EchoOptions): Allowance {
    const allowance = this.#allowance(options);
    return options.poll === undefined ? allowance : allowanceOf(allowance, watcherOf(options.poll));
  }

  #lower(text: string, { file }: RunOptions, purpose: Purpose, variables?: object): Lowered {
    if (typeof text !== "string")
      throw new TypeError(`a program is a string, not ${text === null ? "null" : typeof text}`);
    if (variables !== undefined) checkVariables(variables, "the option 'variables'");
    const engine = this.#engine;
    try {
      const tree = this.#dialect.parse(text, { file });
      const { source } = tree;
      this.#runner.site = { start: tree.start, end: tree.end, source, name: undefined };
      const globals =
        variables === undefined ? engine.globals : engine.globals.shadowedBy(this.#boundary.variablesOf(variables));
      const program = engine.resolvingIn(globals, () => this.#dialect.lower(tree, purpose));
      return { tree, program, source, globals };
    } catch (error) {
      throw this.#refusal(error);
    }
  }

  /** Throws the program's type errors, or else returns the checker's warnings. */
  #check(tree: SyntaxNode, types: object): readonly Diagnostic[] {
    const { name, analysis } = this.#dialect;
    if (analysis.check === undefined) throw new TypeError(`${name} does not check types: leave out the option 'types'`);
    checkVariables(types, "the option 'types'");
    const diagnostics = analysis.check(tree, types);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new PatoisError(errors);
    return diagnostics;
  }

  #compile({ program, source, globals }: Lowered, inputs?: InputReader): Compiled {
    try {
      return this.#engine.resolvingIn(globals, () => this.#engine.compile(program, source, inputs));
    } catch (error) {
      throw this.#refusal(error);
    }
  }

  /** Gives an error that was found before the program ran the language's own report. */
  #refusal(error: unknown): unknown {
    const diagnostic = error instanceof PatoisError ? error.diagnostics[0] : undefined;
    const report = diagnostic && this.#dialect.reportSyntax(diagnostic);
    if (report !== undefined) (error as PatoisError).report = printableReport(report);
    return error;
  }

  #load(lowered: Lowered): Closure {
    return this.#engine.link(this.#engine.forOneRun(this.#compile(lowered).code));
  }

  #evaluate(text: string, options: RunOptions, purpose: Purpose, variables?: object): Value {
    const lowered = this.#lower(text, options, purpose, variables);
    const { program, source, globals } = lowered;
    return this.#engine.walks(program) ? this.#engine.walk(program, source, globals) : this.#load(lowered).apply([]);
  }
}
