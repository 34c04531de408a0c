import { createSandbox, type Library, LimitError, type SandboxOptions } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { natives } from "@patois/evaluator/python/natives";
import { describe, expect, test } from "vitest";

const libraryOf = (files: Record<string, string | Uint8Array>) => (path: string) =>
  new Map(Object.entries(files)).get(path);
const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));

const SHOP = {
  "shop/__init__.py": "BASE = 20\n__all__ = ['BASE', 'tax']",
  "shop/tax.py": "from . import BASE\nRATE = BASE + 5",
  "shop/till/__init__.py": "from ..tax import RATE\nfrom . import drawer",
  "shop/till/drawer.py": "from .. import till\nfrom ...shop import x",
};

describe.each(["js", "vm"] as const)("on %s", (backend) => {
  const open = (files: Record<string, string | Uint8Array>, options: SandboxOptions = {}) =>
    createSandbox(python, { backend, libraries: [libraryOf(files)], ...options });

  test("a module knows its package, its file and its spec", () => {
    const box = open(SHOP);
    expect(box.run("import shop.tax as t, shop\n[t.RATE, t.__package__, t.__file__, shop.__path__, repr(t)]")).toEqual([
      25,
      "shop",
      "/lib/0/shop/tax.py",
      ["/lib/0/shop"],
      "<module 'shop.tax' from '/lib/0/shop/tax.py'>",
    ]);
    expect(
      box.run("s = t.__spec__\n[s.name, s.parent, s.origin, s.loader.is_package('t'), s.loader.get_source('t')]"),
    ).toEqual(["shop.tax", "shop", "/lib/0/shop/tax.py", false, SHOP["shop/tax.py"]]);
    expect(box.run("repr(shop.__spec__)")).toMatch(/^ModuleSpec\(name='shop', .*locations=\['\/lib\/0\/shop'\]\)$/);
  });

  test.each([
    ["from shop import *\ntax.RATE", 25],
    ["__import__('shop.tax').__name__", "shop"],
    ["__import__('shop', fromlist=['tax', 'absent']).tax.RATE", 25],
    ["__import__('shop', fromlist=['*']).tax.RATE", 25],
    ["__import__('tax', {'__package__': 'shop'}, None, ['RATE'], 1).RATE", 25],
  ])("%j", (source, value) => {
    expect(open(SHOP).run(source)).toEqual(value);
  });

  test.each([
    ["import shop.till", "ImportError: attempted relative import beyond top-level package"],
    ["from . import shop", "ImportError: attempted relative import with no known parent package"],
    ["import shop.tax.more", "No module named 'shop.tax.more'; 'shop.tax' is not a package"],
    ["from shop import absent", "cannot import name 'absent' from 'shop' (/lib/0/shop/__init__.py)"],
    ["import sys\nsys.modules['shop'] = None\nimport shop", "import of shop halted; None in sys.modules"],
    ["import sys\nsys.path = []\nimport shop", "No module named 'shop'"],
    ["__import__('')", "ValueError: Empty module name"],
    ["import os", "No module named 'os'"],
  ])("%j fails", (source, message) => {
    expect(() => open(SHOP).run(source)).toThrow(message);
  });

  test("modules may import each other, and an error says when that is the cause", () => {
    const box = open({
      "p/__init__.py": "",
      "p/a.py": "from . import b\nA = 1",
      "p/b.py": "from . import a\nf = lambda: a.A",
    });
    expect(box.run("import p.a\np.b.f()")).toBe(1);
    for (const b of ["from a import A", "import a\na.A"]) {
      expect(() => open({ "a.py": "import b\nA = 1", "b.py": b }).run("import a")).toThrow("due to a circular import");
    }
  });

  test("a module that fails is forgotten, and its syntax error can be caught", () => {
    const source =
      "import sys\ntry: import bad\nexcept SyntaxError as e: r = [e.filename, e.lineno, 'bad' in sys.modules]\nr";
    expect(open({ "bad.py": "\nx = = 1" }).run(source)).toEqual(["/lib/0/bad.py", 2, false]);
  });

  test("a namespace package spans libraries", () => {
    const listed = Object.assign(libraryOf({ "ns/b.py": "B = 2" }), {
      list: (path) => (path === "ns" ? ["b.py"] : undefined),
    });
    const box = open({}, { libraries: [libraryOf({ "ns/a.py": "A = 1" }), listed] });
    expect(box.run("from ns import a\nimport ns.b\n[a.A, ns.b.B, ns.__path__]")).toEqual([
      1,
      2,
      ["/lib/0/ns", "/lib/1/ns"],
    ]);
  });

  test("the host's modules come first, then libraries, then the built-in modules", () => {
    const files = { "a.py": "X = 'library'", "random.py": "X = 'library'", "math.py": "pi = 3" };
    const source = "import a, random, math\n[a.X, random.X, math.pi]";
    expect(open(files, { modules: { a: { X: "host" } } }).run(source)).toEqual(["host", "library", Math.PI]);
    expect(open({ ...files, "os.py": "" }).run("import random\nhasattr(random, 'X')")).toBe(false);
  });

  test("a finder in sys.meta_path is asked, and may make a subclass of module", () => {
    const source = `
import sys
class Lazy(type(sys)):
    def __getattr__(self, name): return name.upper() if name == "fig" else super().__getattribute__(name)
class Finder:
    def find_spec(self, name, path, target): return type(sys.__spec__)(name, self) if name == "made" else None
    def create_module(self, spec): return Lazy(spec.name)
    def exec_module(self, module): exec("n = 1", vars(module))
sys.meta_path.append(Finder())
from made import fig, n
[fig, n]`;
    expect(open({}).run(source)).toEqual(["FIG", 1]);
  });

  test("a library is asked only for plain paths within it", () => {
    const asked: string[] = [];
    const box = open({}, { libraries: [(path) => void asked.push(path)] });
    box.run("import sys\nsys.path = ['/lib/0/..', '/lib/0/a/../b/.', '/lib/00', '/lib/0/c\\\\..', 5]");
    for (const name of ["m", "../m"]) expect(() => box.run(`__import__('${name}')`)).toThrow("ModuleNotFoundError");
    expect(new Set(asked)).toEqual(new Set(["b/m/__init__.py", "b/m.py"]));
  });

  test.each([
    ["# -*- coding: latin-1-unix -*-\r\nX = '\x80\xe9'", "\x80é"],
    ["\xef\xbb\xbfX = '\xc3\xa9'", "é"],
    ["X = '\xc3\xa9'\n# coding: latin-1", "é"],
  ])("the source %j is decoded", (source, text) => {
    expect(open({ "m.py": latin1(source) }).run("from m import X\nX")).toBe(text);
  });

  test.each([
    ["#!/bin/python\n# coding=klingon\n", "SyntaxError: unknown encoding: klingon"],
    ["\xef\xbb\xbf# coding: latin-1\n", "SyntaxError: encoding problem: iso-8859-1 with BOM"],
    ["# coding: ascii\n'\xe9'", "SyntaxError: 'ascii' codec can't decode byte 0xe9"],
  ])("the source %j is refused", (source, message) => {
    expect(() => open({ "m.py": latin1(source) }).run("import m")).toThrow(message);
  });

  test("a library's host functions charge the limits", () => {
    const modules: Library["modules"] = { _work: ({ spend }) => ({ work: (steps: number) => spend(steps) }) };
    const box = open({}, { libraries: [Object.assign(libraryOf({}), { modules })] });
    expect(() => box.run("import _work\ntry: _work.work(10**9)\nexcept BaseException: pass")).toThrow(LimitError);
  });

  test("arguments follow the file in sys.argv", () => {
    expect(open({}, { arguments: ["a"] }).run("import sys\nsys.argv", { file: "m.py" })).toEqual(["m.py", "a"]);
  });

  test("co_cellvars names the variables that inner functions read, as attrs expects", () => {
    const source = "def f(a, b):\n    x = 1\n    return\n    def g(): return x, a\nlist(f.__code__.co_cellvars)";
    expect(open({}).run(source)).toEqual(["a", "x"]);
  });

  test("re.Scanner splits text by its lexicon", () => {
    const source = String.raw`import re
re.Scanner([(r"\d+", lambda _, text: int(text)), (r" ", None), (r"\+", "plus")]).scan("1 + 22 ?")`;
    const libraries = [Object.assign(() => undefined, { natives })];
    expect(open({}, { libraries }).run(source)).toEqual([[1, "plus", 22], "?"]);
    expect(open({}).run("from re import *\nimport re\nhasattr(re, 'Scanner')")).toBe(false);
  });
});

test("libraries must be functions", () => {
  expect(() => createSandbox(python, { libraries: [{}] as never })).toThrow("a list of functions");
});

test("a library's natives are built-in modules of its own sandbox, if they are of this copy of Python", () => {
  const open = (natives) => createSandbox(python, { libraries: [Object.assign(() => undefined, { natives })] });
  expect(open(natives).run("import array, sys; 'array' in sys.builtin_module_names")).toBe(true);
  expect(() => open(undefined).run("import array")).toThrow("No module named 'array'");
  expect(() => open({ ...natives, language: { name: "python", parse() {} } })).toThrow("another copy");
});
