// Every way of running a program must look the same from outside.
// For a longer search: PATOIS_SEEDS=1-20000 pnpm exec vitest run test/agreement.test.ts

import { parser } from "@patois/parser/calc";
import { describe, expect, test } from "vitest";
import { createSandbox, defineLanguage, fail, formatValue, ir, native } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { randomBanana } from "./random/banana-programs.js";
import { seeds } from "./random/dice.js";
import { prelude, randomFormula } from "./random/formulas.js";
import { randomIr } from "./random/ir-programs.js";
import { EDGES, FAST } from "./random/natives.js";
import { outcome, WAYS } from "./random/outcome.js";
import { evaluate, raisedAt } from "./random/reference.js";

const timeout = process.env.PATOIS_SEEDS === undefined ? 60_000 : 0;
const spell = (value) => (Object.is(value, -0) ? "-0" : undefined);
const open = (program, way) => createSandbox(defineLanguage({ name: "ir", parser, lower: () => program }), way);

/** Random programs that all failed at once would agree too. */
function expectVariety(outcomes) {
  const share = (holds) => outcomes.filter(holds).length / outcomes.length;
  expect(share(({ value }) => value !== undefined)).toBeGreaterThan(0.2);
  expect(share(({ message, limit }) => message !== undefined && limit === undefined)).toBeGreaterThan(0.02);
  expect(share(({ limit }) => limit === "steps")).toBeGreaterThan(0.02);
  expect(share(({ limit }) => limit === "depth")).toBeGreaterThan(0);
  expect(share(({ output }) => output.length > 0)).toBeGreaterThan(0.1);
}

test("random BananaScript runs alike in every way", { timeout }, async () => {
  const seen = [];
  for (const seed of seeds(40)) {
    const entries = randomBanana(seed);
    for (const limits of [{ steps: 500 }, { steps: 2 + (seed % 23), depth: 1 + (seed % 4) }]) {
      const expected = [];
      for (const way of WAYS) {
        const output = [];
        const globals = { pause: (value) => (way.async ? Promise.resolve(value) : value) };
        const box = createSandbox(banana, { ...way, globals, print: (line) => output.push(line) });
        for (const [i, entry] of entries.entries()) {
          const actual = await outcome(box, entry, way, output, limits);
          expected[i] ??= actual;
          expect(actual, `seed ${seed}, ${JSON.stringify({ way, limits })}\n${entry}\n`).toEqual(expected[i]);
        }
      }
      seen.push(...expected);
    }
  }
  expectVariety(seen);
});

test("random IR runs alike in every way, and as the reference says", { timeout }, async () => {
  const seen = [];
  const output = [];
  let waits = false;
  const write = (value) => {
    output.push(formatValue(value, spell));
    return value;
  };
  function* writeLater(value) {
    if (waits) yield { wait: Promise.resolve() };
    return write(value);
  }
  const log = native("log", write, { task: writeLater });

  for (const seed of seeds(120)) {
    const { program, length } = randomIr(seed, log);
    const source = " ".repeat(length);
    const shown = (node) =>
      ir.op(
        native("show", (value) => formatValue(value, spell)),
        node,
      );
    const run = (node, way, limits) => {
      waits = way.async;
      return outcome(open(node, way), source, way, output, limits);
    };
    // The result is shown inside the run, since a generator cannot cross to the host.
    const whole = shown(program);
    for (const limits of [{ steps: 400 }, { steps: 1 + (seed % 40), depth: 1 + (seed % 5) }]) {
      const expected = await run(whole, WAYS[0], limits);
      seen.push(expected);
      for (const way of WAYS.slice(1)) {
        expect(await run(whole, way, limits), `seed ${seed}, ${JSON.stringify({ way, limits })}`).toEqual(expected);
      }
      if (limits.depth !== undefined) continue;

      let place: number | undefined;
      const reference = native("reference", () => {
        try {
          return evaluate(whole);
        } catch (fault) {
          place = raisedAt.get(fault)?.start;
          throw fault;
        }
      });
      const { value, message, output: written, steps } = await run(ir.op(reference), WAYS[0], limits);
      // The reference counts calls and loop turns. Compiled code also pays for faults and for long paths.
      const paysMore = raisedAt.size > 0 || /\bsteps\b/.test(open(whole, WAYS[0]).disassemble(source));
      if (paysMore && expected.limit !== undefined) {
        expect(written.slice(0, expected.output.length), `seed ${seed}`).toEqual(expected.output);
        continue;
      }
      if (expected.limit === undefined) expect(expected.steps, `seed ${seed}`).toBeGreaterThanOrEqual(steps);
      // A limit stops the reference inside its one native, so it cannot say where.
      const ending = expected.limit !== undefined ? {} : paysMore ? { place } : { place, steps };
      expect(expected, `seed ${seed}, against the reference`).toEqual({
        ...expected,
        value,
        message,
        output: written,
        ...ending,
      });
    }
  }
  expectVariety(seen);
});

