import { parser } from "@patois/parser/calc";
import { describe, expect, test } from "vitest";
import { createSandbox, defineLanguage, ir, native } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { seeds } from "./random/dice.js";
import { randomIr } from "./random/ir-programs.js";

const list = (source, form, options = {}) => createSandbox(banana, options).disassemble(source, { form });
/** The linear code alone, without headings or source lines. */
const code = (source, options) =>
  list(source, "ir", options)
    .split("\n")
    .filter((line) => /^ +[^ ;]/.test(line))
    .map((line) => line.trim());

const COUNTER = `let counter = fn(n) {
  fn(step) {
    while (n < 10) { n += step }
    [n, "done"]
  }
};`;

test("bytecode is listed by function, under its source lines", () => {
  expect(list(COUNTER, "bytecode")).toMatchInlineSnapshot(`
    "program
      ; 1 | let counter = fn(n) {
      0000  Closure            r0, counter#1
      0001  SetCell            @counter, r0
      0002  Return             nothing

    function counter#1(n) at 1:15
      ; 1 | let counter = fn(n) {
      0000  NewCell            r0, r0
      ; 2 | fn(step) {
      0001  Closure            r1, <anonymous>#2, r0
      0002  Return             r1

    function <anonymous>#2(step) at 2:3, captures n
      ; 2 | fn(step) {
      0000  Unpack             r2
      ; 3 | while (n < 10) { n += step }
      0001  GetCell            r4, r2
      0002  TestLess           r1, r4, 10
      0003  JumpIfFalse        r1, -> 0008
      0004  GetCell            r4, r2
      0005  Add                _, r4, r0
      0006  SetCell            r2, _
      0007  Loop               -> 0001
      ; 4 | [n, "done"]
      0008  GetCell            r4, r2
      0009  List               r1, r4, "done"
      0010  Return             r1"
  `);
});

test("so is linear code", () => {
  expect(list(COUNTER, "ir")).toMatchInlineSnapshot(`
    "program
      ; 1 | let counter = fn(n) {
      r0 = closure counter#1
      @counter = r0
      return nothing

    function counter#1(n) at 1:15
      declare r0:n in a cell
      ; 2 | fn(step) {
      r1 = closure <anonymous>#2
      return r1

    function <anonymous>#2(step) at 2:3, captures n
      ; 3 | while (n < 10) { n += step }
      loop L0
        r1 = '<'(c0:n, 10)
        exit L0 if r1 is false
        c0:n = '+'(c0:n, r0:step)
        repeat L0
      end L0
      ; 4 | [n, "done"]
      r1 = [c0:n, "done"]
      return r1"
  `);
});

test("nothing is run or defined", () => {
  const printed = [];
  const box = createSandbox(banana, { print: (line) => printed.push(line) });
  expect(box.disassemble("let a = 1; puts(a); 1 / 0", { file: "a.banana" })).toMatch(/^program a\.banana\n/);
  expect(printed).toEqual([]);
  expect(() => box.run("a")).toThrow("identifier not found");
});

test("bad input is refused", () => {
  expect(() => list("1 +", "ir")).toThrow(expect.objectContaining({ name: "ParseError" }));
  expect(() => list("1", "assembly")).toThrow("unknown form 'assembly': choose bytecode or ir");
});

test.each(["bytecode", "ir"])("in %s, users' text is escaped and clipped", (form) => {
  const listing = list(`puts("\u001b[2J\u202e\n");\n"${"x".repeat(5000)}"`, form);
  expect(listing).toContain(String.raw`"\u001b[2J<U+202E>\n"`);
  expect(listing.replaceAll("\n", "")).not.toMatch(/\p{C}/u);
  expect(listing.length).toBeLessThan(600);
});

test("in random programs, every jump leads to an instruction and every block ends", () => {
  const log = native("log", (value) => value);
  for (const seed of seeds(40)) {
    const { program, length } = randomIr(seed, log);
    const box = createSandbox(defineLanguage({ name: "ir", parser, lower: () => program }));
    for (const section of box.disassemble(" ".repeat(length)).split("\n\n")) {
      const addresses = section.match(/(?<=^ {2})\d+/gm);
      const targets = section.match(/(?<=-> )\w+/g) ?? [];
      expect(addresses).toEqual(expect.arrayContaining(targets));
    }
    const linear = box.disassemble(" ".repeat(length), { form: "ir" });
    expect(linear.match(/(?<=end )L\d+/g).sort()).toEqual(linear.match(/(?<=(block|loop|try) )L\d+/g).sort());
  }
});

describe("the optimiser", () => {
  test.each([
    ["folds arithmetic", "2 * (3 + 4) - 1", ["return 13"]],
    ["folds floats", "1.5 + 0.5", ["return 2.0"]],
    ["folds conditions", "1 < 2 && !false ? 5 : x", ["return 5"]],
    ["drops a branch that is never taken", 'if (1 > 2) { puts("no") } else { 7 }', ["return 7"]],
    ["drops a function in dead code", "if (false) { fn() { 1 } }; 2", ["return 2"]],
    ["drops what follows a return", "return 1; puts(2)", ["return 1"]],
  ])("%s", (_, source, expected) => {
    expect(code(source)).toEqual(expected);
    expect(code(source, { optimize: false }).length).toBeGreaterThan(expected.length);
  });

  test("carries a variable that never changes into inner functions", () => {
    expect(code("fn() { let k = 6; fn() { k * 7 } }").at(-1)).toBe("return 42");
    expect(code("fn() { let k = 6; k = 1; fn() { k * 7 } }").at(-2)).toContain("'*'(c0:k, 7)");
  });

  test("drops the body of a loop that never turns", () => {
    expect(code('while (false) { puts("no") }').join()).not.toContain("puts");
  });

  test.each([
    ["fails", "1 / 0", "'/'(1, 0)"],
    ["takes memory", '"a" + "b"', `'+'("a", "b")`],
  ])("leaves an operator that %s to the run", (_, source, kept) => {
    expect(code(source).join()).toContain(kept);
  });

  test("leaves an operator that is not pure", () => {
    const program = ir.op(
      native("next", (n) => n + 1),
      ir.constant(1),
    );
    const box = createSandbox(defineLanguage({ name: "ir", parser, lower: () => program }));
    expect(box.disassemble("")).toMatch(/Native +r0, 'next', 1/);
  });
});
