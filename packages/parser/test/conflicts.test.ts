import { expect, test } from "vitest";
import { createParser, describeTables } from "../src/index.js";
import { reports } from "./reports.js";

const RANKED = {
  operators: 'start: e\ne: e "+" e | e "*" e | "-" e | N\nN: /\\d+/',
  "one more operator": 'start: e\ne: e "+" e | e "@" e | "n"\n%left "+"',
  "a group of operators": 'start: e\ne: e ("<" | "^" | "and") e | e "[" e "]" | "n"',
  "operators in rules of their own": 'start: e\ne: sum | product | "n"\nsum: e "+" e\nproduct: e "*" e',
  application: 'start: e\ne: e e | "n" | "(" e ")"',
  "the longest list": 'start: row+\nrow: "x"+',
  conditional: 'start: e\ne: e "?" e ":" e | "n"',
  "dangling else": 'start: s\ns: "if" "c" s ("else" s)? | "x"',
  "dangling else, written out": 'start: s\ns: "if" "c" s -> short | "if" "c" s "else" s -> long | "x"',
  "dangling else, with else ranked": 'start: s\ns: "if" "c" s ("else" s)? | "x"\n%right "else"',
  "dangling else, with then ranked": 'start: s\ns: "if" "c" "then" s ("else" s)? | "x"\n%right "then"',
};
// Each grammar, a part of its advice, and the grammar after following it.
const REWRITTEN = {
  "two rules that match the same": [
    'start: a | b\na: "x"\nb: "x"',
    "a token of its own",
    'start: a | b\na: "x"\nb: "x" "!"',
  ],
  "two rules, of which one should win": ['start: a | b\n?a: "x"\nb: "x"', "'?a.1:'", 'start: a | b\n?a.1: "x"\nb: "x"'],
  "a list of lists": ['start: row+\nrow: "x"+', "a closing token", 'start: row+\nrow: "x"+ ";"'],
  "statements without an end": [
    'start: s+\ns: "return" e | e\ne: "n" | e "(" e ")" | "(" e ")"',
    "a closing token",
    'start: s+\ns: ("return" e | e) ";"\ne: "n" | e "(" e ")" | "(" e ")"',
  ],
  "a list of optional things": ['start: item*\nitem: "x"?', "make it match something", 'start: item*\nitem: "x"'],
  "operators in a rule": [
    'start: e\ne: e op e | "n"\nop: "+" | "-"',
    `write ("+" | "-") in place of 'op'`,
    'start: e\ne: e ("+" | "-") e | "n"\n%left "+" "-"',
  ],
  "two tokens of lookahead": [
    'start: a "x" "y" | b "x" "z"\na: "q"\nb: "q"',
    "the contents of 'a' and 'b'",
    'start: "q" "x" "y" | "q" "x" "z"',
  ],
  "a rule that leads to itself": ['start: a\na: a | "x"', "remove that alternative", 'start: a\na: "x"'],
};

function applyFix(grammar, { hints, span }) {
  const advice = hints.find((hint) => hint.endsWith(":"));
  const lines = hints.filter((hint) => hint.startsWith("  %")).join("\n");
  const marker = /'(%prec \w+)'/.exec(advice)?.[1] ?? "";
  const marked = `${grammar.slice(0, span.end)} ${marker}${grammar.slice(span.end)}`;
  return advice.includes("above") ? `${lines}\n${marked}` : `${marked}\n${lines}`;
}

