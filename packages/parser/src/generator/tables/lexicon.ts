// The lexical half of the tables: terminals numbered in the order that breaks ties, and an automaton for each mode.

import { compileDfa, type DfaData, type ModeAction, PatternError } from "@patois/lexer/automata";
import { fail } from "../../grammar/error.js";
import type { Grammar, Mode, ModeChange } from "../../grammar/model.js";
import type { ModeSpec, TerminalSpec } from "../../runtime/spec.js";
import { priorityOf, type Terminal } from "../expand/plain.js";
import { LAYOUT_TERMINALS } from "../expand/supplied.js";
import { findKeywords } from "./keywords.js";

export interface Lexicon {
  /** Terminal number `n` is at index `n - 1`, since 0 is the end of the input. */
  readonly terminals: readonly Terminal[];
  /** By terminal number. */
  readonly specs: readonly TerminalSpec[];
  readonly modes: readonly ModeSpec[];
}

const DEFAULT_MODE = "main";

export function buildLexicon(used: readonly Terminal[], { modes: declaredModes, indentation }: Grammar): Lexicon {
  const layout = indentation && LAYOUT_TERMINALS;
  const modeNames = declaredModes.length > 0 ? declaredModes : [DEFAULT_MODE];
  const keywords = findKeywords(used);
  const names = new Set([...keywords.values()].flat());
  const terminals = inTieOrder(used, keywords);
  // The runtime counts priorities up from 0.
  const priorities = [...new Set(terminals.map(priorityOf))].reverse();
  const specs = terminals.map((terminal): TerminalSpec => {
    const keyword = terminal.soft ? "soft" : "keyword";
    return {
      name: terminal.name,
      spelling: layout?.get(terminal.name) ?? (terminal.literal && JSON.stringify(terminal.literal.text)),
      word: keywords.has(terminal) ? keyword : names.has(terminal) ? "name" : undefined,
      priority: priorities.indexOf(priorityOf(terminal)),
      words: terminal.ignoredIn.size === 0 ? terminal.words : undefined,
      steps: terminal.modeChanges.map((change) => modeStep(change, modeNames)),
    };
  });
  const modes = modeNames.map((name) => buildMode(name, terminals));
  return { terminals, specs: [{ name: "$END", spelling: "end of input" }, ...specs], modes };
}

/**
 * Higher priorities first. Within one, unnamed literals and then the rest as declared, except that a keyword goes before
 * the names that match it.
 */
function inTieOrder(terminals: readonly Terminal[], keywords: ReadonlyMap<Terminal, readonly Terminal[]>): Terminal[] {
  const declared = ({ place, span }: Terminal): number => place ?? span.start;
  const place = (terminal: Terminal): number => {
    if (terminal.literal !== undefined && !terminal.named) return terminal.literal.ignoreCase ? -1 : -2;
    return Math.min(declared(terminal), ...(keywords.get(terminal) ?? []).map((name) => declared(name) - 0.5));
  };
  return terminals.toSorted(
    (a, b) => priorityOf(b) - priorityOf(a) || place(a) - place(b) || declared(a) - declared(b),
  );
}

function modeStep(change: ModeChange, modeNames: readonly string[]): ModeAction {
  return "mode" in change ? { kind: change.kind, mode: modeNames.indexOf(change.mode.name) } : change;
}

function buildMode(name: string, terminals: readonly Terminal[]): ModeSpec {
  const covers = (modes: ReadonlySet<Mode>): boolean => modes.has(undefined) || modes.has(name);
  const members = terminals.filter((terminal) => covers(terminal.modes));
  const numbers = terminals.flatMap((terminal, index) => (covers(terminal.modes) ? [index + 1] : []));
  return {
    name,
    dfa: compileTerminals(members),
    terminals: numbers,
    ignored: numbers.filter((_, index) => covers(members[index]!.ignoredIn)),
  };
}

function compileTerminals(terminals: readonly Terminal[]): DfaData {
  try {
    return compileDfa(terminals.map((terminal) => terminal.pattern));
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    return fail(thrown.code, thrown.message, terminals[thrown.pattern ?? 0]!.span);
  }
}
