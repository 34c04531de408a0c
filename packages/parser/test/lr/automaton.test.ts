import { describe, expect, test } from "vitest";
import { buildAutomaton, TooManyStatesError } from "../../src/generator/lr/index.js";
import { canonicalAutomaton } from "./canonical.js";
import { grammarOf, run } from "./support.js";

const parse = (grammar, text, options) => run(buildAutomaton(grammar, options), grammar, grammar.symbols(text));
const size = (grammar, options) => buildAutomaton(grammar, options).states.length;
const kinds = (grammar, options) => buildAutomaton(grammar, options).conflicts.map(({ kind }) => kind);
const LALR = { method: "lalr" };

describe("power and size", () => {
  test("an LALR grammar gets its LALR states", () => {
    const grammar = grammarOf(["e: e + t | t", "t: t * f | f", "f: ( e ) | [ e ] | n"]);
    expect(canonicalAutomaton(grammar).states).toHaveLength(41);
    expect(size(grammar)).toBe(15);
  });

  test("one more state removes a conflict that LALR invents", () => {
    const grammar = grammarOf(["s: a x c | a y d | b x d | b y c", "x: e", "y: e"]);
    expect(kinds(grammar, LALR)).toEqual(["reduce/reduce", "reduce/reduce"]);
    expect(kinds(grammar)).toEqual([]);
    expect(size(grammar)).toBe(size(grammar, LALR) + 1);
  });

  test("contexts that act alike share a state", () => {
    const grammar = grammarOf(["s: a x c | a y d | b x d | b y c | f x c | f y g", "x: e", "y: e"]);
    expect(size(grammar)).toBe(size(grammar, LALR) + 1);
  });

  test("precedence does not leak into a context that has no conflict", () => {
    const grammar = grammarOf(["s: a x a | b x b", "x: a | a a"], [["left", "a"]]);
    expect(parse(grammar, "b a a b", LALR)).toBe(2);
    expect(parse(grammar, "b a a b")).toBe("(b (a a) b)");
  });

  test("each start symbol has its own state", () => {
    const grammar = grammarOf(["pair: item , item", "item: n"]);
    const automaton = buildAutomaton({ ...grammar, starts: grammar.symbols("pair item") });
    expect([0, 1].map((start) => run(automaton, grammar, grammar.symbols("n"), start))).toEqual([1, "n"]);
  });

  test("input is refused where no sentence can continue, even if an unproductive rule could", () => {
    expect(parse(grammarOf(["s: a b | a c endless", "endless: c endless"]), "a c c")).toBe(1);
  });
});

describe("conflicts", () => {
  const operators = grammarOf(
    ["e: e < e | e + e | e ^ e | n"],
    [
      ["nonassoc", "<"],
      ["left", "+"],
      ["right", "^"],
    ],
  );

  test.each([
    ["n + n + n", "((n + n) + n)"],
    ["n ^ n ^ n", "(n ^ (n ^ n))"],
    ["n < n + n ^ n", "(n < (n + (n ^ n)))"],
    ["n < n < n", 3],
  ])("precedence reads %s as %s", (text, expected) => {
    expect(kinds(operators)).toEqual([]);
    expect(parse(operators, text)).toBe(expected);
  });

  test("a dangling else shifts, and is reported once with its items", () => {
    const grammar = grammarOf(["s: if s | if s else s | x"]);
    const { states, conflicts } = buildAutomaton(grammar);
    const shifting = { production: 1, dot: 2 };
    expect(conflicts).toMatchObject([
      { kind: "shift/reduce", terminal: grammar.symbols("else")[0], productions: [0], shifts: [shifting] },
    ]);
    expect(states[conflicts[0].state].items).toEqual([{ production: 0, dot: 2 }, shifting]);
    expect(parse(grammar, "if if x else x")).toBe("(if (if x else x))");
  });

  test("a priority settles reduce/reduce", () => {
    const grammar = grammarOf(["s: x n | y n n", "x: a", "y: a"]);
    expect(buildAutomaton(grammar).conflicts).toMatchObject([{ kind: "reduce/reduce", productions: [2, 3] }]);
    expect(parse(grammar, "a n n")).toBe(2);
    grammar.productions[3].priority = 1;
    expect(kinds(grammar)).toEqual([]);
    expect(parse(grammar, "a n n")).toBe("(a n n)");
  });

  test("a rule that derives itself is stopped", () => {
    const grammar = grammarOf(["x: x | a", "s: x"]);
    grammar.starts = grammar.symbols("s");
    expect(kinds(grammar)).toEqual(["reduce/reduce", "loop"]);
    expect(parse(grammar, "a")).toBe(1);
  });

  test("left recursion behind an empty rule is stopped", () => {
    const grammar = grammarOf(["s: empty s b | a", "empty:"], [["left", "a"]]);
    expect(parse(grammar, "a")).toBe("a");
    grammar.productions[2].precedence = 1;
    expect(kinds(grammar)).toEqual(["loop"]);
    expect(parse(grammar, "a")).toBe(0);
  });
});

describe("lexical rivals", () => {
  const grammar = grammarOf(["s: < < name > > | name >> name", "name: id"]);
  const [id, close, shift, open] = grammar.symbols("id > >> <");

  function offeredAfter(terminals, rivalry) {
    const { states } = buildAutomaton(grammar, { rivalry });
    const state = terminals.reduce((from, terminal) => states[from].actions.get(terminal).state, 0);
    return [...states[state].actions.keys()].map((terminal) => grammar.names[terminal]);
  }

  test("a terminal is kept out of states where it would steal another's text", () => {
    const beats = (intruder, rightful, followers) =>
      intruder === shift && rightful === close && followers.includes(close);
    expect(offeredAfter([open, open, id])).toContain(">>");
    expect(offeredAfter([open, open, id], { beats, beatsSkipped: () => false })).toEqual(["$", ">"]);
  });

  test("a terminal that would steal skipped text is offered only where it belongs", () => {
    const rivalry = { beats: () => false, beatsSkipped: (intruder) => intruder === close };
    expect(offeredAfter([id], rivalry)).toEqual(["$", ">>"]);
  });
});

describe("large grammars", () => {
  const upTo = (count) => [...Array(count).keys()];

  test("a chain of 20,000 rules needs no stack", () => {
    const rules = upTo(20_000).map((n) => `r${n}: r${n + 1}`);
    expect(size(grammarOf(rules))).toBe(20_002);
  });

  test("exponentially many LR(0) states are refused", () => {
    const letters = upTo(18);
    const allBut = (n) => letters.filter((other) => other !== n).map((other) => `a${other} r${n}`);
    const rules = letters.map((n) => `r${n}: ${allBut(n).join(" | ")} | b${n}`);
    const grammar = grammarOf([`s: ${letters.map((n) => `r${n}`).join(" | ")}`, ...rules]);
    expect(() => buildAutomaton(grammar)).toThrow(TooManyStatesError);
  });

  test("large states count for more than small ones", () => {
    const levels = upTo(300).map((n) => `r${n}: r${n + 1} | r${n} op r${n + 1}`);
    const grammar = grammarOf(levels);
    expect(() => buildAutomaton(grammar, { maxStates: size(grammar) })).toThrow(TooManyStatesError);
  });

  test("the limit holds while states are split", () => {
    const grammar = grammarOf(["s: a x c | a y d | b x d | b y c", "x: e", "y: e"]);
    expect(() => buildAutomaton(grammar, { maxStates: size(grammar, LALR) })).toThrow(TooManyStatesError);
  });
});
