// Random parser rules over a few tokens, so that most are ambiguous, and texts that mostly come from them.

/** A piece of a grammar, and a way to derive a text from it that gets shorter with depth. */
interface Piece {
  readonly source: string;
  readonly derive: (depth: number) => string;
}

const MAX_DEPTH = 5;
const MAX_LENGTH = 14;

export function randomGrammar(seed: number): { source: string; texts: string[] } {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
  const some = <T>(least: number, most: number, make: () => T) =>
    Array.from({ length: least + below(most - least + 1) }, make);
  const letters = [..."abcdef"].slice(0, 2 + below(5));
  const count = 1 + below(4);
  const bodies: Piece[] = [];

  const token = (letter = pick(letters)): Piece => ({
    source: below(2) ? `'${letter}'` : letter.toUpperCase(),
    derive: () => letter,
  });
  const call = (rule: number): Piece => ({
    source: `r${rule}`,
    derive: (depth) => (depth > MAX_DEPTH ? "" : bodies[rule]!.derive(depth + 1)),
  });
  const sequence = (parts: Piece[]): Piece => ({
    source: parts.map(({ source }) => source).join(" "),
    derive: (depth) => parts.map(({ derive }) => derive(depth)).join(""),
  });
  const choice = (parts: Piece[], shortest = parts): Piece => ({
    source: parts.map(({ source }) => source).join(" | "),
    derive: (depth) => pick(below(MAX_DEPTH) < depth ? shortest : parts).derive(depth),
  });
  const group = (piece: Piece, suffix = "", least = 1, most = 1): Piece => ({
    source: `(${piece.source})${suffix}`,
    derive: (depth) => some(least, depth > 2 ? least : most, () => piece.derive(depth)).join(""),
  });
  const anyLetter = (source: string): Piece => ({ source, derive: () => pick(letters) });

  // Until a sequence has read a token it calls only later rules, since ANTLR refuses indirect left recursion.
  const element = (from: number, depth: number): Piece => {
    const lazy = below(4) === 0 ? "?" : "";
    const kind = below(depth > 1 ? 8 : 14);
    if (kind < 4) return token();
    if (kind < 7) return from < count ? call(from + below(count - from)) : token();
    if (kind < 8) return pick([anyLetter("."), anyLetter(`~${token().source}`), token(), token()]);
    if (kind < 10) return group(choice(some(1, 2, () => loose(from, depth + 1, 1))), `?${lazy}`, 0, 1);
    if (kind < 11) return group(choice(some(2, 3, () => loose(from, depth + 1, 0))));
    if (kind < 12 && below(3) === 0) return group(choice([token(), { source: "EOF", derive: () => "" }]));
    const body = choice(some(1, 2, () => solid(from, depth + 1)));
    return below(2) ? group(body, `*${lazy}`, 0, 2) : group(body, `+${lazy}`, 1, 2);
  };
  const loose = (from: number, depth: number, least: number) => sequence(some(least, 2, () => element(from, depth)));
  const solid = (from: number, depth: number) =>
    sequence([...some(0, below(2), () => element(from, depth)), token(), ...some(0, 1, () => element(0, depth))]);
  const operator = (rule: number): Piece => {
    const self = call(rule);
    const right = { source: below(3) === 0 ? "<assoc=right>" : "", derive: () => "" };
    const sign = () => (below(3) ? token() : solid(rule + 1, 1));
    return pick([
      () => sequence([right, self, sign(), self]),
      () => sequence([right, self, sign(), self]),
      () => sequence([right, self, sign(), self, token(), self]),
      () => sequence([right, self, self]),
      () => sequence([self, sign()]),
      () => sequence([sign(), self]),
    ])();
  };

  for (let rule = 0; rule < count; rule++) {
    const isRecursive = below(2) === 0;
    const plain = some(1, 3, () => (isRecursive || below(2) ? solid(rule + 1, below(2)) : loose(rule + 1, 0, 0)));
    plain.push(token());
    const all = [...plain];
    for (const each of isRecursive ? some(1, 5, () => operator(rule)) : []) all.splice(below(all.length + 1), 0, each);
    bodies.push(choice(all, plain));
  }
  const start = pick([call(0), group(sequence([call(0), token()]), "+", 1, 2), sequence([call(0), element(0, 0)])]);
  const lines = [
    "grammar G;",
    `start: ${start.source} EOF;`,
    ...bodies.map(({ source }, rule) => `r${rule}: ${source};`),
    ...letters.map((letter) => `${letter.toUpperCase()}: '${letter}';`),
  ];
  const texts = [
    ...some(30, 30, () => start.derive(-1)),
    ...some(4, 4, () => some(0, 5, () => pick(letters)).join("")),
  ];
  return { source: lines.join("\n"), texts: [...new Set(texts.filter(({ length }) => length <= MAX_LENGTH))] };
}
