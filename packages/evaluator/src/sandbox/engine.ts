import type { Source } from "@patois/lexer";
import type { Code } from "../code/code.js";
import { type Compiled, compileProgram, compileShared } from "../code/compile.js";
import type { InputSource } from "../code/inputs.js";
import { LinkedCode, Linker, linkedCodeOf } from "../code/link.js";
import { optimise } from "../code/optimise.js";
import { canGenerateCode, chargeForCompiling, compileToJs } from "../js/compile.js";
import type { Callable } from "../runtime/callable.js";
import { Closure } from "../runtime/closure.js";
import { Globals } from "../runtime/globals.js";
import type { Node } from "../runtime/ir-nodes.js";
import type { Library } from "../runtime/library.js";
import { followRecursionLimit } from "../runtime/meter/depth.js";
import { allocate } from "../runtime/meter/memory.js";
import { meter } from "../runtime/meter/meter.js";
import { offTheClock } from "../runtime/meter/pace.js";
import { spend } from "../runtime/meter/steps.js";
import type { Engine, Semantics, SharedProgram } from "../runtime/realm.js";
import type { Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import type { FileContents, Volume } from "../runtime/volume.js";
import { interpret } from "../vm/fiber.js";
import { walk } from "../walk/walk.js";
import { isWalkable } from "../walk/walkable.js";
import { awaited } from "./bridge.js";
import { Clock } from "./clock.js";
import type { Dialect } from "./language.js";
import type { SandboxOptions } from "./options.js";
import { Output, toConsole } from "./output.js";

/** With `auto`, how often a function without loops is interpreted before it is worth compiling. */
const COLD_CALLS = 4;
/** A library has hundreds of functions that run a few times each, and new JavaScript starts no faster than the VM. */
const COLD_LIBRARY_FACTOR = 50;

/** This is no method of the engine, so that the result cannot keep a sandbox alive. */
function sharedProgram(code: Code): SharedProgram {
  return { link: (linkage) => new Closure(new LinkedCode(code, new Linker(meter.engine!, linkage)), []) };
}

/** A language without files ignores the option, so that one set of options can serve several languages. */
function volumeOf({ volume }: Dialect, files: FileContents | Volume): Volume | undefined {
  if (typeof files !== "object" || files === null || Array.isArray(files))
    throw new TypeError("the option 'files' takes an object from paths to their contents");
  return typeof (files as Volume).stat === "function" ? (files as Volume) : volume?.(files as FileContents);
}

/** One sandbox's globals, input and output, and its choice of back end for each function. */
export class SandboxEngine implements Engine {
  globals: Globals;
  readonly semantics: Semantics;
  interpretsAll: boolean;
  hasCompiled = false;
  readonly arguments: readonly string[];
  readonly libraries: readonly Library[];
  readonly volume: Volume | undefined;
  readonly dates: "text" | "datetime";
  readonly hostModules: readonly string[];
  private readonly output: Output;
  private readonly errorOutput: Output;
  private readonly clock = new Clock();
  private mostFrames: number;
  private readonly coldCalls: number;
  /** Whether the back end is `auto`. */
  readonly adapts: boolean;
  private readonly optimises: boolean;

  constructor(
    dialect: Dialect,
    private readonly options: SandboxOptions,
    private readonly toGuest: (value: unknown) => Value,
  ) {
    const { backend = "auto" } = options;
    if (backend !== "auto" && backend !== "js" && backend !== "vm") {
      throw new TypeError(`unknown back end '${String(backend)}': choose auto, js or vm`);
    }
    if (backend === "js" && !canGenerateCode()) {
      throw new TypeError("the js back end needs code generation, which this host forbids: choose auto or vm");
    }
    this.globals = new Globals(dialect.builtins, dialect.data.foldName);
    this.semantics = dialect.semantics;
    this.interpretsAll = backend === "vm";
    this.output = new Output(options.write, options.print ?? toConsole("log"));
    this.errorOutput = new Output(options.writeError, toConsole("error"));
    const { libraries = [] } = options;
    if (!Array.isArray(libraries) || libraries.some((library) => typeof library !== "function")) {
      throw new TypeError("the libraries option must be a list of functions, each from a file's path to its text");
    }
    if (
      libraries.some(
        ({ natives }: Library) => natives?.language.name === dialect.name && natives.language.parse !== dialect.parse,
      )
    ) {
      throw new TypeError(
        "a library uses another copy of @patois/evaluator: install one version, and load both with import or both with require",
      );
    }
    this.arguments = Array.from(options.arguments ?? [], String);
    this.libraries = [...libraries];
    this.volume = options.files === undefined ? undefined : volumeOf(dialect, options.files);
    this.dates = options.dates ?? "text";
    if (this.dates !== "text" && this.dates !== "datetime") {
      throw new TypeError(`unknown form of dates '${String(this.dates)}': choose text or datetime`);
    }
    this.hostModules = Object.keys(options.modules ?? {});
    this.mostFrames = dialect.semantics.recursionLimit;
    this.coldCalls = backend === "js" ? 0 : COLD_CALLS;
    this.adapts = backend === "auto";
    this.optimises = options.optimize ?? true;
  }

  write(text: string): void {
    this.output.write(text);
  }

  writeError(text: string): void {
    this.errorOutput.write(text);
  }

  flush(): void {
    this.output.flush();
    this.errorOutput.flush();
  }

  *readLine(): Task<string | undefined> {
    if (this.options.readLine === undefined) return undefined;
    // A prompt must be out before the host asks for its answer.
    this.flush();
    const line = yield { call: this.toGuest(awaited(this.options.readLine)), args: [] };
    if (typeof line !== "string") return undefined;
    spend(line.length / 16);
    allocate(32 + line.length);
    return line;
  }

  sleep(ms: number, until?: PromiseLike<void>): Task<void> {
    return this.clock.sleep(ms, until);
  }

  now(): number {
    return this.clock.now();
  }

  get recursionLimit(): number {
    return this.mostFrames;
  }

  set recursionLimit(frames: number) {
    this.mostFrames = frames;
    if (meter.engine === this) followRecursionLimit();
  }

  hostModule(name: string): Value | undefined {
    if (this.hostModules.includes(name)) return this.toGuest(this.options.modules![name]);
    const owner = this.libraries.find(({ modules = {} }) => Object.hasOwn(modules, name));
    return owner === undefined ? undefined : this.toGuest(owner.modules![name]!({ spend, allocate }));
  }

  compile(program: Node, source: Source, inputs?: InputSource): Compiled {
    return compileProgram(program, { source, semantics: this.semantics, globals: this.globals }, inputs);
  }

  /**
   * Calls `translate` with `globals` in place of the sandbox's. It must run no guest or host code, which would see
   * them.
   */
  resolvingIn<Result>(globals: Globals, translate: () => Result): Result {
    const own = this.globals;
    this.globals = globals;
    try {
      return translate();
    } finally {
      this.globals = own;
    }
  }

  optimised(code: Code): Code {
    if (this.optimises) optimise(code, this);
    return code;
  }

  /** With `auto`, code in which nothing can run twice is not optimised, since that costs more than running it. */
  forOneRun(code: Code): Code {
    return this.adapts && !code.hasLoop && !code.hasFunctions ? code : this.optimised(code);
  }

  /** Whether `program`, if it runs just once and need not pause, is better not compiled at all. */
  walks(program: Node): boolean {
    return this.adapts && isWalkable(program);
  }

  /** Runs a program on the tree walker. `walks` must have returned true for it. */
  walk(program: Node, source: Source, globals: Globals): Value {
    return walk(program, source, globals === this.globals ? this : { globals, semantics: this.semantics });
  }

  load(program: Node, source: Source, { charged = false }: { readonly charged?: boolean } = {}): Callable {
    const code = this.optimised(this.compile(program, source).code);
    const closure = this.link(code);
    if (charged) {
      // Straight-line code that runs once is quicker to interpret.
      if (!code.hasLoop) closure.code.tier = "vm";
      chargeForCompiling(code);
    }
    return closure;
  }

  /** A program that was compiled for this sandbox, as a function. */
  link(code: Code): Closure {
    return new Closure(new LinkedCode(code, new Linker(this)), []);
  }

  share(lower: () => readonly [Node, Source]): SharedProgram {
    return sharedProgram(compileShared(lower, this));
  }

  mayGenerateCode(): boolean {
    return !this.interpretsAll && canGenerateCode();
  }

  untimed<Result>(work: () => Result): Result {
    return offTheClock(work);
  }

  start(program: Callable, isBrief: boolean): Value {
    const { interpretsAll } = this;
    if (this.adapts) this.interpretsAll = isBrief;
    try {
      return program.apply([]);
    } finally {
      this.interpretsAll = interpretsAll;
    }
  }

  enter(closure: Closure, args: Value[]): Value {
    const { code } = closure;
    if (code.tier === "cold" && !this.interpretsAll) {
      if (code.coldCalls < 0) code.coldCalls = this.callsBeforeCompiling(linkedCodeOf(closure));
      if (code.coldCalls > 0) code.coldCalls--;
      else {
        // We test for `new Function` only now, because a strict CSP reports the attempt, and cold code never needs it.
        if (canGenerateCode()) this.promote(closure);
        else this.interpretsAll = true;
      }
    }
    if (code.tier !== "js") return interpret(closure, args);
    this.hasCompiled = true;
    closure.direct = code.direct;
    closure.entry = code.entry;
    const entry = code.exact ?? code.entry;
    // `apply` takes several times as long as `call`.
    if (args.length === 1) return entry.call(closure, args[0]!);
    if (args.length === 2) return entry.call(closure, args[0]!, args[1]!);
    return args.length === 3 ? entry.call(closure, args[0]!, args[1]!, args[2]!) : entry.apply(closure, args);
  }

  /** A loop or a generator is compiled at once, since a frame on the VM cannot move to JavaScript. */
  private callsBeforeCompiling({ hasLoop, generator, linker, name }: LinkedCode): number {
    // A library module's top level is long and runs once, and its loops only fill tables.
    const isBrief = linker.hasShortLoops || (linker.isShared && name === undefined);
    if ((hasLoop || generator) && !isBrief) return 0;
    return this.coldCalls * (linker.isShared ? COLD_LIBRARY_FACTOR : 1);
  }

  private promote(closure: Closure): void {
    const code = linkedCodeOf(closure);
    compileToJs(code);
    const exact = code.entry;
    const wider = code.tier === "js" ? this.semantics.widen(closure, exact) : undefined;
    if (wider !== undefined) Object.assign(code, wider, { exact });
  }
}
