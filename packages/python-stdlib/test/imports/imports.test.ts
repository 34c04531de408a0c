import { readFileSync } from "node:fs";
import { createSandbox } from "@patois/evaluator";
import { isolate } from "@patois/evaluator/isolated";
import { python } from "@patois/evaluator/python";
import { describe, expect, onTestFinished, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

describe.each(["js", "vm"] as const)("on %s", (backend) => {
  test.each(["importing", "lazy_names", "complex_functions"])("%s.py prints what CPython prints", (name) => {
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

test("importing typing leaves the modules that it seldom needs unread", () => {
  const box = createSandbox(python, { libraries: [stdlib] });
  const loaded = "[name for name in ('contextlib', 'os', 'warnings') if name in sys.modules]";
  expect(box.run(`import sys, typing\ntyping.Optional[typing.List[int]]\n${loaded}`)).toEqual([]);
  expect(box.run(`typing.ContextManager\n${loaded}`)).toEqual(["contextlib"]);
});

test("every name in lazy.txt can be bound", () => {
  const rows = [...read("../../lazy.txt").matchAll(/^(\w\S+?)(?:\/__init__)?\.py: (.+)$/gm)];
  const wanted = rows.map(([, path, names]) => [path.replaceAll("/", "."), names.split(" ")]);
  const box = createSandbox(python, { libraries: [stdlib], globals: { wanted } });
  const program = `from importlib import import_module
[(home, name) for home, names in wanted for name in names if not hasattr(import_module(home), name.split(".")[0])]`;
  expect(rows.length).toBeGreaterThan(0);
  expect(box.run(program)).toEqual([]);
}, 60_000);
