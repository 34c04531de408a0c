// Functions and methods written in JavaScript, declared by their Python signatures:
//
//   builtin("sorted(iterable, /, *, key=, reverse=)", (iterable, key, reverse) => ...)
//
// `name=` is optional, and arrives as `undefined` if it was not given. `*args` arrives as an array, `**kwargs` as a `Dict`.

import {
  Callable,
  directMask,
  type Inline,
  type Specialise,
  spend,
  strings,
  type Task,
  type Value,
} from "../../../index.js";
import { Dict } from "./dict.js";
import { typeError } from "./errors.js";
import { canPause, drain } from "./iteration.js";
import { bindingSteps, Keywords, placeArguments, placePositional, plural, type Signature } from "./signature.js";
import type { PyType } from "./type.js";
import { builtinFunctionType, declareType } from "./types.js";

const { flatten } = strings;

/** A built-in's body. It is declared as a method, whose parameters are bivariant, so each body can name its types. */
export type Run<Result = Value> = { run(...args: never[]): Result }["run"];

export type Implementation =
  | Run
  | {
      readonly run: Run;
      /** `run` as a task, which can suspend to wait for the host. It returns `undefined` where `run` will do. */
      readonly task?: Run<Task | undefined>;
      /** The index of an iterable that `run` exhausts. An iterator that can suspend is first read into a list. */
      readonly drains?: number;
      /** For a method: an instance of a subclass arrives whole as `self`, and is not unwrapped to its payload. */
      readonly raw?: boolean;
      /** `run` only stores its arguments, or reads them through `strings`, so ropes need not be flattened first. */
      readonly opaque?: boolean;
      /** `run` neither keeps nor changes its `**kwargs`, so calls without keywords can share one empty dictionary. */
      readonly borrowsKeywords?: boolean;
      /** What each call costs, besides what `run` charges for the size of its arguments. */
      readonly steps?: number;
      /** A case that is written out at each call. It must charge what `steps` and `run` do for that case. */
      readonly inline?: Inline;
      /** What a call enters in place of the built-in, so it must also do what `steps` and `opaque` say. */
      readonly specialise?: Specialise;
    };

interface BuiltinSignature extends Signature {
  readonly name: string;
  readonly required: number;
  readonly requiredKeywords: readonly string[];
}

export function parseSignature(text: string, self: boolean = false): BuiltinSignature {
  const [name, list] = text.slice(0, -1).split("(") as [string, string];
  const positional = self ? ["self"] : [];
  const keywordOnly: string[] = [];
  const requiredKeywords: string[] = [];
  let positionalOnly = positional.length;
  let required = positional.length;
  let star: string | undefined;
  for (const part of list === "" ? [] : list.split(", ")) {
    if (part === "/") positionalOnly = positional.length;
    else if (part.startsWith("*")) star ??= part;
    else {
      const group = star === undefined ? positional : keywordOnly;
      group.push(part.replace("=", ""));
      if (part.endsWith("=")) continue;
      if (star === undefined) required++;
      else requiredKeywords.push(part);
    }
  }
  const hasRest = star !== undefined && /^\*\w/.test(star);
  return {
    name,
    positional,
    positionalOnly,
    hasRest,
    keywordOnly,
    hasKwargs: list.includes("**"),
    required,
    requiredKeywords,
  };
}

type Loose<Result> = (...args: (Value | undefined)[]) => Result;

/** Marks a built-in that has no fixed cost and does not need its string arguments flattened. */
export function opaque(run: Run): Implementation {
  return { run, opaque: true, steps: 0 };
}

/** Gives a built-in a fixed cost, unless it has one of its own. */
export function costing(steps: number, implementation: Implementation): Implementation {
  return typeof implementation === "function" ? { run: implementation, steps } : { steps, ...implementation };
}

/**
 * Wraps `run` to charge its fixed `steps`, and to flatten its `count` arguments. The engine keeps a concatenated string
 * as a rope, and copies it when it is first read. Flattening here charges for that copy, which would otherwise be free.
 */
