import fc from "fast-check";
import { expect, test } from "vitest";
import { createParser, GrammarError } from "../src/index.js";

const RULES = ["start", "p", "_q", "r"];
const HEADS = ["start", "p", "_q", "?r"];
// A symbol always has the same label, or a text could be read with either of two.
const LABEL_OF = { a: "u", b: "v", c: "w", d: "w", p: "x", _q: "y", r: "z" };
const LABELS = [..."uvwxyz"];
const LETTERS = [..."abcdefgh"];
const COUNTS = { "": [1, 1], "?": [0, 1], "*": [0, 3], "+": [1, 3], " ~ 2..3": [2, 3] };

const letter = fc.constantFrom(...LETTERS);
const { item } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    letter,
    letter,
    fc.constantFrom(...RULES),
    fc.record({
      options: fc.array(fc.array(tie("item"), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
      suffix: fc.constantFrom(...Object.keys(COUNTS)),
    }),
  ),
}));
// The first alternative names no rule, so that every derivation can end.
const body = fc
  .tuple(
    fc.array(letter, { maxLength: 2 }),
    fc.array(fc.array(item, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 }),
  )
  .map(([base, others]) => [base, ...others]);

const writeOptions = (options) => options.map((items) => items.map(write).join(" ")).join(" | ");
function write(part) {
  if (typeof part !== "string") return `(${writeOptions(part.options)})${part.suffix}`;
  return (LABEL_OF[part] ? `${LABEL_OF[part]}=` : "") + (RULES.includes(part) ? part : part.toUpperCase());
}

/** The children that a random derivation of `part` gives: each a `letter`, or a `rule` with `children`. */
function derive(part, bodies, depth, below) {
  const all = (items) => items.flatMap((each) => derive(each, bodies, depth + 1, below));
  const labelled = (child, own = []) => ({
    ...child,
    labels: LABELS.filter((x) => x === LABEL_OF[part] || own.includes(x)),
  });
  if (LETTERS.includes(part)) return [labelled({ letter: part })];
  if (RULES.includes(part)) {
    const options = bodies[RULES.indexOf(part)];
    const children = all(options[depth > 4 ? 0 : below(options.length)]);
    if (part === "_q") return children.map((child) => labelled(child, child.labels));
    return [labelled(part === "r" && children.length === 1 ? children[0] : { rule: part, children })];
  }
  const [min, max] = COUNTS[part.suffix];
  const length = min + below(max - min + 1);
  return Array.from({ length }, () => all(part.options[below(part.options.length)])).flat();
}

const textOf = (tree) => tree.letter ?? tree.children.map(textOf).join("");
function plain(node, fields = {}) {
  const labels = LABELS.filter((label) => [fields[label]].flat().includes(node));
  if (node.kind === "token") return { letter: node.value, labels };
  return { rule: node.name, children: node.children.map((child) => plain(child, node.fields)), labels };
}

function withoutConflicts(grammar) {
  try {
    const parser = createParser(grammar);
    return parser.warnings.some(({ code }) => code.endsWith("conflict")) ? undefined : parser;
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

test("a sentence of a random grammar without conflicts parses to the tree and fields that it was derived by", () => {
  const terminals = LETTERS.map((each) => `${each.toUpperCase()}: "${each}"`);
  const sentences = new Set();
  fc.assert(
    fc.property(fc.tuple(body, body, body, body), fc.infiniteStream(fc.noBias(fc.nat())), (bodies, numbers) => {
      const grammar = [...bodies.map((each, n) => `${HEADS[n]}: ${writeOptions(each)}`), ...terminals].join("\n");
      const parser = withoutConflicts(grammar);
      for (let count = 0; parser !== undefined && count < 20; count++) {
        const [tree] = derive("start", bodies, 0, (limit) => numbers.next().value % limit);
        sentences.add(textOf(tree));
        expect(plain(parser.parse(textOf(tree))), grammar).toEqual(tree);
      }
    }),
    { seed: 5, numRuns: 150 },
  );
  expect(sentences.size).toBeGreaterThan(100);
}, 30_000);
