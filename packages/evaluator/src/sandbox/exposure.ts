// The getters and methods of host classes that programs may use.
//
// Only a listed name is ever looked up on an instance. A method is bound before
// it crosses, so a program can neither see its `this` nor choose another.

import { hostFault } from "../runtime/host-fault.js";
import { offTheClock } from "../runtime/meter/pace.js";
import { checkRun, spend } from "../runtime/meter/steps.js";
import type { SandboxOptions } from "./options.js";

type Kind = "getter" | "method";
type Method = (...args: unknown[]) => unknown;

const SHAPE = 'expose takes a list of pairs, such as [[Cart, ["total"]]]';

function kindOf(prototype: object, owner: string, name: unknown): Kind {
  if (typeof name !== "string") throw new TypeError(`expose: the names for ${owner} must be strings`);
  if (name === "constructor" || name === "__proto__") throw new TypeError(`expose: '${name}' cannot be exposed`);
  // The search stops before `Object.prototype`, whose methods, such as `__lookupGetter__`, would reach unlisted
  // members.
  for (let holder = prototype; Object.getPrototypeOf(holder) !== null; holder = Object.getPrototypeOf(holder)) {
    const member = Object.getOwnPropertyDescriptor(holder, name);
    if (member?.get !== undefined) return "getter";
    if (typeof member?.value === "function") return "method";
    if (member !== undefined) break;
  }
  throw new TypeError(`expose: ${owner} has no getter or method '${name}' (an instance's own fields need no listing)`);
}

/** A sandbox's `expose` option, checked. */
export class Exposure {
  /** The listed members of each class, keyed by its prototype. */
  private readonly classes = new Map<object, Map<string, Kind>>();
  private readonly bound = new WeakMap<object, Map<Method, Method>>();

  constructor(list: NonNullable<SandboxOptions["expose"]>) {
    if (!Array.isArray(list)) throw new TypeError(SHAPE);
    for (const pair of list) {
      if (!Array.isArray(pair) || pair.length !== 2 || !Array.isArray(pair[1])) throw new TypeError(SHAPE);
      const [type, names] = pair;
      const prototype: unknown = typeof type === "function" ? type.prototype : undefined;
      if (typeof prototype !== "object" || prototype === null)
        throw new TypeError(`${SHAPE}: each starts with a class`);
      const members = this.classes.get(prototype) ?? new Map<string, Kind>();
      for (const name of names) members.set(name, kindOf(prototype, type.name || "the class", name));
      if (members.size > 0) this.classes.set(prototype, members);
    }
  }

  /** What is listed for the classes that `target` is an instance of. */
  names(target: object): string[] {
    return [...new Set(this.listsFor(target).flatMap((members) => [...members.keys()]))];
  }

  covers(target: object): boolean {
    return this.listsFor(target).length > 0;
  }

  /** A listed getter's value, or a listed method bound to `target`; else `undefined`. */
  read(target: object, name: string): unknown {
    try {
      const kind = this.listsFor(target)
        .find((members) => members.has(name))
        ?.get(name);
      if (kind === undefined) return undefined;
      spend(1);
      const value = offTheClock(() => (target as Record<string, unknown>)[name]);
      // A getter may have used up the time, or swallowed a limit.
      checkRun();
      return kind === "method" && typeof value === "function" ? this.bind(target, value as Method) : (value ?? null);
    } catch (error) {
      throw hostFault(error);
    }
  }

  private listsFor(target: object): Map<string, Kind>[] {
    const lists: Map<string, Kind>[] = [];
    for (let holder = Object.getPrototypeOf(target); holder !== null; holder = Object.getPrototypeOf(holder)) {
      const members = this.classes.get(holder);
      if (members !== undefined) lists.push(members);
    }
    return lists;
  }

  /** Binds a method to its object. The result is cached, so that `cart.total == cart.total` holds in a program. */
  private bind(target: object, method: Method): Method {
    const known = this.bound.get(target) ?? new Map<Method, Method>();
    if (!known.has(method)) {
      spend(8);
      known.set(method, Object.defineProperty(method.bind(target), "name", { value: method.name }));
      this.bound.set(target, known);
    }
    return known.get(method)!;
  }
}
