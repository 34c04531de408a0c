// `ambiguities`: the nodes of the chosen tree that the forest could have built in another way.

import { Production } from "../engine/machine.js";
import { Reader } from "../engine/reader.js";
import { reduceTree } from "../engine/reduce-tree.js";
import { grown, Slot } from "../engine/stack.js";
import { inlineSingle, writeToken, writeTree } from "../tree/buffer.js";
import { documentOf, makeNode } from "../tree/nodes.js";
import type { Ambiguity, ParseOptions, SyntaxNode } from "../types.js";
import type { Chooser } from "./choose.js";
import { Derivation, Leaf, Lexeme, Node, Vertex } from "./forest.js";

/** Another derivation for a node of the forest. */
interface Variation {
  readonly node: number;
  readonly derivation: number;
}

/** An edge that makes a tree. The ambiguities of its helpers and inlined rules count as its own. */
interface Owner {
  readonly edge: number;
  start: number;
  end: number;
  readonly variations: Variation[];
}

/** The ambiguities of a forest that covers a whole text, from start rule `rule`. */
export function ambiguitiesOf(chooser: Chooser, rule: number, options: ParseOptions | undefined): Ambiguity[] {
  return ownersIn(chooser)
    .filter(({ variations }) => variations.length > 0)
    .map(({ edge, start, end, variations }) => {
      let readings: SyntaxNode[] | undefined;
      return {
        start,
        end,
        get readings(): SyntaxNode[] {
          readings ??= [undefined, ...variations].map((variation) =>
            buildReading(chooser, stepsOf(chooser, edge, variation), start, rule, options),
          );
          return readings;
        },
      };
    });
}

/** The owners in the chosen tree, in preorder. */
function ownersIn(chooser: Chooser): Owner[] {
  const { cells, accepting, automaton, start } = chooser.graph;
  const { productions } = automaton.machine;
  const owners: Owner[] = [];
  const open: Owner[] = [];
  /** The owners from this one on have had no token yet. */
  let unstarted = 0;
  let shifted = start;
  // A 0 closes the innermost owner.
  const todo = [cells[accepting + Vertex.Edges]!];
  for (let node = todo.pop(); node !== undefined; node = todo.pop()) {
    if (node === 0) {
      open.pop()!.end = shifted;
      unstarted = Math.min(unstarted, open.length);
      continue;
    }
    const best = chooser.best(node);
    const production = cells[best + Derivation.Production]!;
    const child = cells[best + Derivation.Child]!;
    if (production === Leaf.Token) {
      for (; unstarted < open.length; unstarted++) open[unstarted]!.start = cells[child + Lexeme.Start]!;
      shifted = cells[child + Lexeme.End]!;
      continue;
    }
    const makesTree = productions[production + Production.Node] || productions[production + Production.Wrapper];
    if (cells[node + Node.Key]! < 0 && (makesTree || open.length === 0)) {
      const owner = { edge: node, start: shifted, end: shifted, variations: [] };
      owners.push(owner);
      open.push(owner);
      todo.push(0);
    }
    for (let derivation = node; derivation !== 0; derivation = cells[derivation + Derivation.Other]!) {
      if (derivation !== best) open.at(-1)!.variations.push({ node, derivation });
    }
    const rest = cells[best + Derivation.Rest]!;
    if (rest > 0) todo.push(rest);
    if (child > 0) todo.push(child);
  }
  return owners;
}

/** The edges of the tokens, and the complements of the productions, of a derivation of `edge` in postorder. */
function stepsOf(chooser: Chooser, edge: number, variation: Variation | undefined): number[] {
  const { cells } = chooser.graph;
  const steps: number[] = [];
  const todo = [edge];
  // The variation is taken once, since a cyclic one leads back to its own node.
  let varied = variation?.node;
  for (let node = todo.pop(); node !== undefined; node = todo.pop()) {
    if (node < 0) {
      steps.push(node);
      continue;
    }
    const derivation = node === varied ? variation!.derivation : chooser.best(node);
    if (node === varied) varied = undefined;
    const production = cells[derivation + Derivation.Production]!;
    const child = cells[derivation + Derivation.Child]!;
    const rest = cells[derivation + Derivation.Rest]!;
    if (production === Leaf.Token) {
      steps.push(node);
      continue;
    }
    todo.push(rest > 0 ? rest : ~production);
    if (child > 0) todo.push(child);
  }
  return steps;
}

/** The tree that `steps` make from offset `from` on. */
function buildReading(
  { graph }: Chooser,
  steps: readonly number[],
  from: number,
  rule: number,
  options: ParseOptions | undefined,
): SyntaxNode {
  const { cells, automaton } = graph;
  const { machine } = automaton;
  const { text, file } = graph.reader!;
  const reader = new Reader(machine, text, file);
  const stack = new Int32Array((steps.length + 2) * Slot.Size);
  let buffer: Int32Array = new Int32Array(0);
  let slot = 0;
  let top = 0;
  let shifted = from;
  let ahead = 0;
  steps.forEach((step, index) => {
    while (ahead < index || steps[ahead]! < 0) ahead++;
    const start = ahead < steps.length ? cells[cells[steps[ahead]! + Derivation.Child]! + Lexeme.Start]! : shifted;
    if (top + 2 * machine.room > buffer.length) buffer = grown(buffer, 2 * (top + machine.room));
    slot += Slot.Size;
    stack[slot + Slot.Start] = start;
    stack[slot + Slot.Base] = top;
    if (step < 0) {
      slot -= machine.productions[~step + Production.Length]! * Slot.Size;
      top = reduceTree(reader, ~step, stack, slot, shifted, buffer, top);
    } else {
      const lexeme = cells[step + Derivation.Child]!;
      shifted = cells[lexeme + Lexeme.End]!;
      if (automaton.keepsToken(~cells[step + Node.Key]!)) {
        top = writeToken(buffer, top, cells[lexeme + Lexeme.Terminal]!, start, shifted);
      }
    }
  });
  top = inlineSingle(buffer, 0, top) || writeTree(buffer, 0, top, machine.starts[rule]!, from, shifted);
  reader.placeholders?.settle(buffer);
  return makeNode(documentOf(machine, text, buffer, options), top);
}
