// Flattens a derivation into its tokens.

import type { Datum } from "./data.js";
import type { Item } from "./derive.js";
import { ABSENT } from "./productions.js";

/** A token of the text to be. */
export interface Word {
  readonly terminal: number;
  /** The token in the data, or for one that the data does not keep, the tree whose production has it. */
  readonly node: Datum;
  /** `whole` is the first token of a fake terminal, and stands for its text. The others are `covered`. */
  readonly role: "kept" | "dropped" | "whole" | "covered";
}

/** The tokens of `derivation`, which derives the children of `top`. */
export function wordsOf(derivation: Item, top: Datum): Word[] {
  // Items point backwards, so the tokens come last first.
  const words: Word[] = [];
  const pending: [Item, Datum][] = [[derivation, top]];
  while (pending.length > 0) {
    const [{ previous, move, inner, depth, position }, node] = pending.pop()!;
    if (previous === undefined) continue;
    pending.push([previous, node]);
    const { symbol: terminal, kept } = move!.edge;
    const child = node.children[position - 1]!;
    if (inner) pending.push([inner, depth === 0 ? node : depth === 1 ? child : child.children[0]!]);
    else if (!kept) words.push({ terminal, node, role: node.value === undefined ? "dropped" : "covered" });
    else if (terminal !== ABSENT) words.push({ terminal, node: child, role: "kept" });
  }
  return words
    .reverse()
    .map((word, i) =>
      word.role === "covered" && words[i - 1]?.node !== word.node ? { ...word, role: "whole" } : word,
    );
}
