import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GrammarError, loadParser, ParseError, transform } from "../../src/index.js";
import { createLarkParser, describeLarkTables, drawLarkDiagram, generateLarkParser } from "../../src/lark.js";
import { jsonOf } from "../json-of.js";

const here = import.meta.dirname;
const options = {
  file: join(here, "imports/main.lark"),
  resolve: (path, from) => {
    const file = join(dirname(from), path);
    return existsSync(file) ? { file, text: readFileSync(file, "utf8") } : undefined;
  },
};

function show(json) {
  if (json === null) return "null";
  return json.children
    ? `${json.name}(${json.children.map(show).join(" ")})`
    : `${json.name}:${JSON.stringify(json.value)}`;
}

function outcome(parser, text) {
  try {
    return show(JSON.parse(jsonOf(parser.parse(text))));
  } catch (thrown) {
    if (thrown instanceof ParseError) return "error";
    throw thrown;
  }
}

// record.py describes the format, and has Lark write the trees.
const cases = readdirSync(join(here, "trees"))
  .flatMap((file) =>
    readFileSync(join(here, "trees", file), "utf8")
      .split(/^=== /m)
      .slice(1)
      .map((text) => [text, file === "earley.txt" ? "general" : "lr"]),
  )
  .map(([text, parser]) => {
    const [head, ...entries] = text.split(/^--- /m);
    const [title, ...lines] = head.split("\n");
    const inputs = entries.map((entry) => entry.split("\n")).map(([input, tree]) => [JSON.parse(input), tree]);
    return { title, grammar: lines.join("\n"), inputs, settings: { ...options, parser } };
  });

