import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { firstLines } from "../src/programs/interpreters.js";
import { programRows } from "../src/rows/programs.js";

const WORKLOADS = fileURLToPath(new URL("../workloads", import.meta.url));

// A row finds its programs by the peer's files, so a BananaScript program without a twin would never run.
test("every program has its expected output, and every BananaScript program a Lua twin", () => {
  const files = readdirSync(WORKLOADS, { recursive: true });
  const needed = files.flatMap((file) => [
    file.replace(/\.(py|lua)$/, ".out"),
    file.replace(/\.banana$/, ".lua"),
    file.replace(/\.lua$/, ".banana"),
  ]);
  expect(files.length).toBeGreaterThan(100);
  expect(needed.filter((file) => !files.includes(file))).toEqual([]);
});

test("a folder that lacks a group skips its row", () => {
  for (const row of programRows(`${WORKLOADS}/objects`)) expect(row.prepare()).toHaveProperty("skipped");
});

test("only a program's imports run before the clock starts", () => {
  const file = `${WORKLOADS}/packages/render_jinja.py`;
  expect(firstLines(file, "untimed")).toBe("import zlib\nfrom jinja2 import DictLoader, Environment");
  expect(firstLines(file, "timed")).toBe("");
});
