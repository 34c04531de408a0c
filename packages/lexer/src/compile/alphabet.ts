// Character classes: the coarsest division of Unicode that keeps every set whole.
//
// Cut the code points at each bound of each set. The pieces begin in one class,
// and each set in turn moves the pieces it covers into classes of their own.

import { type CharSet, CODE_POINT_END } from "../pattern/char-set.js";
import { tooLarge } from "../pattern/error.js";

/** Pieces covered, summed over the sets. */
const MAX_COVER = 4_000_000;

/** A division of the code points into classes. */
export interface Alphabet {
  /** The number of classes. */
  readonly classCount: number;
  /** Piece `i` runs from `cuts[i]` up to `cuts[i + 1]`. */
  readonly cuts: Int32Array;
  /** The class of each piece. */
  readonly classOfPiece: Int32Array;
  /** For each set, the classes that make it up. */
  readonly classesOfSet: readonly (readonly number[])[];
}

/** The fewest classes of which each of `sets` is a union. Throws a `PatternError` if the sets are too many. */
export function buildAlphabet(sets: readonly CharSet[]): Alphabet {
  const bounds = new Set([0, CODE_POINT_END]);
  for (const set of sets) for (const bound of set) bounds.add(bound);
  const cuts = Int32Array.from(bounds).sort();
  const pieceAt = new Map<number, number>();
  for (let piece = 0; piece < cuts.length; piece++) pieceAt.set(cuts[piece]!, piece);

  let cover = 0;
  const piecesOfSet = sets.map((set) => {
    const pieces: number[] = [];
    for (let i = 0; i < set.length; i += 2) {
      for (let piece = pieceAt.get(set[i]!)!; cuts[piece]! < set[i + 1]!; piece++) pieces.push(piece);
    }
    cover += pieces.length;
    if (cover > MAX_COVER) throw tooLarge("the patterns have too many different character classes");
    return pieces;
  });

  const classOfPiece = new Int32Array(cuts.length - 1);
  let classCount = 1;
  const moveOut = (pieces: Iterable<number>): void => {
    const moved = new Map<number, number>();
    for (const piece of pieces) {
      const old = classOfPiece[piece]!;
      if (!moved.has(old)) moved.set(old, classCount++);
      classOfPiece[piece] = moved.get(old)!;
    }
  };
  for (const pieces of piecesOfSet) moveOut(pieces);
  // Moving everything once more numbers the classes densely, in code point order.
  classCount = 0;
  moveOut(classOfPiece.keys());

  const classesOfSet = piecesOfSet.map((pieces) => [...new Set(pieces.map((piece) => classOfPiece[piece]!))]);
  return { classCount, cuts, classOfPiece, classesOfSet };
}
