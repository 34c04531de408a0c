import type { Diagnostic } from "@patois/lexer";
import type { Library } from "../runtime/library.js";
import type { Limits } from "../runtime/meter/meter.js";
import type { FileContents, Volume } from "../runtime/volume.js";

/** `js` generates JavaScript, `vm` interprets bytecode, and `auto` moves hot code from one to the other. */
export type Backend = "auto" | "js" | "vm";

/** Limits on a run's `steps`, `depth`, `memoryBytes` and `timeMs`. `Infinity` lifts a limit. */
export type LimitOptions = { readonly [Name in keyof Limits]?: number | undefined };

type Line = string | null | undefined;

/** What a sandbox's programs can reach, and how they are run. */
export interface SandboxOptions {
  /** Data and functions for programs to use. Data is copied in, unless the language cannot change it. */
  readonly globals?: object | undefined;
  /** Receives each line of output, without its line break. By default, `console.log`. */
  readonly print?: ((line: string) => void) | undefined;
  /** Receives the output exactly, piece by piece, instead of `print`. */
  readonly write?: ((text: string) => void) | undefined;
  /** Receives the program's error output, piece by piece. By default its lines go to `console.error`. */
  readonly writeError?: ((text: string) => void) | undefined;
  /** Gives the next line of input without its line break, or nothing at the end. `runAsync` can wait for it. */
  readonly readLine?: (() => Line | PromiseLike<Line>) | undefined;
  /** For a language that imports: modules by name, each an object of data and functions, or source text. */
  readonly modules?: Readonly<Record<string, object | string>> | undefined;
  /** For a language that imports: trees of source files, which are searched in order. */
  readonly libraries?: readonly Library[] | undefined;
  /** For a language with files: the guest's whole file system, which is copied, or a volume to lend it instead. */
  readonly files?: FileContents | Volume | undefined;
  /** With `"datetime"`, a host `Date` is an aware `datetime` in Python, and back. By default it is ISO text. */
  readonly dates?: "text" | "datetime" | undefined;
  /** The arguments of a program, for a language that has them. Python shows them as `sys.argv[1:]`. */
  readonly arguments?: readonly string[] | undefined;
  /** For each class, the getters and methods that programs may use on its instances and those of its subclasses. */
  readonly expose?:
    | readonly (readonly [
        type: {
          /** The prototype by which instances of the class are recognised. */
          readonly prototype: unknown;
        },
        names: readonly string[],
      ])[]
    | undefined;
  /** How programs are executed. The default is `"auto"`. */
  readonly backend?: Backend | undefined;
  /**
   * The limits of each run. By default: 10 million steps, a depth of 2,000, 256 MB and no time limit. Unless `timeMs`
   * is set or a limit is raised, the step limit also ends a run that has computed for a few seconds.
   */
  readonly limits?: LimitOptions | undefined;
  /** Whether to fold constants and drop dead code. On by default; it changes nothing but speed. */
  readonly optimize?: boolean | undefined;
}

/** The options of one run. */
export interface RunOptions {
  /** The file name that diagnostics show. */
  readonly file?: string | undefined;
  /** Limits for this run. Any that are left out are the sandbox's. */
  readonly limits?: LimitOptions | undefined;
  /** Whether to run the program as a script, only for what it prints. The result is then `undefined`. */
  readonly script?: boolean | undefined;
  /** Variables for this run only, which shadow the sandbox's. Whatever else the run defines stays in the sandbox. */
  readonly variables?: object | undefined;
}

