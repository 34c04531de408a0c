// Words an example in the author's own names.

import { type Conflict, END } from "../lr/index.js";
import { MAX_EXAMPLE_TOKENS, type Paths } from "./paths.js";
import type { Derivation, Example, Reading } from "./search.js";

/** Gives nothing for a helper rule, which the author never wrote. */
export type Naming = (symbol: number) => string | undefined;

const VERDICTS = {
  lookahead: "the parser must choose at •, and would need more lookahead than one token",
  undecided: "the parser must choose at •; the search for an ambiguous input gave up, so there may be one",
} as const;

export function describeExample({ verdict, readings }: Example, paths: Paths, name: Naming): string[] {
  const spell = (symbols: readonly number[]): string[] => {
    const tokens = paths.tokens(symbols);
    return [...tokens.map((token) => name(token)!), ...(tokens.length === MAX_EXAMPLE_TOKENS ? ["..."] : [])];
  };
  const [input, otherInput] = readings.map(({ before, after }) => [...spell(before), "•", ...spell(after)].join(" "));
  if (verdict !== "ambiguous") return [`one input: ${input}`, `another:   ${otherInput}`, VERDICTS[verdict]];

  const shared = sharedParts(readings, paths);
  const bracket = (tree: Derivation, showHelpers: boolean, alone = false): string[] => {
    const { symbol, production, children } = tree;
    if (children === undefined) return spell([symbol]);
    const parts = children.flatMap((child) => bracket(child, showHelpers, children.length === 1 && !shared.has(tree)));
    if (shared.has(tree) && !(alone && children.length > 0 && name(symbol) !== undefined)) return parts;
    const label = paths.syntax.productions[production!]!.alias ?? name(symbol);
    if (label !== undefined) return [`[${[`${label}:`, ...parts].join(" ")}]`];
    return showHelpers ? [`[${parts.join(" ")}]`] : parts;
  };
  const show = (showHelpers: boolean): string[] =>
    withoutCommonRoot(
      readings.map(({ trees }) => trees),
      name,
    ).map((trees) => trees.flatMap((tree) => bracket(tree, showHelpers)).join(" "));
  const plain = show(false);
  const [one, other] = plain[0] === plain[1] ? show(true) : plain;
  return [`this input is ambiguous: ${input}`, `one reading: ${one}`, `another:     ${other}`];
}

/** An input that leads up to a conflict, for when the search finds no whole one. */
export function describePlace({ state, terminal }: Conflict, paths: Paths, name: Naming): string {
  const before = paths.tokens(paths.wayTo(state)).map(name);
  const words = [...before, ...(before.length === MAX_EXAMPLE_TOKENS ? ["..."] : []), "•"];
  return `the parser must choose at • in an input that begins: ${[...words, ...(terminal === END ? [] : [name(terminal)])].join(" ")}`;
}

type Forest = readonly Derivation[];

/** Takes off the rules, such as `start`, that only wrap both readings. */
function withoutCommonRoot(forests: readonly Forest[], name: Naming): readonly Forest[] {
  const wraps = ([root, ...others]: Forest): boolean =>
    others.length === 0 &&
    root?.children?.length === 1 &&
    root.production === forests[0]![0]?.production &&
    name(root.children[0]!.symbol) !== undefined;
  return forests.every(wraps)
    ? withoutCommonRoot(
        forests.map(([root]) => root!.children!),
        name,
      )
    : forests;
}

/** The subtrees that both readings have at the same place. Brackets around them would only hide the difference. */
function sharedParts(readings: readonly Reading[], paths: Paths): Set<Derivation> {
  const [one, other] = readings.map(({ trees }) => {
    const keys = new Map<Derivation, string>();
    let offset = 0;
    const visit = (tree: Derivation): string => {
      const { symbol, production, children } = tree;
      const key = `${offset}:${symbol}:${production}(${children?.map(visit)})`;
      if (children === undefined) offset += paths.length([symbol]);
      // An empty match can stand at one place many times, and that count may be the very difference.
      else if (!key.startsWith(`${offset}:`)) keys.set(tree, key);
      return key;
    };
    for (const tree of trees) visit(tree);
    return keys;
  });
  const inOther = new Set(other!.values());
  const inBoth = new Set([...one!.values()].filter((key) => inOther.has(key)));
  return new Set([...one!, ...other!].flatMap(([tree, key]) => (inBoth.has(key) ? [tree] : [])));
}
