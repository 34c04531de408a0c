// What the convenient ways through a tree cost, each against Patois's own fastest way to do the same work.

import { type SyntaxNode, type Tree, transform } from "@patois/parser";
import { visit } from "@patois/parser/tree";
import { stopwatch } from "../clock.js";
import { useOtherGrammars } from "../other-grammars.js";
import type { Contender, Match, Row } from "../row.js";
import { statementsInput } from "../statements/input.js";
import { patoisStatements } from "../statements/patois.js";
import { mix, type PlainNode, walkNodes, walkPlain } from "../trees.js";

const MEGABYTE = 1_000_000;
/** How much text a sample covers. */
const BATCH_LENGTH = 2 * MEGABYTE;

const SIZES = [
  { size: "1 MB", length: MEGABYTE },
  { size: "10 kB", length: 10_000 },
];

export const walkRows: readonly Row[] = [
  ...SIZES.map(({ size, length }) => ({
    name: `A tree of ${size} walked by fields, against children`,
    target: 1 / 1.5,
    prepare: () => fieldsMatch(length),
  })),
  { name: "A tree of 1 MB walked by transform, against a parse", target: 1 / 3, prepare: transformMatch },
  { name: "A tree of 1 MB walked by visit, against a cursor", target: 1 / 2, prepare: visitMatch },
];

interface Subject {
  readonly text: string;
  readonly plain: PlainNode;
  parse(): Tree;
}

function subjectOf(length: number): Subject {
  useOtherGrammars();
  const { text, tree } = statementsInput(length);
  const parser = patoisStatements();
  return { text, plain: tree, parse: () => parser.parse(text) };
}

/** Times `walk` alone. A tree keeps the nodes that a walk makes, so each run gets a fresh one. */
function walking(name: string, { text, parse }: Subject, walk: (tree: Tree) => number): Contender {
  return {
    name,
    sample() {
      const runs = Math.ceil(BATCH_LENGTH / text.length);
      let ms = 0;
      let result = 0;
      for (let run = 0; run < runs; run++) {
        const tree = parse();
        const elapsed = stopwatch();
        result = walk(tree);
        ms += elapsed();
      }
      return { ms: ms / runs, result };
    },
  };
}

function fieldsMatch(length: number): Match {
  const subject = subjectOf(length);
  return {
    patois: walking("fields", subject, walkFields),
    peers: [walking("children", subject, walkNodes)],
    expected: walkPlain(subject.plain),
  };
}

type Labelled = Tree<string, Record<string, SyntaxNode>>;

/** Does what `walkNodes` does, but reaches every labelled child through `fields`. */
function walkFields(node: SyntaxNode, before = 0): number {
  const { name } = node;
  let digest = mix(before, name, node.start, node.end);
  if (node.kind === "token") return digest;
  const { fields, children } = node as Labelled;
  switch (name) {
    case "binary":
      return walkFields(fields.right!, walkFields(fields.operator!, walkFields(fields.left!, digest)));
    case "assignment":
    case "declaration":
      return walkFields(fields.value!, walkFields(fields.target!, digest));
    case "result":
      return walkFields(fields.value!, digest);
    case "loop":
    case "branch":
      digest = walkFields(fields.body!, walkFields(fields.test!, digest));
      return fields.otherwise ? walkFields(fields.otherwise, digest) : digest;
    default:
      for (const child of children) digest = walkFields(child, digest);
      return digest;
  }
}

function transformMatch(): Match {
  const subject = subjectOf(MEGABYTE);
  const { plain } = subject;
  // The actions add up the lengths of the tokens.
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const measure = (text: string): number => text.length;
  const actions = Object.fromEntries(nodesOf(plain).map(({ name, children }) => [name, children ? sum : measure]));
  const expected = sum(nodesOf(plain).map(({ start, end, children }) => (children ? 0 : end - start)));
  return {
    patois: walking("transform", subject, (tree) => transform<number>(tree, actions)),
    // A parse computes nothing, so it passes the check by reaching the end of the text.
    peers: [walking("parse", subject, (tree) => expected + subject.parse().end - tree.end)],
    expected,
  };
}

/** Both look for the calls, as a lint rule would. */
function visitMatch(): Match {
  const subject = subjectOf(MEGABYTE);
  const calls = nodesOf(subject.plain).filter(({ name }) => name === "call");
  const byVisit = (tree: Tree): number => {
    let digest = 0;
    visit(tree, {
      call(node: Tree) {
        digest = mix(digest, node.name, node.start, node.end);
      },
    });
    return digest;
  };
  const byCursor = (tree: Tree): number => {
    const cursor = tree.cursor();
    let digest = 0;
    do if (cursor.name === "call") digest = mix(digest, cursor.name, cursor.start, cursor.end);
    while (cursor.next());
    return digest;
  };
  return {
    patois: walking("visit", subject, byVisit),
    peers: [walking("cursor", subject, byCursor)],
    expected: calls.reduce((digest, { name, start, end }) => mix(digest, name, start, end), 0),
  };
}

function nodesOf(node: PlainNode): PlainNode[] {
  return [node, ...(node.children ?? []).flatMap(nodesOf)];
}