describe.each(cases)("$title", ({ grammar, inputs, settings }) => {
  const parser = createLarkParser(grammar, settings);

  test("gives Lark's trees, from stored tables too", () => {
    const stored = loadParser(JSON.stringify(generateLarkParser(grammar, settings).tables));
    for (const [text, tree] of inputs) {
      expect(outcome(parser, text)).toBe(tree);
      expect(outcome(stored, text)).toBe(tree);
      if (tree !== "error") expect(parser.transform(text, {})).toEqual(transform(parser.parse(text), {}));
    }
  });

  test("recovers from any edit, and reports an error just if there is one", () => {
    const [[text]] = inputs;
    const edits = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom("", "$", "\n ", ...text));
    const property = fc.property(edits, ([at, length, added]) => {
      const edited = text.slice(0, at) + added + text.slice(at + length);
      expect(parser.recover(edited).diagnostics.length > 0).toBe(outcome(parser, edited) === "error");
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

test.each([
  ['start: "a" (', "unexpected-end", 1],
  ['other: "a"', "missing-start", 1],
  ["start: a\na: B", "undefined-name", 2],
  ['start: "a"\n%ignore WS', "undefined-name", 2],
  ['start: "a"\nstart: "b"', "duplicate-definition", 2],
  ['start: "a"\n%override b: "b"', "undefined-name", 2],
  ["start: A\n%declare A\n%extend A: /a/", "bad-extend", 3],
  ['start: A\nA: "a" A', "recursive-terminal", 2],
  ["start: A\nA: start", "rule-in-terminal", 2],
  ["start: A\nA: /a*/", "empty-terminal", 2],
  ["start: A\nA: /(a/", "bad-regex", 2],
  ['start: ""', "empty-literal", 1],
  ['start: "\\xZ"', "bad-escape", 1],
  ['start: "ab".."c"', "bad-range", 1],
  ['start: "a"~3..2', "bad-repeat", 1],
  ['start: _a\n_a: "a" -> b', "bad-alias", 2],
  ['start: _a\n?_a: "a"', "bad-modifier", 2],
  ["start: t\nt{x}: x", "template-arguments", 1],
  ['start: t{"a", "b"}\nt{x}: x', "template-arguments", 1],
  ['start: t{"a"}\nt{x}: x | t{t{x}}', "grammar-too-large", 2],
  [`start: ${Array.from({ length: 40 }, (_, index) => `"k${index}"?`).join(" ")}`, "grammar-too-large", 1],
  [`start: ${"(".repeat(5000)}"a"${")".repeat(5000)}`, "grammar-too-large", 1],
  ['start: "a" start', "unproductive-rule", 1],
  ["start: A\n%import .absent.A", "import-not-found", 2],
  ["%import common", "bad-import", 1],
])("fault %#", (grammar, code, line) => {
  const diagnostics = [expect.objectContaining({ code, span: expect.objectContaining({ line }) })];
  expect(() => createLarkParser(grammar, options)).toThrow(expect.objectContaining({ diagnostics }));
});

test("a grammar that needs Earley gets a conflict report, and can still be drawn", () => {
  const grammar = 'start: a | b\na: "x"\nb: "x"';
  expect(() => createLarkParser(grammar)).toThrow(GrammarError);
  expect(() => createLarkParser(grammar)).toThrow(
    /reduce\/reduce conflict[\s\S]*needs Lark's Earley parser.*parser: "general"/,
  );
  expect(drawLarkDiagram(grammar)).toContain('id="rule-b"');
});

test("# begins a comment", () => {
  const parser = createLarkParser('# one\nstart: "#" # two\n  # three\n  | /#!/');
  expect(outcome(parser, "#!")).toBe('start(__ANON_0:"#!")');
});

test("any rule can be the start", () => {
  expect(outcome(createLarkParser("a: b b\nb: /x/", { start: "b" }), "x")).toBe('b(__ANON_0:"x")');
  expect(outcome(createLarkParser("_a: b\nb: /x/", { start: "_a" }), "x")).toBe('_a(b(__ANON_0:"x"))');
});

test("the indent option names the terminals", () => {
  const grammar = 'start: "a" _EOL IN "a" _EOL "a" _EOL OUT\n_EOL: /\\n[ \\t]*/\n%declare IN OUT';
  const indent = { newline: "_EOL", indent: "IN", dedent: "OUT", tabWidth: 2 };
  expect(outcome(createLarkParser(grammar, { indent }), "a\n\ta\n  a\n")).toBe('start(IN:"\\t" OUT:"")');
  expect(() => createLarkParser(grammar, { indent: true })).toThrow("needs a terminal '_NEWLINE'");
});

test("placeholders outgrow the tree's buffer", () => {
  const parser = createLarkParser('start: row*\nrow: [A A A A A A] "." [A]\nA: "a"');
  const rows = parser.parse(".".repeat(5000)).toJSON().children;
  expect(new Set(rows.map(show))).toEqual(new Set(["row(null null null null null null null)"]));
  expect(rows).toHaveLength(5000);
});

test("generated types and the listing know the grammar", () => {
  const grammar = 'start: [A] "b" -> pair\nA: "a"';
  expect(generateLarkParser(grammar).code).toContain(
    'Tree<"pair", Record<never, never>, Token<""> | Token<"A", "a">, Node>',
  );
  expect(describeLarkTables(grammar)).toContain("reduce start: A B");
});

test.each([1, 2, 20, 100, 50_000])("placeholders stand in order before %i turns of a right-recursive rule", (count) => {
  const text = `${"yxy".repeat(count)}z`;
  const terminals = [..."VWXYZ"].map((name) => `${name}: "${name.toLowerCase()}"`).join("\n");
  const marks = (children) => children.map((child) => child || "_").join("");
  for (const [list, open, close] of [
    ["_list", "", ""],
    ["list", "(", ")"],
  ]) {
    const grammar = `start: [V] ${list}\n${list}: [X] [W] Y ${list} | Z\n${terminals}`;
    const parser = createLarkParser(grammar);
    const actions = {
      start: marks,
      list: (children) => `${children.reduce((sum, child) => sum + (child || "_"), "(")})`,
    };
    const expected = `_${`${open}__y${open}x_y`.repeat(count)}${open}z${close.repeat(2 * count + 1)}`;
    expect(transform(parser.parse(text), actions) === expected).toBe(true);
    expect(parser.transform(text, actions) === expected).toBe(true);
  }
});
