import { expect, test } from "vitest";
import { loadParser } from "../../src/runtime/index.js";
import places from "./fixtures/places-v1.json" with { type: "json" };
import tables from "./fixtures/tables-v1.json" with { type: "json" };
import { show } from "./support.js";

// The stored grammar has keywords, labels, aliases, two modes and a RegExp terminal.
test("tables of version 1 load, and the methods need no `this`", () => {
  const { parse } = loadParser(tables);
  const tree = parse("let a = f() + < b >;");
  expect(show(tree)).toBe('(start NAME:a (add (call CALL:f) "+":+ (text OPEN:< TEXT: b )))');
  expect(tree.fields.value[0].fields.op.value).toBe("+");
  expect(() => parse("let let = a;")).toThrow("is a keyword");
});

// start: name=NAME "(" arguments=NAME* ")" result=NAME?
test("tables of version 1 give the fields that have a fixed place, and the others", () => {
  const values = (text) => {
    const { name, arguments: list, result } = loadParser(places).parse(text).fields;
    return [name.value, list.map(({ value }) => value), result?.value];
  };
  expect(values("f() r")).toEqual(["f", [], "r"]);
  expect(values("f(a b) r")).toEqual(["f", ["a", "b"], "r"]);
  expect(values("f(a)")).toEqual(["f", ["a"], undefined]);
});
