// Binding arguments to parameters in generated code, so that a call needs neither an array nor `adapt`.
//
// A function with defaults, `*args`, `**kwargs` or keyword-only parameters gets an entry that fills them in, when it is
// compiled. A call with keywords gets one of its own (see `keyword-call.ts`). Each does and charges what
// `bindArguments` would, and leaves errors to it.

import {
  type Callable,
  type Closure,
  directMask,
  type EntryWriter,
  generateEntry,
  type Snippet,
  spend,
  type Value,
} from "../../../index.js";
import { apply } from "./call.js";
import { Dict } from "./dict.js";
import { type FunctionData, type FunctionInfo, infoOf } from "./function.js";
import { bindingSteps, FREE_ARGUMENTS, type Signature } from "./signature.js";
import { Tuple } from "./values.js";

type Entry = Callable["entry"];

/** A way to make a call, which is right if all of `guards` hold. */
export interface Shortcut {
  readonly guards: readonly Snippet[];
  readonly call: Snippet;
}

/** Arguments at their parameters' places, with `undefined` where none was given. */
export interface Placed {
  readonly positional: readonly (Snippet | undefined)[];
  /** An array of the positional arguments that are left over. */
  readonly rest: Snippet;
  readonly keywordOnly: readonly (Snippet | undefined)[];
  /** A `Dict` of the keywords that are left over. */
  readonly kwargs: Snippet;
  readonly steps: number;
}

/** For each entry that `widenEntry` made, the one that takes a value for every parameter. */
const exactEntries = new WeakMap<Entry, Entry>();

/** The expression that takes the first shortcut whose guards hold. */
export function firstOf({ js }: EntryWriter, shortcuts: readonly Shortcut[], otherwise: Snippet): Snippet {
  return shortcuts.reduceRight(
    (next, { guards, call }) => js`${guards.reduce((all, guard) => js`${all}&&${guard}`, js`true`)}?${call}:${next}`,
    otherwise,
  );
}

/** `call`, after a charge of `steps`. */
export function charged({ js }: EntryWriter, steps: number, call: Snippet): Snippet {
  return steps > 0 ? js`${spend}(${steps}),${call}` : call;
}

/** What `placeArguments` does, for the last of `args` given by `names`. It gives `undefined` where that would raise. */
export function placeSnippets(
  { js, variable }: EntryWriter,
  signature: Signature,
  args: readonly Snippet[],
  names: readonly string[],
): Placed | undefined {
  const given = args.length - names.length;
  const count = signature.positional.length;
  if (given > count && !signature.hasRest) return undefined;
  const parameters = [...signature.positional, ...signature.keywordOnly];
  const places = parameters.map((_, i) => (i < given && i < count ? args[i] : undefined));
  const dict = variable();
  const filling = [js`${dict}=new ${Dict}`];
  for (const [i, name] of names.entries()) {
    const place = parameters.indexOf(name, signature.positionalOnly);
    if (place < 0 ? !signature.hasKwargs : places[place] !== undefined) return undefined;
    if (place < 0) filling.push(js`${dict}.set(${name},${args[given + i]})`);
    else places[place] = args[given + i];
  }
  return {
    positional: places.slice(0, count),
    rest: js`[${args.slice(count, given)}]`,
    keywordOnly: places.slice(count),
    kwargs: js`${filling},${dict}`,
    steps: bindingSteps(signature, given, names),
  };
}

function defaultCount({ data }: Closure): number {
  return (data as FunctionData | undefined)?.defaults.length ?? 0;
}

/** The call of `callee`, which must be a closure of the same `def` as `closure`, with its defaults filled in. */
export function enterPlaced(
  writer: EntryWriter,
  callee: Snippet,
  closure: Closure,
  placed: Placed,
  exact: Entry | undefined = exactEntries.get(closure.entry) ?? (closure.direct === 0 ? undefined : closure.entry),
): Shortcut | undefined {
  const { js } = writer;
  const { positional, keywordOnly, hasRest, hasKwargs } = infoOf(closure);
  const defaults = defaultCount(closure);
  const required = positional.length - defaults;
  if (exact === undefined || placed.positional.some((value, i) => value === undefined && i < required))
    return undefined;
  // `bindArguments` charges for so many.
  if (2 * keywordOnly.length > FREE_ARGUMENTS) return undefined;
  const guards = defaults === 0 ? [] : [js`${callee}.data?.defaults.length===${defaults}`];
  const values = placed.positional.map((value, i) => value ?? js`${callee}.data.defaults[${i - required}]`);
  if (hasRest) values.push(js`new ${Tuple}(${placed.rest})`);
  for (const [i, given] of placed.keywordOnly.entries()) {
    const value = given ?? writer.variable();
    if (given === undefined)
      guards.push(js`(${value}=${callee}.data?.keywordDefaults?.get(${keywordOnly[i]}))!==void 0`);
    values.push(value);
  }
  if (hasKwargs) values.push(placed.kwargs);
  return { guards, call: charged(writer, placed.steps, js`${exact}.call(${[callee, ...values]})`) };
}

function applyGiven(closure: Closure, args: (Value | undefined)[]): Value {
  return apply(closure, args.filter((arg) => arg !== undefined) as Value[]);
}

/** The language's `widen`: an entry for every count of positional arguments that a function takes. */
export function widenEntry(closure: Closure, exact: Entry): Pick<Callable, "direct" | "entry"> | undefined {
  const info = closure.info as FunctionInfo | undefined;
  if (info === undefined) return undefined;
  const { positional, keywordOnly, hasRest, hasKwargs } = info;
  const count = positional.length;
  const required = count - defaultCount(closure);
  const isPlain = required === count && !hasRest && !hasKwargs && keywordOnly.length === 0;
  if (isPlain || required < 0 || 2 * (count + keywordOnly.length) > FREE_ARGUMENTS) return undefined;
  const write = (writer: EntryWriter): Snippet => {
    const { js, params } = writer;
    const named = params.slice(0, count);
    const rest = params[count] ?? js`[]`;
    const filled = named.map((param, i) =>
      i < required ? param : js`${param}===void 0?this.data.defaults[${i - required}]:${param}`,
    );
    const shortcut = enterPlaced(
      writer,
      js`this`,
      closure,
      { ...placeSnippets(writer, info, filled, [])!, rest },
      exact,
    );
    return firstOf(writer, [shortcut!], js`${applyGiven}(this,[${named}].concat(${rest}))`);
  };
  const entry = generateEntry(count + Number(hasRest), write, hasRest);
  if (entry === undefined) return undefined;
  exactEntries.set(entry, exact);
  return { direct: directMask(required, hasRest ? FREE_ARGUMENTS / 2 : count), entry };
}
