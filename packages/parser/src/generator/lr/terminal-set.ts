/** Bit `t` is set when terminal `t` is a member, so `|`, `&` and `===` are union, intersection and equality. */
export type TerminalSet = bigint;

export const EMPTY: TerminalSet = 0n;

/** Each operation on a `bigint` allocates, so these are made once. */
const singletons: TerminalSet[] = [];

export function singleton(terminal: number): TerminalSet {
  singletons[terminal] ??= 1n << BigInt(terminal);
  return singletons[terminal];
}

export function has(set: TerminalSet, terminal: number): boolean {
  return (set & singleton(terminal)) !== EMPTY;
}

export function union(sets: readonly TerminalSet[]): TerminalSet {
  let all = EMPTY;
  for (const set of sets) all |= set;
  return all;
}

/** In ascending order. */
export function members(set: TerminalSet): number[] {
  const terminals: number[] = [];
  for (let rest = set, base = 0; rest !== EMPTY; rest >>= 32n, base += 32) {
    for (let word = Number(rest & 0xffffffffn) | 0; word !== 0; word &= word - 1) {
      terminals.push(base + 31 - Math.clz32(word & -word));
    }
  }
  return terminals;
}
