// Functions that call a function for each item. They are tasks, so that it may wait for the host.

import { Callable, fail, type Native, native, spend, type Task, type Value } from "../../../index.js";
import { asCondition, asList, chargeList, mismatch } from "../values.js";

function asFunction(user: string, value: Value): Callable {
  return value instanceof Callable ? value : mismatch(user, "a function", value);
}

function notNaN(callback: Callable, result: Value): Value {
  return Number.isNaN(result) ? fail(`the result of '${callback.name}' is NaN`) : result;
}

/** A function of a list and a callback, which may come in either order. */
function overList(name: string, run: (list: Value[], callback: Callable) => Task): Native {
  return native.task(name, (first, second) =>
    first instanceof Callable ? run(asList(name, second), first) : run(asList(name, first), asFunction(name, second)),
  );
}

/** The item, and its index too for a callback that needs one more argument. */
function argumentsFor(callback: Callable, list: readonly Value[], index: number): Value[] {
  spend(1);
  return callback.arity[0] === 2 ? [list[index]!, index] : [list[index]!];
}

/** The results of `call` for each item. */
export function* map(list: Value[], call: Callable): Task<Value[]> {
  chargeList(list.length);
  const results: Value[] = [];
  for (let i = 0; i < list.length; i++) results.push(notNaN(call, yield { call, args: argumentsFor(call, list, i) }));
  return results;
}

function* filter(list: Value[], call: Callable): Task {
  chargeList(list.length);
  const kept: Value[] = [];
  for (let i = 0; i < list.length; i++) {
    if (asCondition(yield { call, args: argumentsFor(call, list, i) })) kept.push(list[i]!);
  }
  return kept;
}

/** `any` stops at the first true answer, and `all` at the first false one. */
function quantifier(name: string, decisive: boolean): Native {
  return overList(name, function* (list, call) {
    for (let i = 0; i < list.length; i++) {
      if (asCondition(yield { call, args: argumentsFor(call, list, i) }) === decisive) return decisive;
    }
    return !decisive;
  });
}

function* reduce(list: Value[], call: Callable, initial: Value): Task {
  let result = initial;
  for (const item of list) {
    spend(1);
    result = notNaN(call, yield { call, args: [result, item] });
  }
  return result;
}

export const callbacks: readonly Native[] = [
  overList("map", map),
  overList("filter", filter),
  quantifier("any", true),
  quantifier("all", false),
  native.task("reduce", (list, call, initial) => reduce(asList("reduce", list), asFunction("reduce", call), initial)),
  native.task("fold", (call, initial, list) => reduce(asList("fold", list), asFunction("fold", call), initial)),
];