/** As much of an `AbortSignal` as is needed. */
export interface Signal {
  /** Whether the signal has fired. */
  readonly aborted: boolean;
  /** The value that the aborted run rejects with. */
  readonly reason?: unknown;
  /** Subscribes to the abort. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Unsubscribes from the abort. */
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options of a run that can wait for promises. */
export interface AsyncRunOptions extends RunOptions {
  /** Ends the run, which then rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/** The options of `Sandbox.echo` and `Sandbox.inspect`. */
export interface EchoOptions extends Pick<RunOptions, "file" | "limits"> {
  /** Called every few thousand steps, and while the program sleeps. What it throws ends the run, and is thrown on. */
  readonly poll?: (() => void) | undefined;
}

/** The options of `Sandbox.disassemble`. */
export interface DisassembleOptions extends Pick<RunOptions, "file" | "script"> {
  /** The VM's `bytecode`, by default, or the `ir` in the linear form that both back ends start from. */
  readonly form?: "bytecode" | "ir" | undefined;
}

/** The options of `Sandbox.compile`. */
export interface CompileOptions extends Pick<RunOptions, "file" | "limits"> {
  /** The type of each variable, for a language that checks types, as calc does. A program that misuses one is refused. */
  readonly types?: object | undefined;
}

/** A program as a function of its variables. Each call is a run of its own, and defines nothing in the sandbox. */
export interface CompiledProgram {
  /** Runs the program with the object's fields as its variables, and returns its value as plain data. */
  (variables?: object): unknown;
  /** The same call, but it waits for the promises that host functions return, as `runAsync` does. */
  async(variables?: object, options?: Pick<AsyncRunOptions, "signal">): Promise<unknown>;
  /** The names that the program uses and that neither it, the sandbox nor the language defines. */
  readonly variables: readonly string[];
  /** The variables and fields that the program reads, such as `"order.total"`, if its language tells them. */
  readonly paths: readonly string[];
  /** What the language allows in the program, but takes for a likely mistake. */
  readonly warnings: readonly Diagnostic[];
}

/**
 * Runs one language's programs under limits, and keeps their global variables from run to run.
 * Every method throws a `PatoisError` for a fault in the program, and the sandbox remains usable afterwards.
 */
export interface Sandbox {
  /** Runs a program and returns its value as plain data. Its definitions stay for later runs. */
  run(source: string, options?: RunOptions): unknown;
  /** Like `run`, but waits for the promises that host functions return, and yields to the event loop now and then. */
  runAsync(source: string, options?: AsyncRunOptions): Promise<unknown>;
  /** Runs a REPL entry and returns the text to show for it, if any. */
  echo(source: string, options?: EchoOptions): string | undefined;
  /** The top-level names that the host and programs have defined, and the language's own too if asked. */
  names(options?: { readonly builtins?: boolean | undefined }): string[];
  /** The value of a top-level name as text, if it has one. This counts as a run, since it may call guest code. */
  inspect(name: string, options?: EchoOptions): string | undefined;
  /**
   * The names that may follow a top-level name and members of it, such as `["os", "path"]`, as the language's
   * `repl.members` gives them. It runs no guest code.
   */
  members(path: readonly string[]): string[];
  /** Compiles a program once, to a function that can be called many times with different variables. */
  compile(source: string, options?: CompileOptions): CompiledProgram;
  /** Lists a program's compiled code, and runs none of it. The text is for people, and may change in any release. */
  disassemble(source: string, options?: DisassembleOptions): string;
  /** How many steps the last run took. Both back ends count alike. */
  readonly steps: number;
  /** A copy of the files that the guest has now, by absolute path. It is empty without `files`, or with a lent volume. */
  readonly files: Map<string, Uint8Array>;
}

/** A misspelt or senseless limit would quietly be no limit, so it is refused. */
export function mergeLimits(base: Limits, given: LimitOptions | undefined): Limits {
  const limits = { steps: base.steps, depth: base.depth, memoryBytes: base.memoryBytes, timeMs: base.timeMs };
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(`unknown limit '${name}': the limits are ${Object.keys(limits).join(", ")}`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 0)) {
      throw new TypeError(`the limit '${name}' must be a number from 0 to Infinity, not ${String(value)}`);
    }
    limits[name as keyof Limits] = Math.floor(value);
  }
  return limits;
}
