import { afterEach, expect, test, vi } from "vitest";
import { createSandbox } from "../../../src/index.js";
import { python } from "../../../src/languages/python/index.js";

// The first alternative is a detour that only the long text takes. It does enough work to make the pattern hot.
const RANDOM_PATTERNS = String.raw`
import random, re
chance = random.Random(17)
ATOMS = [*"abcké😀. S", r"\w", r"\W", r"\s", r"\d", r"\n", "[ab]", "[^a]", "[a-cé]", r"[^\sb]"]
REPEATS = ["", "", "", "*", "+", "?", "*?", "+?", "??", "*+", "{2}", "{1,3}", "{2,}?", "{0,2}?"]

def term(depth):
    kind = chance.randrange(13 if depth else 6)
    if kind == 5:
        return chance.choice(["^", "$", r"\b", r"\B", r"\Z", "(?<=a)", "(?<!b)", r"\2", "(?(2)a|b)"])
    opener = chance.choice(["(", "(", "(?:", "(?:", "(?=", "(?!", "(?>"])
    return (chance.choice(ATOMS) if kind < 5 else opener + choice(depth - 1) + ")") + chance.choice(REPEATS)

def choice(depth):
    return "|".join("".join(term(depth) for _ in range(chance.randint(1, 3))) for _ in range(chance.randint(1, 2)))

def results(pattern, texts):
    found = [m for t in texts for m in (pattern.match(t), pattern.fullmatch(t), *pattern.finditer(t, 1))]
    return repr([m and (m.regs, m.lastindex) for m in found])

long = "#" * 2_000_000
seen = []
while len(seen) < 40:
    try:
        pattern = re.compile("(#)#*+|" + choice(2), chance.choice([0, re.I, re.M, re.S, re.A]))
    except re.error:
        continue
    texts = ["".join(chance.choices("aaabbc é😀\n1K", k=chance.randrange(9))) for _ in range(12)]
    cold = results(pattern, texts)
    pattern.match(long)
    assert results(pattern, texts) == cold, pattern
    seen.append(cold)
seen
`;

/** Runs a program, and counts the patterns that were compiled to JavaScript. */
function observe(backend, program, steps = Number.POSITIVE_INFINITY) {
  const sources = [];
  const construct = (target, args) => {
    if (args[1] === "program") sources.push(args.at(-1));
    return new target(...args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  const box = createSandbox(python, { backend, limits: { steps } });
  let result: unknown;
  try {
    result = box.run(program);
  } catch (error) {
    result = error.message;
  }
  vi.unstubAllGlobals();
  return { outcome: { result, steps: box.steps }, sources };
}

afterEach(() => vi.unstubAllGlobals());

test("generated patterns find what interpreted ones do, in the same steps", { timeout: 120_000 }, () => {
  const [js, vm] = [observe("js", RANDOM_PATTERNS), observe("vm", RANDOM_PATTERNS)];
  expect(js.outcome.result).toHaveLength(40);
  expect(js.outcome).toEqual(vm.outcome);
  expect(js.sources.length).toBeGreaterThan(30);
  expect(vm.sources).toEqual([]);
});

test.each([
  ["finishes", `len(re.findall(r"secret\\w*?[xy]|\\d+", "secreted 12 secretly " * 30000))`, 60_000],
  ["meets the limit", `re.search("secret|a*a*b", "a" * 4000)`, expect.stringMatching(/step limit/)],
])("a search that turns hot on the way %s alike, and its text stays out of the code", (_, code, result) => {
  const [js, vm] = ["js", "vm"].map((backend) => observe(backend, `import re\n${code}`, 3_000_000));
  expect(js.outcome).toEqual(vm.outcome);
  expect(js.outcome.result).toEqual(result);
  expect(js.sources).toEqual([expect.not.stringContaining("secret")]);
});
