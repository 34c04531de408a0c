import { Callable, fail, finish, type Native, native, spend, strings, type Task, type Value } from "../../../index.js";
import { order } from "../compare.js";
import { compareInstants } from "../dates/iso.js";
import type { CalcOptions } from "../options.js";
import { asList, chargeList, describe } from "../values.js";
import { map } from "./callbacks.js";

type Comparison = (a: Value, b: Value) => number;

const STEPS_TO_COLLATE = 2;
const CHARACTERS_COLLATED_PER_STEP = 4;

function comparisonFor(locale: string | undefined): Comparison {
  const collator = locale === undefined ? undefined : new Intl.Collator(locale);
  return (a, b) => {
    spend(1);
    if (collator === undefined || typeof a !== "string" || typeof b !== "string") return order("sort", a, b);
    spend(STEPS_TO_COLLATE + (a.length + b.length) / CHARACTERS_COLLATED_PER_STEP);
    strings.flatten(a);
    strings.flatten(b);
    return compareInstants(a, b) ?? collator.compare(a, b);
  };
}

/** The key is called once for each item, and items with equal keys keep their order. */
function* sortBy(list: Value[], key: Value, compare: Comparison): Task {
  if (!(key instanceof Callable)) {
    fail(`'sort' needs a function, got ${describe(key)}`, "to sort by a field, write sort(list, item => item.field)");
  }
  const keys = yield* map(list, key);
  chargeList(2 * list.length);
  return [...list.keys()].sort((a, b) => compare(keys[a]!, keys[b]!)).map((index) => list[index]!);
}

/** `sort`, which orders text by the locale's alphabet if there is one. */
export function sorter({ locale }: CalcOptions): Native {
  const compare = comparisonFor(locale);
  const task = (list: Value, key?: Value): Task | undefined =>
    key === undefined ? undefined : sortBy(asList("sort", list), key, compare);
  const sort = (value: Value, key?: Value): Value => {
    const list = asList("sort", value);
    if (key !== undefined) return finish(sortBy(list, key, compare));
    chargeList(list.length);
    return list.slice().sort(compare);
  };
  return native("sort", sort, { arity: [1, 2], task });
}
