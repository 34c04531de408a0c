// Matching a call's arguments to parameters, for guest functions and built-ins alike.

import { spend, type Value } from "../../../index.js";
import { Dict } from "./dict.js";
import { typeError } from "./errors.js";

/** A call's keyword arguments. They are passed as its last argument, and such a call must use `apply`, not `call`. */
export class Keywords {
  constructor(
    readonly names: readonly string[],
    readonly values: readonly Value[],
  ) {}

  /** `args` followed by the items of `kwargs`, whose keys are strings, ready for `apply`. */
  static join(args: readonly Value[], kwargs: Dict | undefined): Value[] {
    spend(args.length / 8);
    return kwargs?.size ? [...args, new Keywords(kwargs.keys() as string[], kwargs.values())] : [...args];
  }

  toDict(): Dict {
    return Dict.of(this.names.map((name, index) => [name, this.values[index]!]));
  }
}

export function takeKeywords(args: Value[]): Keywords | undefined {
  return args.length > 0 && args[args.length - 1] instanceof Keywords ? (args.pop() as Keywords) : undefined;
}

/** Bound arguments come in this order: the positional ones, `*args`, the keyword-only ones, `**kwargs`. */
export interface Signature {
  readonly positional: readonly string[];
  /** How many of `positional` cannot be given by keyword. */
  readonly positionalOnly: number;
  readonly hasRest: boolean;
  readonly keywordOnly: readonly string[];
  readonly hasKwargs: boolean;
}

/** Up to this many arguments and parameters together are bound for nothing. */
export const FREE_ARGUMENTS = 24;
const NO_NAMES: readonly string[] = [];

/** The charge for moving the arguments, comparing each keyword with every parameter, and adding it to `**kwargs`. */
export function bindingSteps(signature: Signature, given: number, names: readonly string[]): number {
  const parameters = signature.positional.length + signature.keywordOnly.length;
  let comparisons = 0;
  for (const name of names) comparisons += parameters * (1 + (name.length >> 6));
  const moves = given + parameters > FREE_ARGUMENTS ? (given + parameters) >> 3 : 0;
  return moves + Math.floor(comparisons / 32 + (signature.hasKwargs ? names.length / 2 : 0));
}

/** `indexOf`, as a loop that the engine can inline. */
function placeOfName(names: readonly string[], name: string, from: number): number {
  for (let i = from; i < names.length; i++) if (names[i] === name) return i;
  return -1;
}

/**
 * Puts each argument at its parameter's place in `args`, leaving `undefined` where none was given.
 * `*args` becomes an array, and `**kwargs` a `Dict`. `required` is used only in the error message.
 */
export function placeArguments(
  name: string,
  signature: Signature,
  required: number,
  args: (Value | undefined)[],
): void {
  const { positional, keywordOnly } = signature;
  const keywords = takeKeywords(args as Value[]);
  const given = args.length;
  spend(bindingSteps(signature, given, keywords?.names ?? NO_NAMES));
  const rest = given > positional.length || signature.hasRest ? args.slice(positional.length) : undefined;
  while (args.length > positional.length) args.pop();
  while (args.length < positional.length) args.push(undefined);
  if (signature.hasRest) args.push(rest);
  const firstKeywordOnly = args.length;
  for (let i = 0; i < keywordOnly.length; i++) args.push(undefined);
  const kwargs = signature.hasKwargs ? new Dict() : undefined;
  if (kwargs !== undefined) args.push(kwargs);

  let keywordOnlyGiven = 0;
  for (let i = 0; keywords !== undefined && i < keywords.names.length; i++) {
    const key = keywords.names[i]!;
    let place = placeOfName(positional, key, signature.positionalOnly);
    const later = place < 0 ? placeOfName(keywordOnly, key, 0) : -1;
    if (later >= 0) {
      place = firstKeywordOnly + later;
      keywordOnlyGiven++;
    }
    if (place >= 0) {
      if (args[place] !== undefined) typeError(`${name}() got multiple values for argument '${key}'`);
      args[place] = keywords.values[i];
    } else if (kwargs !== undefined) kwargs.set(key, keywords.values[i]!);
    else {
      const misplaced = positional.slice(0, signature.positionalOnly).filter((each) => keywords.names.includes(each));
      if (misplaced.length === 0) typeError(`${name}() got an unexpected keyword argument '${key}'`);
      typeError(`${name}() got some positional-only arguments passed as keyword arguments: '${misplaced.join(", ")}'`);
    }
  }
  if (rest === undefined || signature.hasRest) return;
  const most = positional.length;
  const takes =
    required < most ? `from ${required} to ${most} positional arguments` : plural(most, "positional argument");
  const got =
    keywordOnlyGiven > 0
      ? `${plural(given, "positional argument")} (and ${plural(keywordOnlyGiven, "keyword-only argument")}) were`
      : `${given} ${given === 1 ? "was" : "were"}`;
  typeError(`${name}() takes ${takes} but ${got} given`);
}

/** The same as a new array, for a call with no keywords and not too many arguments. */
export function placePositional(signature: Signature, args: Value[]): (Value | undefined)[] {
  const { positional, hasRest, keywordOnly, hasKwargs } = signature;
  const count = positional.length;
  spend(bindingSteps(signature, args.length, NO_NAMES));
  const placed = new Array<Value | undefined>(count + Number(hasRest) + keywordOnly.length + Number(hasKwargs));
  for (let i = 0; i < count && i < args.length; i++) placed[i] = args[i];
  if (hasRest) placed[count] = args.slice(count);
  if (hasKwargs) placed[placed.length - 1] = new Dict();
  return placed;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function missingArguments(name: string, kind: "positional" | "keyword-only", names: readonly string[]): never {
  const quoted = names.map((each) => `'${each}'`);
  const last = quoted.pop();
  const list = quoted.length === 0 ? last : `${quoted.join(", ")}${quoted.length > 1 ? "," : ""} and ${last}`;
  typeError(`${name}() missing ${plural(names.length, `required ${kind} argument`)}: ${list}`);
}
