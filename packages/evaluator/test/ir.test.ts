// The parts of the IR that calc and BananaScript do not reach, built by hand.

import { parser } from "@patois/parser/calc";
import { describe, expect, test } from "vitest";
import { Cell, createSandbox, defineLanguage, Fault, fail, ir, LimitError, native } from "../src/index.js";

const { constant: k, get, sequence: all, op } = ir;
const add = native("+", (a, b) => a + b, { fast: "add", pure: true });
const boom = native("boom", () => fail("boom"));
const resume = native.task("resume", function* (coroutine, value) {
  return (yield { resume: coroutine, value }) ?? ["returned", coroutine.result];
});
const interrupt = native.task("interrupt", function* (coroutine, value) {
  return (yield { resume: coroutine, value: null, fault: new Fault(value) }) ?? null;
});
const log = (node) => ir.call(get("log"), [node]);
const generator = (params, body) => ir.fn(params, body, { generator: true });
const words = Array.from({ length: 2000 }, (_, i) => `word ${i}`);

// Each case: the program, what it logs, and its value.
const cases = {
  "a block gives the value of its exit": [ir.block("b", all([ir.if(k(true), ir.exit("b", k(1))), k(2)])), [], 1],
  "a function may have thousands of constants": [ir.list(words.map(k)), [], words],
  "a generator that ends after a call gives no further item": [
    ir.each("x", ir.call(generator([], ir.call(ir.fn([], k(1)), [])), []), log(get("x"))),
    [],
    null,
  ],
  "a handler gets what was thrown": [ir.try(ir.throw(k(7)), "e", op(add, get("e"), k(1))), [], 8],
  "a handler gets a native's message, from any depth": [
    ir.try(ir.call(ir.fn([], op(boom)), []), "e", get("e")),
    [],
    "boom",
  ],
  "a handler's own error goes to the next": [ir.try(ir.try(op(boom), "e", ir.throw(k(2))), "e", get("e")), [], 2],
  "a failed assignment leaves the variable as it was": [
    ir.let("x", k(1), ir.try(ir.assign("x", ir.and(k(5), op(boom))), "e", get("x"))),
    [],
    1,
  ],
  "finally keeps the body's value": [ir.finally(k(1), log(k("f"))), ["f"], 1],
  "finally runs on the way to a handler": [ir.try(ir.finally(op(boom), log(k("f"))), "e", get("e")), ["f"], "boom"],
  "a return crosses each finally, with its value fixed first": [
    ir.let("x", k(1), ir.finally(ir.finally(ir.return(get("x")), ir.assign("x", k(2))), log(get("x")))),
    [2],
    1,
  ],
  "a jump in a finalizer replaces the pending error": [ir.finally(op(boom), ir.return(k(3))), [], 3],
  "break and continue cross finally": [
    ir.each(
      "i",
      ir.list([k(1), k(2), k(3)]),
      ir.finally(ir.if(ir.same(get("i"), k(2)), ir.break(), ir.continue()), log(get("i"))),
    ),
    [1, 2],
    null,
  ],
  "each turn has its own variable": [
    all([
      ir.define("f", k(null)),
      ir.each(
        "i",
        ir.list([k(1), k(2)]),
        all([ir.assign("i", op(add, get("i"), k(10))), ir.assign("f", ir.or(get("f"), ir.fn([], get("i"))))]),
      ),
      ir.call(get("f"), []),
    ]),
    [],
    11,
  ],
  "an operand is read before a later one changes it": [
    ir.let("x", k(1), op(add, get("x"), ir.call(ir.fn([], ir.assign("x", k(10))), []))),
    [],
    11,
  ],
  "an unbound variable hides an outer one only from a read with a fallback": [
    ir.let("x", k(1), ir.let("x", k(2), all([ir.unbind("x"), ir.list([get("x"), get("x", k("none"))])]))),
    [],
    [1, "none"],
  ],
  "a cell is a variable": [((cell) => all([ir.store(cell, k(4)), get(cell)]))(new Cell()), [], 4],
  "conditions stop as soon as they are decided": [
    ir.if(ir.not(ir.or(ir.and(log(k(1)), log(k(2))), ir.not(log(k(3))))), k("yes"), k("no")),
    [1, 3],
    "no",
  ],
  "apply spreads a list": [ir.apply(ir.fn(["a", "b"], op(add, get("a"), get("b"))), ir.list([k(1), k(2)])), [], 3],
  "each walks a generator": [
    ir.each("x", ir.call(generator(["n"], all([ir.yield(get("n")), ir.yield(k(2))])), [k(1)]), log(get("x"))),
    [1, 2],
    null,
  ],
  "a generator is resumed with a value, and returns one": [
    ir.once(ir.call(generator([], op(add, ir.yield(k(1)), k(1))), []), (g) =>
      ir.list([op(resume, g, k(null)), op(resume, g, k(5)), op(resume, g, k(null))]),
    ),
    [],
    [1, ["returned", 6], ["returned", null]],
  ],
  "a fault is thrown at the yield": [
    ir.once(ir.call(generator([], ir.try(ir.yield(k(1)), "e", ir.yield(get("e")))), []), (g) =>
      ir.list([
        op(resume, g, k(null)),
        op(interrupt, g, k("in")),
        ir.try(op(interrupt, g, k("out")), "e", get("e")),
        op(resume, g, k(null)),
      ]),
    ),
    [],
    [1, "in", "out", ["returned", null]],
  ],
  "a running generator cannot be resumed": [
    all([
      ir.define("g", ir.call(generator([], op(resume, get("g"), k(null))), [])),
      ir.try(op(resume, get("g"), k(null)), "e", get("e")),
    ]),
    [],
    "generator already executing",
  ],
};

function open(program, options, semantics) {
  const logged = [];
  const language = defineLanguage({ name: "ir", parser, lower: () => program, ...semantics });
  return { logged, box: createSandbox(language, { globals: { log: (value) => void logged.push(value) }, ...options }) };
}

describe.each([
  ["js", true],
  ["js", false],
  ["vm", true],
  ["vm", false],
])("%s, optimised: %s", (backend, optimize) => {
  test.each(Object.entries(cases))("%s", async (_, [program, output, value]) => {
    const { box, logged } = open(program, { backend, optimize });
    expect(box.run("")).toEqual(value);
    expect(logged.splice(0)).toEqual(output);
    expect(await box.runAsync("")).toEqual(value);
    expect(logged).toEqual(output);
  });

  test("a limit passes handlers and finalizers by", () => {
    const program = ir.finally(ir.try(ir.while(k(true), k(null)), "e", log(k("caught"))), log(k("finally")));
    const { box, logged } = open(program, { backend, optimize, limits: { steps: 100 } });
    expect(() => box.run("")).toThrow(LimitError);
    expect(logged).toEqual([]);
  });

  test("a language may make deep recursion catchable, as often as it likes", () => {
    const recurse = ir.try(ir.call(get("f"), [k(1)]), "e", log(ir.list([get("e"), get("deepest")])));
    const body = all([ir.assign("deepest", get("n")), ir.call(get("f"), [op(add, get("n"), k(1))])]);
    const program = all([ir.define("deepest", k(0)), ir.define("f", ir.fn(["n"], body)), recurse, recurse]);
    const { box, logged } = open(
      program,
      { backend, optimize },
      { tailCalls: false, tooDeep: () => new Fault("deep") },
    );
    box.run("");
    expect(logged).toEqual(Array(2).fill(["deep", 2000]));
  });
});
