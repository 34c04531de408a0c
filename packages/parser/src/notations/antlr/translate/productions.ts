// From parser rules to productions that build ANTLR's tree, with ANTLR's decisions.
//
// A left-recursive rule gets a level for each set of operators that a use of it may take: `level: operand | level tail`,
// where a tail is what follows an operator's left operand. All levels share the operands and the tails, so a level costs
// one state for each operator. `EOF` and predicates are empty markers, which are reduced only where they hold.

import type { Span } from "@patois/lexer";
import { expandInOrder } from "../../../generator/expand/expand.js";
import {
  type Branch,
  mapSlots,
  type Nonterminal,
  type PlainProduction,
  plainSlot,
  type Slot,
  type Term,
  type Terminal,
} from "../../../generator/expand/plain.js";
import type { Shape } from "../../../grammar/model.js";
import { type AntlrGrammar, type Element, EOF, type Literal, type Rule, type SetElement } from "../model.js";
import { type Ranked, recursionOf } from "./operators.js";
import { visibleTokens } from "./terminals.js";

export interface Translation {
  readonly productions: readonly PlainProduction[];
  readonly starts: readonly Nonterminal[];
  /** The rules that the start rules need, by name. */
  readonly rules: ReadonlyMap<string, Nonterminal>;
  /** The tails of the operators that each level takes. */
  readonly levels: ReadonlyMap<Slot["symbol"], ReadonlySet<Nonterminal>>;
  /** The marker for `EOF`. */
  readonly end: Nonterminal | undefined;
  /** The marker for each predicate, by the predicate's text. */
  readonly predicates: ReadonlyMap<string, Nonterminal>;
}

/** What the levels of one left-recursive rule share. */
interface Ladder {
  readonly operand: Nonterminal;
  readonly operators: readonly (Ranked & { readonly tail: Nonterminal })[];
  /** By how many operators each takes. */
  readonly levels: Map<number, Nonterminal>;
}

const NOTHING: Term = { kind: "sequence", parts: [] };

/** Translates the rules that the start rules need, and no others. */
export function translate(
  grammar: AntlrGrammar,
  terminals: ReadonlyMap<string, Terminal>,
  startNames: readonly string[],
): Translation {
  return new Translator(grammar, terminals).run(startNames);
}

