import { Cell, type Value } from "./value.js";

/** A sandbox's top-level variables. Compiled code holds their cells, so it never looks a name up. */
export class Globals {
  readonly #cells = new Map<string, Cell>();
  readonly #builtins: ReadonlyMap<string, Value>;
  /** @internal When a run has `variables` of its own: the sandbox's globals, which hold every other name. */
  readonly outer: Globals | undefined;

  /** @internal */
  constructor(builtins: ReadonlyMap<string, Value>, outer?: Globals) {
    this.#builtins = builtins;
    this.outer = outer;
  }

  /** @internal The same variables, except that each of `values` has a cell of its own. */
  shadowedBy(values: Iterable<readonly [string, Value]>): Globals {
    const inner = new Globals(this.#builtins, this);
    for (const [name, value] of values) inner.#cells.set(name, new Cell(value));
    return inner;
  }

  /** The cell of `name`, which starts out holding the built-in of that name, if there is one. */
  cell(name: string): Cell {
    let cell = this.#cells.get(name);
    if (cell === undefined) {
      if (this.outer !== undefined) return this.outer.cell(name);
      cell = new Cell(this.#builtins.get(name));
      this.#cells.set(name, cell);
    }
    return cell;
  }

  /** The language's own value for `name`, whatever programs have done with the name since. */
  builtin(name: string): Value | undefined {
    return this.#builtins.get(name);
  }

  /** Whether the host or a program has given `name` a value of its own. */
  defines(name: string): boolean {
    if (this.outer !== undefined && !this.#cells.has(name)) return this.outer.defines(name);
    const value = this.#cells.get(name)?.value;
    return value !== undefined && value !== this.#builtins.get(name);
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
