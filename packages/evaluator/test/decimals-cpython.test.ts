// The core's decimals, and calc's, against CPython's `decimal` on seeded random cases. Skipped without `python3`.

import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { createSandbox, type Decimal, type DecimalContext, decimals } from "../src/index.js";
import { createCalc } from "../src/languages/calc/index.js";

type Operation = [string, number, DecimalContext["rounding"], string[], ...unknown[]];

const ORACLE = fileURLToPath(new URL("decimals/oracle.py", import.meta.url));
const SEED = process.env.DECIMAL_SEED ?? "1";
const COUNT = process.env.DECIMAL_CASES ?? "1000";
const hasPython = spawnSync("python3", ["-c", "import _pydecimal"]).status === 0;

function casesOf<Case>(kind: string): Case[] {
  return JSON.parse(execFileSync("python3", [ORACLE, kind, SEED, COUNT], { encoding: "utf8", maxBuffer: 2 ** 28 }));
}

const spell = ({ negative, coefficient, exponent }: Decimal) => `${negative ? "-" : ""}${coefficient}e${exponent}`;
const reduced = (text: string) => spell(decimals.reduce(decimals.parse(text)!)).replace(/^-0e/, "0e");

describe.skipIf(!hasPython)("against CPython's decimal (needs python3)", { timeout: 120_000 }, () => {
  test("operations give the same digits, exponent and flags", () => {
    const operations = {
      ...decimals,
      sqrt: (x: Decimal, context: DecimalContext) => decimals.root(x, 2, context),
      compare: (a: Decimal, b: Decimal) => decimals.of(BigInt(decimals.compare(a, b))),
    } as unknown as Record<string, (...args: unknown[]) => Decimal>;
    const wrong = casesOf<Operation>("operations").flatMap(([name, precision, rounding, operands, ...expected]) => {
      const context = decimals.context(precision, rounding);
      const got = [
        spell(operations[name]!(...operands.map(decimals.parse), context)),
        context.rounded,
        context.inexact,
      ];
      return `${got}` === `${expected}` ? [] : `${name}(${operands}) ${precision} ${rounding}: ${got}, not ${expected}`;
    });
    expect(wrong).toEqual([]);
  });

  test.each(["js", "vm"] as const)("formulas give the same value on %s", (backend) => {
    const box = createSandbox(createCalc({ numbers: "decimal" }), { backend });
    const wrong = casesOf<[string, string]>("formulas").flatMap(([formula, expected]) => {
      const got = box.run(`str(${formula})`) as string;
      return reduced(got) === reduced(expected) ? [] : `${formula}: ${got}, not ${expected}`;
    });
    expect(wrong).toEqual([]);
  });
});