class Translator {
  private symbolCount: number;
  private readonly definitions: ReadonlyMap<string, Rule>;
  private readonly rules = new Map<string, Nonterminal>();
  private readonly levels = new Map<Slot["symbol"], Set<Nonterminal>>();
  private readonly predicates = new Map<string, Nonterminal>();
  /** For `.` and each `~`, by the token types that it leaves out. */
  private readonly complements = new Map<string, Nonterminal>();
  private end: Nonterminal | undefined = undefined;
  private readonly branches: Branch[] = [];
  private readonly climbs: PlainProduction[] = [];
  /** A queue, so that a long chain of rules takes no stack. */
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly grammar: AntlrGrammar,
    private readonly terminals: ReadonlyMap<string, Terminal>,
  ) {
    this.symbolCount = terminals.size;
    this.definitions = new Map(grammar.parserRules.map((rule) => [rule.name, rule]));
  }

  run(startNames: readonly string[]): Translation {
    const starts = startNames.map((name) => this.rule(name));
    for (const work of this.pending) work();
    const productions = [...expandInOrder(this.branches).map((each) => this.withExits(each)), ...this.climbs];
    const { rules, levels, end, predicates } = this;
    return { productions, starts, rules, levels, end, predicates };
  }

  private rule(name: string): Nonterminal {
    let symbol = this.rules.get(name);
    if (symbol === undefined) {
      const rule = this.definitions.get(name)!;
      symbol = this.recursiveRule(rule) ?? this.plainRule(rule);
      this.rules.set(name, symbol);
    }
    return symbol;
  }

  private plainRule({ name, span, body: { alternatives } }: Rule): Nonterminal {
    const lhs = this.symbol(name, span, alternatives[0]!.label ? "inline" : "node");
    this.pending.push(() => {
      for (const { elements, label, span } of alternatives) {
        this.branches.push({ lhs, term: this.sequence(elements), alias: label?.name, span });
      }
    });
    return lhs;
  }

  private recursiveRule(rule: Rule): Nonterminal | undefined {
    const recursion = recursionOf(rule);
    if (recursion === undefined) return undefined;
    const { name, span } = rule;
    const operators = recursion.operators.map((operator) => ({ ...operator, tail: this.symbol(name, span) }));
    const ladder: Ladder = { operand: this.symbol(name, span), operators, levels: new Map() };
    const add = (lhs: Nonterminal, { alternative, right }: Ranked, from: number, alias?: string): void => {
      const parts = alternative.elements.slice(from).map((element) => {
        return element === right?.element
          ? use(this.level(ladder, right.least), labelsOf(element))
          : this.term(element);
      });
      this.branches.push({ lhs, term: { kind: "sequence", parts }, alias, span: alternative.span });
    };
    this.pending.push(() => {
      for (const operand of recursion.operands)
        add(ladder.operand, operand, 0, operand.alternative.label?.name ?? name);
      for (const operator of operators) add(operator.tail, operator, 1);
    });
    return this.level(ladder, 0);
  }

  /** The symbol for an operand and any operators after it whose precedence is at least `least`. */
  private level({ operand, operators, levels }: Ladder, least: number): Nonterminal {
    const taken = operators.filter(({ precedence }) => precedence >= least);
    const known = taken.length === 0 ? operand : levels.get(taken.length);
    if (known !== undefined) return known;
    const lhs = this.symbol(operand.name, operand.span);
    levels.set(taken.length, lhs);
    this.levels.set(lhs, new Set(taken.map(({ tail }) => tail)));
    const common = { lhs, precedence: undefined };
    this.climbs.push({ ...common, slots: [plainSlot(operand)], alias: undefined, span: taken[0]!.alternative.span });
    for (const [choice, { alternative, tail }] of taken.entries()) {
      const slots = [{ ...plainSlot(lhs), labels: labelsOf(alternative.elements[0]!) }, plainSlot(tail)];
      const alias = alternative.label?.name ?? lhs.name;
      this.climbs.push({ ...common, slots, alias, decisions: [{ position: 1, choice }], span: alternative.span });
    }
    return lhs;
  }

  /** After each level comes the decision to take no more operators, which ranks below taking any. */
  private withExits(production: PlainProduction): PlainProduction {
    const exits = production.slots.flatMap(({ symbol }, index) => {
      const choice = this.levels.get(symbol)?.size;
      return choice === undefined ? [] : [{ position: index + 1, choice }];
    });
    if (exits.length === 0) return production;
    return {
      ...production,
      decisions: [...exits, ...(production.decisions ?? [])].sort((a, b) => a.position - b.position),
    };
  }

  private sequence(elements: readonly Element[]): Term {
    return combine(
      "sequence",
      elements.map((element) => this.term(element)),
    );
  }

  private term(element: Element): Term {
    switch (element.kind) {
      case "literal":
      case "set":
      case "reference":
        return use(this.named(element));
      case "wildcard":
        return use(this.complement([], element.span));
      case "not":
        return use(this.complement(element.items, element.span));
      case "block":
        return combine(
          "choice",
          element.alternatives.map(({ elements }) => this.sequence(elements)),
        );
      case "repeat":
        return {
          kind: "repeat",
          part: this.term(element.item),
          min: element.min,
          max: element.max,
          lazy: !element.greedy,
        };
      case "labelled":
        return mapSlots(this.term(element.item), (slot) => ({
          ...slot,
          labels: [...new Set([...slot.labels, element.label])],
        }));
      case "action":
        return NOTHING;
      case "predicate": {
        const { text, span } = element;
        if (!this.predicates.has(text)) this.predicates.set(text, this.marker(`{${text}}?`, span));
        return use(this.predicates.get(text)!);
      }
    }
  }

  private named(element: SetElement): Slot["symbol"] {
    const name = this.nameOf(element);
    if (name !== EOF) return this.terminals.get(name) ?? this.rule(name);
    this.end ??= this.marker(EOF, element.span);
    return this.end;
  }

  /** Loading has refused sets of characters in parser rules. */
  private nameOf(element: SetElement): string {
    return element.kind === "reference" ? element.name : this.grammar.literals.get((element as Literal).text)!;
  }

  private complement(items: readonly SetElement[], span: Span): Nonterminal {
    const excluded = new Set(items.map((item) => this.nameOf(item)).sort());
    const name = excluded.size === 0 ? "." : `~(${[...excluded].join(" | ")})`;
    let lhs = this.complements.get(name);
    if (lhs === undefined) {
      lhs = this.symbol(name, span);
      this.complements.set(name, lhs);
      for (const token of visibleTokens(this.grammar)) {
        const terminal = this.terminals.get(token);
        if (terminal && !excluded.has(token)) this.branches.push({ lhs, term: use(terminal), alias: undefined, span });
      }
    }
    return lhs;
  }

  private marker(name: string, span: Span): Nonterminal {
    const lhs = this.symbol(name, span);
    this.branches.push({ lhs, term: NOTHING, alias: undefined, span });
    return lhs;
  }

  private symbol(name: string, span: Span, shape: Shape = "inline"): Nonterminal {
    return { kind: "nonterminal", id: ++this.symbolCount, name, shape, span };
  }
}

function labelsOf(element: Element): string[] {
  return element.kind === "labelled" ? [element.label] : [];
}

function use(symbol: Slot["symbol"], labels: readonly string[] = []): Term {
  return { kind: "slot", slot: { symbol, keep: true, labels } };
}

function combine(kind: "sequence" | "choice", parts: readonly Term[]): Term {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}
