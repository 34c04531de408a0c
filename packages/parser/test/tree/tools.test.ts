import { fileURLToPath } from "node:url";
import { PatoisError } from "@patois/lexer";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { createParser } from "../../src/index.js";
import { parse as parsePython } from "../../src/languages/python/index.js";
import { commentsOf, edit, nodeAt, select, tokensOf, visit } from "../../src/tools/tree/index.js";
import { parse as parseReleased } from "../fixtures/lists-v1.generated.js";
import { fakes, lark, modes, nodesOf, outline, script } from "./samples.js";

const show = (tokens) => tokens.map(({ name, value, ignored }) => (ignored ? `~${value}` : value || name)).join("|");

describe("tokensOf", () => {
  test("lists ignored and dropped tokens", () => {
    expect(tokensOf(script.parse("let a=1;//b")).slice(0, 2)).toEqual([
      { name: '"let"', value: "let", start: 0, end: 3, ignored: false },
      { name: "SPACE", value: " ", start: 3, end: 4, ignored: true },
    ]);
    expect(show(tokensOf(parseReleased(" (a) ")))).toBe("~ |(|a|)|~ ");
  });

  test("gives what the parser read, in its mode and its context", () => {
    expect(show(tokensOf(modes.parse("'#a{b #c\n}' #d")))).toBe("'|#a|{|b|~ |~#c|~\n|}|'|~ |~#d");
    const parser = createParser('start: DOC? W+\nDOC: /#\\w/\nW: /\\w/\n%ignore " " DOC');
    expect(show(tokensOf(parser.parse("#a b #c")))).toBe("#a|~ |b|~ |~#c");
  });

  test("reads from the start rule that was asked for", () => {
    expect(show(tokensOf(parsePython("a #b", { start: "eval" })))).toBe("a|_NEWLINE|~ |~#b");
  });

  test("keeps a fake terminal whole", () => {
    expect(tokensOf(fakes.parse("(a {b}){c{d}}")).map(({ name }) => name)).toEqual(["GROUP_", "NOTE_"]);
  });

  test("gives a token without text to the nodes that hold it, and no others", () => {
    const [a, b, c] = select(outline.parse("a\n b\nc"), "item");
    expect(show(tokensOf(a))).toBe("a|_NEWLINE|~\n |_INDENT|b|_NEWLINE|_DEDENT");
    expect(show(tokensOf(b))).toBe("b|_NEWLINE");
    expect(show(tokensOf(c.fields.head))).toBe("c");
    expect(show(tokensOf(lark.parse("a(\n)\n b\n")))).toBe("a|(|~\n|)|\n |_INDENT|b|\n|_DEDENT");
  });

  test("shows what recovery skipped and made up", () => {
    expect(show(tokensOf(script.recover("let a=1 //b").tree))).toBe('let|~ |a|=|1|";"|~ |~//b');
    expect(tokensOf(script.recover("let a=1;$").tree).at(-1)).toEqual({
      name: "<skipped>",
      value: "$",
      start: 8,
      end: 9,
      ignored: false,
    });
  });

  test("takes a root that is one token, and a token that is in no tree", () => {
    const root = createParser('?start: W\nW: /\\w/\n%ignore " " "#"').parse(" a#");
    expect(show(tokensOf(root))).toBe("~ |a|~#");
    expect(show(commentsOf(root).inner)).toBe("~#");
    const [first, second] = script.tokenize("let a=1;//b");
    expect([show(tokensOf(first)), show(tokensOf(second)), commentsOf(first).inner]).toEqual(["let", "a", []]);
  });
});

test.each([
  [script, "/*a*/ let x = 1; /*b*/ //c\n//d\nlet y = 2;", "let leading /*a*/, let trailing /*b*/ //c, let leading //d"],
  [script, "let x = /*a*/ 1 + 2 /*b*/;", "add leading /*a*/, add trailing /*b*/"],
  [script, "let x = f(1, //a\n2\n//b\n);", "call inner //b, INT leading //a"],
  [script, "fn f() { //a\n}\n//b", "start inner //b, function inner //a"],
  [script, "let x = 1; /*a\n*/ /*b*/ let y = 2;", "let trailing /*a\n*/, let leading /*b*/"],
  [script, "//a", "start inner //a"],
  [outline, "a #b\n #c\n d\n#e\nf", "W trailing #b, item leading #c, item leading #e"],
  [lark, "#a\nb #c\nd\n", "item leading #a, NAME trailing #c"],
])("commentsOf places comments: %#", (parser, text, expected) => {
  const found = nodesOf(parser.parse(text)).flatMap((node) =>
    Object.entries(commentsOf(node))
      .filter(([, comments]) => comments.length > 0)
      .map(([side, comments]) => [node.name, side, ...comments.map(({ value }) => value)].join(" ")),
  );
  expect(found.join(", ")).toBe(expected);
});

