import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { commentsOf, edit, nodeAt, select, tokensOf, visit } from "../../src/tools/tree/index.js";
import { damaged, nodesOf, samples, script } from "./samples.js";

const RUNS = { seed: 14, numRuns: 100 };
const joined = (tokens) => tokens.map(({ value }) => value).join("");
const spans = (list) => list.map(({ start, end }) => `${start}-${end}`);

describe.each(samples)("with %s", (_, parser, texts) => {
  const forAll = (check) =>
    fc.assert(
      fc.property(damaged(texts), (text) => {
        check(parser.recover(text), text);
      }),
      RUNS,
    );

  test("the samples are valid", () => {
    for (const text of texts) expect(parser.recover(text).diagnostics).toEqual([]);
  });

  test("the tokens join to the text, and show what recovery skipped", () => {
    forAll(({ tree, skipped }, text) => {
      const tokens = tokensOf(tree);
      expect(joined(tokens)).toBe(text);
      expect(tokens.filter(({ value, start, end }) => value !== text.slice(start, end))).toEqual([]);
      // A fake terminal stays one token, even around skipped text.
      const apart = skipped.filter(
        ({ start, end }) =>
          !tokens.some((token) => token.name === "GROUP_" && token.start <= start && end <= token.end),
      );
      if (!tree.missing) expect(spans(tokens.filter(({ name }) => name === "<skipped>"))).toEqual(spans(apart));
    });
  });

  test("a node's tokens are its text, and a leaf is one token", () => {
    forAll(({ tree }) => {
      for (const node of nodesOf(tree).slice(1)) {
        const tokens = tokensOf(node);
        expect(joined(tokens)).toBe(node.text);
        if (node.kind === "token" && node.name !== "") expect(tokens.map(({ name }) => name)).toEqual([node.name]);
      }
    });
  });

  test("each comment belongs to exactly one node, on the right side of it", () => {
    forAll(({ tree }) => {
      const owned = nodesOf(tree).flatMap((node) => {
        const { leading, trailing, inner } = commentsOf(node);
        expect(leading.every(({ end }) => end <= node.start)).toBe(true);
        expect(trailing.every(({ start }) => start >= node.end)).toBe(true);
        expect(node === tree || inner.every(({ start, end }) => start >= node.start && end <= node.end)).toBe(true);
        return [...leading, ...trailing, ...inner];
      });
      const comments = tokensOf(tree).filter(({ ignored, value }) => ignored && value.trim() !== "");
      expect(owned.sort((a, b) => a.start - b.start)).toEqual(comments);
    });
  });

  test("nodeAt finds the last node in preorder that holds the offset", () => {
    forAll(({ tree }, text) => {
      const nodes = nodesOf(tree);
      for (let step = 0; step < text.length; step++) {
        const offset = (step * 37) % text.length;
        const innermost = nodes.findLast(({ start, end }) => start <= offset && offset < end) ?? tree;
        expect(nodeAt(tree, offset) === innermost).toBe(true);
      }
    });
  });

  test("visit enters and leaves nodes as a recursive walk does", () => {
    forAll(({ tree }) => {
      const nodes = nodesOf(tree);
      const enters = (node) => node.start % 5 !== 4;
      const walk = (node) => [
        nodes.indexOf(node),
        ...(enters(node) ? (node.children ?? []) : []).flatMap(walk),
        ~nodes.indexOf(node),
      ];
      const events = [];
      const visitor = {};
      for (const { name } of nodes) {
        visitor[name] = (node) => events.push(nodes.indexOf(node)) && enters(node);
        visitor[`${name}:exit`] = (node) => events.push(~nodes.indexOf(node));
      }
      visit(tree, visitor);
      expect(events).toEqual(walk(tree));
    });
  });

  test("wrapping every node and replacing every leaf nests as the tree does", () => {
    forAll(({ tree }, text) => {
      const changes = edit(tree);
      for (const node of nodesOf(tree).reverse()) {
        changes.insertAfter(node, "»").insertBefore(node, "«");
        if (node.kind === "token") changes.replace(node, "·");
      }
      const between = (from, to, children) =>
        children
          .map((child, index) => text.slice(children[index - 1]?.end ?? from, child.start) + show(child))
          .join("") + text.slice(children.at(-1)?.end ?? from, to);
      const show = (node) => `«${node.kind === "token" ? "·" : between(node.start, node.end, node.children)}»`;
      expect(changes.toString()).toBe(between(0, text.length, [tree]));
    });
  });
});

// A selector is generated as its text and a naive test. `scope` is the top node or, within `:has()`, the anchor.
const { list } = fc.letrec((tie) => {
  const simple = fc.oneof(
    { maxDepth: 2, depthIdentifier: "selector" },
    fc.constantFrom("name", "args", "body", "left", "value").map((label) => ({
      text: `.${label}`,
      test: (node, top) => node !== top && [node.parent.fields[label]].flat().includes(node),
    })),
    fc.constantFrom("a", "b", "h()").map((text) => ({ text: `[text="${text}"]`, test: (node) => node.text === text })),
    tie("list").map((inner) => ({ text: `:not(${inner.text})`, test: (node, top) => !inner.test(node, top) })),
    tie("chain").map((chain) => ({
      text: `:has(${spell(chain)})`,
      test: (node, top) =>
        nodesOf(node)
          .slice(1)
          .some((below) => ends(chain, below, top, node)),
    })),
  );
  const compound = fc
    .tuple(
      fc.constantFrom("*", "*", "call", "add", "NAME", "let", "function", '"+"'),
      fc.option(simple, { freq: 2 }),
      fc.boolean(),
    )
    .map(([name, extra, isChild]) => ({
      isChild,
      text: name === "*" && extra ? extra.text : name + (extra?.text ?? ""),
      test: (node, top) => (name === "*" || node.name === name) && (!extra || extra.test(node, top)),
    }));
  return {
    chain: fc.array(compound, { minLength: 1, maxLength: 3 }),
    list: fc.array(tie("chain"), { minLength: 1, maxLength: 2 }).map((chains) => ({
      text: chains.map((chain) => spell(chain).replace(/^> /, "")).join(", "),
      test: (node, top) => chains.some((chain) => ends(chain, node, top, undefined)),
    })),
  };
});

function spell(chain) {
  return chain.map(({ isChild, text }) => (isChild ? `> ${text}` : text)).join(" ");
}

/** Whether `chain` ends at `node`, and begins below `anchor` if there is one. */
function ends(chain, node, top, anchor) {
  const { isChild, test } = chain.at(-1);
  if (!test(node, top)) return false;
  if (chain.length === 1) return anchor === undefined || !isChild || node.parent === anchor;
  for (let at = node; at !== top && at.parent !== anchor; at = at.parent) {
    if (ends(chain.slice(0, -1), at.parent, top, anchor)) return true;
    if (isChild) break;
  }
  return false;
}

test("select agrees with a naive matcher", () => {
  const nodes = nodesOf(
    script.parse("fn f(a, b) { let x = a + 1 + g(b, h(), a + b); fn g() { let b = g(h()); } } let a = b;"),
  );
  let matches = 0;
  fc.assert(
    fc.property(list, fc.constantFrom(nodes[0], nodes[1], nodes[5]), (selector, top) => {
      const expected = nodesOf(top).filter((node) => selector.test(node, top));
      if (expected.length > 0) matches++;
      const indices = (found) => found.map((node) => nodes.indexOf(node));
      expect(indices(select(top, selector.text)), selector.text).toEqual(indices(expected));
    }),
    { ...RUNS, numRuns: 1500 },
  );
  expect(matches).toBeGreaterThan(400);
});