test("conflicts are explained", async () => {
  const grammars = [...Object.entries(RANKED), ...Object.entries(REWRITTEN).map(([title, [text]]) => [title, text])];
  const lines = grammars.flatMap(([title, grammar]) => [
    `=== ${title}`,
    ...reports(grammar).flatMap(({ message, hints }) => [message, ...hints.map((hint) => `  ${hint}`)]),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("listings/conflicts.txt");
});

test.each(Object.entries(RANKED))("the suggested lines mend: %s", (_, grammar) => {
  const [report, ...rest] = reports(grammar);
  expect(rest).toEqual([]);
  expect(reports(applyFix(grammar, report))).toEqual([]);
});

test.each(Object.entries(REWRITTEN))("the suggested rewriting mends: %s", (_, [grammar, advice, mended]) => {
  expect(reports(grammar).flatMap(({ hints }) => hints)).toContainEqual(expect.stringContaining(advice));
  expect(reports(mended)).toEqual([]);
});

test.each([
  ["dangling else", "ifcifcxelsex", "ifcxelsex"],
  ["dangling else, with else ranked", "ifcifcxelsex", "ifcxelsex"],
  ["dangling else, with then ranked", "ifcthenifcthenxelsex", "ifcthenxelsex"],
  ["application", "nn(n)", "(n)"],
  ["operators", "1+2*3", "2*3"],
])("the mended grammar groups as is customary: %s", (title, input, last) => {
  const parser = createParser(applyFix(RANKED[title], reports(RANKED[title])[0]));
  expect(parser.parse(input).children[0].children.at(-1).text).toBe(last);
});

test.each([
  ["one token of lookahead is too little", 'start: a "x" "y" | b "x" "z"\na: "q"\nb: "q"'],
  ["both readings are of one rule", 'start: a\na: "x" -> one | "x" -> other'],
])("no priority is offered where %s", (_, grammar) => {
  const [{ code, hints }] = reports(grammar);
  expect(code).toBe("reduce-reduce-conflict");
  expect(hints.join()).not.toContain("priority");
});

test("a prefix operator that is also infix is offered a level of its own", () => {
  const [{ hints }] = reports('start: e\ne: e "-" e | e "*" e | "-" e | "n"');
  expect(hints.at(-2)).toContain(`prefix "-" bind tighter, put '%prec PREFIX'`);
});

test("the example is shortest in tokens, not in symbols", () => {
  const [{ hints }] = reports('start: long e | "(" e ")" | "a" e "b" "c"\nlong: "l" ~ 5\ne: e "+" e | "n"');
  expect(hints[0]).toBe('this input is ambiguous: "(" "n" "+" "n" • "+" "n" ")"');
});

test("a search that runs out does not blame lookahead", () => {
  // Ambiguous, but only where both counts meet, after 10,403 tokens.
  const grammar = 'start: a ("x" ~ 101)+ | b ("x" ~ 103)+\na: "q"\nb: "q"';
  const hints = reports(grammar).flatMap((report) => report.hints);
  expect(hints).toContainEqual(expect.stringContaining("gave up, so there may be one"));
  expect(hints.join()).not.toContain("lookahead");
});

test("thousands of conflicts between operators make one report", () => {
  const grammar = `start: e\ne: "n"${Array.from({ length: 70 }, (_, n) => ` | e "+${n}" e`).join("")}`;
  expect(describeTables(grammar).match(/conflict/g)).toHaveLength(4900);
  const [report, ...rest] = reports(grammar);
  expect(rest).toEqual([]);
  expect(report.hints[0].match(/"n"/g)).toHaveLength(3);
  expect(reports(applyFix(grammar, report))).toEqual([]);
}, 30_000);

test("a thousand separate conflicts are each explained", () => {
  const names = Array.from({ length: 1000 }, (_, n) => `r${n}`);
  const rules = names.map((name) => `${name}: "${name}" (a${name} | b${name})\na${name}: "x"\nb${name}: "x"`);
  const all = reports(`start: (${names.join(" | ")}) ("." | "!" | "?")\n${rules.join("\n")}`);
  expect(all.filter(({ hints }) => hints[0]?.includes("is ambiguous"))).toHaveLength(1000);
}, 30_000);

test("a search down ever deeper stacks ends", () => {
  const grammar = `start: (start | "c")+ "b" | ("d" | (p | q)?)+ "b" "a"
p: (p "d")* | start "d" "a" "d"
q: p "d" "b"`;
  expect(reports(grammar).flatMap(({ hints }) => hints)).toContainEqual(expect.stringContaining("is ambiguous"));
});

test("the tables are listed", async () => {
  await expect(describeTables('start: N ("," N)*\nN: /\\d+/')).toMatchFileSnapshot("listings/tables.txt");
});

test("conflicts in a very long alternative are reported with the input that leads to them", () => {
  const { warnings } = createParser(`start: e\ne: ${"e ".repeat(200)}"+" e | "n"`);
  expect(warnings.length).toBeGreaterThan(0);
  for (const warning of warnings) expect(warning.hints[0]).toMatch(/an input that begins: "n" .*•/);
});

test("a huge alternative that overlaps itself is refused", () => {
  const grammar = `start: e\ne: e "+" e | ${"e ".repeat(1500)}"+" e | "(" e ")" | "n"\n%left "+"`;
  expect(() => createParser(grammar)).toThrow("the grammar needs more than");
});
