import { Environment } from "@marcbachmann/cel-js";
import { createSandbox } from "@patois/evaluator";
import { calc } from "@patois/evaluator/calc";
import { inProcess } from "../clock.js";
import { type Formula, formulas, makeSales, type Sale } from "../formulas/cases.js";
import type { Row } from "../row.js";

const SALES = 1000;
const TEXTS = 100;
const CONSTANT = "50.0";

export const formulaRows: readonly Row[] = [
  {
    name: "A compiled formula, default limits on",
    target: 2,
    prepare() {
      const sales = makeSales(SALES);
      const box = createSandbox(calc);
      const environment = typedEnvironment();
      const ours = formulas.map((formula) => box.compile(formula.calc(CONSTANT)));
      const theirs = formulas.map((formula) => environment.parse(celText(formula, CONSTANT)));
      const reference = formulas.map((formula) => (sale: Sale) => formula.expected(sale, Number(CONSTANT)));
      return {
        patois: inProcess("Patois", () => totals(ours, sales)),
        peers: [inProcess("cel-js", () => totals(theirs, sales))],
        expected: totals(reference, sales),
      };
    },
  },
  {
    name: "A formula parsed and run once",
    target: 1,
    prepare() {
      const sale = makeSales(4)[3]!;
      const box = createSandbox(calc, { globals: sale });
      const environment = typedEnvironment();
      const ours = onNewTexts(sale, (formula, n) => box.run(formula.calc(n)));
      const theirs = onNewTexts(sale, (formula, n) => environment.evaluate(celText(formula, n), sale));
      return { patois: inProcess("Patois", ours), peers: [inProcess("cel-js", theirs)], expected: 0 };
    },
  },
  {
    name: "A formula compiled and called once",
    target: 1,
    prepare() {
      const sale = makeSales(4)[3]!;
      const box = createSandbox(calc);
      const environment = typedEnvironment();
      const ours = onNewTexts(sale, (formula, n) => box.compile(formula.calc(n))(sale));
      const theirs = onNewTexts(sale, (formula, n) => environment.parse(celText(formula, n))(sale));
      return { patois: inProcess("Patois", ours), peers: [inProcess("cel-js", theirs)], expected: 0 };
    },
  },
];

/** cel-js is at its fastest when the types are declared, since it then chooses each operator only once. */
function typedEnvironment(): Environment {
  const environment = new Environment().registerVariable("order", "map");
  for (const name of ["price", "qty", "discount", "age"]) environment.registerVariable(name, "double");
  for (const name of ["country", "email"]) environment.registerVariable(name, "string");
  return environment;
}

function celText(formula: Formula, n: string): string {
  return (formula.cel ?? formula.calc)(n);
}

/** For each formula, the sum of its results, with 1 for `true`. */
function totals(programs: readonly ((sale: Sale) => unknown)[], sales: readonly Sale[]): number[] {
  return programs.map((program) => {
    let total = 0;
    for (const sale of sales) total += Number(program(sale));
    return total;
  });
}

/** Work that runs each formula with constants that it has never had, and counts the wrong results so far. */
function onNewTexts(sale: Sale, evaluate: (formula: Formula, n: string) => unknown): () => number {
  let round = 0;
  let wrong = 0;
  return () => {
    round++;
    for (let whole = 0; whole < TEXTS; whole++) {
      const n = `${whole}.${round}`;
      const value = Number(n);
      for (const formula of formulas) if (evaluate(formula, n) !== formula.expected(sale, value)) wrong++;
    }
    return wrong;
  };
}
