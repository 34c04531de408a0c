// What can be known about a term without matching it.

import { spend } from "../../../../../index.js";
import { always, CharSet, only } from "./char-set.js";
import { Anchor, type Term } from "./syntax.js";

type Width = readonly [min: number, max: number];

/** The fewest and the most code points that `term` can match. */
export function widthOf(term: Term): Width {
  spend(1);
  switch (term.kind) {
    case "char":
    case "set":
      return [1, 1];
    case "anchor":
    case "boundary":
    case "look":
      return [0, 0];
    case "group":
    case "atomic":
    case "reference":
      return widthOf(term.body);
    case "sequence":
      return term.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return term.items.map(widthOf).reduce(either);
    case "conditional":
      return either(widthOf(term.yes), widthOf(term.no));
    case "repeat": {
      const [min, max] = widthOf(term.body);
      // Zero times infinity is no width at all.
      return [min * term.min || 0, max * term.max || 0];
    }
  }
}

function either(a: Width, b: Width): Width {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** The terms that must match next: those of a sequence from `index` on, and then whatever follows that sequence. */
export interface Rest {
  readonly items: readonly Term[];
  readonly index: number;
  /** `undefined` where anything may follow. */
  readonly outer: Rest | undefined;
}

/** Looking no further ahead than this many terms keeps compiling linear. */
const MAX_LOOKAHEAD = 8;
const ANYTHING = new CharSet([-1, -1, -1, -1], always);

/** The guard for a match of `term`, unless that can be empty. Only its `admits` and `meets` are quick. */
export function firstSet(term: Term): CharSet | undefined {
  const openers: CharSet[] = [];
  return collectOpeners(term, openers) ? CharSet.union(openers) : undefined;
}

/** The guard for `rest`, which holds wherever the text has a next character. */
export function followSet(rest: Rest | undefined): CharSet | undefined {
  const openers: CharSet[] = [];
  let left = MAX_LOOKAHEAD;
  for (let part = rest; part !== undefined && left-- > 0; part = part.outer) {
    for (let index = part.index; index < part.items.length; index++) {
      const term = part.items[index]!;
      const isEnd = term.kind === "anchor" && term.anchor !== Anchor.Start && term.anchor !== Anchor.LineStart;
      if (isEnd) openers.push(only(10));
      if (isEnd || collectOpeners(term, openers)) return CharSet.union(openers);
      if (left-- <= 0) return undefined;
    }
  }
  return undefined;
}

/** Returns whether `term` must take one of the openers, so that what follows it cannot come first. */
function collectOpeners(term: Term, openers: CharSet[]): boolean {
  spend(1);
  switch (term.kind) {
    case "char":
    case "set":
      openers.push(term.kind === "char" ? only(term.code) : term.set);
      return true;
    case "anchor":
    case "boundary":
    case "look":
      return false;
    case "reference":
      openers.push(ANYTHING);
      return false;
    case "group":
    case "atomic":
      return collectOpeners(term.body, openers);
    case "sequence":
      return term.items.some((item) => collectOpeners(item, openers));
    case "choice":
    case "conditional": {
      let inEach = true;
      for (const item of term.kind === "choice" ? term.items : [term.yes, term.no]) {
        if (!collectOpeners(item, openers)) inEach = false;
      }
      return inEach;
    }
    case "repeat":
      return collectOpeners(term.body, openers) && term.min > 0;
  }
}

/** Adds the first few terms that every match passes through, in order. */
function collectSpine(term: Term, spine: Term[]): void {
  if (spine.length === MAX_PREFIX) return;
  if (term.kind === "sequence") for (const item of term.items) collectSpine(item, spine);
  else if (term.kind === "group") collectSpine(term.body, spine);
  else spine.push(term);
}

/** Short enough that the host's own search for it takes linear time. */
const MAX_PREFIX = 8;

/** Where a match can start: only at the start of the text, or only at some literal text. */
export function openingOf(term: Term): { anchored: boolean; prefix: string } {
  const terms: Term[] = [];
  collectSpine(term, terms);
  let prefix = "";
  for (const item of terms) {
    if (item.kind !== "char") break;
    prefix += String.fromCharCode(item.code);
  }
  return { anchored: terms[0]?.kind === "anchor" && terms[0].anchor === Anchor.Start, prefix };
}
