import { describe, expect, test } from "vitest";
import { createParser, transform } from "../../src/index.js";
import { createLarkParser } from "../../src/lark.js";

const lists = createParser(`
  start: items=_item*
  _item: WORD | list | gap
  list: "(" items=_item* ")"
  gap: "<" nothing ">"
  nothing:
  WORD: /[a-z]+/
  %ignore " "
`);
const TEXT = "a (b () (c < >) d) e";

function preorder(node, depth = 0) {
  return [{ node, depth }, ...(node.children ?? []).flatMap((child) => preorder(child, depth + 1))];
}

test("a node's parent is the very tree that holds it", () => {
  const tree = lists.parse(TEXT);
  expect(tree.parent).toBeUndefined();
  for (const { node } of preorder(tree)) {
    expect(node.missing).toBe(false);
    for (const child of node.children ?? []) expect(child.parent).toBe(node);
  }
  expect(lists.tokenize("a")[0].parent).toBeUndefined();
});

describe("a cursor", () => {
  test.each([1, 2, 3, 5])("gives depths, and the nodes of `children` when asked at every %i", (stride) => {
    const tree = lists.parse(TEXT);
    const cursor = tree.cursor();
    const seen = [];
    do seen.push({ depth: cursor.depth, node: seen.length % stride === 0 ? cursor.node : undefined });
    while (cursor.next());
    const expected = preorder(tree);
    expect(seen.map(({ depth }) => depth)).toEqual(expected.map(({ depth }) => depth));
    for (let i = 0; i < seen.length; i += stride) expect(seen[i].node).toBe(expected[i].node);
  });

  test("skips children, and stays inside the tree where it began", () => {
    const list = lists.parse(TEXT).children[1];
    const cursor = list.cursor();
    expect([cursor.skip(), cursor.depth]).toEqual([false, 0]);
    expect(cursor.node).toBe(list);
    cursor.next();
    const texts = [];
    do texts.push(cursor.node.text);
    while (cursor.skip());
    expect(texts).toEqual(["b", "()", "(c < >)", "d"]);
    expect([cursor.depth, cursor.node.text]).toEqual([1, "d"]);
  });

  test("finds a node, and the way back, at any depth", () => {
    const depth = 100_000;
    const tree = lists.parse(`${"(".repeat(depth)}x${")".repeat(depth)}`);
    const cursor = tree.cursor();
    while (cursor.next());
    expect(cursor.depth).toBe(depth + 1);
    let { node } = cursor;
    for (let level = cursor.depth; level > 0; level--) node = node.parent;
    expect(node === tree).toBe(true);
  });
});

test("`fields` is a plain object that keeps its identity, however many labels there are", () => {
  const labels = Array.from({ length: 70 }, (_, index) => `label${index}`);
  const parser = createParser(`start: ${labels.map((label) => `${label}=X`).join(" ")}\nX: "x"`);
  const tree = parser.parse("x".repeat(labels.length));
  expect(tree.fields).toBe(tree.fields);
  expect(Object.getPrototypeOf(tree.fields)).toBe(Object.prototype);
  expect(Object.keys(tree.fields)).toEqual(labels);
  for (const [index, label] of labels.entries()) expect({ ...tree.fields }[label]).toBe(tree.children[index]);
});

describe("transform", () => {
  const placeholders = createLarkParser('start: pair+\npair: "<" [A] none [B] ">"\nnone:\nA: "a"\nB: "b"\n%ignore " "');
  const copy = ({ kind, name, start, end, value, children }) => {
    return { kind, name, start, end, value, children: children?.map(copy) };
  };

  test.each([
    [lists, ""],
    [lists, TEXT],
    [placeholders, "<  > < a > <  b > <a b>"],
  ])("gives the same calls for every node as for a plain copy of it: %#", (parser, text) => {
    const nodes = preorder(parser.parse(text)).map(({ node }) => node);
    const callsOf = (root) => {
      const calls = [];
      const actions = nodes.map(({ name }) => [name, (...given) => calls.push([name, ...given])]);
      transform(root, Object.fromEntries(actions));
      return calls;
    };
    // The first tree is fresh, so nothing has made its nodes yet.
    expect(callsOf(parser.parse(text))).toEqual(callsOf(copy(nodes[0])));
    for (const node of nodes) expect(callsOf(node)).toEqual(callsOf(copy(node)));
  });
});
