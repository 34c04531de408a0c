// Turns the names in a checked grammar into symbols, and instantiates its templates.

import type { IndentationOptions } from "@patois/lexer";
import { choice } from "@patois/lexer/automata";
import { fail } from "../../grammar/error.js";
import type { Alternative, Atom, Expression, Grammar, Mode, Reference, Rule } from "../../grammar/model.js";
import { type Branch, mapSlots, type Nonterminal, priorityOf, type Term, type Terminal, termKey } from "./plain.js";
import { silenceDroppedRules } from "./silence.js";
import { firstTerminals, LAYOUT_TERMINALS } from "./supplied.js";
import { spell, TerminalTable } from "./terminals.js";

export interface ResolvedGrammar {
  readonly terminals: readonly Terminal[];
  readonly branches: readonly Branch[];
  /** The rules that are not templates, by name. */
  readonly rules: ReadonlyMap<string, Nonterminal>;
  readonly indentation: IndentationOptions<Terminal> | undefined;
  /** The terminals in use that a name, literal or regex means. */
  readonly terminalsOf: (atom: Atom) => readonly Terminal[];
}

interface Scope {
  readonly mode: Mode;
  readonly priority: number | undefined;
  readonly arguments: ReadonlyMap<string, Term>;
}

const MAX_INSTANCES = 5000;
const MAX_ARGUMENTS_KEY = 5000;

export function resolve(grammar: Grammar): ResolvedGrammar {
  return new Resolver(grammar).run();
}

class Resolver {
  private symbolCount = 0;
  private readonly terminals: TerminalTable;
  private readonly definitions: ReadonlyMap<string, Rule>;
  private readonly nonterminals = new Map<string, Nonterminal>();
  private readonly pending: { lhs: Nonterminal; rule: Rule; scope: Scope }[] = [];
  private readonly branches: Branch[] = [];

  constructor(private readonly grammar: Grammar) {
    this.terminals = new TerminalTable(grammar, () => ++this.symbolCount);
    this.definitions = new Map(grammar.rules.map((rule) => [rule.name, rule]));
  }

  run(): ResolvedGrammar {
    const plainRules = this.grammar.rules.filter((rule) => rule.parameters.length === 0);
    const rules = new Map(plainRules.map((rule) => [rule.name, this.instance(rule, [])]));
    for (const { lhs, rule, scope } of this.pending) {
      for (const alternative of rule.body.alternatives) this.addBranch(lhs, alternative, scope);
    }
    for (const { atom, mode } of this.grammar.ignores) {
      const fake = atom.kind === "reference" ? rules.get(atom.name) : undefined;
      for (const terminal of fake ? [this.opener(fake)] : this.terminals.find(atom, mode)) {
        terminal.ignoredIn.add(mode);
        if (mode !== undefined || fake) terminal.modes.add(mode);
      }
    }
    const branches = silenceDroppedRules(this.branches, () => ++this.symbolCount);
    const terminalsOf = (atom: Atom): Terminal[] => this.terminals.inUse(atom);
    return { indentation: this.indentation(), terminals: this.terminals.used, branches, rules, terminalsOf };
  }

  private opener(fake: Nonterminal): Terminal {
    const first = firstTerminals(fake, this.branches);
    const priority = fake.priority ?? (first.length > 0 ? Math.max(...first.map(priorityOf)) : 0);
    return this.terminals.opener(fake, choice(first.map(({ pattern }) => pattern)), priority);
  }

  private indentation(): IndentationOptions<Terminal> | undefined {
    if (this.grammar.indentation === undefined) return undefined;
    const { brackets, span } = this.grammar.indentation;
    if (brackets.length % 2 !== 0) fail("unpaired-bracket", "%indent takes brackets in pairs, opener first", span);
    const [newline, indent, dedent] = [...LAYOUT_TERMINALS.keys()].map(
      (name) => this.terminals.find({ kind: "reference", name, span, arguments: [] }, undefined)[0]!,
    ) as [Terminal, Terminal, Terminal];
    const side = (parity: number): Terminal[] =>
      brackets.filter((_, index) => index % 2 === parity).flatMap((atom) => this.terminals.find(atom, undefined));
    return { newline, indent, dedent, open: side(0), close: side(1) };
  }

