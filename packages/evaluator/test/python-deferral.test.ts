import { createSandbox } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { natives } from "@patois/evaluator/python/natives";
import { type Outline, skim } from "@patois/parser/python";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const libraryOf = (text: string) => Object.assign((path: string) => (path === "m.py" ? text : undefined), { natives });
const inFunction = (body: string) => `def f(a):\n  ${body.replaceAll("\n", "\n  ")}\n`;

const WRONG = String.raw`break
for x in a: pass<else: continue
f() = 1
a = f() = 1
a, 1 = a
a, *b, *c = a
a, b += 1
[a]: int
for f() in a: pass
[x for 1 in a]
[(yield) for x in a]
with a as 1: pass
del a, f()
*a
a[1] = *a
f(x=1, x=2)
f(x=1, 2)
f(**a, *a)
f(**a, 2)
lambda x, x: 0
lambda x=1, y: 0
"a" b"b"
b"é"
"\x1"
"\u12"
"\N{no such name}"
f"{a!r }"
f"{lambda x:1}"
f"{*a}"
f"{a["k"]}"
try: pass<except: pass<except a: pass
try: pass<except* a: return
try: pass<except a: pass<except* a: pass
await a
async for x in a: pass
[x async for x in a]
global a
nonlocal b
from m import *
from __future__ import annotations
__debug__ = 1
[x := 1 for x in a]
with 1as x: pass
def g(x, x): pass
class C: return
match a:< case x: pass< case y: pass
${"1".repeat(4301)}
${"-".repeat(300)}a`.split("\n");

test.each(WRONG)("a library's function that is never called is refused for %.40s", (line) => {
  const text = inFunction(line.replaceAll("<", "\n"));
  const report = (statement: string) =>
    createSandbox(python, { libraries: [libraryOf(text)], globals: { text } }).run(
      `try: ${statement}\nexcept SyntaxError as e: r = e.msg, e.lineno, e.offset\nr`,
    );
  expect(report("import m")).toEqual(report("exec(text)"));
});

test("ordinary bodies are known to be valid without being lowered", () => {
  const body = `for i, (x, y) in enumerate(a):
  try: a.b[i] += g(x, *y, key=lambda z: -z)
  except KeyError as e: continue
  except: break
with a as b: yield [f"{v!r:>4}\\x41" for v in b if v], b"a" b"b"`;
  const { tree, isValid } = skim(inFunction(body));
  expect(isValid(tree.fields.statements[0].fields.body)).toBe(true);
});

test("a random body that is known to be valid compiles", () => {
  const forms = {
    E: String.raw`a|a|a|a.b|a[E]|1|(E, E)|[E, *E]|(*E,)|f(A, A)|(lambda P, P: E)|(yield E)|[E for E in E]|(E for a in E)|(E + E)|"s" "t"|b"s" "t"|"\x4"|f"{a}{E}"|{E: E}|(a := E)|a[*E]|()`,
    A: "E|E|*E|**E|k=E|j=E",
    P: "p|q|p=E|*p",
    S: "E|E = E|E = E = E|E += E|E: E|del E, E|*E|return E|break|continue|global a|for E in E:>B|while E:>B<else:>B|with E as E:>B|with (E, E):>B|try:>B<H:>B<H:>B|if E:>B",
    H: "except|except E|except E as e|except* E",
  };
  let seed = 1;
  const random = (count) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 8) % count;
  };
  const expand = (kind, indent, depth) => {
    const choices = forms[kind].split("|");
    return choices[random(depth > 3 ? 1 : choices.length)].replace(/[EAPH]|>B|</g, (part) => {
      if (part === ">B") return `\n${indent} ${expand("S", `${indent} `, depth + 1)}`;
      return part === "<" ? `\n${indent}` : expand(part, indent, depth + 1);
    });
  };
  const box = createSandbox(python);
  let valid = 0;
  for (let turn = 0; turn < 1500; turn++) {
    const text = `def f(a):\n ${expand("S", " ", random(3))}\n`;
    let outline: Outline;
    try {
      outline = skim(text);
    } catch {
      continue;
    }
    if (!outline.isValid(outline.tree.fields.statements[0].fields.body)) continue;
    valid++;
    expect(() => box.run(text), text).not.toThrow();
  }
  expect(valid).toBeGreaterThan(150);
}, 30_000);

test("defining a dataclass generates no JavaScript until its module's functions are hot", () => {
  const compiled = vi.spyOn(globalThis, "Function");
  onTestFinished(() => compiled.mockRestore());
  const box = createSandbox(python, { limits: { steps: 1e8 } });
  box.run("from dataclasses import *\n@dataclass\nclass P:\n  x: int\np = P(1)\nr = replace(p, x=2)");
  expect(compiled).not.toHaveBeenCalled();
  box.run("r = list(map(astuple, [p] * 500))");
  expect(compiled).toHaveBeenCalled();
});

describe.each(["js", "vm"] as const)("on %s", (backend) => {
  const run = (text: string, program: string) =>
    createSandbox(python, { backend, libraries: [libraryOf(text)] }).run(`import m\n${program}`);

  test("a method that waits for its first call still has its class", () => {
    const text = `class A:
  def f(self): return "A"
class B(A):
  def f(self): return "B" + super().f()
  def g(self): return (lambda: __class__.__name__)() + super().f()
  def h(self):
    "Calls super() in a docstring alone."
  def i(self): yield super().f()
C, B = B, None`;
    expect(run(text, "c = m.C()\nc.f(), c.g(), list(c.i()), m.C.f.__code__.co_freevars, m.C.h.__closure__")).toEqual([
      "BA",
      "BA",
      ["A"],
      ["__class__"],
      null,
    ]);
  });

  test("a function that was never called knows its variables", () => {
    const program = "c = m.f.__code__\nc.co_varnames, c.co_cellvars";
    expect(run(inFunction("b = 1\nreturn lambda: b"), program)).toEqual([["a", "b"], ["b"]]);
  });

  test("a module's unbound global is a NameError that suggests none of the program's", () => {
    expect(() => run(inFunction("return colour"), "color = 1\nm.f(1)")).toThrow(
      /name 'colour' is not defined(?!.*mean)/s,
    );
  });

  const NOTED = "seen = []\nclass T:\n  def __class_getitem__(cls, key):\n    seen.append(key)\n    return key\n";

  test("plain annotations are evaluated once, when they are first read", () => {
    const text = `${NOTED}class C:\n  def f(self, __a: T["a"], *b: None) -> T["r"]: pass`;
    expect(
      run(text, "f = m.C.f\nm.seen[:], f.__annotations__, f.__annotations__ is f.__annotations__, m.seen"),
    ).toEqual([[], { _C__a: "a", b: null, return: "r" }, true, ["a", "r"]]);
  });

  test.each([
    ["a call", 'def f(a: T[str("a")]): pass'],
    ["a name that is bound again", 'K = "a"\ndef f(a: T[K]): pass\nK = "b"'],
    ["a name that is deleted", 'K = "a"\ndef f(a: T[K]): pass\ndel K'],
    ["a name that a function may bind", 'K = "a"\ndef f(a: T[K]): pass\ndef g():\n  global K'],
    ["a name of the class", 'K = "b"\nclass C:\n  K = "a"\n  def f(a: T[K]): pass'],
    ["a definition in a try", 'try:\n  def f(a: T["a"]): pass\nfinally: pass'],
  ])("annotations with %s do not wait", (_, text) => {
    expect(run(NOTED + text, "m.seen")).toEqual(["a"]);
  });
});
