// Guest functions. Each is one of the core's closures, with Python's extras hung on its `info` and `data`.

import { type Closure, spend, type Value } from "../../../index.js";
import type { Dict } from "./dict.js";
import { Keywords, missingArguments, placeArguments, type Signature } from "./signature.js";
import { Tuple } from "./values.js";

/**
 * What every closure of one `def` shares: the `info` of its `ir.fn`. The parameters of that are in the order of
 * `Signature`, and it must be `adapted` if it has `*args`, `**kwargs` or keyword-only parameters.
 */
export interface FunctionInfo extends Signature {
  readonly name: string;
  readonly qualname: string;
  readonly module: Value;
  readonly doc: Value;
  /** The names of `*args` and `**kwargs`. */
  readonly restName?: string | undefined;
  readonly kwargsName?: string | undefined;
  /** Its own variables other than the parameters. */
  readonly localNames?: readonly string[];
}

/** What one closure has of its own. Most have none. */
export class FunctionData {
  /** For the last positional parameters. */
  defaults: readonly Value[] = [];
  keywordDefaults: Dict | undefined;
  annotations: Dict | undefined;
  dict: Dict | undefined;
  /** The names and docstring, where guest code has changed them. */
  changed: Partial<Pick<FunctionInfo, "name" | "qualname" | "module" | "doc">> | undefined;
}

export function infoOf(closure: Closure): FunctionInfo {
  return closure.info as FunctionInfo;
}

export function dataOf(closure: Closure): FunctionData {
  closure.data ??= new FunctionData();
  return closure.data as FunctionData;
}

const NO_DEFAULTS: readonly Value[] = [];

/** Turns `args` into exactly the closure's parameters. */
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
  let first = positional.length;
  if (info.hasRest) args[first] = new Tuple(args[first++] as Value[]);
  if (keywordOnly.length === 0) return;
  spend(keywordOnly.length / 4);
  const missing = keywordOnly.filter((key, i) => {
    if (args[first + i] === undefined) args[first + i] = data?.keywordDefaults?.get(key);
    return args[first + i] === undefined;
  });
  if (missing.length > 0) missingArguments(name, "keyword-only", missing);
}
