import { Callable, directMask, type Entry } from "./callable.js";
import { finish, type Task } from "./task.js";
import type { Value } from "./value.js";

/**
 * The common case of an operator, which the back ends inline. With `"add"`, for example, two small integers are added
 * without a call. The native itself is called for every other case, and must give the same result on this one.
 */
export type FastPath =
  /** Two exact numbers (see `numbers`), where the result needs no `bigint` and no `Float`. */
  | "add"
  | "subtract"
  | "multiply"
  /** Two numbers whose quotient is finite and not whole. */
  | "divide"
  /** An integer from zero up, by a positive one. */
  | "quotient"
  | "remainder"
  /** `quotient` for two integers, else `divide`. */
  | "quotientOrDivide"
  /** Two 32-bit integers. */
  | "bitAnd"
  | "bitOr"
  | "bitXor"
  /** Only with `exact`: an integer shifted by 0 to 31 places, and a number negated. */
  | "shiftLeft"
  | "shiftRight"
  | "negate"
  /** Only with `exact`: a number to the power of 2 or 0.5. */
  | "power"
  /** Two numbers, with a finite result. */
  | "floatAdd"
  | "floatSubtract"
  | "floatMultiply"
  | "floatDivide"
  /** Two numbers. */
  | "less"
  | "lessOrEqual"
  | "greater"
  | "greaterOrEqual"
  | "equal"
  | "notEqual"
  /** Any two values, by `===`. */
  | "identical"
  /** `(list, index)` within the list's bounds. */
  | "getItem"
  /** `(list, index, value)` within the list's bounds; gives the value. */
  | "setItem";

/** A JavaScript expression that the `js` back end is about to write. Only a template makes one. */
export interface Snippet {
  /** The operand's value if it is a constant, and otherwise `undefined`. */
  readonly constant: unknown;
}

/**
 * Writes a native's common case as a JavaScript expression, or returns `undefined` to decline.
 *
 * `js` is a template tag. It nests an interpolated snippet, and joins an array of snippets with commas. Any other value
 * is passed to the code as a constant, never as text. `general` is the ordinary call of the native, and the expression
 * may use `x` and `y` as scratch variables. It must do and charge what the native does, and leave errors to `general`.
 */
export type Inline = (
  js: (text: TemplateStringsArray, ...values: unknown[]) => Snippet,
  general: Snippet,
  ...operands: Snippet[]
) => Snippet | undefined;

/**
 * Chooses a quicker function for one place in a program, from the operands that first arrive there, or returns
 * `undefined` to keep the native. The function must do and charge what the native does, whatever its operands.
 */
export type Specialise = Entry<Entry | undefined>;

/** How a native is called, and what the compiler may assume about it. */
export interface NativeOptions {
  /** The argument count, or `[min, max]`. By default, as many as the function declares. */
  readonly arity?: number | readonly [min: number, max: number];
  /** The case that `ir.op` inlines. The function must agree on that case, and charge nothing for it. */
  readonly fast?: FastPath;
  /**
   * Whether the function computes and charges as `numbers` does, with bitwise operators on integers of any size. The
   * `js` back end then widens `fast` to whole floats and 53-bit integers, keeps floats unboxed between such operators,
   * and computes `a * b % m` and `a * b & mask` with no `bigint`. A `Float` may be copied, so compare it by value.
   */
  readonly exact?: boolean;
  /**
   * A fast path of your own, which the `js` back end writes out at each `ir.op`, after `fast`, and at each call of a
   * built-in by its name.
   */
  readonly inline?: Inline;
  /** The `js` back end asks this once at each place where `fast` and `inline` leave operands to the function. */
  readonly specialise?: Specialise;
  /**
   * For an operator that finds a function to call: its likely result, so that the call can use that function's `inline`.
   * It is given the operands that are constants or hold a global, and `undefined` for the others. It must not charge.
   */
  readonly predict?: (...operands: (Value | undefined)[]) => Value | undefined;
  /** Whether the function has no side effects, so that the optimiser may fold a call on constants. */
  readonly pure?: boolean;
  /** The same function written so that it can pause. It may return `undefined` where there is no need. */
  readonly task?: Entry<Task | undefined>;
}

/** An operator or built-in function, written in JavaScript. */
export class Native extends Callable {
  /** The function's name, as errors show it. */
  readonly name: string;
  /** The fewest and the most arguments that the function takes. */
  readonly arity: readonly [min: number, max: number];
  /** @internal */
  readonly fast: FastPath | undefined;
  /** @internal */
  readonly exact: boolean;
  /** @internal */
  override readonly inline: Inline | undefined;
  /** @internal */
  override readonly specialise: Specialise | undefined;
  /** @internal */
  readonly predict: NativeOptions["predict"];
  /** @internal */
  readonly pure: boolean;
  /** @internal */
  readonly pausable: Entry<Task | undefined> | undefined;
  /** @internal Whether `entry` takes its arguments as one array, since there may be too many for the host's stack. */
  readonly gathers: boolean;

  /** @internal */
  constructor(name: string, entry: Entry, options: NativeOptions, gathers: boolean) {
    super();
    const arity = options.arity ?? entry.length;
    this.arity = typeof arity === "number" ? [arity, arity] : arity;
    this.direct = gathers ? 0 : directMask(this.arity[0], this.arity[1]);
    this.entry = entry;
    this.name = name;
    this.fast = options.fast;
    this.exact = (options.exact ?? false) && !/^(float|[gs]etItem|identical|$)/.test(options.fast ?? "");
    this.inline = options.inline;
    this.specialise = gathers ? undefined : options.specialise;
    this.predict = options.predict;
    this.pure = options.pure ?? false;
    this.pausable = options.task;
    this.gathers = gathers;
  }

  /** Calls the JavaScript function, without checking the argument count. */
  apply(args: Value[]): Value {
    return this.gathers ? this.entry(args) : this.entry(...args);
  }

  /** The same call as a `Task`, or `undefined` if the native need not pause. */
  override task(args: Value[]): Task | undefined {
    return this.gathers ? this.pausable?.(args) : this.pausable?.(...args);
  }
}

/**
 * Makes an operator for `ir.op`, or a function for a language's `builtins`.
 * `run` is trusted code: it must check its arguments, raise errors with `fail`, never return `undefined`, and charge
 * with `spend` and `allocate` for work that grows with its input.
 */
export function native(name: string, run: Entry, options: NativeOptions = {}): Native {
  return new Native(name, run, options, false);
}

/** A native that takes any number of arguments, as one array. */
native.variadic = (name: string, run: (args: Value[]) => Value, options: NativeOptions = {}): Native =>
  new Native(name, run, { arity: [0, Number.POSITIVE_INFINITY], ...options }, true);

/** A native that calls guest functions, written once as a generator: `const y = yield { call: f, args: [x] }`. */
native.task = (name: string, task: Entry<Task>, options: NativeOptions = {}): Native =>
  native(name, (...args) => finish(task(...args)), { arity: task.length, ...options, task });

export const identical: Native = native("identical", (a, b) => a === b, { fast: "identical", pure: true });
