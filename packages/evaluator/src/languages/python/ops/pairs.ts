// Loops such as `for key, value in d.items()`, with no tuple for each turn.
//
// Where a loop's target takes two items apart at once, nothing can see the pair itself. So `items()`, `enumerate` and
// `zip` write each pair into one array that the loop keeps.

import { type Native, native, type Stepper, type Value } from "../../../index.js";
import { PyIterator } from "../kernel/index.js";
import { stepsOf } from "./containers.js";

class Pairs implements Stepper {
  private readonly pair: Value[] = [null, null];

  constructor(private readonly source: PyIterator) {}

  next(): Value | undefined {
    return this.source.nextPair!(this.pair);
  }
}

/** `itemsOf` for a loop that unpacks each item into two targets. */
export const pairsOf: Native = native("iterate", (iterable: Value) => {
  const items = stepsOf(iterable);
  return items instanceof PyIterator && items.nextPair !== undefined && items.task === undefined
    ? new Pairs(items)
    : items;
});
