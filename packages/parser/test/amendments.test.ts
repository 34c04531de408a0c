import { expect, test } from "vitest";
import { createParser } from "../src/index.js";
import { drawDiagram } from "../src/tools/diagram/index.js";
import { GrammarNavigator, grammarSymbols } from "../src/tools/editor/notation.js";
import { reports } from "./reports.js";

const FILES = {
  base: `block: "{" _list{stmt}? "}"
_list{x}: x+
?stmt: "go" NAME -> go | LET NAME -> let | block | sum
?sum: sum "+" sum | NUM
NAME: /[a-z]+/
LET: "let"
PLUS: "+"
NUM: DIGIT+
DIGIT: /[0-9]/
%left "+"
%name stmt "a statement"`,
  loops: '%import "base" (block, stmt)\n%extend stmt: "loop" body -> loop\nbody: block\n%name stmt "a command"',
};
const resolve = (file) => (file in FILES ? { file, text: FILES[file] } : undefined);
const using = (names, rest) => `%import "base" (block, ${names})\nstart: block\n%ignore " "\n${rest}`;
const show = (node) => (node.kind === "token" ? node.value : `(${[node.name, ...node.children.map(show)].join(" ")})`);

test.each([
  [
    "stmt",
    '%extend stmt: "stop" -> stop\n  | "wait" -> wait',
    "{ go a { stop wait } }",
    "(go a) (block (stop) (wait))",
  ],
  ["stmt", "%extend stmt: NAME\nNAME: /[A-Z]/", "{ A go a }", "A (go a)"],
  ["stmt", "%override stmt: W\nW: /[a-z]+/", "{ go let }", "(stmt go) (stmt let)"],
  ["stmt", '%extend stmt: "b" -> b\n%override ?stmt: "a" -> a', "{ a b }", "(a) (b)"],
  ["_list", '%override _list{item}: item ("," item)*', "{ 1, 2 }", "1 2"],
  ["_list", '%extend _list{x}: "!" x', "{ ! 1 }", "1"],
  ["DIGIT", '%extend DIGIT: "_"', "{ 1_0 }", "1_0"],
  ["NUM", "%override NUM: /#[0-9]/", "{ #1 + #2 }", "(sum #1 #2)"],
  ["PLUS", '%extend PLUS: "&"', "{ 1 & 2 + 3 }", "(sum (sum 1 2) 3)"],
  ["LET", '%extend LET: "var"', "{ var a let b }", "(let var a) (let let b)"],
])("imported rules see the change: %s, %j", (names, rest, input, tree) => {
  const parser = createParser(using(names, rest), { resolve });
  expect(parser.warnings).toEqual([]);
  expect(show(parser.parse(input))).toBe(`(start (block ${tree}))`);
});

test("an extended keyword is still reserved, and so is its new word", () => {
  const { parse } = createParser(using("LET", '%extend LET: "var"'), { resolve });
  for (const input of ["{ go let }", "{ go var }", "{ vara }"]) expect(() => parse(input)).toThrow();
});

test("an imported grammar's amendments and names hold, and its importer's come after them", () => {
  const grammar = '%import "loops" (block, stmt)\nstart: block\n%extend stmt: "stop" -> stop\n%ignore " "';
  const parser = createParser(grammar, { resolve });
  expect(show(parser.parse("{ loop { stop } }"))).toBe("(start (block (loop (body (block (stop))))))");
  expect(parser.tables.displayNames.map(({ name }) => name)).toEqual(["a command"]);
});

test("a grammar can extend its own rule", () => {
  expect(show(createParser("start: A\n%extend start: A A\nA: /a/").parse("aa"))).toBe("(start a a)");
});

test.each([
  ["stmt", '%extend stmtt: "x"', "did you mean 'stmt'?"],
  ["stmt", '%override unheard: "x"', "there is no 'unheard' to override"],
  ["stmt", '%extend sum: "x"', "add it to the %import of 'base'"],
  ["stmt", '%extend stmt: "x" NUM', "'NUM' is not imported"],
  ["stmt", '%override stmt: "x"\n%override stmt: "y"', "overridden twice"],
  ["stmt", "%extend stmt{x}: x", "'stmt' has no parameters"],
  ["stmt", '%extend ?block: "x"', "cannot add '?'"],
  ["stmt", '%extend stmt "x"', "%extend takes a definition"],
  ["stmt", 'stmt: "x"', "%extend or %override"],
  ["_list", "%extend _list{y}: y", "write '%extend _list{x}:'"],
  ["LET", '%extend LET: "var" -> -', "keeps the mode changes"],
])("misuse is explained: %s, %j", (names, rest, text) => {
  const [{ message, hints }] = reports(using(names, rest), { resolve });
  expect([message, ...hints].join("\n")).toContain(text);
});

test("a diagram shows what was added, and the priority", () => {
  const page = drawDiagram(using("stmt", '%extend stmt.2: "stop"'), { resolve });
  for (const text of ["%extend stmt.2:", "priority 2", "a statement"]) expect(page).toContain(text);
});

test("the editor knows the new forms", () => {
  const text = "%extend t{x}.-2: x\n%override A.1: B -> m\n%highlight keyword A";
  const words = grammarSymbols(text).map(({ text, kind, defines }) => `${text} ${kind}${defines ? "!" : ""}`);
  expect(words.join(", ")).toBe(
    "%extend directive, t rule, x parameter!, -2 number, x parameter, " +
      "%override directive, A terminal, 1 number, B terminal, -> operator, m mode, " +
      "%highlight directive, keyword builtin, A terminal",
  );
});

test("an amended name leads to its definition, and is renamed with it", () => {
  const navigator = new GrammarNavigator({ file: "loops", text: FILES.loops }, resolve);
  const offset = FILES.loops.indexOf("stmt:");
  expect(navigator.definitions(offset).map(({ file, line }) => [file, line])).toEqual([["base", 3]]);
  expect(navigator.rename(offset, "statement").spans).toHaveLength(6);
});