test("a random formula that is walked runs as it does compiled", { timeout }, async () => {
  const seen = [];
  const output = [];
  const write = (value) => output.push(formatValue(value, spell));
  const log = native("log", (value) => (write(value) ? value : null));
  // How often truth is asked for, and where, can be seen too.
  const truthy = (value) => (write(value) && value === 3 ? fail("neither true nor false") : value !== 0);
  const variables = ir.list(["apple", "apples", "berry"].map((name) => ir.get(name, ir.constant("unbound"))));

  for (const seed of seeds(400)) {
    const { program, length } = randomFormula(seed, log);
    const programs = { prelude: prelude(log), variables };
    const language = defineLanguage({ name: "ir", parser, truthy, lower: ({ text }) => programs[text] ?? program });
    const limits = seed % 3 === 0 ? { steps: seed % 5, depth: seed % 4 } : { steps: 100 };
    const run = async (way) => {
      const box = createSandbox(language, way);
      box.run("prelude");
      return { ...(await outcome(box, " ".repeat(length), way, output, limits)), variables: box.run("variables") };
    };
    seen.push(await run({ backend: "vm", optimize: false }));
    expect(await run({ backend: "auto" }), `seed ${seed}`).toEqual(seen.at(-1));
  }
  expectVariety(seen);
});

describe.each(["js", "vm"])("on %s, a fast path agrees with its native", (backend) => {
  const { constant: k, get } = ir;

  test.each(Object.keys(FAST))("%s", (path) => {
    const list = () => ir.list([k(5), k(6), k(7)]);
    const lefts = () => (path.endsWith("Item") ? [list(), k("abc"), k(null)] : EDGES.map(k));
    const apply = (a, b) => ir.op(FAST[path], a, b, ...(path === "setItem" ? [k(9)] : []));
    const results = [];
    const note = native("note", (value) => results.push(value));
    const attempt = (node) => ir.op(note, ir.try(node, "e", get("e")));
    const eachLeft = (body) => ir.each("a", ir.list(lefts()), body);
    const eachRight = (body) => ir.each("b", ir.list(EDGES.map(k)), body);
    // Constant operands and conditions each have code of their own.
    const program = ir.sequence([
      eachLeft(eachRight(attempt(apply(get("a"), get("b"))))),
      eachLeft(eachRight(attempt(ir.if(apply(get("a"), get("b")), k("yes"), k("no"))))),
      eachLeft(ir.sequence(EDGES.map((b) => attempt(apply(get("a"), k(b)))))),
      eachRight(ir.sequence(lefts().map((a) => attempt(apply(a, get("b")))))),
    ]);
    open(ir.op(native("reference", () => evaluate(program))), { backend }).run("");
    const expected = results.splice(0);
    open(program, { backend }).run("");
    expect(results).toEqual(expected);
    expect(results).toHaveLength(4 * lefts().length * EDGES.length);
  });
});
