// Lists a grammar's LR states and lexer automata for people to read.

import { DEAD_STATE } from "@patois/lexer/runtime";
import type { ModeSpec } from "../../runtime/spec.js";
import type { Nonterminal } from "../expand/plain.js";
import type { Action, State } from "../lr/index.js";
import type { Syntax } from "../tables/automaton.js";
import type { Lexicon } from "../tables/lexicon.js";

const MAX_RANGES_SHOWN = 8;

export function listTables(
  { states, productions, numbered, conflicts }: Omit<Syntax, "ranked">,
  { specs, modes }: Lexicon,
  rules: ReadonlyMap<string, Nonterminal>,
): string {
  const names = new Map(specs.map(({ name }, terminal) => [terminal, name]));
  const uses = new Map<string, number>();
  productions.forEach(({ lhs }, index) => {
    if (names.has(numbered[index]!.lhs)) return;
    const { name } = lhs;
    const isRule = rules.get(name) === lhs;
    if (!isRule) uses.set(name, (uses.get(name) ?? 0) + 1);
    names.set(numbered[index]!.lhs, isRule ? name : `${name}#${uses.get(name)}`);
  });
  const rule = (production: number, dot?: number): string => {
    const { lhs, rhs } = numbered[production]!;
    const symbols = rhs.map((symbol) => names.get(symbol));
    return [`${names.get(lhs)}:`, ...(dot === undefined ? symbols : symbols.toSpliced(dot, 0, "•"))].join(" ");
  };
  const verb = (action: Action): string => {
    if (action.kind === "shift") return `shift to ${action.state}`;
    return action.kind === "reduce" ? `reduce ${rule(action.production)}` : action.kind;
  };
  const clashes = new Map(
    conflicts.map(({ state, terminal, kind }) => [`${state} ${terminal}`, ` (${kind} conflict)`]),
  );
  const listState = ({ items, actions, forks, gotos }: State, state: number): string[] => [
    `state ${state}`,
    ...items.map(({ production, dot }) => `  ${rule(production, dot)}`),
    ...[...actions].map(
      ([on, action]) => `    on ${names.get(on)} ${verb(action)}${clashes.get(`${state} ${on}`) ?? ""}`,
    ),
    ...[...(forks ?? [])].map(([on, ways]) => `    on ${names.get(on)} ${ways.map(verb).join(", or ")} (fork)`),
    ...[...gotos].map(([symbol, target]) => `    after ${names.get(symbol)} go to ${target}`),
    "",
  ];
  return [...states.flatMap(listState), ...modes.flatMap((mode) => listMode(mode, names))].join("\n");
}

function listMode({ name, dfa, terminals }: ModeSpec, names: ReadonlyMap<number, string>): string[] {
  const nameOf = (pattern: number): string => names.get(terminals[pattern]!)!;
  const lines = [`lexer mode ${name}`];
  dfa.accepts.forEach((set, state) => {
    if (state === DEAD_STATE) return;
    const accepted = dfa.acceptSets[set]!.map(nameOf).join(", ");
    lines.push(`  state ${state}${accepted && ` accepts ${accepted}`}`);
    for (const [target, ranges] of rangesByTarget(dfa, state)) {
      const shown = ranges.slice(0, MAX_RANGES_SHOWN).map((range) => [...new Set(range)].map(character).join("-"));
      lines.push(`    on ${shown.join(" ")}${ranges.length > shown.length ? " ..." : ""} go to ${target}`);
    }
  });
  return [...lines, ...dfa.fallbacks.map(({ pattern }) => `  ${nameOf(pattern)} is matched by RegExp`), ""];
}

function rangesByTarget(dfa: ModeSpec["dfa"], state: number): Map<number, [number, number][]> {
  const byTarget = new Map<number, [number, number][]>();
  for (let run = 0, from = 0; run < dfa.classRuns.length; from += dfa.classRuns[run]!, run += 2) {
    const target = dfa.transitions[state * dfa.classCount + dfa.classRuns[run + 1]!]!;
    if (target === DEAD_STATE) continue;
    const ranges = byTarget.get(target) ?? [];
    byTarget.set(target, ranges);
    const start = ranges.at(-1)?.[1] === from - 1 ? ranges.pop()![0] : from;
    ranges.push([start, from + dfa.classRuns[run]! - 1]);
  }
  return byTarget;
}

function character(code: number): string {
  if (code > 0x20 && code < 0x7f) return String.fromCharCode(code);
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
