/**
 * A function that V8 will not inline, for the rare branch of a check. The checks are inlined into every hot function,
 * where their rare branches would use up its budget for inlining and lengthen its compilation.
 */
export function outOfLine<Args extends unknown[]>(rare: (...args: Args) => void): (...args: Args) => void {
  return new Proxy(rare, {});
}
