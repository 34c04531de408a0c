/** A set of code points, as ascending bounds: it holds `[s[0], s[1])`, `[s[2], s[3])` and so on. */
export type CharSet = readonly number[];

export const CODE_POINT_END = 0x110000;
export const ANY: CharSet = [0, CODE_POINT_END];

/** From `first` to `last`, both included. */
export function range(first: number, last: number = first): CharSet {
  return [first, last + 1];
}

/** The code points that are in any of `sets`. */
export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length <= 1) return sets[0] ?? [];
  const half = sets.length >> 1;
  return merge(union(sets.slice(0, half)), union(sets.slice(half)));
}

function merge(a: CharSet, b: CharSet): CharSet {
  const merged: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const fromA = j === b.length || (i < a.length && a[i]! <= b[j]!);
    const start = fromA ? a[i++]! : b[j++]!;
    const end = fromA ? a[i++]! : b[j++]!;
    const last = merged.length - 1;
    if (last >= 0 && start <= merged[last]!) merged[last] = Math.max(merged[last]!, end);
    else merged.push(start, end);
  }
  return merged;
}

/** The code points that are not in `set`. */
export function complement(set: CharSet): CharSet {
  const bounds = set[0] === 0 ? set.slice(1) : [0, ...set];
  if (bounds.at(-1) === CODE_POINT_END) bounds.pop();
  else bounds.push(CODE_POINT_END);
  return bounds;
}

/** The set as a class in a Unicode-mode regex. */
export function classSource(set: CharSet): string {
  const spell = (codePoint: number): string => {
    const character = String.fromCodePoint(codePoint);
    return /\w/.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
  };
  let source = "";
  for (let i = 0; i < set.length; i += 2) {
    const last = set[i + 1]! - 1;
    source += last === set[i] ? spell(last) : `${spell(set[i]!)}-${spell(last)}`;
  }
  return `[${source}]`;
}
