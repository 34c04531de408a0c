// Runs every program under python/ on both back ends. Beside each is what CPython 3.11 prints for it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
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

describe.each(["js", "vm"])("%s", (backend) => {
  test.each(files)("%s", (file) => {
    let output = "";
    const write = (text) => {
      output += text;
    };
    const limits = { steps: 100_000_000, depth: 20_000 };
    const files = file.startsWith("files") ? {} : undefined;
    const libraries = importsNative.test(read(file)) ? [withNatives] : [];
    createSandbox(python, { backend, write, limits, files, libraries }).run(read(file), { file, script: true });
    expect(output).toBe(read(file.replace(/py$/, "out")));
  });
});
