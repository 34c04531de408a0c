// Guest functions. Each is one of the core's closures, which keeps what Python adds in `info` and `data`.

import { type Closure, spend, type Value } from "../../../index.js";
import type { Dict } from "./dict.js";
import { FREE_ARGUMENTS, Keywords, missingArguments, placeArguments, type Signature } from "./signature.js";
import { Tuple } from "./values.js";

/** The kinds of function whose frame can pause, as error messages name them. */
export type GeneratorKind = "generator" | "coroutine" | "async generator";

/**
 * What every closure of one `def` shares: the `info` of its `ir.fn` node. That node lists its parameters in the order
 * that `Signature` gives, and must be `adapted` if it has `*args`, `**kwargs` or keyword-only parameters.
 */
export interface FunctionInfo extends Signature {
  readonly name: string;
  readonly qualname: string;
  readonly module: Value;
  readonly doc: Value;
  /** Where the definition begins in its source, with any decorators. */
  readonly start?: number;
  /** The function's globals, unless they are the main program's. */
  readonly globals?: Dict | undefined;
  readonly kind?: GeneratorKind | undefined;
  /** Whether the function may pause in `yield from` or `await`. */
  readonly delegates?: boolean;
  /** The names of `*args` and `**kwargs`. */
  readonly restName?: string | undefined;
  readonly kwargsName?: string | undefined;
  /** Gives the local variables other than the parameters, and those that inner scopes read. It may parse the body. */
  readonly variables?: { names(): { readonly locals: readonly string[]; readonly cells: readonly string[] } };
}

/** The state of one function object. It is made on first use, since most functions have no defaults or attributes. */
export class FunctionData {
  /** The default values of the last positional parameters. */
  defaults: readonly Value[] = [];
  keywordDefaults: Dict | undefined = undefined;
  /** A closure makes the dictionary when it is first read. */
  annotations: Dict | Closure | undefined = undefined;
  dict: Dict | undefined = undefined;
  /** Whether `types.coroutine` has made the function's generators awaitable. */
  isCoroutine = false;
  /** The names and docstring, where guest code has changed them. */
  changed: Partial<Pick<FunctionInfo, "name" | "qualname" | "module" | "doc">> | undefined = undefined;
}

export function infoOf(closure: Closure): FunctionInfo {
  return closure.info as FunctionInfo;
}

export function dataOf(closure: Closure): FunctionData {
  closure.data ??= new FunctionData();
  return closure.data as FunctionData;
}

const NO_DEFAULTS: readonly Value[] = [];

/** Rewrites `args` in place to hold one value for each parameter, with defaults filled in, or raises `TypeError`. */
export function bindArguments(closure: Closure, args: (Value | undefined)[]): void {
  const info = infoOf(closure);
  const data = closure.data as FunctionData | undefined;
  const defaults = data?.defaults ?? NO_DEFAULTS;
  const { positional, keywordOnly } = info;
  const required = positional.length - defaults.length;
  const isPlain = !info.hasRest && !info.hasKwargs && keywordOnly.length === 0;
  const count = args.length;
  if (
    isPlain &&
    count >= required &&
    count <= positional.length &&
    !(count > 0 && args[count - 1] instanceof Keywords)
  ) {
    if (positional.length - count >= 16) spend((positional.length - count) / 16);
    while (args.length < positional.length) args.push(defaults[args.length - required]);
    return;
  }

  const name = data?.changed?.qualname ?? info.qualname;
  placeArguments(name, info, required, args);
  for (let i = 0; i < positional.length; i++) {
    if (args[i] !== undefined) continue;
    if (i < required)
      missingArguments(
        name,
        "positional",
        positional.filter((_, j) => j < required && args[j] === undefined),
      );
    args[i] = defaults[i - required];
  }
  const restIndex = positional.length;
  if (info.hasRest) args[restIndex] = new Tuple(args[restIndex] as Value[]);
  if (keywordOnly.length === 0) return;
  if (2 * keywordOnly.length > FREE_ARGUMENTS) spend(keywordOnly.length / 4);
  const firstKeywordOnly = info.hasRest ? restIndex + 1 : restIndex;
  const missing: string[] = [];
  for (let i = 0; i < keywordOnly.length; i++) {
    const key = keywordOnly[i]!;
    const place = firstKeywordOnly + i;
    if (args[place] === undefined) args[place] = data?.keywordDefaults?.get(key);
    if (args[place] === undefined) missing.push(key);
  }
  if (missing.length > 0) missingArguments(name, "keyword-only", missing);
}
