import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { createParser, interpret, transform } from "../src/index.js";
import { jsonOf } from "./json-of.js";

const DEPTH = 100_000;

describe.each([
  ["left", "?start: e\ne: inner=e X | X", "x".repeat(DEPTH), DEPTH],
  ["right", "?start: e\ne: X inner=e | X", "x".repeat(DEPTH), DEPTH],
  ["middle", '?start: e\ne: "(" inner=e ")" | X', `${"(".repeat(DEPTH - 1)}x${")".repeat(DEPTH - 1)}`, 1],
])("a tree that nests 100,000 deep at its %s", { timeout: 30_000 }, (_, rules, text, tokens) => {
  const parser = createParser(`${rules}\nX: "x"`);
  const tree = parser.parse(text);
  const depthOf = (json) => {
    let depth = 0;
    for (let node = json; node; node = node.children.find((child) => child.children)) depth++;
    return depth;
  };

  test("prints", () => {
    expect(tree.pretty().split("\n")).toHaveLength(DEPTH + tokens);
    expect(inspect({ tree }, { depth: null }).length).toBeLessThan(100_000);
    expect(tree.value).toBe("x".repeat(tokens));
  });

  test("becomes JSON", () => {
    expect(depthOf(tree.toJSON())).toBe(DEPTH);
    expect(depthOf(JSON.parse(jsonOf(tree)))).toBe(DEPTH);
  });

  test("is walked", () => {
    const actions = { X: () => 0, e: (depths) => Math.max(...depths) + 1 };
    expect([transform(tree, actions), parser.transform(text, actions)]).toEqual([DEPTH, DEPTH]);
    let count = 1;
    for (const cursor = tree.cursor(); cursor.next(); ) count++;
    expect(count).toBe(DEPTH + tokens);
  });

  test("is a clear error for handlers that recurse", () => {
    expect(() => interpret(tree, { e: (node, visit) => visit(node.fields.inner) })).toThrow("recurse too deeply");
  });
});