describe("visit", () => {
  const tree = script.parse("let a = f(g(1));");

  test.each([
    ["cal", "the handler 'cal' names no node of this grammar; did you mean 'call'?"],
    ["cal:exit", "did you mean 'call:exit'?"],
    ["call:leave", "did you mean 'call:exit'?"],
    ["+", `did you mean '"+"'?`],
  ])("refuses the name %s", (name, message) => {
    expect(() => visit(tree, { [name]() {} })).toThrow(message);
  });

  test("takes a class instance, with state and other methods", () => {
    class Calls {
      names = [];
      call(node) {
        this.note(node.fields.callee);
      }
      note(token) {
        this.names.push(token.value);
      }
    }
    const calls = new (class extends Calls {})();
    visit(tree, calls);
    expect(calls.names).toEqual(["f", "g"]);
  });

  test("needs a node", () => {
    expect(() => visit(script.recover(""), {})).toThrow("visit needs a node from parse or recover, got object");
  });
});

test.each([
  ["let > cal", "selector:1:7: error: unknown name 'cal' in a selector", "did you mean 'call'?"],
  ["call:not(.calee)", "1:11: error: unknown label 'calee'", "did you mean 'callee'?"],
  ["call > callee", "1:8: error: unknown name 'callee'", "did you mean '.callee'?"],
  ['[txt="a"]', "1:2: error: unknown attribute 'txt'", "did you mean 'text'?"],
  [":is(call)", "1:2: error: unknown pseudo-class 'is'", "use has or not"],
  ["call:has(INT", "1:13", "expected ')', found the end of the selector"],
  ["call,", "1:6", "expected a name"],
  ["call)", "1:5", "expected ',', '>' or the end of the selector"],
  [":not(".repeat(5000), "1:502", "at most 100 levels"],
])("select refuses a bad selector: %#", (selector, ...parts) => {
  const attempt = () => select(script.parse(""), selector);
  for (const part of [PatoisError, ...parts]) expect(attempt).toThrow(part);
});

test("select follows a path of labels, and reads either kind of quotes", () => {
  const tree = script.parse("let a = f(g(1), b + c);");
  const texts = (selector) => select(tree, selector).map(({ text }) => text);
  expect(texts(".args.callee")).toEqual(["g"]);
  expect(texts(`'+', [ text = 'g(1)' ]>*`)).toEqual(["g", "1", "+"]);
});

test("nodeAt stays within the node that it is given", () => {
  const tree = script.parse(" let a = b; ");
  const [statement] = tree.children;
  expect([0, 1, 5, 11, 12, 13, -1].map((offset) => nodeAt(tree, offset)?.name)).toEqual([
    "start",
    "let",
    "NAME",
    "start",
    "start",
    undefined,
    undefined,
  ]);
  expect(nodeAt(statement, 0)).toBeUndefined();
});

describe("edit", () => {
  const tree = script.parse("\uFEFF// é\r\nlet a  = f(b,c) ;\t");
  const [call, f, b, c] = select(tree, "call, call > *");

  test("leaves the other text as it is", () => {
    const changes = edit(tree).replace(b, "$&").remove(c).insertBefore(call, "1").insertBefore(call, "+");
    expect(changes.insertAfter(f, "n").toString()).toBe("\uFEFF// é\r\nlet a  = 1+fn($&,) ;\t");
  });

  test.each([
    [(changes) => changes.replace(call, "x"), (changes) => changes.remove(b)],
    [(changes) => changes.remove(f), (changes) => changes.replace(call, "x")],
    [(changes) => changes.remove(b), (changes) => changes.remove(b)],
    [(changes) => changes.remove(call), (changes) => changes.insertAfter(b, "x")],
    [(changes) => changes.insertBefore(b, "x"), (changes) => changes.remove(call)],
  ])("refuses an overlap, and keeps the earlier edit: %#", (first, second) => {
    const changes = first(edit(tree));
    const before = changes.toString();
    expect(() => second(changes)).toThrow(/2:\d+: error: this edit of \w+ overlaps an earlier edit/);
    expect(changes.toString()).toBe(before);
  });

  test("refuses a node of another text", () => {
    expect(() => edit(tree).remove(script.parse(""))).toThrow("another text");
  });
});

test("every tool takes a tree of any depth, and can be called on each of its nodes", () => {
  const depth = 30_000;
  const tree = script.parse(`let a = ${"f(/**/".repeat(depth)}1${")".repeat(depth)};`);
  const changes = edit(tree);
  let found = 0;
  visit(tree, {
    "call:exit"(node) {
      const { callee } = node.fields;
      found += commentsOf(node).leading.length + tokensOf(callee).length + Number(nodeAt(tree, node.start) === callee);
      changes.replace(callee, "g");
    },
  });
  expect(found).toBe(3 * depth - 1);
  expect(changes.toString()).toBe(tree.text.replaceAll("f", "g"));
  expect(select(tree, "let call:has(INT) > .callee").length).toBe(depth);
});

test("generated types check names and narrow nodes", () => {
  const file = fileURLToPath(new URL("../fixtures/tree-types.ts", import.meta.url));
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], target: ts.ScriptTarget.ES2023 };
  const resolution = { module: ts.ModuleKind.NodeNext, customConditions: ["@patois/source"] };
  const program = ts.createProgram([file], { ...options, ...resolution });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
}, 60_000);
