import type { Source } from "@patois/lexer";
import type { Callable } from "./callable.js";
import type { Closure } from "./closure.js";
import type { Fault } from "./fault.js";
import type { Globals } from "./globals.js";
import type { Node } from "./ir-nodes.js";
import type { Library } from "./library.js";
import type { NativeOptions } from "./native.js";
import type { Task } from "./task.js";
import type { Cell, Value } from "./value.js";
import type { Volume } from "./volume.js";

/** The few decisions that the core leaves to a language. Each has a default. */
export interface Semantics {
  /** Whether a value that is not a boolean counts as true. By default, all but `null` do. */
  truthy(value: Value): boolean;
  /** Fast paths for `truthy`, as a native has them. */
  readonly quickTruth: Pick<NativeOptions, "inline" | "specialise">;
  /**
   * Turns a call that `callee` does not accept as it stands into one that can be made: returns the function to
   * enter, and edits `args` to suit it. This is the place for default arguments, methods and call errors.
   */
  adapt(callee: Value, args: Value[]): Callable;
  /**
   * Gives a function that has just been compiled to JavaScript an entry for calls that would otherwise need `adapt`.
   * `exact` takes one argument for each parameter, and the closure as `this`. Every closure of the function gets the result.
   */
  widen(closure: Closure, exact: Callable["entry"]): Pick<Callable, "direct" | "entry"> | undefined;
  /** The error for a name with no value. `similar` is a name in scope that is spelt much like it. */
  unknownName(name: string, similar: string | undefined): Fault;
  /** What the handler of `ir.try` is given. By default, the value thrown. */
  caught(fault: Fault): Value;
  /**
   * An error for too deep a recursion that guests may catch. By default there is none, and the run ends.
   * `limit` says which of the host's limits was met, if it was not the language's `recursionLimit`.
   */
  tooDeep(limit: string | undefined): Fault | undefined;
  /** The frames that may be in progress at once, the program's included, until a program changes it. */
  readonly recursionLimit: number;
  /** Whether a function that calls itself in tail position reuses its frame. By default it does. */
  readonly tailCalls: boolean;
}

/** What one sandbox supplies to a shared program. */
export interface Linkage {
  /** The cell of the program's global variable of this name. */
  cell(name: string): Cell;
  /** The sandbox's own version of a constant that is an object. It is asked for once, before the first use. */
  constant(value: object): Value;
  /** The sandbox's own version of the `info` given to `ir.fn`. */
  info(info: unknown): unknown;
  /** Whether the program's loops are known to be short. Then `auto` interprets them too, until a function is hot. */
  readonly hasShortLoops?: boolean;
}

/** A program that is compiled once, for every sandbox of its language. */
export interface SharedProgram {
  /** The program as a function of no arguments, in the sandbox that is running. */
  link(linkage: Linkage): Callable;
}

/** The sandbox as seen from inside, by a lowering or a built-in. */
export interface Realm {
  /** The sandbox's top-level variables and built-ins. */
  readonly globals: Globals;
  /** Adds text to the program's output. */
  write(text: string): void;
  /** Adds text to the program's error output. */
  writeError(text: string): void;
  /** A task that gives the next line of input without its line break, or `undefined` at the end. */
  readLine(): Task<string | undefined>;
  /**
   * A task that sleeps for `ms` milliseconds. Where the limits forbid a real wait, the clock jumps ahead instead.
   * In a run that can wait, the sleep ends early if `until` resolves.
   */
  sleep(ms: number, until?: PromiseLike<void>): Task<void>;
  /** Milliseconds since 1970, plus the time of any sleeps that were skipped. */
  now(): number;
  /** The language's own bound on depth, which holds within the sandbox's depth limit. */
  recursionLimit: number;
  /** The arguments that the host gives programs. */
  readonly arguments: readonly string[];
  /** The source files that the host supplies, in the order in which they are searched. */
  readonly libraries: readonly Library[];
  /** The storage behind the guest's file system, if it has one. */
  readonly volume: Volume | undefined;
  /** What the host asks that its `Date`s become: ISO text, or a language's own date and time objects. */
  readonly dates: "text" | "datetime";
  /** The names of the modules that the host supplies. */
  readonly hostModules: readonly string[];
  /** A new copy of the host's module of this name, or `undefined` if there is none. */
  hostModule(name: string): Value | undefined;
  /**
   * Compiles more code while running, as a function of no arguments.
   * Code that the guest made itself should be `charged`, so that it pays for being compiled to JavaScript.
   */
  load(program: Node, source: Source, options?: { readonly charged?: boolean }): Callable;
  /**
   * Compiles the program that `lower` returns, which must hold nothing of this sandbox. Neither step is metered, so that a count
   * of steps never depends on who compiled first: a caller that shares a guest's code must charge for each `link`.
   */
  share(lower: () => readonly [Node, Source]): SharedProgram;
  /** Whether a built-in may compile JavaScript of its own: the host allows that, and the back end is not `vm`. */
  mayGenerateCode(): boolean;
  /** Does work that all sandboxes will share, such as parsing a library. Its time does not count as the run's. */
  untimed<Result>(work: () => Result): Result;
  /**
   * Calls a function of no arguments. If its work `isBrief`, as setting up a known module is, the back end `auto`
   * interprets everything that it calls, since compiling a loop to JavaScript would take longer than running it.
   */
  start(program: Callable, isBrief: boolean): Value;
}

/** What the back ends need of a sandbox. */
export interface Engine extends Realm {
  readonly semantics: Semantics;
  /** Whether every function runs on the VM. */
  readonly interpretsAll: boolean;
  /** Whether any function has been compiled to JavaScript. */
  readonly hasCompiled: boolean;
  /** What `strings` remembers for this sandbox. A property is much quicker to reach than a `WeakMap`'s entry. */
  stringState?: object;
  /** Runs a closure on whichever back end suits it. */
  enter(closure: Closure, args: Value[]): Value;
}
