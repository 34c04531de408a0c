// Runs expr-eval and filtrex beside calc, and holds docs/calc-migration.md to what they do.
//
// A difference is silent if both sides give a value. Formulas are grown only from
// parts on which the two agree, so each difference belongs to the outermost
// operation. A row of the table must then account for it.

import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { Parser } from "expr-eval";
import fc from "fast-check";
import { compileExpression } from "filtrex";
import { describe, expect, test, vi } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc } from "../src/languages/calc/index.js";

const SEED = Number(process.env.SEED ?? 1);
const FORMULAS = Number(process.env.FORMULAS ?? 6000);

vi.setConfig({ testTimeout: 120_000 });
// filtrex warns that `%` and `?:` are deprecated.
vi.spyOn(console, "warn").mockImplementation(() => {});

const data = () => ({
  yes: true,
  no: false,
  nothing: null,
  none: [],
  one: [1],
  xs: [1, 2],
  ys: [1, 2],
  nested: [[1, 2], null],
  record: { a: 1 },
  blank: {},
  at: "2024-03-01T12:00:00Z",
  same: "2024-03-01T13:00:00+01:00",
  when: new Date(0),
  "a.b": 1,
  a: { b: 2 },
  emoji: "😀",
  wide: "～",
  PI: 3,
});
const NUMBERS = "0 1 2 3 7 -1 -2 0.5 -0.5 2.5 -2.5 0.1 1.005 4.35 100 28 2.9999999999999996 -1.0000000000000002".split(
  " ",
);
const OTHERS = ['""', '"a"', '"ab"', '"1"', '"2"', "'xs'", "a.b", "a.b.length", "emoji.length", ...Object.keys(data())];
const SHARED = ["+", "-", "*", "/", "%", "^", "==", "!=", "<", "<=", ">", ">=", "and", "or", "in"];

const isInstant = (value) => /^\d{4}-.*T/.test(value);
const isObject = (value) => typeof value === "object" && value !== null;
const isWide = (value) => typeof value === "string" && /[\u{10000}-\u{10ffff}]/u.test(value);
const isNear = (a, b) => Math.abs(a - b) <= 1e-12 * Math.abs(a);
const isNoisy = (x) => typeof x === "number" && Number(x.toPrecision(15)) !== x;
const deep = (values) => values.flat(Infinity);

/** For each row, by its formula: whether it accounts for a difference in `form` on these operands. */
const SHARED_ROWS = {
  "round(-2.5)": ({ form, args: [x], ours, theirs }) => /^round/.test(form) && x < 0 && ours < theirs,
  "floor(4.35 * 100)": ({ form, args }) => /^(round|floor|ceil|trunc)/.test(form) && isNoisy(args[0]),
  "xs == ys": ({ form, args }) => /[=!]=| in |^indexOf/.test(form) && args.filter(isObject).length > 1,
  "at == same": ({ form, args }) => /[=<>]| in |^indexOf/.test(form) && deep(args).filter(isInstant).length > 1,
  when: ({ theirs }) => theirs instanceof Date,
  '"ab" in "abc"': ({ form, args: [, whole] }) => / in /.test(form) && typeof whole === "string",
  '"a" in record': ({ form, args: [, whole] }) => / in /.test(form) && isObject(whole) && !Array.isArray(whole),
};

/** For each row, by its formula: the forms whose grouping it accounts for. */
const SHARED_GROUPINGS = {
  "1% - 1": /^A% - B$/,
  "1\\n-2": /^A\n[+-]B$/,
  "no == 1 > 2": /^A [=!]= B ([<>]=?|in|not in) C$/,
  "not no == 1": /^not A ([=!<>]=?|in|not in) B$/,
};

