// Finding and calling the user's actions and handlers.

import { Splices } from "./engine/splices.js";

type Callback = (input: unknown, second: unknown, third?: unknown) => unknown;

/** The function that `owner` has for `name`, from itself or its class, but never what every object inherits. */
export function findCallback(owner: object, name: string): Callback | undefined {
  const found = (owner as Record<string, unknown>)[name];
  if (typeof found !== "function") return undefined;
  if (Object.hasOwn(owner, name)) return found as Callback;
  const builtIn = name === "constructor" || found === (Object.prototype as Record<string, unknown>)[name];
  return builtIn ? undefined : (found as Callback);
}

/** The actions of one parse, by node type. Each is looked up when first needed, so a short text pays for few. */
export class Callbacks {
  /** See `engine/specimens.ts`. */
  static specimen: Callbacks | undefined;
  readonly splices: Splices = new Splices();
  readonly #actions: object;
  readonly #names: readonly string[];
  /** `null` where there is no action. */
  readonly #found: (Callback | null | undefined)[];

  constructor(actions: object, names: readonly string[]) {
    this.#actions = actions;
    this.#names = names;
    this.#found = new Array(names.length);
  }

  token(type: number, text: string, start: number, end: number): unknown {
    const action = this.#find(type);
    const value = text.slice(start, end);
    return action === null ? value : action.call(this.#actions, value, start, end);
  }

  /** Folds `values[base]` up to `values[top]`. */
  tree(type: number, values: readonly unknown[], base: number, top: number, start: number, end: number): unknown {
    const action = this.#find(type);
    // A literal is allocated inline, where `slice` is a call.
    let children: unknown[];
    if (top === base + 1) children = [values[base]];
    else if (top === base + 2) children = [values[base], values[base + 1]];
    else if (top === base + 3) children = [values[base], values[base + 1], values[base + 2]];
    else children = values.slice(base, top);
    return action === null ? children : action.call(this.#actions, children, start, end);
  }

  #find(type: number): Callback | null {
    const known = this.#found[type];
    if (known !== undefined) return known;
    const action = findCallback(this.#actions, this.#names[type]!) ?? null;
    this.#found[type] = action;
    return action;
  }
}
