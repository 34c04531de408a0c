import { expect, test } from "vitest";
import { outline, parse } from "../../src/languages/python/index.js";

const WORK = "total = first + second * third";

function definitions(node) {
  return node.name === "function_def" ? [node] : (node.children ?? []).flatMap(definitions);
}

function places(node) {
  return [node.name, node.line, node.col, node.kind === "token" ? node.text : node.children.map(places)];
}

test.each([
  ["a plain function", `def f(a):\n  ${WORK}\nx = 1\n`, [true]],
  [
    "methods",
    `class A:\n  @d\n  async def f(s):\n    ${WORK}\n# note\n    ${WORK}\n\n  def g(s): pass\n`,
    [true, false],
  ],
  ["a docstring", `def f():\n  '''One.\ndef g():\n'''\n  ${WORK}`, [true]],
  ["a header of several lines", `def f(a=")",  # (\n b=[\n]) -> \\\n int:\n  ${WORK}\n`, [true]],
  ["a string at the margin", `def f():\n  x = """\n${WORK} \\"""\n"""\n  return x\n`, [true]],
  ["a def in a string", `s = """\ndef f():\n  ${WORK}\n"""\n`, []],
  ["a long body", `x = 1\ndef f():\n${`  ${WORK}\n`.repeat(100)}`, [true]],
  ["a generator", `def f():\n  ${WORK}\n  yield\n`, [false]],
  ["super", `class A:\n  def f(s):\n    ${WORK}\n    super().f()\n`, [true]],
  [
    "long comments and strings",
    `# ${WORK}\n"""${WORK}"""\nx = "${WORK}""a", f"{x}${WORK}"\ndef f():\n  """${WORK}"""\n  ${WORK}`,
    [true],
  ],
  ["a docstring in parts", `def f():\n  "a" "b"\n  ${WORK}\n`, [false]],
  ["brackets that close at the margin", `def f():\n  ${WORK}\n  return [\n1]\n`, [false]],
  ["tabs", `def f():\n\t${WORK}\n`, [false]],
])("an outline of %s expands to the whole tree", (_, text, stubs) => {
  const { tree, expander } = outline(text);
  const found = definitions(tree);
  expect(tree.source.text).toBe(text);
  const others = (root) => root.fields.statements.filter((node) => definitions(node).length === 0).map(places);
  expect(others(tree)).toEqual(others(parse(text)));
  expect(found.map((node) => expander(node) !== undefined)).toEqual(stubs);
  expect(found.map((node) => places((expander(node)?.() ?? node).fields.body))).toEqual(
    definitions(parse(text)).map((node) => places(node.fields.body)),
  );
});
