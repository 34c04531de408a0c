// The cells of a function's `__closure__`.

import { allocate, Cell, Closure, type Name, spend, type Value } from "../../../index.js";
import { defineType, getter, PyObject, type PyType, typeName, valueError } from "../kernel/index.js";
import { addressOf } from "./object.js";

/** A captured variable, as guest code sees it. */
export class CellObject extends PyObject {
  readonly type: PyType = cellType;

  constructor(readonly cell: Cell) {
    super();
  }
}

function sourceName(name: Name): string {
  return typeof name === "string" ? name : name.description!;
}

/** A function's free variables, in order of name. One that is never assigned again was copied, and has a new cell. */
export function capturedCells(closure: Closure): Map<string, Cell> {
  spend(1 + 2 * closure.captures.length);
  const cells = [...(closure.code.captures ?? [])].map(([{ name, boxed }, index]): [string, Cell] => {
    const held = closure.captures[index];
    const cell = boxed ? (held as Cell) : new Cell(held);
    // The variable `__class__` holds the cell that the class is put in.
    return [sourceName(name!), cell.value instanceof Cell ? cell.value : cell];
  });
  return new Map(cells.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A copy of a function that has other cells for its free variables. */
export function withCells(closure: Closure, cells: ReadonlyMap<string, Cell>): Closure {
  allocate(96 + 8 * cells.size);
  const captures: Value[] = [];
  for (const [{ name, boxed }, index] of closure.code.captures ?? []) {
    const cell = cells.get(sourceName(name!))!;
    const held =
      sourceName(name!) === "__class__" && closure.captured().get(name!) instanceof Cell ? new Cell(cell) : cell;
    captures[index] = boxed ? held : (held.value as Value);
  }
  return new Closure(closure.code, captures);
}

const cellType: PyType = defineType(
  "cell",
  () => ({
    "new(contents=, /)": (contents?: Value) => new CellObject(new Cell(contents)),
    "__repr__()": (self: CellObject) => {
      const { value } = self.cell;
      const contents = value === undefined ? "empty" : `${typeName(value)} object at ${addressOf(value)}`;
      return `<cell at ${addressOf(self)}: ${contents}>`;
    },
    cell_contents: getter(
      ({ cell }: CellObject) => (cell.value === undefined ? valueError("Cell is empty") : cell.value),
      ({ cell }, value) => {
        cell.value = value;
      },
    ),
  }),
  { final: true },
);
