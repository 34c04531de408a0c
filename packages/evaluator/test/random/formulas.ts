// Random IR with no loop, function, jump or handler, which `auto` runs without compiling it.

import { ir } from "../../src/index.js";
import { dice } from "./dice.js";
import { callBack, count, EDGES, FAST } from "./natives.js";

const NAMES = ["apple", "apples", "berry"];
const k = ir.constant;

/** Defines what the formulas use. */
export function prelude(log) {
  const { get } = ir;
  const deeper = ir.list([ir.call(get("deep"), [ir.op(FAST.subtract, get("n"), k(1))])]);
  return ir.sequence([
    ...NAMES.map((name, i) => ir.define(name, k(i))),
    ir.define("change", ir.fn(["x"], ir.store("berry", ir.op(log, get("x"))), { name: "change" })),
    ir.define("deep", ir.fn(["n"], ir.if(ir.op(FAST.less, get("n"), k(1)), k(0), deeper), { name: "deep" })),
    ir.define("count", k(count)),
  ]);
}

/** A formula in which most nodes have a place of their own, and the length of a source that holds them all. */
export function randomFormula(seed, log) {
  const { below, chance, pick, some, weighted } = dice(seed);
  const name = () => pick(NAMES);
  let length = 0;

  function node(depth) {
    const made = depth > 0 ? branch(() => node(depth - 1 - below(2))) : leaf();
    return chance(70) ? ir.at({ start: length, end: ++length }, made) : made;
  }

  const leaf = () =>
    weighted([8, () => ir.get(name())], [8, () => k(below(4))], [1, () => k(pick(EDGES))], [1, () => k(chance(50))]);
  const callee = () => ir.get(chance(95) ? pick(["change", "deep", "count"]) : name());
  const branch = (part) =>
    weighted(
      [4, () => ir.op(FAST[pick(["add", "subtract", "quotient", "less", "equal"])], part(), part())],
      [1, () => ir.op(count, ...some(0, 3, part))],
      [3, () => ir.op(log, part())],
      [1, () => ir.list(some(0, 3, part))],
      [4, () => ir[pick(["define", "assign", "store"])](name(), part())],
      [1, () => ir.sequence([ir.unbind(name()), part()])],
      [2, () => ir.get(name(), part())],
      [3, () => ir.let(name(), chance(70) ? part() : undefined, part())],
      [2, () => ir.sequence(some(0, 3, part))],
      [4, () => ir.if(part(), part(), part())],
      [8, () => ir[pick(["and", "or"])](part(), part())],
      [2, () => ir.not(part())],
      [3, () => ir.call(callee(), chance(95) ? [part()] : [])],
      [1, () => ir.apply(callee(), ir.list([part()]))],
      [1, () => ir.op(callBack, callee(), part())],
    );

  return { program: node(5), length };
}