function metered(run: Loose<Value>, steps: number, count: number, flattens: boolean): Loose<Value> {
  if (steps === 0 && (count === 0 || !flattens)) return run;
  if (count > 5) {
    return (...args) => {
      spend(steps);
      if (flattens) args.forEach(flatten);
      return run(...args);
    };
  }
  // Fixed parameters, unlike a rest array, let the engine inline the call. Small wrappers use less of its budget for that.
  if (!flattens) {
    return (a, b, c, d, e) => {
      spend(steps);
      return run(a, b, c, d, e);
    };
  }
  if (count <= 2) {
    return (a, b) => {
      if (steps > 0) spend(steps);
      if (typeof a === "string") flatten(a);
      if (typeof b === "string") flatten(b);
      return run(a, b);
    };
  }
  return (a, b, c, d, e) => {
    if (steps > 0) spend(steps);
    if (typeof a === "string") flatten(a);
    if (typeof b === "string") flatten(b);
    if (typeof c === "string") flatten(c);
    if (typeof d === "string") flatten(d);
    if (typeof e === "string") flatten(e);
    return run(a, b, c, d, e);
  };
}

const NO_KEYWORDS = new Dict();

/** The entry of a built-in with `**kwargs`, for the commonest signatures. It does and charges what `bind` does. */
function withoutKeywords(
  signature: BuiltinSignature,
  run: Loose<Value>,
  borrows: boolean = false,
): Loose<Value> | undefined {
  const count = signature.positional.length;
  if (signature.keywordOnly.length > 0 || count === 0 || count + Number(signature.hasRest) > 2) return undefined;
  if (signature.hasRest) {
    return (first, ...rest) => {
      spend(rest.length < 8 ? 1 : 1 + bindingSteps(signature, 1 + rest.length, []));
      return run(first, rest, borrows ? NO_KEYWORDS : new Dict());
    };
  }
  return (first, second) => {
    spend(1);
    return count === 1 ? run(first, new Dict()) : run(first, second, new Dict());
  };
}

/** The types of a built-in class's methods: the ordinary ones, and the special ones. */
export const methodDescriptorType: PyType = declareType("method_descriptor", { final: true });
export const slotWrapperType: PyType = declareType("wrapper_descriptor", { final: true });
/** The type of a special method of a built-in class, once it is bound. */
export const methodWrapperType: PyType = declareType("method-wrapper", { final: true });

export class Builtin extends Callable {
  /** For a method: its class. */
  owner: PyType | undefined = undefined;
  /** For a static method, `__new__` included: its class. */
  holder: PyType | undefined = undefined;
  /** For a function of a built-in module: the name of that module. */
  module: string | undefined = undefined;
  /** For a method: a version with no type check of `self`, for an inline cache that has already checked the class. */
  unchecked: Builtin | undefined = undefined;
  /** The body, which takes arguments that are already bound. */
  readonly run: Loose<Value>;
  override readonly inline: Inline | undefined;
  override readonly specialise: Specialise | undefined;
  private readonly options: Exclude<Implementation, Run> | undefined;

  constructor(
    readonly signature: BuiltinSignature,
    implementation: Implementation,
    private readonly label: string = signature.name,
  ) {
    super();
    this.options = typeof implementation === "function" ? undefined : implementation;
    this.inline = this.options?.inline;
    this.specialise = this.options?.specialise;
    const { required, positional, hasRest } = signature;
    const given = (this.options?.run ?? implementation) as Loose<Value>;
    const count = positional.length + signature.keywordOnly.length + Number(hasRest) + Number(signature.hasKwargs);
    const run = metered(given, this.options?.steps ?? 0, count, !this.options?.opaque);
    this.run = run;
    const needsBinding = signature.requiredKeywords.length > 0;
    this.direct = needsBinding ? 0 : directMask(required, hasRest ? Number.POSITIVE_INFINITY : positional.length);
    if (signature.hasKwargs)
      this.entry = withoutKeywords(signature, run, this.options?.borrowsKeywords) ?? ((...args) => this.apply(args));
    else if (!hasRest) this.entry = run;
    else if (positional.length === 1) this.entry = (first, ...rest) => run(first, rest);
    else this.entry = positional.length === 0 ? (...args) => run(args) : (...args) => this.apply(args);
  }

