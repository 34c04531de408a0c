// Runs every program under python/ on both back ends, which must take the same steps.
// Beside each is what CPython 3.11 prints for it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";
import { natives } from "../src/languages/python/natives.js";

const root = join(import.meta.dirname, "python");
const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".py"));
const read = (file) => readFileSync(join(root, file), "utf8");
const withNatives = Object.assign(() => undefined, { natives });
const importsNative = new RegExp(
  `^(import|from) (${Object.keys(natives.modules).join("|")})\\b|SystemRandom|sys\\.flags`,
  "m",
);

function run(file, backend) {
  let output = "";
  const write = (text) => {
    output += text;
  };
  const limits = { steps: 100_000_000, depth: 20_000 };
  const files = file.startsWith("files") ? {} : undefined;
  const libraries = importsNative.test(read(file)) ? [withNatives] : [];
  const box = createSandbox(python, { backend, write, limits, files, libraries });
  box.run(read(file), { file, script: true });
  expect(output, backend).toBe(read(file.replace(/py$/, "out")));
  return box.steps;
}

/** Work that depends on the room left on the host's stack, or on the system's entropy, takes varying steps. */
const VARIES = /RecursionError|SystemRandom|seed\(\)/;

test.each(files)("%s", (file) => {
  const [compiled, interpreted] = [run(file, "js"), run(file, "vm")];
  if (!VARIES.test(read(file))) expect(compiled).toBe(interpreted);
});
