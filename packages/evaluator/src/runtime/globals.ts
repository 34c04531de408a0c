import { Cell, type Value } from "./value.js";

/** A sandbox's top-level variables. Compiled code holds their cells, so it never looks a name up. */
export class Globals {
  readonly #cells = new Map<string, Cell>();
  readonly #builtins: ReadonlyMap<string, Value>;
  /** @internal When a run has `variables` of its own: the sandbox's globals, which hold every other name. */
  readonly outer: Globals | undefined;
  readonly #fold: ((name: string) => string) | undefined;
  /** If names are folded: the spelling under which each is kept here, by its folded form. */
  readonly #spellings: Map<string, string> | undefined;

  /** @internal */
  constructor(builtins: ReadonlyMap<string, Value>, fold?: (name: string) => string, outer?: Globals) {
    this.#builtins = builtins;
    this.#fold = fold;
    this.#spellings = fold && new Map(outer ? [] : Array.from(builtins.keys(), (name) => [fold(name), name]));
    this.outer = outer;
  }

  #kept(name: string): string {
    return this.#spellings?.get(this.#fold!(name)) ?? name;
  }

  #add(name: string, value: Value | undefined): Cell {
    const cell = new Cell(value);
    this.#cells.set(name, cell);
    this.#spellings?.set(this.#fold!(name), name);
    return cell;
  }

  /** @internal The same variables, except that each of `values` has a cell of its own. */
  shadowedBy(values: Iterable<readonly [string, Value]>): Globals {
    const inner = new Globals(this.#builtins, this.#fold, this);
    for (const [name, value] of values) inner.#add(name, value);
    return inner;
  }

  /** The cell of `name`, which starts out holding the built-in of that name, if there is one. */
  cell(name: string): Cell {
    const kept = this.#kept(name);
    return this.#cells.get(kept) ?? this.outer?.cell(name) ?? this.#add(kept, this.#builtins.get(kept));
  }

  /** The language's own value for `name`, whatever programs have done with the name since. */
  builtin(name: string): Value | undefined {
    return this.outer === undefined ? this.#builtins.get(this.#kept(name)) : this.outer.builtin(name);
  }

  /** Whether the host or a program has given `name` a value of its own. */
  defines(name: string): boolean {
    const cell = this.#cells.get(this.#kept(name));
    if (cell === undefined) return this.outer?.defines(name) ?? false;
    return cell.value !== undefined && cell.value !== this.builtin(name);
  }

  /** The names that the host and programs have defined. */
  defined(): string[] {
    const names =
      this.outer === undefined ? this.#cells.keys() : new Set([...this.outer.defined(), ...this.#cells.keys()]);
    return [...names].filter((name) => this.defines(name));
  }

  /** Every name that has a value, built-ins included. */
  names(): string[] {
    return [...new Set([...this.defined(), ...this.#builtins.keys()])];
  }
}
