// Reads a grammar written in the Patois notation into the grammar model.

import type { Source, Span } from "@patois/lexer";
import { fail } from "../../grammar/error.js";
import type * as Model from "../../grammar/model.js";
import type { Token } from "../../runtime/index.js";
import { readAtom, readString, shapeOf } from "./atoms.js";
import { parseNotation } from "./parse.js";
import type * as Syntax from "./parser.generated.js";

const MAX_NESTING = 100;
const REPEATS = {
  '"?"': { min: 0, max: 1 },
  '"*"': { min: 0, max: Infinity },
  '"+"': { min: 1, max: Infinity },
} as const;
const ASSOCIATIVITIES = { '"%left"': "left", '"%right"': "right", '"%nonassoc"': "nonassoc" } as const;

/** @throws GrammarError */
export function readGrammar(source: Source): Model.Grammar {
  return new Reader(source).grammar(parseNotation(source));
}

class Reader {
  private mode: Model.Mode;
  private depth = 0;

  constructor(private readonly source: Source) {}

  grammar(root: Syntax.Root): Model.Grammar {
    const rules: Model.Rule[] = [];
    const terminals: Model.TerminalDefinition[] = [];
    const ignores: Model.Ignore[] = [];
    const precedence: Model.PrecedenceLevel[] = [];
    const softKeywords: Model.Atom[] = [];
    const imports: Model.Import[] = [];
    const displayNames: Model.Annotation[] = [];
    const highlights: Model.Annotation[] = [];
    const amendments: Model.Amendment[] = [];
    const modes = new Set<string>();
    let indentation: Model.Indentation | undefined;
    let general = false;
    for (const statement of root.children) {
      switch (statement.name) {
        case "rule":
          rules.push(this.rule(statement));
          break;
        case "terminal":
          terminals.push(this.terminal(statement));
          break;
        case "mode":
          this.mode = statement.fields.mode.value;
          modes.add(this.mode);
          break;
        case "ignore":
          for (const atom of this.operands(statement)) ignores.push({ atom, mode: this.mode });
          break;
        case "precedence": {
          const associativity = ASSOCIATIVITIES[statement.fields.associativity.name];
          precedence.push({ associativity, operators: this.operands(statement) });
          break;
        }
        case "soft":
          softKeywords.push(...this.operands(statement));
          break;
        case "indent":
          if (indentation !== undefined) {
            fail("duplicate-definition", "%indent is given twice", this.span(statement), ["list all brackets in one"]);
          }
          indentation = { brackets: this.operands(statement), span: this.span(statement) };
          break;
        case "import": {
          const { path, names } = statement.fields;
          const { text, span } = readString(path.value, this.span(path));
          imports.push({ path: text, names: names.map((name) => this.name(name)), span });
          break;
        }
        case "amendment": {
          const { directive, definition: node } = statement.fields;
          const definition = node.name === "rule" ? this.rule(node, statement) : this.terminal(node, statement);
          amendments.push({ kind: directive.value === "%extend" ? "extend" : "override", definition });
          break;
        }
        case "display": {
          const { text, span } = readString(statement.fields.text.value, this.span(statement.fields.text));
          displayNames.push({ target: this.atom(statement.fields.symbol), value: text, span });
          break;
        }
        case "highlight": {
          const { name, span } = this.name(statement.fields.kind);
          for (const target of this.operands(statement)) highlights.push({ target, value: name, span });
          break;
        }
        case "general":
          general = true;
          break;
        default:
          statement satisfies never;
      }
    }
    const span = this.source.span(0);
    const directives = { ignores, precedence, softKeywords, displayNames, highlights, imports, indentation, general };
    return { rules, terminals, amendments, ...directives, modes: [...modes], span };
  }

  private rule(rule: Syntax.Rule, statement: Syntax.Node = rule): Model.Rule {
    const { head, alternatives } = rule.fields;
    for (const { fields } of alternatives) this.checkIndented(fields.items, statement);
    const [name, ...parameters] = this.namesIn(head);
    const shape = shapeOf(name.name);
    return {
      ...name,
      shape: shape === "node" && head.value.startsWith("?") ? "inline-single" : shape,
      parameters,
      body: this.choice(alternatives, rule),
      mode: this.mode,
      priority: this.priorityIn(head),
    };
  }

  private terminal(terminal: Syntax.Terminal, statement: Syntax.Node = terminal): Model.TerminalDefinition {
    const { head, alternatives, changes } = terminal.fields;
    for (const { fields } of alternatives) this.checkIndented(fields.items, statement);
    const [name] = this.namesIn(head);
    const choice = this.choice(alternatives, terminal);
    const items = choice.alternatives.flatMap((alternative) => alternative.items);
    return {
      ...name,
      body: items.length === 1 ? items[0]! : choice,
      hidden: name.name.startsWith("_"),
      mode: this.mode,
      modeChanges: changes.map((change) => this.modeChange(change)),
      priority: this.priorityIn(head),
    };
  }

