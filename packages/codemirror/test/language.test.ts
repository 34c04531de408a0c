// @vitest-environment happy-dom

import { CompletionContext } from "@codemirror/autocomplete";
import { foldable, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { forceLinting, forEachDiagnostic } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { createParser } from "@patois/parser";
import { parser as python } from "@patois/parser/python";
import { afterEach, expect, test, vi } from "vitest";
import { patoisLanguage } from "../src/index.js";

const parser = createParser(`
  start: item*
  item: "let" NAME "=" value ";"
  ?value: NAME | NUMBER | "[" value* "]" -> list
  NAME: /[a-zé]+/
  NUMBER: /[0-9]+/
  %ignore /\\s+/
`);
const style = (name) => syntaxHighlighting(HighlightStyle.define([{ tag: tags.number, class: name }]));
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

let view: EditorView;
afterEach(() => view?.destroy());

function open(doc, ...extensions) {
  view = new EditorView({ doc, extensions, parent: document.body });
}

const texts = (selector) => [...view.dom.querySelectorAll(selector)].map((node) => node.textContent);

function problems() {
  const found = [];
  forceLinting(view);
  forEachDiagnostic(view.state, ({ message }, from, to) => found.push([view.state.sliceDoc(from, to), message]));
  return found;
}

async function offered(language, doc, explicit = true) {
  const state = EditorState.create({ doc, extensions: language });
  const [source] = state.languageDataAt("autocomplete", doc.length);
  return (await source(new CompletionContext(state, doc.length, explicit)))?.options.map(({ label }) => label);
}

function folded(state, number) {
  const line = state.doc.line(number);
  const range = foldable(state, line.from, line.to);
  return range && state.sliceDoc(range.from, range.to);
}

test("colours follow edits, errors and a change of theme", async () => {
  const theme = new Compartment();
  open("let a = 1;", patoisLanguage(parser), theme.of(style("light")));
  await eventually(() => texts(".light")).toEqual(["1"]);
  view.dispatch({ changes: { from: 0, insert: "let = 22; " } });
  await eventually(() => texts(".light")).toEqual(["22", "1"]);
  view.dispatch({ effects: theme.reconfigure(style("dark")) });
  await eventually(() => texts(".dark")).toEqual(["22", "1"]);
});

test("colours need no theme", async () => {
  open("let a = 1;", patoisLanguage(parser));
  await eventually(() => texts(".cm-line span")).toEqual(["let", "1"]);
});

test("only the visible range is asked for", async () => {
  const highlight = vi.fn(async () => []);
  open("let a = 1;\n".repeat(20_000), patoisLanguage({ highlight }));
  await eventually(() => highlight.mock.calls.length).toBeGreaterThan(0);
  expect(highlight.mock.calls[0][1].to).toBeLessThan(20_000);
});

test("an answer about an older text is dropped", async () => {
  const answers = [];
  open("12", patoisLanguage({ highlight: () => new Promise((resolve) => answers.push(resolve)) }), style("n"));
  await eventually(() => answers.length).toBeGreaterThan(0);
  const old = answers.length;
  view.dispatch({ changes: { from: 2, insert: "3" } });
  for (const answer of answers) answer([{ start: 0, end: 2, kind: "number" }]);
  await eventually(() => answers.length).toBeGreaterThan(old);
  expect(texts(".n")).toEqual([]);
});

test("a service's failure goes to the editor's exception sink", async () => {
  const errors = [];
  const sink = EditorView.exceptionSink.of((error) => errors.push(error.message));
  open("", patoisLanguage({ highlight: () => Promise.reject(new Error("gone")) }), sink);
  await eventually(() => errors).toContain("gone");
});

test("shows every syntax error, and checks only a text that has none", async () => {
  const check = vi.fn(() => [
    { span: { start: 4, end: 5 }, severity: "warning", message: "unused", hints: ["drop it"] },
  ]);
  open("let a = 1 2; let b = 3 4;", patoisLanguage(parser, { check }));
  await eventually(() => problems().map(([text]) => text)).toEqual(["2", "4"]);
  expect(check).not.toHaveBeenCalled();
  view.dispatch({ changes: { from: 9, to: view.state.doc.length, insert: ";" } });
  await eventually(problems).toEqual([["a", "unused\ndrop it"]]);
});

test("a check may throw its diagnostics", async () => {
  open("let a = 1;", patoisLanguage(parser, { check: (text) => createParser('start: "let a = 2;"').parse(text) }));
  await eventually(problems).toHaveLength(1);
});

test("completes keywords, the host's names and the text's, where they fit", async () => {
  const language = patoisLanguage(parser, { names: new Set(["price", "été"]).values() });
  expect(await offered(language, "l")).toEqual(["let"]);
  expect(await offered(language, "let pi = p", false)).toEqual(["pi", "price"]);
  expect(await offered(language, "let a = é", false)).toEqual(["été"]);
  expect(await offered(language, "let a = ", false)).toBeUndefined();
  expect(await offered(language, "let", false)).toBeUndefined();
  expect(await offered(patoisLanguage(parser, { names: (_, at) => ["x".repeat(at)] }), "let x")).toEqual(["xxxxx"]);
});

test("folds leave the closing bracket and the next statement in sight", () => {
  const list = EditorState.create({ doc: "let a = [\n[\n1\n]\n];", extensions: patoisLanguage(parser) });
  expect([2, 3].map((line) => folded(list, line))).toEqual(["\n1\n", null]);
  const block = EditorState.create({ doc: "def f():\n  g()\n\nx = 1\n", extensions: patoisLanguage(python) });
  expect(folded(block, 1)).toBe("\n  g()");
});

test("a service's folds move with the text", async () => {
  open("[\n1\n]", patoisLanguage({ folds: async () => [{ start: 0, end: 5 }] }));
  await eventually(() => folded(view.state, 1)).toBe("\n1\n");
  expect(folded(view.state.update({ changes: { from: 0, insert: "\n" } }).state, 2)).toBe("\n1\n");
});

test.each([undefined, "start: A", { parse() {} }])("refuses %j, which is no parser", (value) => {
  expect(() => patoisLanguage(value)).toThrow("needs a parser");
});
