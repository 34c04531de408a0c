import { readFileSync } from "node:fs";
import { createSandbox } from "@patois/evaluator";
import { isolate } from "@patois/evaluator/isolated";
import { python } from "@patois/evaluator/python";
import { describe, expect, onTestFinished, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

describe.each(["js", "vm"] as const)("on %s", (backend) => {
  test.each(["importing", "complex_functions"])("%s.py prints what CPython prints", (name) => {
    let printed = "";
    const write = (text: string) => (printed += text);
    createSandbox(python, { libraries: [stdlib], files: {}, backend, write }).run(read(`${name}.py`));
    expect(printed).toBe(read(`${name}.out`));
  });
});

test("the archive holds CPython's files and ours, and none of Pyodide's", () => {
  expect(stdlib("textwrap.py")).toContain("def dedent");
  expect(stdlib("marshal.py")).toBe(read("../../python/marshal.py"));
  expect(stdlib.list?.("html")).toEqual(["__init__.py", "entities.py", "parser.py"]);
  for (const path of ["pyodide/__init__.py", "constructor", "html"]) expect(stdlib(path)).toBeUndefined();
  expect(stdlib.list?.("pyodide")).toBeUndefined();
});

test("an isolate imports from libraries, and is charged for their primitives", async () => {
  const own = (path: string) => (path === "own.py" ? "from zlib import crc32" : undefined);
  const far = await isolate("python", { libraries: [own, stdlib] });
  onTestFinished(() => far.close());
  expect(await far.run("import own\n[own.crc32(b'fig'), own.__file__]")).toEqual([3572648597, "/lib/0/own.py"]);
  await far.run("import zlib\ndata = bytes(10**6)");
  await expect(far.run("zlib.compress(data)", { limits: { steps: 50_000 } })).rejects.toThrow("step limit");
});
