// Iterators that transform or select the items of one source.

import { type Stepper, spend, type Task, type Value } from "../../../../index.js";
import {
  apply,
  asInteger,
  binaryOperators,
  call1,
  call2,
  canPause,
  drain,
  type PyType,
  stepperOf,
  Tuple,
  toArray,
  truthy,
  valueError,
} from "../../kernel/index.js";
import { type Item, lazyTool, type Step } from "./lazy.js";

export const accumulate: PyType = lazyTool(
  "accumulate(iterable, func=, *, initial=)",
  (iterable: Value, func: Value = null, initial: Value = null): Step => {
    const next = stepperOf(iterable);
    let total: Item;
    const direct = (): Item => {
      const item = total === undefined && initial !== null ? initial : next.next();
      if (item === undefined) return undefined;
      if (total === undefined) total = item;
      else total = func === null ? binaryOperators["+"].apply(total, item) : call2(func, total, item);
      return total;
    };
    function* task(): Task<Item> {
      const item: Item = total === undefined && initial !== null ? initial : yield { next };
      if (item === undefined) return undefined;
      if (total === undefined) total = item;
      else total = func === null ? binaryOperators["+"].apply(total, item) : yield { apply: func, args: [total, item] };
      return total;
    }
    return { task, direct };
  },
);

export const compress: PyType = lazyTool("compress(data, selectors)", (data: Value, selectors: Value): Step => {
  const [items, verdicts] = [stepperOf(data), stepperOf(selectors)];
  const direct = (): Item => {
    for (;;) {
      const item = items.next();
      const verdict = item === undefined ? undefined : verdicts.next();
      if (verdict === undefined) return undefined;
      if (truthy(verdict)) return item;
      spend(2);
    }
  };
  function* task(): Task<Item> {
    for (;;) {
      const item: Item = yield { next: items };
      const verdict: Item = item === undefined ? undefined : yield { next: verdicts };
      if (verdict === undefined) return undefined;
      if (truthy(verdict)) return item;
      spend(2);
    }
  }
  return { task, direct };
});

/** The next item that fails `predicate`. With no predicate, the next that is false. */
function* firstFailing(next: Stepper, predicate: Item): Task<Item> {
  for (;;) {
    const item: Item = yield { next };
    if (item === undefined || !truthy(predicate === undefined ? item : yield { apply: predicate, args: [item] })) {
      return item;
    }
    spend(1);
  }
}

function firstFailingDirectly(next: Stepper, predicate: Item): Item {
  for (;;) {
    const item = next.next();
    if (item === undefined || !truthy(predicate === undefined ? item : call1(predicate, item))) return item;
    spend(1);
  }
}

export const filterfalse: PyType = lazyTool(
  "filterfalse(function, iterable, /)",
  (test: Value, iterable: Value): Step => {
    const next = stepperOf(iterable);
    const predicate = test ?? undefined;
    return { task: () => firstFailing(next, predicate), direct: () => firstFailingDirectly(next, predicate) };
  },
);

export const dropwhile: PyType = lazyTool("dropwhile(predicate, iterable, /)", (test: Value, iterable: Value): Step => {
  const next = stepperOf(iterable);
  let dropping = true;
  const kept = (item: Item): Item => {
    dropping = false;
    return item;
  };
  function* task(): Task<Item> {
    return kept(dropping ? yield* firstFailing(next, test) : yield { next });
  }
  return { task, direct: () => kept(dropping ? firstFailingDirectly(next, test) : next.next()) };
});

export const takewhile: PyType = lazyTool("takewhile(predicate, iterable, /)", (test: Value, iterable: Value): Step => {
  const next = stepperOf(iterable);
  let taking = true;
  const direct = (): Item => {
    const item = taking ? next.next() : undefined;
    if (item === undefined) return undefined;
    taking = truthy(call1(test, item));
    return taking ? item : undefined;
  };
  function* task(): Task<Item> {
    const item: Item = taking ? yield { next } : undefined;
    if (item === undefined) return undefined;
    taking = truthy(yield { apply: test, args: [item] });
    return taking ? item : undefined;
  }
  return { task, direct };
});

export const starmap: PyType = lazyTool("starmap(function, iterable, /)", (func: Value, iterable: Value): Step => {
  const next = stepperOf(iterable);
  const direct = (): Item => {
    const item = next.next();
    if (item === undefined) return undefined;
    const args = toArray(item);
    return args.length === 2 ? call2(func, args[0]!, args[1]!) : apply(func, args);
  };
  function* task(): Task<Item> {
    const item: Item = yield { next };
    if (item === undefined) return undefined;
    return yield { apply: func, args: canPause(item) ? yield* drain(item) : toArray(item) };
  }
  return { task, direct };
});

export const pairwise: PyType = lazyTool("pairwise(iterable, /)", (iterable: Value): Step => {
  const next = stepperOf(iterable);
  let previous: Item;
  let done = false;
  const pair = (first: Item, second: Item): Item => {
    previous = second;
    done = second === undefined;
    return done ? undefined : new Tuple([first!, second!]);
  };
  const direct = (): Item => {
    const first = previous === undefined && !done ? next.next() : previous;
    return pair(first, first === undefined ? undefined : next.next());
  };
  function* task(): Task<Item> {
    const first: Item = previous === undefined && !done ? yield { next } : previous;
    return pair(first, first === undefined ? undefined : yield { next });
  }
  return { task, direct };
});

const MAX_SIZE = 2n ** 63n - 1n;
const INDEX_RANGE = "must be None or an integer: 0 <= x <= sys.maxsize.";

function bound(value: Value, absent: number, least: number, complaint: string): number {
  if (value === null) return absent;
  const index = asInteger(value);
  return index !== undefined && index >= least && index <= MAX_SIZE ? Number(index) : valueError(complaint);
}

export const islice: PyType = lazyTool(
  "islice(iterable, start, stop=, step=, /)",
  (iterable: Value, first: Value, second?: Value, third: Value = null): Step => {
    const [from, to] = second === undefined ? [null, first] : [first, second];
    const stop = bound(to, Number.POSITIVE_INFINITY, 0, `Stop argument for islice() ${INDEX_RANGE}`);
    let wanted = bound(from, 0, 0, `Indices for islice() ${INDEX_RANGE}`);
    const step = bound(third, 1, 1, "Step for islice() must be a positive integer or None.");
    const next = stepperOf(iterable);
    let taken = 0;
    /** Counts an item that was read, and says whether it is the one to give. */
    const isWanted = (item: Item): boolean => {
      if (item === undefined) taken = Number.POSITIVE_INFINITY;
      else if (taken++ === wanted) {
        wanted = Math.min(wanted + step, stop);
        return true;
      } else spend(1);
      return false;
    };
    const direct = (): Item => {
      while (taken < wanted || taken < stop) {
        const item = next.next();
        if (isWanted(item)) return item;
      }
      return undefined;
    };
    function* task(): Task<Item> {
      while (taken < wanted || taken < stop) {
        const item: Item = yield { next };
        if (isWanted(item)) return item;
      }
      return undefined;
    }
    return { task, direct };
  },
);
