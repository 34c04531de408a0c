// Prints what an isolate costs beside a sandbox in the host's process. It runs the built package.

import { createSandbox } from "@patois/evaluator";
import { isolate } from "@patois/evaluator/isolated";
import { python } from "@patois/evaluator/python";

async function best(count, work) {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < count; i++) {
    const start = performance.now();
    await work();
    least = Math.min(least, performance.now() - start);
  }
  return `${least.toFixed(2)} ms`;
}

const rows = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `row ${id}` }));
const options = { globals: { same: (value) => value, rows: () => rows } };
console.log(
  "start and close:",
  await best(5, () => createSandbox(python, options).run("1")),
  await best(5, async () => (await isolate("python", options)).close()),
);
const near = createSandbox(python, options);
const far = await isolate("python", options);
for (const [count, source] of [
  [200, "1 + 1"],
  [10, "for i in range(1000): same(i)"],
  [10, "len(rows())"],
  [10, "sum(i * i for i in range(500000))"],
]) {
  console.log(`${source}:`, await best(count, () => near.runAsync(source)), await best(count, () => far.run(source)));
}
