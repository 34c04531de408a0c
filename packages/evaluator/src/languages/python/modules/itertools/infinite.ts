// Iterators that may never end.

import { allocate, numbers, type Task, type Value } from "../../../../index.js";
import {
  binaryOperators,
  Complex,
  PyIterator,
  type PyType,
  repr,
  stepperOf,
  toIndex,
  typeError,
  typeOf,
} from "../../kernel/index.js";
import { type Item, lazyTool, type Step, toolType } from "./lazy.js";

class Count extends PyIterator {
  constructor(
    public value: Value,
    readonly step: Value,
  ) {
    super();
  }

  get type(): PyType {
    return count;
  }

  next(): Value {
    const { value } = this;
    const isSmall = this.step === 1 && typeof value === "number" && (value | 0) === value;
    this.value = isSmall ? value + 1 : binaryOperators["+"].apply(value, this.step);
    return value;
  }
}

function checkNumber(value: Value): Value {
  const converts = (method: string): boolean => typeOf(value).lookup(method) !== undefined;
  if (typeof value === "boolean") return Number(value);
  const isNumber =
    numbers.isNumeric(value) || value instanceof Complex || ["__index__", "__int__", "__float__"].some(converts);
  return isNumber ? value : typeError("a number is required");
}

export const count: PyType = toolType("count", () => ({
  "new(start=, step=)": (start: Value = 0, step: Value = 1) => new Count(checkNumber(start), checkNumber(step)),
  "__repr__()": ({ value, step }: Count) => `count(${repr(value)}${step === 1 ? "" : `, ${repr(step)}`})`,
}));

class Repeat extends PyIterator {
  constructor(
    readonly value: Value,
    public times: number | undefined,
  ) {
    super();
  }

  get type(): PyType {
    return repeat;
  }

  next(): Item {
    if (this.times === 0) return undefined;
    if (this.times !== undefined) this.times--;
    return this.value;
  }
}

export const repeat: PyType = toolType("repeat", () => ({
  "new(object, times=)": (value: Value, times?: Value) =>
    new Repeat(value, times === undefined ? undefined : Math.max(toIndex(times), 0)),
  "__length_hint__()": ({ times }: Repeat) => times ?? typeError("len() of unsized object"),
  "__repr__()": ({ value, times }: Repeat) => `repeat(${repr(value)}${times === undefined ? "" : `, ${times}`})`,
}));

export const cycle: PyType = lazyTool("cycle(iterable, /)", (iterable: Value): Step => {
  const next = stepperOf(iterable);
  const saved: Value[] = [];
  let replayed: number | undefined;
  const after = (item: Item): Item => {
    if (item !== undefined) {
      allocate(16);
      saved.push(item);
      return item;
    }
    replayed = replayed === undefined || replayed + 1 >= saved.length ? 0 : replayed + 1;
    return saved[replayed];
  };
  function* task(): Task<Item> {
    return after(replayed === undefined ? yield { next } : undefined);
  }
  return { task, direct: () => after(replayed === undefined ? next.next() : undefined) };
});