  private modeChange(change: Syntax.AnyModeChange): Model.ModeChange {
    switch (change.name) {
      case "push":
      case "replace":
        return { kind: change.name, mode: this.name(change.fields.mode) };
      case "pop":
        return { kind: "pop", count: change.fields.count === undefined ? 1 : this.count(change.fields.count) };
      case "reset":
        return { kind: "reset" };
    }
  }

  private choice(nodes: readonly (Syntax.Alternative | Syntax.Pattern)[], whole: Syntax.Node): Model.Choice {
    const alternatives = nodes.map((node): Model.Alternative => {
      const items = node.fields.items.map((item) => this.expression(item));
      if (node.name === "pattern") return { items, span: this.span(node) };
      const { alias, precedence } = node.fields;
      return {
        items,
        alias: alias && { ...this.name(alias), shape: shapeOf(alias.value) },
        precedence: precedence && this.atom(precedence),
        span: this.span(node),
      };
    });
    return { kind: "choice", alternatives, span: this.span(whole) };
  }

  private expression(node: Syntax.AnyItem): Model.Expression {
    if (node.kind === "token") return this.atom(node);
    const span = this.span(node);
    if (++this.depth > MAX_NESTING) fail("grammar-too-large", `this is nested more than ${MAX_NESTING} deep`, span);
    const expression = this.compound(node, span);
    this.depth--;
    return expression;
  }

  private compound(node: Exclude<Syntax.AnyItem, Syntax.AnySymbol>, span: Span): Model.Expression {
    switch (node.name) {
      case "group":
        return this.choice(node.fields.alternatives, node);
      case "labelled":
        return { kind: "labelled", label: node.fields.label.value, item: this.expression(node.fields.item), span };
      case "repeat":
        return { kind: "repeat", item: this.expression(node.fields.item), ...REPEATS[node.fields.operator.name], span };
      case "counted": {
        const min = this.count(node.fields.min);
        const max = this.count(node.fields.max ?? node.fields.min);
        if (max < min) fail("bad-range", `the range ${min}..${max} is backwards`, span, [`write ${max}..${min}`]);
        return { kind: "repeat", item: this.expression(node.fields.item), min, max, span };
      }
      case "instance": {
        const values = node.fields.arguments.map((value) => this.expression(value));
        return { kind: "reference", name: node.fields.template.value, arguments: values, span };
      }
    }
  }

  private count(token: Token): number {
    const count = Number(token.value);
    return count < 2 ** 24 ? count : fail("grammar-too-large", "this count is too large", this.span(token));
  }

  /** A name that begins a line, with no more indentation than its statement, is a definition that lacks its colon. */
  private checkIndented(items: readonly Syntax.AnyItem[], statement: Syntax.Node): void {
    for (const item of items) {
      const name = item.name === "labelled" ? item.fields.label : item;
      if (name.name !== "NAME" || name.line === statement.line || name.col > statement.col) continue;
      if (/\|\s*$/.test(this.source.text.slice(statement.start, name.start))) continue;
      fail("missing-colon", `expected ':' after '${name.value}'`, this.span(name), [
        "if this line continues the one above, indent it",
      ]);
    }
  }

  private operands(directive: Extract<Syntax.Node, { fields: { symbols: unknown } }>): Model.Atom[] {
    this.checkIndented(directive.fields.symbols, directive);
    return directive.fields.symbols.map((symbol) => this.atom(symbol));
  }

  private atom(token: Syntax.AnySymbol): Model.Atom {
    return readAtom(token.name, token.value, this.span(token));
  }

  /** The name in the head of a definition, and its parameters. */
  private namesIn({ value, start }: Token): [Model.Name, ...Model.Name[]] {
    return [...value.split(".")[0]!.matchAll(/\w+/g)].map(({ 0: name, index }) => {
      return { name, span: this.source.span(start + index, start + index + name.length) };
    }) as [Model.Name, ...Model.Name[]];
  }

  private priorityIn({ value, start }: Token): number | undefined {
    const found = /\.(-?\d+)/.exec(value);
    if (found === null) return undefined;
    const priority = Number(found[1]);
    if (Number.isSafeInteger(priority)) return priority;
    const from = start + found.index;
    return fail("grammar-too-large", "this priority is too large", this.source.span(from, from + found[0].length));
  }

  private name(token: Token): Model.Name {
    return { name: token.value, span: this.span(token) };
  }

  private span({ start, end }: { readonly start: number; readonly end: number }): Span {
    return this.source.span(start, end);
  }
}