  get name(): string {
    return this.signature.name;
  }

  get type(): PyType {
    if (this.owner === undefined) return builtinFunctionType;
    return this.name.startsWith("__") ? slotWrapperType : methodDescriptorType;
  }

  /** Any number of arguments passes here, since `bind` checks them and raises Python's own errors. */
  get arity(): readonly [number, number] {
    return [0, Number.POSITIVE_INFINITY];
  }

  override accepts(): boolean {
    return true;
  }

  apply(args: Value[]): Value {
    return this.run(...this.bind(args));
  }

  override task(args: Value[]): Task | undefined {
    const { task, drains } = this.options ?? {};
    if (task === undefined && drains === undefined) return undefined;
    const bound = this.bind([...args]);
    const custom = (task as Loose<Task | undefined> | undefined)?.(...bound);
    if (custom !== undefined) spend(this.options!.steps ?? 0);
    if (custom !== undefined || drains === undefined) return custom;
    return canPause(bound[drains]) ? this.afterDraining(bound, drains) : undefined;
  }

  private *afterDraining(bound: (Value | undefined)[], index: number): Task {
    const items = yield* drain(bound[index]!);
    return this.run(...bound.with(index, items));
  }

  private bind(args: (Value | undefined)[]): (Value | undefined)[] {
    const { signature, label } = this;
    const { positional, required, hasRest, hasKwargs, keywordOnly } = signature;
    // Gathering keywords makes a dictionary.
    if (hasKwargs) spend(1);
    const hasKeywords = args.length > 0 && args[args.length - 1] instanceof Keywords;
    if (!hasKeywords && args.length >= required && signature.requiredKeywords.length === 0) {
      if (hasRest || args.length <= positional.length) return placePositional(signature, args as Value[]);
    }
    const allPositional = signature.positionalOnly === positional.length;
    if (hasKeywords && allPositional && !hasKwargs && keywordOnly.length === 0)
      typeError(`${label}() takes no keyword arguments`);
    const count = args.length - Number(hasKeywords);
    if ((count > positional.length && !hasRest) || (count < required && allPositional)) this.rejectCount(count);
    placeArguments(signature.name, signature, required, args);
    for (let i = 0; i < required; i++) {
      const position = i + 1 - Number(this.owner !== undefined);
      if (args[i] === undefined)
        typeError(`${signature.name}() missing required argument '${positional[i]}' (pos ${position})`);
    }
    for (const key of signature.requiredKeywords) {
      const place = positional.length + Number(hasRest) + keywordOnly.indexOf(key);
      if (args[place] === undefined) typeError(`${signature.name}() missing required keyword argument '${key}'`);
    }
    return args;
  }

  private rejectCount(total: number): never {
    const { signature, label } = this;
    const self = Number(this.owner !== undefined);
    if (total < self) typeError(`unbound method ${label}() needs an argument`);
    const [given, least] = [total - self, signature.required - self];
    const most = signature.hasRest ? Number.POSITIVE_INFINITY : signature.positional.length - self;
    if (most === 0 && signature.keywordOnly.length > 0) typeError(`${signature.name}() takes no positional arguments`);
    if (most === 0) typeError(`${label}() takes no arguments (${given} given)`);
    if (least === 1 && most === 1) typeError(`${label}() takes exactly one argument (${given} given)`);
    const bound = least === most ? "" : given < least ? "at least " : "at most ";
    typeError(
      `${signature.name === "__init__" ? label : signature.name} expected ${bound}${plural(given < least ? least : most, "argument")}, got ${given}`,
    );
  }
}

export function builtin(signature: string, implementation: Implementation): Builtin {
  return new Builtin(parseSignature(signature), implementation);
}

/** Makes a module's members. A key that is a signature declares a function, each call of which costs `steps`. */
export function namespace(
  members: Readonly<Record<string, Implementation | Value>>,
  steps: number = 1,
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const [key, member] of Object.entries(members)) {
    const made = key.endsWith(")") ? builtin(key, costing(steps, member as Implementation)) : undefined;
    values.set(made?.name ?? key, made ?? member);
  }
  return values;
}
