import { PatoisError } from "@patois/lexer";
import { describe, expect, test } from "vitest";
import { createSandbox, RuntimeError } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { thrownBy } from "./thrown.js";

const NESTED = `let inner = fn(x) {
  x + true
};
let outer = fn() { [inner(1)] };
outer()`;
const framesOf = (error) => error.callStack.map(({ name, span }) => [name, span.line]);

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  const open = (options) => createSandbox(banana, { backend, ...options });
  const errorOf = (source, box = open()) => thrownBy(() => box.run(source, { file: "main" }));

  test("an error has its line, column, excerpt and call stack", async () => {
    const error = errorOf(NESTED);
    expect(error).toBeInstanceOf(RuntimeError);
    expect(error).toBeInstanceOf(PatoisError);
    expect(error.diagnostics[0].span).toMatchObject({ line: 2, col: 3 });
    expect(error.message).toContain("main:2:3: error: type mismatch: INTEGER + BOOLEAN");
    expect(error.message).toMatch(/x \+ true\n.*\^{8}/);
    expect(error.message).toContain("in inner, called from outer");
    expect(framesOf(error)).toEqual([
      ["inner", 2],
      ["outer", 4],
      [undefined, 5],
    ]);
    await expect(open().runAsync(NESTED, { file: "main" })).rejects.toMatchObject({ message: error.message });
  });

  test("the stack goes through built-ins and into earlier sources", () => {
    const box = open();
    box.run("\n\nlet invert = fn(n) { 1 / n }", { file: "library" });
    const error = errorOf("map([0], invert)", box);
    expect(error.message).toMatch(/^library:3:\d+: error: division by zero/);
    expect(framesOf(error)).toEqual([
      ["invert", 3],
      [undefined, 1],
    ]);
  });

  test("a deep stack is shortened", () => {
    const direct = errorOf("let f = fn() { 1 + f() }; f()");
    expect(direct.message).toContain("in f, called from f (1999 times)");
    expect(direct.callStack).toHaveLength(100);
    const mutual = errorOf("let f = fn() { 1 + g() }; let g = fn() { 1 + f() }; f()");
    expect(mutual.message).toContain("1992 more calls are not shown");
  });

  test("a limit met in a callback is placed in the callback", () => {
    const box = open({ globals: { call: (f) => f() }, limits: { steps: 100 } });
    expect(errorOf("call(fn() {\n  while (true) {}\n})", box).message).toMatch(/^main:2:\d+: error: step limit/);
  });

  test("a bad call from the host is placed at the function", () => {
    const box = open();
    const f = box.run("\nfn(a) { a }", { file: "first" });
    box.run("1", { file: "second" });
    expect(() => f()).toThrow(/^first:2:1: error: wrong number of arguments/);
  });

  test.each([
    ["let total = 1; totl", "total"],
    ["fn(width) { widht }(1)", "width"],
    ["fn(width) { fn() { widt } }(1)()", "width"],
    ["frist([1])", "first"],
    ["prise", "price"],
  ])("%s suggests %s", (source, name) => {
    expect(errorOf(source, open({ globals: { price: 1 } })).message).toContain(`did you mean '${name}'?`);
  });

  test("nothing is suggested that is unlike, or out of scope", () => {
    expect(errorOf("zzzzzz").message).not.toContain("did you mean");
    expect(errorOf("let f = fn(width) { 1 }; widht").message).not.toContain("did you mean");
  });

  test("calc suggests names too", () => {
    expect(() => createSandbox(calc, { backend, globals: { price: 1 } }).run("prise")).toThrow("did you mean 'price'?");
  });

  test("a huge message is clipped", () => {
    const raise = () => {
      throw new Error("x".repeat(100_000));
    };
    expect(errorOf("raise()", open({ globals: { raise } })).message.length).toBeLessThan(1200);
  });

  test("output before an error is delivered", () => {
    const lines = [];
    errorOf("puts(1); 1 / 0", open({ print: (line) => lines.push(line) }));
    expect(lines).toEqual(["1"]);
  });
});

test("the host's own mistakes are TypeErrors", () => {
  expect(() => createSandbox({})).toThrow(TypeError);
  expect(() => createSandbox(calc, { backend: "jit" })).toThrow("unknown back end");
  expect(() => createSandbox(calc).run(null)).toThrow("a program is a string, not null");
});
