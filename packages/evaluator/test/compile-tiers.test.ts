import { expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc } from "../src/languages/calc/index.js";

const RECORDS = [
  { price: 3, qty: 4, order: { total: 9, items: [1, 2] }, name: "Ada" },
  { price: 3, qtty: 4, order: {}, rate: 7, length: 2 },
  { price: Number.NaN, qty: "many", order: null, max: (a) => a },
  {
    get price() {
      throw new Error("no price");
    },
  },
];

function outcome(box, program, record) {
  try {
    return { value: program(record), steps: box.steps };
  } catch ({ message, diagnostics }) {
    return { message, hints: diagnostics?.[0].hints, span: diagnostics?.[0].span, steps: box.steps };
  }
}

test.each([
  "price * qty + rate",
  "qty > 2 and not (price < 1) ? max(price, rate) : missing",
  "false and qty or sum(order.items) > length",
  "order?.total ?? price",
  "[upper(name), exists(other), nosuch(qty)]",
])("%s is the same in its first calls, which are walked, as when compiled", (formula) => {
  const [auto, vm] = ["auto", "vm"].map((backend) => createSandbox(calc, { backend, globals: { rate: 2 } }));
  const reference = vm.compile(formula);
  for (const record of RECORDS) {
    const program = auto.compile(formula);
    expect(program.variables).toEqual(reference.variables);
    const expected = outcome(vm, reference, record);
    for (let call = 0; call < 20; call++) expect(outcome(auto, program, record)).toEqual(expected);
  }
});
