// Lexer rules as one nondeterministic automaton, by Thompson's construction with calls. Each element is built after
// what follows it, so only loops and calls need patching.

import { type CharSet, complement, union } from "@patois/lexer/automata";
import { fail } from "../../../grammar/error.js";
import { NodeField, NodeKind } from "../../../runtime/antlr/tables.js";
import { type Alternative, type Element, EOF, type Reference, type Repeat, type Rule } from "../model.js";
import { rangeSet, setOf } from "./sets.js";

/** How many rules may call each other at their first character. More would overflow the stack. */
const MAX_CHAIN = 500;

/** The terminal that an outermost alternative of a rule makes, and the index of its commands. */
export type Ending = (rule: Rule, alternative: Alternative) => readonly [terminal: number, commands: number];

export class Network {
  readonly nodes: number[] = [];
  readonly sets: CharSet[] = [];
  readonly predicates: string[] = [];
  /** The first node of each rule. */
  readonly starts = new Map<Rule, number>();
  readonly #rules: ReadonlyMap<string, Rule>;
  readonly #setIds = new Map<string, number>();
  readonly #singles = new Map<Rule, CharSet | undefined>();
  readonly #empty = new Map<Rule, boolean | "open">();
  readonly #calls = new Map<number, Rule>();

  /** @throws GrammarError */
  constructor(rules: readonly Rule[], ending: Ending) {
    this.#rules = new Map(rules.map((rule) => [rule.name, rule]));
    for (const rule of rules) {
      const firsts = rule.body.alternatives.map((alternative) =>
        this.#sequence(alternative, rule, this.#add(NodeKind.Accept, ...ending(rule, alternative))),
      );
      this.starts.set(rule, this.#choice(firsts));
    }
    for (const [call, rule] of this.#calls) this.nodes[call + NodeField.Operand] = this.starts.get(rule)!;
    for (const rule of this.#calls.values()) this.matchesEmpty(rule);
  }

  #add(kind: NodeKind, operand: number, next: number): number {
    return this.nodes.push(kind, operand, next) - NodeField.Count;
  }

  #read(set: CharSet, next: number): number {
    const key = set.join();
    if (!this.#setIds.has(key)) this.#setIds.set(key, this.sets.push(set) - 1);
    return this.#add(NodeKind.Set, this.#setIds.get(key)!, next);
  }

  #choice(firsts: readonly number[]): number {
    return firsts.reduceRight((rest, first) => this.#add(NodeKind.Fork, first, rest));
  }

  #sequence({ elements }: Alternative, rule: Rule, next: number): number {
    return elements.reduceRight((rest, element) => this.#element(element, rule, rest), next);
  }

  #element(element: Element, rule: Rule, next: number): number {
    const single = this.#single(element, rule);
    if (single) return this.#read(single, next);
    switch (element.kind) {
      case "literal":
        return [...element.text].reduceRight(
          (rest, character) => this.#read(characterSet(character, rule), rest),
          next,
        );
      case "reference": {
        if (element.name === EOF) return this.#add(NodeKind.End, 0, next);
        const call = this.#add(NodeKind.Call, 0, next);
        this.#calls.set(call, this.#ruleOf(element));
        return call;
      }
      case "block":
        return this.#choice(element.alternatives.map((alternative) => this.#sequence(alternative, rule, next)));
      case "repeat":
        return this.#repeat(element, rule, next);
      case "labelled":
        return this.#element(element.item, rule, next);
      case "predicate":
        if (!this.predicates.includes(element.text)) this.predicates.push(element.text);
        return this.#add(NodeKind.Predicate, this.predicates.indexOf(element.text), next);
      default:
        return next;
    }
  }

  #repeat({ item, min, max, greedy }: Repeat, rule: Rule, next: number): number {
    const fork = this.#add(greedy ? NodeKind.Fork : NodeKind.LazyFork, next, next);
    const body = this.#element(item, rule, max === 1 ? next : fork);
    this.nodes[fork + (greedy ? NodeField.Operand : NodeField.Next)] = body;
    return min === 0 ? fork : body;
  }

  /** The set of an element that always matches one character. Such a rule, like `fragment A: [aA];`, needs no call. */
  #single(element: Element, rule: Rule, depth: number = 0): CharSet | undefined {
    switch (element.kind) {
      case "literal":
        return [...element.text].length === 1 ? characterSet(element.text, rule) : undefined;
      case "set":
        return setOf(element, rule.caseInsensitive ?? false);
      case "wildcard":
        return complement([]);
      case "not": {
        const sets = element.items.map((item) => {
          if (item.kind === "reference" && item.name === EOF) return [];
          return (
            this.#single(item, rule, depth + 1) ?? fail("bad-set", "'~' applies only to single characters", item.span)
          );
        });
        return complement(union(sets));
      }
      case "block": {
        if (element.alternatives.some(({ elements }) => elements.length !== 1)) return undefined;
        const sets = element.alternatives.map(({ elements }) => this.#single(elements[0]!, rule, depth + 1));
        return sets.every((set) => set !== undefined) ? union(sets) : undefined;
      }
      case "reference": {
        if (element.name === EOF || depth > MAX_CHAIN) return undefined;
        const called = this.#ruleOf(element);
        if (!this.#singles.has(called)) {
          // The first entry ends the search in a rule that calls itself.
          this.#singles.set(called, undefined).set(called, this.#single(called.body, called, depth + 1));
        }
        return this.#singles.get(called);
      }
      default:
        return undefined;
    }
  }

  #ruleOf({ name, span }: Reference): Rule {
    return this.#rules.get(name) ?? fail("undefined-name", `'${name}' is not a lexer rule`, span);
  }

  /** @throws GrammarError for left recursion, which would push calls for ever. */
  matchesEmpty(rule: Rule, depth: number = 0): boolean {
    const { nodes } = this;
    const known = this.#empty.get(rule);
    if (known === "open") {
      const message = `lexer rule '${rule.name}' can call itself before it has read a character`;
      fail("left-recursion", message, rule.span, ["write the repetition with '*' or '+'"]);
    }
    if (known !== undefined) return known;
    if (depth > MAX_CHAIN) {
      fail("grammar-too-large", `more than ${MAX_CHAIN} lexer rules begin with a call of the next`, rule.span);
    }
    this.#empty.set(rule, "open");
    let isEmpty = false;
    const reached = new Set([this.starts.get(rule)!]);
    for (const node of reached) {
      const kind = nodes[node];
      if (kind === NodeKind.Accept) isEmpty = true;
      else if (kind === NodeKind.Call ? this.matchesEmpty(this.#calls.get(node)!, depth + 1) : kind !== NodeKind.Set) {
        reached.add(nodes[node + NodeField.Next]!);
        if (kind === NodeKind.Fork || kind === NodeKind.LazyFork) reached.add(nodes[node + NodeField.Operand]!);
      }
    }
    this.#empty.set(rule, isEmpty);
    return isEmpty;
  }
}

function characterSet(character: string, rule: Rule): CharSet {
  const codePoint = character.codePointAt(0)!;
  return rangeSet(codePoint, codePoint, rule.caseInsensitive ?? false);
}
