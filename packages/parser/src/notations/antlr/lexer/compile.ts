// The lexical half of an ANTLR grammar's tables.

import { type Alphabet, buildAlphabet, type DfaData, type ModeAction, PatternError } from "@patois/lexer/automata";
import { fail } from "../../../grammar/error.js";
import type { AntlrTables, Commands } from "../../../runtime/antlr/tables.js";
import { writeLists } from "../../../runtime/lists.js";
import type { ModeSpec, TerminalSpec } from "../../../runtime/spec.js";
import type { Alternative, AntlrGrammar, Command, Rule } from "../model.js";
import { Network } from "./network.js";

/** What an outermost alternative of a lexer rule does when it wins. */
interface Outcome extends Commands {
  readonly terminal: number;
  readonly rule: Rule;
  readonly mode: number;
  /** The index of its commands in the tables. */
  id: number;
  /** The modes to which it may switch in the middle of a token. */
  continuedIn: readonly number[];
}

/** The members of a `TableSpec` that describe the lexer. */
export interface AntlrLexicon {
  readonly terminals: readonly TerminalSpec[];
  readonly modes: readonly ModeSpec[];
  readonly antlr: AntlrTables;
}

/** Terminal `n` is `grammar.tokens[n - 1]`. @throws GrammarError */
export function compileLexer(grammar: AntlrGrammar): AntlrLexicon {
  const numbers = new Map(grammar.tokens.map(({ name }, index) => [name, index + 1]));
  const outcomes: Outcome[] = [];
  const commandIds = new Map([["{}", 0]]);
  const network = new Network(grammar.lexerRules, (rule, alternative) => {
    if (rule.kind === "fragment") return [0, 0];
    const outcome = outcomeOf(rule, alternative, grammar, numbers);
    outcomes.push(outcome);
    const key = JSON.stringify({ fate: outcome.fate, hidden: outcome.hidden, steps: outcome.steps });
    if (!commandIds.has(key)) commandIds.set(key, commandIds.size);
    outcome.id = commandIds.get(key)!;
    return [outcome.terminal, outcome.id];
  });
  for (const outcome of outcomes) outcome.continuedIn = continuedIn(outcome, network, grammar);
  const alphabet = alphabetOf(network, grammar);
  const dfa = emptyDfa(alphabet);
  const modeLists = grammar.modes.flatMap((_, mode) => {
    const own = outcomes.filter((outcome) => outcome.mode === mode);
    const firsts = new Map(own.toReversed().map((outcome) => [outcome.terminal, outcome]));
    return [
      [...new Set(own.map(({ rule }) => network.starts.get(rule)!))],
      [...firsts.values()].flatMap(({ terminal, id, steps }) => (steps ? [terminal, id] : [])),
    ];
  });
  const modes = grammar.modes.map((name, mode): ModeSpec => {
    const reached = reachable(mode, outcomes);
    const ends = outcomes.filter((outcome) => reached.has(outcome.mode));
    const ignored = ends.filter(({ fate, hidden }) => fate !== undefined || hidden);
    return { name, dfa, terminals: terminalsOf(ends), ignored: terminalsOf(ignored) };
  });
  return {
    terminals: terminalSpecs(grammar, outcomes),
    modes,
    antlr: {
      lists: writeLists([network.nodes, ...modeLists, ...alphabet.classesOfSet]),
      commands: [...commandIds.keys()].map((key) => JSON.parse(key)),
      predicates: network.predicates,
    },
  };
}

/** Of `skip`, `more` and `type`, the last one counts. */
function outcomeOf(
  rule: Rule,
  { commands }: Alternative,
  { modes }: AntlrGrammar,
  numbers: ReadonlyMap<string, number>,
): Outcome {
  const modeNumbers = new Map(commands.length > 0 ? modes.map((name, mode) => [name, mode]) : []);
  let terminal = numbers.get(rule.name);
  let fate: Commands["fate"];
  let hidden: boolean | undefined;
  const steps: ModeAction[] = [];
  for (const command of commands) {
    const { name, argument } = command;
    if (name === "skip" || name === "more") fate = name;
    else if (name === "channel") hidden = !/^(0+|DEFAULT_TOKEN_CHANNEL)$/.test(argument!.name);
    else if (name === "popMode") steps.push({ kind: "pop", count: 1 });
    else if (name === "type") [terminal, fate] = [argumentOf(command, numbers, "token type"), undefined];
    else steps.push({ kind: name === "mode" ? "replace" : "push", mode: argumentOf(command, modeNumbers, "mode") });
  }
  return {
    terminal: terminal!,
    rule,
    mode: modes.indexOf(rule.mode),
    id: 0,
    continuedIn: [],
    fate,
    hidden,
    steps: steps.length > 0 ? steps : undefined,
  };
}

function argumentOf({ argument }: Command, numbers: ReadonlyMap<string, number>, what: string): number {
  const { name, span } = argument!;
  const number = numbers.get(name) ?? [...numbers.values()].find((each) => each === Number(name));
  return number ?? fail("undefined-name", `'${name}' is not a ${what}`, span);
}

/** The modes in which a token that begins in `first` can end. */
function reachable(first: number, outcomes: readonly Outcome[]): Set<number> {
  const reached = new Set([first]);
  for (const from of reached) {
    for (const outcome of outcomes)
      if (outcome.mode === from) for (const mode of outcome.continuedIn) reached.add(mode);
  }
  return reached;
}

/** A token goes on after `more`, and after an ignored match that is empty. */
function continuedIn({ rule, fate, hidden, steps }: Outcome, network: Network, { modes }: AntlrGrammar): number[] {
  const last = steps?.at(-1);
  if (last === undefined || !(fate === "more" || ((fate || hidden) && network.matchesEmpty(rule)))) return [];
  return "mode" in last ? [last.mode] : [...modes.keys()];
}

function terminalsOf(outcomes: readonly Outcome[]): number[] {
  return [...new Set(outcomes.map(({ terminal }) => terminal))];
}

/**
 * The parse loop tells the reader of a token only if its terminal has `steps`. So each terminal that may change the mode
 * gets some, though the rule that matched decides which are taken.
 */
function terminalSpecs({ tokens, literals }: AntlrGrammar, outcomes: readonly Outcome[]): TerminalSpec[] {
  const continued = new Set(outcomes.flatMap((outcome) => outcome.continuedIn));
  const changing = outcomes.filter(({ steps, mode }) => steps || continued.has(mode));
  const stepsOf = new Map(changing.map(({ terminal, steps }) => [terminal, steps]));
  const spellings = new Map([...literals].map(([text, name]) => [name, JSON.stringify(text)]));
  const specs = tokens.map(({ name }, index): TerminalSpec => {
    const steps = stepsOf.has(index + 1) ? (stepsOf.get(index + 1) ?? [{ kind: "pop", count: 0 }]) : undefined;
    return { name, spelling: spellings.get(name), steps };
  });
  return [{ name: "$END", spelling: "end of input" }, ...specs];
}

function alphabetOf({ sets }: Network, { span }: AntlrGrammar): Alphabet {
  try {
    return buildAlphabet(sets);
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    return fail(thrown.code, thrown.message, span);
  }
}

/** A DFA that has the alphabet's classes, and matches nothing. */
function emptyDfa({ classCount, cuts, classOfPiece }: Alphabet): DfaData {
  return {
    classCount,
    classRuns: [...classOfPiece].flatMap((charClass, piece) => [cuts[piece + 1]! - cuts[piece]!, charClass]),
    transitions: new Array<number>(2 * classCount).fill(0),
    accepts: [0, 0],
    acceptSets: [[]],
    fallbacks: [],
  };
}
