// A short formula has a quick lowering of its own. One that ends in a separator takes the general lowering.

import { expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc, createCalc } from "../src/languages/calc/index.js";
import { dice, seeds } from "./random/dice.js";

const RECORDS = [
  { a: 3, b: 0.5, ok: true, s: "NO", xs: [1, 2], r: { a: 1, in: 2, r: { s: "x" } }, "a b": 2, year: 2024, f: (x) => x },
  { a: Number.NaN, b: "many", ok: 1, xs: [], r: { a: Number.NaN, r: null }, max: 4 },
];

function randomText(seed, comma) {
  const { pick, some, weighted } = dice(seed);
  const name = () => pick(["a", "a", "b", "ok", "s", "xs", "r", "`a b`", "max", "year", "f", "pi", "lost"]);
  const number = () => pick(["1", "2", "0", `2${comma ? "," : "."}5`, "0x1f", "15%", "1e3", "7", "1e9999"]);
  const string = () => pick(['"NO"', "'x'", "“x”", '""', '"a\\n"', '"NO"', '"\\q"']);
  const key = () => pick(["a", "r", "s", "in", "length", "`a b`", "é"]);
  const called = () => pick(["max", "abs", "f", "year", "map", "sort", "exists", "empty", "`max`", "lost"]);
  function formula(depth) {
    const part = () => formula(depth - 1);
    const parts = (least) => some(least, 3, part).join(comma ? "; " : ", ");
    const infix = (operators) => () => `${part()} ${pick(operators.split(" "))} ${part()}`;
    if (depth <= 0) return weighted([6, name], [4, number], [1, string], [1, () => pick(["true", "null"])]);
    return weighted(
      [4, () => formula(0)],
      [4, infix("+ - * / mod ^ × −")],
      [3, infix("< <= > ≥")],
      [2, () => `(${infix("== != ≠")()})`],
      [3, infix("and or && ||")],
      [1, infix("??")],
      [2, () => `(${part()})`],
      [2, () => `${part()} ? ${part()} : ${part()}`],
      [1, () => `if ${part()} then ${part()} else ${part()}`],
      [2, () => `${pick(["-", "+", "−", "!", "not "])}${part()}`],
      [
        3,
        () => pick(["r", "r", name(), "true"]) + some(1, 3, () => pick([".", ".", ".", "?.", " . "]) + key()).join(""),
      ],
      [1, () => pick([`a of r`, `a of r.r`, `xs[${part()}]`, `r.f(${parts(0)})`, `(${part()}).a`, "{ a: b }.a"])],
      [4, () => `${called()}(${parts(0)})`],
      [1, () => `${called()}(xs${comma ? ";" : ","} x => ${part()})`],
      [3, () => `${part()} ${pick(["in", "not in"])} ${pick([part(), `(${parts(1)})`, `[${parts(0)}]`])}`],
      [1, () => `[${parts(0)}]`],
    );
  }
  return formula(3);
}

function attempt(work) {
  try {
    return work();
  } catch ({ diagnostics: [{ message, hints, span }] }) {
    return { message, hints, start: span.start, end: span.end };
  }
}

function outcome(box, text) {
  return attempt(() => {
    const program = box.compile(text);
    const results = RECORDS.map((record) => [attempt(() => program(record)), box.steps]);
    const listing = box.disassemble(text, { form: "ir" }).replace(/^ *;.*\n/gm, "");
    return { variables: program.variables, listing, results: JSON.stringify(results) };
  });
}

test.each([
  ["doubles", calc, false],
  ["decimals with a comma", createCalc({ numbers: "decimal", decimalComma: true }), true],
])("both lowerings give the same code, results, errors and places: %s", (_, language, comma) => {
  const box = createSandbox(language);
  let compiled = 0;
  for (const seed of seeds(1000)) {
    const text = randomText(seed, comma);
    if (language.parser.recover(text).diagnostics.length > 0) continue;
    const short = outcome(box, text);
    expect(short, text).toEqual(outcome(box, `${text};`));
    if ("listing" in short) compiled++;
  }
  expect(compiled).toBeGreaterThan(600);
});

test("the deepest short formulas run", () => {
  const box = createSandbox(calc);
  for (const depth of [149, 299, 301]) {
    expect(box.run(`${"-".repeat(depth)}1`)).toBe(-1);
    expect(box.run(`${"(".repeat(depth)}1${")".repeat(depth)}`)).toBe(1);
  }
});
