// `lru_cache`: a dictionary of results, threaded on a ring in order of use when its size is bounded.

import { allocate, spend, type Task, type Value } from "../../../../index.js";
import { importModule } from "../../importer/import.js";
import {
  apply,
  BoundMethod,
  callMethod,
  Dict,
  declareType,
  defineType,
  type PyType,
  Tuple,
  takeKeywords,
  typeOf,
} from "../../kernel/index.js";
import { pass, Wrapper, wrapperMembers } from "./wrapper.js";

class Link {
  older: Link = this;
  newer: Link = this;

  constructor(
    readonly key: Value,
    readonly result: Value,
  ) {}

  unlink(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  insertBefore(other: Link): void {
    this.older = other.older;
    this.newer = other;
    other.older.newer = this;
    other.older = this;
  }
}

/** Parts the positional arguments from the keywords in a key. No guest can pass it. */
const KEYWORDS_FOLLOW = declareType("keywords");

/** Whether one argument can be its own key, since no other call's key equals it. */
function isOwnKey(argument: Value): boolean {
  return typeof argument === "string" || Number.isInteger(argument);
}

export class Cached extends Wrapper {
  hits = 0;
  misses = 0;
  /** Holds results if the size is unbounded, and `Link`s if not. */
  readonly results: Dict = new Dict();
  private ring = new Link(null, null);

  constructor(
    private readonly func: Value,
    readonly maxSize: number | null,
    readonly typed: boolean,
  ) {
    super();
  }

  override get type(): PyType {
    return cachedType;
  }

  override apply(args: Value[]): Value {
    const key = this.keyFor(args);
    const known = this.recall(key);
    if (known !== undefined) return known;
    return this.remember(key, apply(this.func, args));
  }

  call(args: Value[]): Value {
    if (this.typed) return this.apply(args);
    const key = args.length === 1 && isOwnKey(args[0]!) ? args[0]! : new Tuple(args);
    const known = this.recall(key);
    return known === undefined ? this.remember(key, pass(this.func, args)) : known;
  }

  override *task(args: Value[]): Task {
    const key = this.keyFor(args);
    const known = this.recall(key);
    return known === undefined ? this.remember(key, yield { apply: this.func, args: [...args] }) : known;
  }

  clear(): null {
    spend(2);
    this.results.clear();
    this.ring = new Link(null, null);
    this.hits = 0;
    this.misses = 0;
    return null;
  }

  private keyFor(args: readonly Value[]): Value {
    if (args.length === 1 && !this.typed && isOwnKey(args[0]!)) return args[0]!;
    let parts = args.slice();
    const keywords = takeKeywords(parts);
    if (keywords !== undefined) parts = [...parts, KEYWORDS_FOLLOW, ...keywords.toDict().entries().flat()];
    return new Tuple(this.typed ? [...parts, ...parts.map(typeOf)] : parts);
  }

  private recall(key: Value): Value | undefined {
    const found = this.maxSize === 0 ? undefined : this.results.get(key);
    if (found === undefined) this.misses++;
    else this.hits++;
    if (!(found instanceof Link)) return found;
    found.unlink();
    found.insertBefore(this.ring);
    return found.result;
  }

  private remember(key: Value, result: Value): Value {
    const { maxSize, results, ring } = this;
    allocate(key instanceof Tuple ? 96 + 8 * key.items.length : 48);
    if (maxSize === null) results.set(key, result);
    else if (maxSize > 0 && !results.has(key)) {
      if (results.size >= maxSize) {
        const oldest = ring.newer;
        oldest.unlink();
        results.delete(oldest.key);
      }
      const link = new Link(key, result);
      results.set(key, link);
      link.insertBefore(ring);
    }
    return result;
  }
}

const cachedType: PyType = defineType(
  "_lru_cache_wrapper",
  () => ({
    ...wrapperMembers(),
    "__get__(instance, owner=, /)": (self: Cached, instance: Value) =>
      instance === null ? self : new BoundMethod(self, instance),
    "cache_clear()": (self: Cached) => self.clear(),
    "cache_info()": ({ hits, misses, maxSize, results }: Cached) => {
      spend(8);
      return callMethod(importModule("_functools"), "_cache_info", hits, misses, maxSize, results.size);
    },
    "cache_parameters()": (self: Cached) =>
      Dict.of([
        ["maxsize", self.maxSize],
        ["typed", self.typed],
      ]),
  }),
  { module: "functools", final: true },
);
