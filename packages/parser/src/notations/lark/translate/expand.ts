// From EBNF to plain productions, exactly as Lark does it.
//
// A grammar that relies on shifting at a conflict means what its productions make it mean, so our own, cleverer
// expansion will not do. Choices and optional parts are multiplied out. `*` and `+` become a left-recursive helper,
// shared by repetitions that are written alike; the first of them decides which tokens it keeps.

import type { Span } from "@patois/lexer";
import { fail } from "../../../grammar/error.js";
import type { Alternative, Expression, Repeat } from "../../../grammar/model.js";
import type { Instance, Use } from "./instances.js";

/** A place in a production. `null` is a placeholder, which the parser knows nothing of. */
export type Path = readonly (Use | null)[];

export interface Expansion {
  /** The rule that it was written in. */
  readonly owner: Instance;
  readonly helper: boolean;
  readonly options: readonly { readonly path: Path; readonly alias: string | undefined; readonly span: Span }[];
}

interface Part {
  /** Equal for parts that are written alike. */
  readonly key: string;
  readonly paths: readonly Path[];
}

/** From this count on, `~` takes helpers instead of being written out. */
const LONG_REPEAT = 50;
const MAX_REPEAT = 5000;
/** Bounds the work of multiplying out a whole grammar, in symbols written. */
const MAX_WORK = 5_000_000;
const NOTHING: Part = { key: "()", paths: [[]] };

/** By the name of the rule or helper. */
export function expandLark(
  instances: ReadonlyMap<string, Instance>,
  isTerminal: (name: string) => boolean,
): Map<string, Expansion> {
  const expander = new Expander(isTerminal);
  for (const [name, instance] of instances) expander.addRule(name, instance);
  return expander.rules;
}

class Expander {
  readonly rules = new Map<string, Expansion>();
  readonly #helpers = new Map<string, Part>();
  #work = 0;

  constructor(private readonly isTerminal: (name: string) => boolean) {}

  addRule(name: string, owner: Instance): void {
    const options = written(owner.definition.body?.alternatives ?? []).flatMap(({ items, alias, span }) => {
      if (alias && name.startsWith("_")) {
        fail("bad-alias", `'${owner.definition.name}' is always inlined, so it cannot have an alias`, alias.span);
      }
      return this.#items(items, owner, span).paths.map((path) => ({ path, alias: alias?.name, span }));
    });
    this.rules.set(name, { owner, helper: false, options });
  }

  #items(items: readonly Expression[], owner: Instance, span: Span): Part {
    return this.#sequence(
      items.map((item) => this.#part(item, owner)),
      span,
    );
  }

  #part(expression: Expression, owner: Instance): Part {
    switch (expression.kind) {
      case "choice":
        return either(
          expression.alternatives.map(({ items, alias, span }) => {
            if (alias) fail("bad-alias", "an alias cannot stand inside brackets", alias.span);
            return this.#items(items, owner, span);
          }),
        );
      case "labelled":
        return this.#part(expression.item, owner);
      case "repeat":
        return this.#repeat(this.#part(expression.item, owner), expression, owner);
      default:
        return symbol(owner.uses.get(expression)!);
    }
  }

  #repeat(item: Part, { min, max, placeholders, span }: Repeat, owner: Instance): Part {
    if (placeholders) return either([item, this.#placeholders(item, owner)]);
    if (min === 0 && max === 1) return either([item, NOTHING]);
    if (max === Infinity) {
      const list = this.#helper(item.key, owner, span, (self) => [item, this.#sequence([self, item], span)]);
      return min === 0 ? either([list, NOTHING]) : list;
    }
    if (max > MAX_REPEAT) fail("grammar-too-large", `a rule cannot count to more than ${MAX_REPEAT}`, span);
    const times = (part: Part, count: number): Part => this.#sequence(new Array(count).fill(part), span);
    if (max < LONG_REPEAT) return either(Array.from({ length: max - min + 1 }, (_, extra) => times(item, min + extra)));

    const one = this.#helper(`1 ${item.key}`, owner, span, () => [item]);
    let rest = NOTHING;
    for (let count = 1; count <= max - min; count++) {
      const more = this.#sequence([one, rest], span);
      rest = this.#helper(`0..${count} ${one.key}`, owner, span, () => [more, NOTHING]);
    }
    return this.#sequence([times(one, min), rest], span);
  }

  /** One for each child that the longest form of `item` is sure to leave. */
  #placeholders({ paths }: Part, { definition }: Instance): Part {
    const leavesChild = (use: Use | null): boolean =>
      use !== null && (this.isTerminal(use.name) ? use.keep || definition.keepsTokens : !use.name.startsWith("_"));
    const count = paths.reduce((most, path) => Math.max(most, path.filter(leavesChild).length), 0);
    return { key: `(${"_".repeat(count)})`, paths: [new Array(count).fill(null)] };
  }

  #helper(key: string, owner: Instance, span: Span, define: (self: Part) => Part[]): Part {
    let self = this.#helpers.get(key);
    if (self === undefined) {
      const name = `__${this.#helpers.size}`;
      self = symbol({ name, keep: true });
      this.#helpers.set(key, self);
      const options = either(define(self)).paths.map((path) => ({ path, alias: undefined, span }));
      this.rules.set(name, { owner, helper: true, options });
    }
    return self;
  }

  #sequence(parts: readonly Part[], span: Span): Part {
    let paths: (Use | null)[][] = [[]];
    const append = (path: (Use | null)[], tail: Path, copy: boolean): (Use | null)[] => {
      this.#work += 1 + tail.length + (copy ? path.length : 0);
      if (this.#work > MAX_WORK) {
        fail("grammar-too-large", "this has too many forms to write out", span, [
          "move some of its optional parts into rules",
        ]);
      }
      if (copy) return [...path, ...tail];
      for (const use of tail) path.push(use);
      return path;
    };
    for (const { paths: tails } of parts) {
      paths = paths.flatMap((path) => tails.map((tail) => append(path, tail, tails.length > 1)));
    }
    return { key: `(${parts.map(({ key }) => key).join(" ")})`, paths: distinct(paths) };
  }
}

/** A rule's alternatives, among them those of a group that is a whole alternative, as `%extend` adds. */
function written(alternatives: readonly Alternative[]): Alternative[] {
  return alternatives.flatMap((alternative) => {
    const [only, ...others] = alternative.items;
    return only?.kind === "choice" && others.length === 0 && !alternative.alias
      ? written(only.alternatives)
      : [alternative];
  });
}

function symbol(use: Use): Part {
  return { key: use.name, paths: [[use]] };
}

function either(parts: readonly Part[]): Part {
  return { key: `<${parts.map(({ key }) => key).join("|")}>`, paths: distinct(parts.flatMap(({ paths }) => paths)) };
}

/** Of the paths that have the same symbols, the first. */
function distinct(paths: readonly Path[]): Path[] {
  const byKey = new Map<string, Path>();
  for (const path of paths) {
    const key = symbolsKey(path);
    if (!byKey.has(key)) byKey.set(key, path);
  }
  return [...byKey.values()];
}

export function symbolsKey(path: Path): string {
  return path.flatMap((use) => use?.name ?? []).join(" ");
}
