// Runs each Python program in a folder on both back ends, and compares what it prints with the `.out` file beside it.

const { strictEqual } = await import("node:assert");
const { readdirSync, readFileSync } = await import("node:fs");
const { join } = await import("node:path");
const { createSandbox } = await import("@patois/evaluator");
const { python } = await import("@patois/evaluator/python");
const { natives } = await import("@patois/evaluator/python/natives");

const folder = process.argv[2];
const read = (file) => readFileSync(join(folder, file), "utf8");
const libraries = [Object.assign(() => undefined, { natives })];
const limits = { steps: 100_000_000, depth: 20_000 };
let runs = 0;
for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".py"))) {
  for (const backend of ["js", "vm"]) {
    const parts = [];
    const files = file.startsWith("files") ? {} : undefined;
    const box = createSandbox(python, { backend, limits, libraries, files, write: (text) => parts.push(text) });
    box.run(read(file), { file, script: true });
    strictEqual(parts.join(""), read(file.replace(/py$/, "out")), `${file} on ${backend}`);
    runs++;
  }
}
console.log(`${runs} runs agree`);
