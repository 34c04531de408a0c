// Random grammars, and two slow but plain ways to tell what they mean: Earley's recogniser, and listing every derivation.

export type Part = { symbol: string; repeat: "" | "?" | "*" | "+" };
/** By rule, its alternatives. Rules are named `r0`, `r1`..., and terminals are single capitals. */
export type Rules = Record<string, Part[][]>;

export function seeded(seed: number) {
  let state = seed * 2654435761 + 1;
  return (below: number) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Every rule can end, and the first reaches all the others. */
export function randomRules(random: (below: number) => number, withRepeats: boolean): Rules {
  const count = 1 + random(4);
  const part = (from: number): Part => ({
    symbol: from < count && random(2) ? `r${from + random(count - from)}` : "AB"[random(2)]!,
    repeat: withRepeats && random(4) === 0 ? (["?", "*", "+"] as const)[random(3)]! : "",
  });
  const alternative = (from: number) => Array.from({ length: random(4) }, () => part(from));
  const rules: Rules = {};
  for (let rule = 0; rule < count; rule++) {
    const alternatives = Array.from({ length: 1 + random(3) }, () => alternative(0));
    if (rule + 1 < count) alternatives[0]!.push({ symbol: `r${rule + 1}`, repeat: "" });
    alternatives.splice(random(alternatives.length + 1), 0, alternative(rule + 1));
    rules[`r${rule}`] = alternatives;
  }
  return rules;
}

export function grammarOf(rules: Rules): string {
  const spell = (parts: Part[]) => parts.map(({ symbol, repeat }) => symbol + repeat).join(" ");
  const lines = Object.entries(rules).map(([name, alternatives]) => `${name}: ${alternatives.map(spell).join(" | ")}`);
  return `%general\nstart: r0\n${lines.join("\n")}\nA: "A"\nB: "B"\n`;
}

/** For rules without repeats. Each column is closed by brute force, so empty rules need no care. */
export function earley(rules: Rules, text: string): boolean {
  type Item = { rule: string; parts: Part[]; dot: number; origin: number };
  const columns = Array.from({ length: text.length + 1 }, () => new Map<string, Item>());
  const add = (at: number, item: Item) =>
    columns[at]!.set(`${item.rule} ${rules[item.rule]!.indexOf(item.parts)} ${item.dot} ${item.origin}`, item);
  const predict = (at: number, rule: string) =>
    rules[rule]!.map((parts) => add(at, { rule, parts, dot: 0, origin: at }));
  predict(0, "r0");
  columns.forEach((column, at) => {
    for (let size = -1; size !== column.size; ) {
      size = column.size;
      for (const item of column.values()) {
        const next = item.parts[item.dot]?.symbol;
        if (next === undefined) {
          for (const user of columns[item.origin]!.values()) {
            if (user.parts[user.dot]?.symbol === item.rule) add(at, { ...user, dot: user.dot + 1 });
          }
        } else if (next in rules) predict(at, next);
        else if (next === text[at]) add(at + 1, { ...item, dot: item.dot + 1 });
      }
    }
  });
  return [...columns.at(-1)!.values()].some(({ rule, parts, dot, origin }) => {
    return rule === "r0" && origin === 0 && dot === parts.length;
  });
}

/** Its decisions in preorder, one digit each, and its trees. */
export type Derivation = { decisions: string; trees: string };

/** Every derivation of `text` with no cycle and no empty turn of a loop, the preferred first. `undefined` if they are too many. */
export function derivations(rules: Rules, text: string): Derivation[] | undefined {
  let budget = 3000;
  const pair = (firsts: Derivation[], seconds: () => Derivation[]) => {
    const rests = firsts.length > 0 ? seconds() : [];
    budget -= firsts.length * rests.length;
    if (budget < 0) return [];
    return firsts.flatMap((a) =>
      rests.map((b) => ({ decisions: a.decisions + b.decisions, trees: a.trees + b.trees })),
    );
  };
  const decide = (choice: number, found: Derivation[]) => pair([{ decisions: `${choice}`, trees: "" }], () => found);
  const ofSymbol = (symbol: string, from: number, to: number, open: string[]): Derivation[] => {
    if (!(symbol in rules)) return text.slice(from, to) === symbol ? [{ decisions: "", trees: ` ${symbol}` }] : [];
    const key = `${symbol} ${from} ${to}`;
    if (open.includes(key) || --budget < 0) return [];
    return rules[symbol]!.flatMap((parts, choice) => decide(choice, ofParts(parts, from, to, [...open, key]))).map(
      ({ decisions, trees }) => ({ decisions, trees: ` (${symbol}${trees})` }),
    );
  };
  const ofParts = ([part, ...rest]: Part[], from: number, to: number, open: string[]): Derivation[] => {
    if (part === undefined) return from === to ? [{ decisions: "", trees: "" }] : [];
    const loops = part.repeat === "*" || part.repeat === "+";
    const after: Part[] = loops ? [{ ...part, repeat: "*" }, ...rest] : rest;
    const taken: Derivation[] = [];
    for (let split = from + Number(part.repeat === "*"); split <= to; split++) {
      taken.push(...pair(ofSymbol(part.symbol, from, split, open), () => ofParts(after, split, to, open)));
    }
    if (part.repeat === "" || part.repeat === "+") return taken;
    return [...decide(0, taken), ...decide(1, ofParts(rest, from, to, open))];
  };
  const all = ofSymbol("r0", 0, text.length, []);
  return budget < 0 ? undefined : all.sort((a, b) => (a.decisions < b.decisions ? -1 : 1));
}

/** Whether some text has endless derivations, so that none is the first. */
export function isCyclic(rules: Rules): boolean {
  const nullable = new Set<string>();
  const vanishes = ({ symbol, repeat }: Part) => repeat === "?" || repeat === "*" || nullable.has(symbol);
  const entries = Object.entries(rules);
  for (const _ of entries)
    for (const [name, each] of entries) if (each.some((p) => p.every(vanishes))) nullable.add(name);
  const alone = (name: string) =>
    (rules[name] ?? []).flatMap((parts) => parts.filter((part) => parts.every((p) => p === part || vanishes(p))));
  return entries.some(([name, alternatives]) => {
    const reached = new Set(alone(name).map(({ symbol }) => symbol));
    for (const symbol of reached) for (const part of alone(symbol)) reached.add(part.symbol);
    const spins = ({ symbol, repeat }: Part) => (repeat === "*" || repeat === "+") && nullable.has(symbol);
    return reached.has(name) || alternatives.flat().some(spins);
  });
}

/** Every text over the terminals, up to `length`. */
export function textsUpTo(length: number): string[] {
  return length === 0 ? [""] : ["", ...textsUpTo(length - 1).flatMap((text) => [`A${text}`, `B${text}`])];
}

/** A random text of the grammar, or `undefined` if it grew too deep. */
export function sentenceOf(rules: Rules, random: (below: number) => number): string | undefined {
  let fuel = 60;
  const turns = ({ repeat }: Part) =>
    repeat === "" ? 1 : repeat === "?" ? random(2) : random(3) + Number(repeat === "+");
  const spell = (symbol: string): string => {
    const alternatives = rules[symbol];
    if (alternatives === undefined || --fuel < 0) return symbol;
    const parts = alternatives[random(alternatives.length)]!;
    return parts.flatMap((part) => Array.from({ length: turns(part) }, () => spell(part.symbol))).join("");
  };
  const text = spell("r0");
  return fuel < 0 ? undefined : text;
}