const peers = {
  "expr-eval": {
    run: (formula) => new Parser().evaluate(formula, data()),
    operators: [...SHARED, "||"],
    forms: [
      ...Object.keys(new Parser().unaryOps)
        .filter((name) => /^\w/.test(name))
        .map((name) => `${name}(_)`),
      ...Object.keys(new Parser().functions)
        .filter((name) => name !== "random")
        .flatMap((name) => [`${name}(_)`, `${name}(_, _)`, `${name}(_, _, _)`]),
      ...["-_", "+_", "_!", "_[_]", "[_]", "[_, _]", "_ ? _ : _", "_ in (_)"],
      ...["f(x) = x; map(f, _)", "f(x, i) = i; map(f, _)", "f(s, x) = s - x; fold(f, _, _)", "v = _; v"],
    ],
    rows: {
      ...SHARED_ROWS,
      "yes || no": ({ form }) => form === "_ || _",
      '"1" + "2"': ({ form, args }) => form === "_ + _" && args.every((x) => typeof x === "string"),
      'indexOf("a", "ba")': ({ form, args }) => /^indexOf/.test(form) && args.every((x) => typeof x === "string"),
      "indexOf(xs, [1, xs])": ({ form, args }) => /^indexOf/.test(form) && Array.isArray(args[0]),
      "2 in (2)": ({ form, args: [, whole] }) => / in /.test(form) && typeof whole === "number",
      "xs[-1]": ({ form, args: [, index] }) => form === "_[_]" && index < 0,
      'record["a"]': ({ form, args: [, index] }) => form === "_[_]" && typeof index === "string",
      "length(emoji)": ({ form, formula, args }) =>
        formula === "emoji.length" || (/^length|^_\[/.test(form) && isWide(args[0])),
      "emoji < wide": ({ form, args }) => /[<>]/.test(form) && args.some(isWide),
      "length(record)": ({ form, args: [x] }) => /^length/.test(form) && isObject(x) && !Array.isArray(x),
      'join(";", nested)': ({ form, args }) => /^join/.test(form) && args.flat().some((x) => typeof x === "object"),
      "hypot([3, 4])": ({ form, args }) => /^hypot/.test(form) && Array.isArray(args[0]),
      PI: ({ formula }) => formula === "PI",
      "roundTo(2, 400)": ({ form, theirs }) => /^roundTo/.test(form) && !Number.isFinite(theirs),
      "28!": ({ form, ours, theirs }) => /^(_!|fac|gamma|hypot)/.test(form) && isNear(ours, theirs),
      "gamma(-1.0000000000000002)": ({ form, args: [x] }) => /^gamma/.test(form) && Math.abs(x - Math.round(x)) < 0.01,
    },
    groupings: { ...SHARED_GROUPINGS, "yes || no": /\|\|/, "2 < 3 > 2": /^A [<>]=? B [<>]=? C$/ },
  },
  filtrex: {
    run: (formula) => compileExpression(formula)(data()),
    operators: [...SHARED, "mod", "not in"],
    forms: [
      ..."abs ceil floor log log2 log10 max min round sqrt exists empty"
        .split(" ")
        .flatMap((f) => [`${f}(_)`, `${f}(_, _)`]),
      ...["-_", "not _", "_ in (_, _)", "_ not in (_, _)", "_ ? _ : _", "if _ then _ else _", "a of _", "length of _"],
    ],
    rows: {
      ...SHARED_ROWS,
      "'xs'": ({ formula }) => formula.startsWith("'"),
      "a.b": ({ formula }) => formula === "a.b",
      "-1 % 2": ({ form, args: [a, b] }) => form === "_ % _" && a * b < 0,
      "0.1 mod 0.5": ({ form, args: [, b], ours, theirs }) =>
        /%|mod/.test(form) && [0, b, -b].some((turn) => Math.abs(ours - theirs - turn) < 1e-15 * Math.abs(b)),
      "round(4.35, 1)": ({ form }) => /^(round|floor|ceil)\(_, _/.test(form),
      "log(8, 2)": ({ form }) => form === "log(_, _)",
      "max(xs)": ({ form, args }) => /^(min|max)/.test(form) && Array.isArray(args[0]),
      "empty(blank)": ({ form, args: [x] }) => /^empty/.test(form) && isObject(x) && !Array.isArray(x),
      "one in (1, 2)": ({ form, args }) => / in /.test(form) && Array.isArray(args[0]),
    },
    groupings: {
      ...SHARED_GROUPINGS,
      "1 < 2 == yes": /^A ([<>]=?|in|not in) B [=!]= C$/,
      "1 mod-2": /^A mod-B$/,
    },
  },
};

const page = readFileSync(new URL("../../../docs/calc-migration.md", import.meta.url), "utf8");

/** The formula and the two results of each row about a peer. */
function tableOf(peer) {
  const sections = page
    .split(/^## Silent differences from /m)
    .filter((text) => text.startsWith(peer) || text.startsWith("both"));
  const rows = sections.join("").matchAll(/^\| `(.+?)` \| `(.+?)` \| `(.+?)` \|/gm);
  return [...rows].map((row) => row.slice(1).map((cell) => cell.replaceAll("\\|", "|")));
}

const unsigned = (value) => (Array.isArray(value) ? value.map(unsigned) : value === 0 ? 0 : value);

/** A result, or `undefined` for an error. The sign of a zero is left out. */
function outcome(run, formula) {
  try {
    const value = run(formula.replace("\\n", "\n"));
    return value instanceof Error ? undefined : { value: unsigned(value) };
  } catch {
    return undefined;
  }
}

function shown({ value } = { value: "an error" }) {
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  return isObject(value) || typeof value === "string" ? JSON.stringify(value) : String(value);
}

describe.each(Object.entries(peers))("%s", (name, { run, operators, forms, rows, groupings }) => {
  describe.each(["js", "vm"])("on %s", (backend) => {
    const box = createSandbox(calc, { backend });
    const ours = (formula) => outcome((text) => box.compile(text)(data()), formula);
    const theirs = (formula) => outcome(run, formula);

    test("the table's results are the real ones", () => {
      const table = tableOf(name);
      const real = table.map(([formula]) => [formula, shown(theirs(formula)), shown(ours(formula))]);
      expect(real.map((row) => row.join(" | "))).toEqual(table.map((row) => row.join(" | ")));
      expect(table.map(([formula]) => formula)).toEqual(expect.arrayContaining(Object.keys({ ...rows, ...groupings })));
    });

    test("the table names each difference in an operation", () => {
      const all = [...operators.map((operator) => `_ ${operator} _`), ...forms];
      const pools = [[], [], []];
      const unnamed = new Map();
      const attempt = (form, parts, pool) => {
        let hole = 0;
        const formula = form.replaceAll("_", () => parts[hole++].text);
        const there = theirs(formula);
        const here = there && ours(formula);
        if (here === undefined) return;
        if (isDeepStrictEqual(here, there)) {
          if (!formula.includes(";") && formula.length < 60)
            pool.push({ text: /^[\w."]+$/.test(formula) ? formula : `(${formula})`, ...here });
          return;
        }
        const args = parts.slice(0, hole).map(({ value }) => value);
        const found = { form, formula, args, ours: here.value, theirs: there.value };
        if (!Object.values(rows).some((accounts) => accounts(found))) {
          unnamed.set(formula, `${shown(there)} there, ${shown(here)} here`);
        }
      };
      for (const text of NUMBERS) attempt("_", [{ text }], pools[0]);
      for (const text of OTHERS) attempt("_", [{ text }], pools[1]);
      const leaves = pools.flat();
      for (const form of all.filter((each) => each.split("_").length === 2)) {
        for (const leaf of leaves) attempt(form, [leaf], pools[2]);
      }
      for (const [form, ...picks] of fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat(), fc.nat())), {
        seed: SEED,
        numRuns: FORMULAS,
      })) {
        // Operands mostly share a pool, since mixed types are mostly errors.
        const shared = picks.pop();
        const parts = picks.map((pick) => {
          const pool = pools[(pick % 4 === 0 ? pick >> 2 : shared) % (pools[2].length === 0 ? 2 : 3)];
          return pool[(pick >> 8) % pool.length];
        });
        attempt(all[form % all.length], parts, pools[2]);
      }
      expect(pools[2].length).toBeGreaterThan(FORMULAS / 10);
      expect([...unnamed].slice(0, 40)).toEqual([]);
    });

    test("the table names each difference in grouping", () => {
      // Each form comes with its two readings.
      const shapes = operators.flatMap((p) => [
        ...operators.map((q) => [`A ${p} B ${q} C`, `(A ${p} B) ${q} C`, `A ${p} (B ${q} C)`]),
        ...["-", "not "].map((sign) => [`${sign}A ${p} B`, `(${sign}A) ${p} B`, `${sign}(A ${p} B)`]),
        [`A ${p} B!`, `(A ${p} B)!`, `A ${p} (B!)`],
        [`abs(A) ${p} B`, `(abs(A)) ${p} B`, `abs((A) ${p} B)`],
        [`A ${p}-B`, `A ${p} (-B)`],
        [`A\n${p}B`, `A ${p} B`],
        [`A\n${p} B`, `A ${p} B`],
        [`A${p} - B`, `A ${p} (-B)`],
        [`yes ? A : B ${p} C`, `(yes ? A : B) ${p} C`, `yes ? A : (B ${p} C)`],
        [`if yes then A else B ${p} C`, `(if yes then A else B) ${p} C`, `if yes then A else (B ${p} C)`],
      ]);
      const operands = [
        "2 3 2",
        "7 2 3",
        "1 1 1",
        "(-3) 2 5",
        "yes no no",
        "no no yes",
        "no yes no",
        "1 2 yes",
        "no 1 2",
        "1 xs no",
        "no 1 xs",
        "1 1 xs",
      ];
      const unnamed = new Map();
      for (const shape of shapes) {
        for (const values of operands) {
          const [formula, ...readings] = shape.map((form) =>
            form.replace(/[ABC]/g, (x) => values.split(" ")["ABC".indexOf(x)]),
          );
          const there = theirs(formula);
          const here = there && ours(formula);
          if (here === undefined || isDeepStrictEqual(here, there)) continue;
          const isShared = (text) => isDeepStrictEqual([ours(text), theirs(text)], [here, there]);
          if (readings.some(isShared) || Object.values(groupings).some((forms) => forms.test(shape[0]))) continue;
          unnamed.set(shape[0], `${formula} ${shown(there)} ${shown(here)}`);
        }
      }
      expect([...unnamed.values()]).toEqual([]);
    });
  });
});
