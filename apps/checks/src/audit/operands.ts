// Chooses what to run an operation on. Small values show which types it takes, and large ones then replace them.

import type { Kind, Operation, Trial } from "./subject.js";

/** Types that an operation takes together. */
export interface Signature {
  readonly kinds: readonly Kind[];
  readonly trial: Trial;
}

/** An operand's source text. */
export interface Operand {
  readonly source: string;
  readonly isFresh: boolean;
}

const MAX_ARGUMENTS = 3;

function extend(lists: readonly (readonly Kind[])[], kinds: readonly Kind[]): Kind[][] {
  return lists.flatMap((list) => kinds.map((kind) => [...list, kind]));
}

/** Few signatures, but enough to have each type in each place, and each type twice in a row. */
function cover(signatures: readonly Signature[]): Signature[] {
  const seen = new Set<string>();
  const repeats = ({ kinds }: Signature): number => Number(kinds.length > 1 && kinds.at(-1) === kinds.at(-2));
  const rank = (signature: Signature): number => 2 * Number(signature.trial.outcome === "value") + repeats(signature);
  return signatures
    .toSorted((a, b) => rank(b) - rank(a))
    .filter(({ kinds, trial }) => {
      const before = seen.size;
      for (const [place, kind] of kinds.entries()) seen.add(`${place} ${kind.small}`);
      return seen.size > before || (kinds.length === 0 && trial.outcome === "value");
    });
}

/** The signatures of `operation`, found by trying small operands of each kind. */
export function signaturesOf(
  { form, receiver }: Operation,
  kinds: readonly Kind[],
  attempt: (operands: readonly string[]) => Trial,
): Signature[] {
  const tryOut = (list: readonly Kind[]): Signature => ({
    kinds: list,
    trial: attempt(list.map(({ small }) => small)),
  });
  const taken = (lists: readonly (readonly Kind[])[]): Signature[] =>
    cover(lists.map(tryOut).filter(({ trial }) => trial.outcome === "value" || trial.outcome === "error"));

  let lists: (readonly Kind[])[] = [receiver === undefined ? [] : [receiver]];
  if (!form.includes("$*")) {
    while (form.includes(`$${lists[0]!.length}`)) lists = extend(lists, kinds);
    return taken(lists);
  }
  const signatures: Signature[] = [];
  for (let count = 0; count <= MAX_ARGUMENTS; count++) {
    const isWrongCount = tryOut(lists[0]!).trial.outcome === "wrongCount";
    if (isWrongCount && signatures.length > 0) break;
    const found = isWrongCount ? [] : taken(lists);
    signatures.push(...found);
    // Further arguments are mostly optional, so the search goes on from the lists that worked.
    const working = found.filter(({ trial }) => trial.outcome === "value").map((signature) => signature.kinds);
    lists = extend(working.length > 0 ? working : lists, kinds);
  }
  return signatures;
}

function largeOperands({ large, fresh = [] }: Kind): Operand[] {
  return [
    ...large.map((source) => ({ source, isFresh: false })),
    ...fresh.map((source) => ({ source, isFresh: true })),
  ];
}

/** Lists of operands: each large one among small ones, then all large, then all small. */
export function operandsFor(signatures: readonly Signature[]): Operand[][] {
  const seen = new Set<string>();
  const isNew = (key: string): boolean => seen.size < seen.add(key).size;
  return signatures.flatMap(({ kinds }) => {
    const small = kinds.map((kind) => ({ source: kind.small, isFresh: false }));
    const large = kinds.map(largeOperands);
    const oneLarge = large.flatMap((operands, place) =>
      operands.filter(({ source }) => isNew(`${place} ${source}`)).map((operand) => small.with(place, operand)),
    );
    const allLarge = [0, 1].map((choice) => large.map((operands, place) => operands[choice] ?? small[place]!));
    const isWorthCombining = oneLarge.length > 0 && kinds.length > 1;
    return [
      ...oneLarge,
      ...(isWorthCombining ? allLarge : []),
      ...(oneLarge.length > 0 || isNew(`${kinds.length}`) ? [small] : []),
    ];
  });
}
