// A grammar without EBNF: what the expansion makes and the table builder reads.

import type { Span } from "@patois/lexer";
import type { Pattern } from "@patois/lexer/automata";
import type { Atom, Literal, Mode, ModeChange, Rule, Shape } from "../../grammar/model.js";
import type { Decision } from "../../runtime/spec.js";
import type { Precedence } from "../lr/index.js";

export interface Terminal {
  readonly kind: "terminal";
  /** Unique among all symbols. */
  readonly id: number;
  /** An unnamed terminal is called by its spelling, such as `"+"`. */
  readonly name: string;
  readonly named: boolean;
  readonly hidden: boolean;
  readonly pattern: Pattern;
  /** Set if the pattern is one literal and no more. */
  readonly literal: Literal | undefined;
  readonly modeChanges: readonly ModeChange[];
  readonly modes: Set<Mode>;
  readonly ignoredIn: Set<Mode>;
  readonly span: Span;
  readonly precedence: Precedence | undefined;
  readonly soft: boolean;
  /** The higher wins, before length. The default is 0. */
  readonly priority?: number | undefined;
  /** The offset that breaks its ties, if that is not the start of its span. */
  readonly place?: number | undefined;
  /** Its literals, if it was one literal before `%extend`. Each can be a keyword, as that one could. */
  readonly synonyms?: readonly Literal[] | undefined;
  /** All that it matches, if it is a choice of words. */
  readonly words?: readonly string[] | undefined;
  /** Set if it only marks the beginning of this ignored fake terminal. */
  readonly opens?: Nonterminal;
}

export interface Nonterminal {
  readonly kind: "nonterminal";
  readonly id: number;
  /** A helper bears the name of the rule that it was made for. */
  readonly name: string;
  readonly shape: Shape;
  readonly span: Span;
  /** For the helper of a `*` or `+`: identifies what it repeats. */
  readonly repeats?: string;
  /** The rule that it is, or is an instance of. A helper or an alias has none. */
  readonly rule?: Rule;
  /** That of the rule that it is, or was made for. A list helper has none, because rules share it. */
  readonly priority?: number | undefined;
}

/** A symbol at one place in a production. */
export interface Slot {
  readonly symbol: Terminal | Nonterminal;
  readonly keep: boolean;
  /** These go to every child that the symbol leaves in the tree. */
  readonly labels: readonly string[];
}

export interface PlainProduction {
  readonly lhs: Nonterminal;
  readonly slots: readonly Slot[];
  /** The name of a node that holds the children, inside whatever `lhs` makes. */
  readonly alias: string | undefined;
  readonly precedence: number | undefined;
  /** The higher wins a reduce/reduce conflict. */
  readonly priority?: number | undefined;
  /** For each empty token that it adds to the tree, how many slots come before. */
  readonly placeholders?: readonly number[];
  /** For the general parser, in the order in which they are made. */
  readonly decisions?: readonly Decision[] | undefined;
  /** The alternative that it comes from. */
  readonly span: Span;
}

/** One way through a term. */
export type Path = Pick<PlainProduction, "slots" | "precedence" | "decisions">;

/** A regular expression over slots. */
export type Term =
  | { readonly kind: "slot"; readonly slot: Slot }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Term[] }
  | {
      readonly kind: "repeat";
      readonly part: Term;
      readonly min: number;
      readonly max: number;
      readonly lazy?: boolean | undefined;
    }
  /** A decision placed by hand, for the general parser. */
  | { readonly kind: "decision"; readonly value: number }
  /** Sets the precedence of any production that passes through it. */
  | { readonly kind: "precedence"; readonly level: number; readonly operator: Atom };

/** One alternative of a rule, with its names resolved but its EBNF intact. */
export interface Branch {
  readonly lhs: Nonterminal;
  readonly term: Term;
  readonly alias: string | undefined;
  readonly span: Span;
}

/** A terminal's priority, with the default filled in. */
export function priorityOf({ priority = 0 }: Terminal): number {
  return priority;
}

/** A slot for a helper. */
export function plainSlot(symbol: Nonterminal): Slot {
  return { symbol, keep: true, labels: [] };
}

export function slotKey({ symbol, keep, labels }: Slot): string {
  return `${symbol.id}${keep ? "" : "!"}${labels.length === 0 ? "" : `=${labels.join("=")}`}`;
}

/** Equal for terms that are written alike. */
export function termKey(term: Term): string {
  switch (term.kind) {
    case "slot":
      return slotKey(term.slot);
    case "sequence":
    case "choice":
      return `(${term.parts.map(termKey).join(term.kind === "choice" ? "|" : " ")})`;
    case "repeat":
      return `${termKey(term.part)}{${term.min},${term.max}}${term.lazy ? "?" : ""}`;
    case "precedence":
      return `%${term.level}`;
    case "decision":
      return `<${term.value}>`;
  }
}

export function slotsOf(term: Term): Slot[] {
  if (term.kind === "slot") return [term.slot];
  if (term.kind === "precedence" || term.kind === "decision") return [];
  return term.kind === "repeat" ? slotsOf(term.part) : term.parts.flatMap(slotsOf);
}

export function mapSlots(term: Term, change: (slot: Slot) => Slot): Term {
  if (term.kind === "slot") return { kind: "slot", slot: change(term.slot) };
  if (term.kind === "precedence" || term.kind === "decision") return term;
  if (term.kind === "repeat") return { ...term, part: mapSlots(term.part, change) };
  return { kind: term.kind, parts: term.parts.map((part) => mapSlots(part, change)) };
}
