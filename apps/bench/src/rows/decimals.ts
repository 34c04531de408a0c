import { createSandbox } from "@patois/evaluator";
import { createCalc } from "@patois/evaluator/calc";
import { Decimal as DecimalJs } from "decimal.js";
import { inProcess } from "../clock.js";
import { makeSales, type Sale } from "../formulas/cases.js";
import type { Row } from "../row.js";

interface Pricing {
  readonly calc: string;
  byHand(sale: Sale): DecimalJs;
  /** The result, from whole cents, quantities and eighths of discount. */
  expected(cents: number, qty: number, eighths: number): number;
}

const SALES = 1000;
const Decimal = DecimalJs.clone({ precision: 34, rounding: DecimalJs.ROUND_HALF_EVEN });
// The peer's constants are parsed only once, as a compiled formula's are.
const [ONE, TWELVE, SHIPPING, TAX] = [new Decimal(1), new Decimal(12), new Decimal("4.95"), new Decimal("1.19")];

const toCents = (amount: DecimalJs): DecimalJs => amount.toDecimalPlaces(2, Decimal.ROUND_HALF_UP);

const pricings: readonly Pricing[] = [
  {
    calc: "price * qty * (1 - discount) + 4.95",
    byHand: ({ price, qty, discount }) => new Decimal(price).times(qty).times(ONE.minus(discount)).plus(SHIPPING),
    expected: (cents, qty, eighths) => (cents * qty * (8 - eighths) + 495 * 8) / 800,
  },
  {
    calc: "round(price * qty * 1.19, 2)",
    byHand: ({ price, qty }) => toCents(new Decimal(price).times(qty).times(TAX)),
    expected: (cents, qty) => Math.round((cents * qty * 119) / 100) / 100,
  },
  {
    // Most of these quotients need all 34 digits.
    calc: "round(price * qty / 12, 2)",
    byHand: ({ price, qty }) => toCents(new Decimal(price).times(qty).dividedBy(TWELVE)),
    expected: (cents, qty) => Math.round((cents * qty) / 12) / 100,
  },
];

export const decimalRows: readonly Row[] = [
  {
    name: "A compiled formula on decimals, default limits on",
    target: 1,
    prepare() {
      const sales = makeSales(SALES).map((sale, i) => ({ ...sale, price: (99 + ((i * 7919) % 50_000)) / 100 }));
      const box = createSandbox(createCalc({ numbers: "decimal" }));
      const totals = (programs: readonly ((sale: Sale) => unknown)[]): number[] =>
        programs.map((program) => sales.reduce((total, sale) => total + (program(sale) as number), 0));
      const ours = pricings.map(({ calc }) => box.compile(calc));
      const theirs = pricings.map((pricing) => (sale: Sale) => pricing.byHand(sale).toNumber());
      const reference = pricings.map(
        (pricing) => (sale: Sale) => pricing.expected(Math.round(sale.price * 100), sale.qty, sale.discount * 8),
      );
      return {
        patois: inProcess("Patois", () => totals(ours)),
        peers: [inProcess("decimal.js", () => totals(theirs))],
        expected: totals(reference),
      };
    },
  },
];
