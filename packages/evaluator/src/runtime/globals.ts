import { Cell, type Value } from "./value.js";

/** A sandbox's top-level variables. Compiled code holds their cells, so it never looks a name up. */
export class Globals {
  readonly #cells = new Map<string, Cell>();
  readonly #builtins: ReadonlyMap<string, Value>;

  /** @internal */
  constructor(builtins: ReadonlyMap<string, Value>) {
    this.#builtins = builtins;
  }

  /** The cell of `name`, which starts out holding the built-in of that name, if there is one. */
  cell(name: string): Cell {
    let cell = this.#cells.get(name);
    if (cell === undefined) {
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
    const value = this.#cells.get(name)?.value;
    return value !== undefined && value !== this.#builtins.get(name);
  }

  /** The names that the host and programs have defined. */
  defined(): string[] {
    return [...this.#cells.keys()].filter((name) => this.defines(name));
  }

  /** Every name that has a value, built-ins included. */
  names(): string[] {
    return [...new Set([...this.defined(), ...this.#builtins.keys()])];
  }
}
