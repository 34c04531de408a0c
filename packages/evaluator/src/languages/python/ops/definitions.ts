// What `def` and `class` do while running.

import { allocate, Cell, type Closure, invoke, type Native, native, type Value } from "../../../index.js";
import { dataOf, RuntimeError, raise } from "../kernel/index.js";
import { CellObject } from "../types/cell.js";
import { buildClass } from "../types/class.js";
import { dictFrom } from "./containers.js";

/** The last two lists hold names and values by turns. An empty list is `null`. */
export const equipFunction: Native = native(
  "def",
  (
    closure: Closure,
    defaults: Value[] | null,
    keywordDefaults: Value[] | null,
    annotations: Value[] | Closure | null,
  ) => {
    allocate(96);
    const data = dataOf(closure);
    if (defaults !== null) data.defaults = defaults;
    if (keywordDefaults !== null) data.keywordDefaults = dictFrom(keywordDefaults);
    if (annotations !== null) data.annotations = Array.isArray(annotations) ? dictFrom(annotations) : annotations;
    return closure;
  },
);

export const newClassCell: Native = native("cell", () => new Cell());

export const exposeCell: Native = native("__classcell__", (cell: Cell) => new CellObject(cell));

export const readClassCell: Native = native(
  "__class__",
  (cell: Cell) => cell.value ?? raise(RuntimeError, "super(): empty __class__ cell"),
);

export const writeClassCell: Native = native("__class__=", (cell: Cell, value: Value) => {
  cell.value = value;
  return value;
});

export const clearClassCell: Native = native("del __class__", (cell: Cell) => {
  cell.value = undefined;
  return null;
});

export const defineClass: Native = native("class", (body: Closure, name: string, args: Value[], cell: Cell | null) => {
  const made = buildClass((namespace) => invoke(body, [namespace]), name, args);
  if (cell !== null) cell.value ??= made;
  return made;
});