  private instance(rule: Rule, values: readonly Term[]): Nonterminal {
    const { name, shape, span, mode, parameters, priority } = rule;
    const key = `${name}{${values.map(termKey)}}`;
    let lhs = this.nonterminals.get(key);
    if (lhs === undefined) {
      if (values.length > 0 && (key.length > MAX_ARGUMENTS_KEY || this.pending.length > MAX_INSTANCES)) {
        fail("grammar-too-large", `template '${name}' expands without end`, span);
      }
      lhs = { kind: "nonterminal", id: ++this.symbolCount, name, shape, span, rule, priority };
      this.nonterminals.set(key, lhs);
      const bound = new Map(parameters.map((parameter, index) => [parameter.name, values[index]!]));
      this.pending.push({ lhs, rule, scope: { mode, priority, arguments: bound } });
    }
    return lhs;
  }

  private addBranch(lhs: Nonterminal, alternative: Alternative, scope: Scope): void {
    // A production can make its alias's node itself, which saves a reduction.
    const direct = alternative.alias?.shape === "node" && lhs.shape !== "token" && lhs.shape !== "hidden-token";
    const term = direct ? this.sequence(alternative, scope) : this.alternative(alternative, scope);
    this.branches.push({ lhs, term, alias: direct ? alternative.alias?.name : undefined, span: alternative.span });
  }

  private alternative(alternative: Alternative, scope: Scope): Term {
    const term = this.sequence(alternative, scope);
    const { alias, span } = alternative;
    if (alias === undefined || alias.shape === "inline") return term;
    const key = `${termKey(term)} -> ${alias.name}.${scope.priority ?? 0}`;
    let lhs = this.nonterminals.get(key);
    if (lhs === undefined) {
      lhs = { kind: "nonterminal", id: ++this.symbolCount, ...alias, priority: scope.priority };
      this.nonterminals.set(key, lhs);
      this.branches.push({ lhs, term, alias: undefined, span });
    }
    return use(lhs);
  }

  private sequence({ items, precedence: operator }: Alternative, scope: Scope): Term {
    const parts = items.map((item) => this.term(item, scope));
    if (operator !== undefined) parts.push({ kind: "precedence", level: this.levelOf(operator, scope), operator });
    return combine("sequence", parts);
  }

  private levelOf(operator: Atom, scope: Scope): number {
    const argument = operator.kind === "reference" ? scope.arguments.get(operator.name) : undefined;
    const symbol = argument?.kind === "slot" ? argument.slot.symbol : undefined;
    if (symbol?.kind === "terminal" && symbol.precedence !== undefined) return symbol.precedence.level;
    const name = spell(operator);
    return (
      this.terminals.precedenceOf(operator)?.level ??
      fail("unknown-precedence", `${name} has no precedence`, operator.span, [
        `declare it with '%left ${name}', '%right ${name}' or '%nonassoc ${name}'`,
      ])
    );
  }

  private term(expression: Expression, scope: Scope): Term {
    switch (expression.kind) {
      case "literal":
      case "regex":
        return this.terminal(expression, scope);
      case "reference":
        return this.reference(expression, scope);
      case "choice":
        return combine(
          "choice",
          expression.alternatives.map((alternative) => this.alternative(alternative, scope)),
        );
      case "repeat": {
        const { item, min, max, lazy } = expression;
        return { kind: "repeat", part: this.term(item, scope), min, max, lazy };
      }
      case "labelled":
        return mapSlots(this.term(expression.item, scope), ({ symbol, labels }) => ({
          symbol,
          keep: true,
          labels: [...new Set([...labels, expression.label])],
        }));
    }
  }

  private reference(reference: Reference, scope: Scope): Term {
    const argument = scope.arguments.get(reference.name);
    if (argument !== undefined) return argument;
    const rule = this.definitions.get(reference.name);
    if (rule === undefined) return this.terminal(reference, scope);
    const values = reference.arguments.map((value) => this.term(value, scope));
    return use(this.instance(rule, values));
  }

  private terminal(atom: Atom, { mode }: Scope): Term {
    const slots = this.terminals.find(atom, mode).map((symbol): Term => {
      return { kind: "slot", slot: { symbol, keep: atom.kind === "reference" && !symbol.hidden, labels: [] } };
    });
    return combine("choice", slots);
  }
}

function use(symbol: Nonterminal): Term {
  return { kind: "slot", slot: { symbol, keep: symbol.shape !== "hidden-token", labels: [] } };
}

function combine(kind: "sequence" | "choice", parts: readonly Term[]): Term {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}
