import { spend, type Value } from "../../../index.js";
import { call1, callMethod, getItem, len, namespace, toIndex, valueError } from "../kernel/index.js";
import { insertAt } from "../types/list.js";
import { precedes } from "../types/sequence.js";

type Search<Result> = (sorted: Value, item: Value, lo?: Value, hi?: Value, key?: Value) => Result;

function bisector(afterEquals: boolean): Search<number> {
  return (sorted, item, lo = 0, hi = null, key = null) => {
    let low = toIndex(lo);
    if (low < 0) valueError("lo must be non-negative");
    let high = hi === null || hi === -1 ? len(sorted) : toIndex(hi);
    if (high > Number.MAX_SAFE_INTEGER) valueError("hi is too large");
    while (low < high) {
      spend(1);
      const middle = high < 2 ** 30 ? (low + high) >> 1 : low + Math.floor((high - low) / 2);
      const found = Array.isArray(sorted) && middle < sorted.length ? sorted[middle]! : getItem(sorted, middle);
      const other = key === null ? found : call1(key, found);
      if (afterEquals ? precedes(item, other) : !precedes(other, item)) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

function inserter(bisect: Search<number>): Search<null> {
  return (sorted, item, lo, hi, key = null) => {
    const index = bisect(sorted, key === null ? item : call1(key, item), lo, hi, key);
    if (Array.isArray(sorted)) insertAt(sorted, index, item);
    else callMethod(sorted, "insert", index, item);
    return null;
  };
}

export function bisectModule(): Map<string, Value> {
  const [left, right] = [bisector(false), bisector(true)];
  const members = namespace({
    "bisect_left(a, x, lo=, hi=, *, key=)": left,
    "bisect_right(a, x, lo=, hi=, *, key=)": right,
    "insort_left(a, x, lo=, hi=, *, key=)": inserter(left),
    "insort_right(a, x, lo=, hi=, *, key=)": inserter(right),
  });
  return members.set("bisect", members.get("bisect_right")!).set("insort", members.get("insort_right")!);
}
