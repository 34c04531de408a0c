// Modules are compiled once for the process. No sandbox may be able to tell, or to reach another through them.

import { Source } from "@patois/lexer";
import { describe, expect, test } from "vitest";
import { Cell, createSandbox, currentRealm, defineLanguage, ir, LimitError, native } from "../src/index.js";
import { calc } from "../src/languages/calc/index.js";
import { python } from "../src/languages/python/index.js";

let serial = 0;
/** The same module, as a text that the process has not seen. Its length does not vary. */
const unseen = (text) => `${text}\n# ${String(serial++).padStart(6, "0")}\n`;

describe.each(["js", "vm"])("%s", (backend) => {
  const open = (text, { root, ...options } = {}) => {
    const library = Object.assign((path) => (path === "lib.py" ? text : undefined), { root });
    return createSandbox(python, { backend, libraries: [library], ...options });
  };

  describe.each([
    ["a host's library", undefined],
    ["the standard library", "/lib/python3.11"],
  ])("%s", (_, root) => {
    const LIBRARY = `
count = 0
class Point:
    def __init__(self): self.x = 1
    def norm(self): return self.x
class Child(Point):
    def norm(self): return super().norm() + 1
    def cls(self): return __class__.__name__
def bump(seen=[]):
    global count
    count += 1
    seen.append(count)
    return seen
def read(p): return [p.x, p.norm()]
def key(): return ((1, 2, 3, 4, 5, 6, 7, 8, 9), (b"bytes", 2.0, 1j, ...), "${"k".repeat(300)}")
def known(x): return x in {(1, 2), 3, b"4"}
def size(x): return len(x)
def variables(): return globals()
def lazily(): yield from (n * count for n in (1, 2))
`;
    const USE = `
import lib
[lib.bump(), lib.read(lib.Child()), lib.Child().cls(), len({lib.key(): 1}), lib.known((1, 2)), lib.size("ab"),
 lib.variables() is vars(lib), lib.bump.__globals__ is vars(lib), lib.bump.__module__, list(lib.lazily()),
 lib.key() is lib.key(), id(lib.key()), vars(lib.bump)]`;
    const MEDDLE = `${USE}
lib.len = lambda x: -1
lib.Point.norm = lambda self: 9
lib.bump.__module__ = "other"
lib.bump.mark = 1
for n in range(40): lib.read(type("T", (lib.Point,), {})())`;

    test("results and steps are the same whether or not another sandbox has been there", () => {
      const text = unseen(LIBRARY);
      const use = (source) => {
        const box = open(source, { root });
        return [box.run(USE), box.steps];
      };
      const first = use(text);
      expect(first[0].slice(0, 11)).toEqual([[1], [1, 2], "Child", 1, true, 2, true, true, "lib", [1, 2], true]);
      expect(use(text)).toEqual(first);

      const other = unseen(LIBRARY);
      const meddler = open(other, { root });
      meddler.run(MEDDLE);
      expect(use(other)).toEqual(first);
      expect(meddler.run("[lib.size(''), lib.count]")).toEqual([-1, 1]);
    });

    test("a first call that meets a limit leaves the function whole for others", () => {
      const text = unseen(LIBRARY);
      const box = open(text, { root });
      box.run("import lib");
      expect(() => box.run("lib.known(3)", { limits: { steps: 1 } })).toThrow(LimitError);
      expect(box.run("lib.known(3)")).toBe(true);
      expect(open(text, { root }).run("import lib; lib.known(b'4')")).toBe(true);
    });

    test("a module that is loaded twice has two sets of variables", () => {
      const program = "import sys, lib as a; a.bump(); del sys.modules['lib']; import lib as b; [a.bump(), b.bump()]";
      expect(open(LIBRARY, { root }).run(program)).toEqual([[1, 2], [1]]);
    });
  });

  test("a file that has changed is compiled again", () => {
    expect(["x = 1", "x = 2", "x = 1"].map((text) => open(text).run("import lib; lib.x"))).toEqual([1, 2, 1]);
  });

  test("modules still load after they have been pushed out of the cache", () => {
    const texts = [1, 2, 3, 1].map((n) => `x = ${n} #${" ".repeat(1_500_000)}`);
    expect(texts.map((text) => open(text).run("import lib; lib.x"))).toEqual([1, 2, 3, 1]);
  });

  test("an error in a function that is never called stops the import, each time", () => {
    const text = "print('ran')\ndef f():\n  break";
    const program = "try:\n  import lib\nexcept SyntaxError as e:\n  found = [e.msg, e.lineno]\nfound";
    const print = () => expect.unreachable();
    for (let i = 0; i < 2; i++) expect(open(text, { print }).run(program)).toEqual(["'break' outside loop", 3]);
  });

  test("a host's library is charged by its length, even from the cache, and the standard library is not", () => {
    const steps = (length, root) => {
      const box = open("#".repeat(length), { root });
      box.run("import lib");
      return box.steps;
    };
    for (let i = 0; i < 2; i++) expect(steps(20_000) - steps(10_000)).toBeGreaterThanOrEqual(40_000);
    expect(steps(20_000, "/lib/python3.11") - steps(10_000, "/lib/python3.11")).toBeLessThan(1000);
    expect(() => open("#".repeat(20_000), { limits: { steps: 50_000 } }).run("import lib")).toThrow(LimitError);
  });

  test("the built-in modules take the same steps in every sandbox", () => {
    const counts = [1, 2, 3].map(() => {
      const box = createSandbox(python, { backend });
      box.run("import dataclasses, enum, fractions\n@dataclasses.dataclass\nclass A: x: int\nA(1) == A(1)");
      return box.steps;
    });
    expect(new Set(counts).size).toBe(1);
  });

  describe("in a language of one's own", () => {
    const languageOf = (lower) => defineLanguage({ name: "test", parser: calc.parser, lower });

    test("a shared body is lowered at its first call, and never again", () => {
      let lowerings = 0;
      let shared = null;
      const body = () => {
        lowerings++;
        return ir.list([ir.get("x"), ir.constant({ mark: "shared" })]);
      };
      const link = (x) =>
        native("link", () => {
          shared ??= currentRealm().share(() => [ir.fn([], body), new Source("")]);
          return shared.link({ cell: () => new Cell(x), constant: () => `own ${x}`, info: (info) => info });
        });
      const run = (x) => {
        const box = createSandbox(
          languageOf((tree) =>
            tree.source.text === "0" ? ir.define("f", ir.call(ir.op(link(x)), [])) : ir.call(ir.get("f"), []),
          ),
          { backend },
        );
        box.run("0", { script: true });
        return [lowerings, box.run("1")];
      };
      expect([run(1), run(2)]).toEqual([
        [0, [1, "own 1"]],
        [1, [2, "own 2"]],
      ]);
      expect(lowerings).toBe(1);
    });

    test("a deferred body also works in a program that is not shared", () => {
      const pair = ir.fn(["a"], () => ir.list([ir.get("a"), ir.get("b")]));
      const language = languageOf(() => ir.call(pair, [ir.constant(1)]));
      expect(createSandbox(language, { backend, globals: { b: 2 } }).run("0")).toEqual([1, 2]);
    });
  });
});
