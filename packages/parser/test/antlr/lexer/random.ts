// Random lexer grammars over a small alphabet, and texts for them.

const CHARACTERS = ["a", "a", "b", "b", "c", "A", "B", "é", "😀"];
const SETS = [
  "[ab]",
  "[a-c]",
  "[A-B]",
  "[A-c]",
  "~[a]",
  "~('b' | 'c')",
  "'a'..'b'",
  ".",
  ".",
  "[\\p{Lu}]",
  "[\\u{1F600}é]",
];

export function randomLexer(seed: number): { source: string; texts: string[] } {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <T>(items: T[]) => items[below(items.length)]!;
  const some = (least: number, most: number, make: (index: number) => string) =>
    Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index));
  const modes = ["DEFAULT_MODE", "M", "N"].slice(0, 1 + below(3));

  const atom = () => (below(2) ? pick(SETS) : `'${some(1, 2, () => pick(CHARACTERS)).join("")}'`);
  const call = () => pick(["F", "G", "T0", "T1"]);
  // A solid sequence begins by reading a character, so that it can be a loop's body and can call any rule.
  const solid = (depth: number): string => [atom(), ...some(0, 2, () => element(depth))].join(" ");
  const block = (depth: number) => `(${some(1, 2, () => (below(6) ? solid(depth - 1) : "F")).join(" | ")})`;
  const element = (depth: number): string => {
    if (seed % 3 === 0 && below(6) === 0) return `{even}? ${atom()}`;
    if (below(25) === 0) return `(${atom()} | EOF)`;
    if (below(7) === 0) return `${call()}${pick(["", "?", "??"])}`;
    return `${depth > 0 && below(3) === 0 ? block(depth) : atom()}${pick(["", "", "", "?", "*", "+", "??", "*?", "+?"])}`;
  };
  const modeCommand = () => pick([`pushMode(${pick(modes)})`, `mode(${pick(modes)})`, "popMode"]);
  const commands = () => {
    const chosen = [
      ...(below(3) === 0 ? [pick(["skip", "more", "more", "type(T0)", "type(X)", "channel(HIDDEN)"])] : []),
      ...(modes.length > 1 && below(2) === 0 ? some(1, 2, modeCommand) : []),
    ];
    return chosen.length > 0 ? ` -> ${chosen.join(", ")}` : "";
  };
  const option = () => (below(8) === 0 ? ` options { caseInsensitive = ${pick(["true", "false"])}; }` : "");

  const lines = ["lexer grammar L;", below(4) === 0 ? "options { caseInsensitive = true; }" : "", "tokens { X }"];
  lines.push(`T0 : ${solid(1)} ;`, `fragment F${option()} : ${solid(1)} ;`, `fragment G : ${atom()} | ${solid(0)} ;`);
  let count = 1;
  for (const mode of modes) {
    if (mode !== modes[0]) lines.push(`mode ${mode};`);
    lines.push(
      ...some(1, 3, () => `T${count++}${option()} : (${some(1, 2, () => solid(2)).join(" | ")})${commands()} ;`),
    );
    if (below(3) > 0) lines.push(`T${count++} : .${commands()} ;`);
    else if (mode !== modes[0])
      lines.push(`T${count++} : 'c'? -> ${pick(["", "skip, ", "more, "])}mode(DEFAULT_MODE) ;`);
  }
  return { source: lines.join("\n"), texts: some(30, 30, () => some(0, 12, () => pick(CHARACTERS)).join("")) };
}
