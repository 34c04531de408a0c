// From the text of one `.g4` file to its model.

import type { Source, Span } from "@patois/lexer";
import { fail, GrammarError } from "../../../grammar/error.js";
import type { Name } from "../../../grammar/model.js";
import { ParseError } from "../../../runtime/index.js";
import {
  type Alternative,
  type AntlrFile,
  type Block,
  DEFAULT_MODE,
  type Element,
  type Rule,
  type SetElement,
} from "../model.js";
import { readLiteral, readRange, readSet } from "./characters.js";
import type * as Syntax from "./parser.generated.js";
import { parse } from "./parser.generated.js";
import { explainSlip } from "./slips.js";

/** Later passes recurse over blocks. */
const MAX_NESTING = 100;

type AlternativeSyntax = Syntax.Alternative | Syntax.LexerAlternative;
type ElementSyntax = AlternativeSyntax["fields"]["elements"][number];
type SetSyntax = Syntax.Not["fields"]["items"][number];

/** @throws GrammarError */
export function readFile(source: Source): AntlrFile {
  try {
    return new FileReader(source).file(parse(source.text, { file: source.file }));
  } catch (thrown) {
    if (!(thrown instanceof ParseError)) throw thrown;
    explainSlip(source, thrown);
    throw new GrammarError(thrown.diagnostics);
  }
}

/** The value of the option `caseInsensitive`, if it is given. */
export function caseOption(options: ReadonlyMap<string, Name>): boolean | undefined {
  const value = options.get("caseInsensitive");
  if (value === undefined) return undefined;
  if (value.name !== "true" && value.name !== "false") {
    fail("bad-option", "caseInsensitive must be true or false", value.span);
  }
  return value.name === "true";
}

class FileReader {
  private readonly actions: Span[] = [];
  private latest: Span | undefined = undefined;

  constructor(private readonly source: Source) {}

  file({ fields }: Syntax.Start): AntlrFile {
    const kind = fields.kind?.text ?? "combined";
    const options: Syntax.Option[] = [];
    const declared = { import: [] as Name[], tokens: [] as Name[], channels: [] as Name[] };
    for (const node of fields.prequel) {
      if (node.name === "options") options.push(...node.fields.options);
      else if (node.name === "named_action") this.actions.push(this.span(node));
      else for (const name of node.fields.names) declared[node.name].push(this.name(name));
    }
    const modes: Name[] = [];
    const rules: Rule[] = [];
    for (const node of fields.body) {
      const name = this.name(node.fields.name);
      if (node.name === "mode") {
        if (kind !== "lexer") {
          fail("misplaced-mode", "only a lexer grammar can have modes", name.span, [
            "move the lexer rules to a 'lexer grammar', and name it in 'options { tokenVocab = ...; }'",
          ]);
        }
        modes.push(name);
        continue;
      }
      if (kind === (node.name === "rule" ? "lexer" : "parser")) {
        const other = kind === "lexer" ? "parser" : "lexer";
        fail("misplaced-rule", `'${name.name}' is a ${other} rule, but this is a ${kind} grammar`, name.span, [
          "the name of a lexer rule begins with a capital letter, and that of a parser rule does not",
        ]);
      }
      rules.push(this.rule(node, modes.at(-1)?.name ?? DEFAULT_MODE));
    }
    const { import: imports, tokens, channels } = declared;
    const actions = this.actions.sort((a, b) => a.start - b.start);
    return {
      ...this.name(fields.name),
      kind: kind as AntlrFile["kind"],
      options: this.options(options),
      imports,
      tokens,
      channels,
      modes,
      rules,
      actions,
    };
  }

  private rule(node: Syntax.Rule | Syntax.LexerRule, mode: string): Rule {
    const common = { ...this.name(node.fields.name), mode, body: this.block(node.fields.body, 0) };
    if (node.name === "rule") {
      for (const action of node.fields.actions) this.actions.push(this.span(action));
      return { ...common, kind: "parser", caseInsensitive: undefined };
    }
    const caseInsensitive = caseOption(this.options(node.fields.options?.fields.options ?? []));
    return { ...common, kind: node.fields.fragment ? "fragment" : "lexer", caseInsensitive };
  }

  private block(node: Syntax.Alternatives | Syntax.LexerAlternatives, depth: number): Block {
    const span = this.span(node);
    if (depth > MAX_NESTING) fail("grammar-too-large", `parentheses are nested more than ${MAX_NESTING} deep`, span);
    return { kind: "block", alternatives: node.fields.alternatives.map((each) => this.alternative(each, depth)), span };
  }

  private alternative(node: AlternativeSyntax, depth: number): Alternative {
    const elements = node.fields.elements.map((element) => this.element(element, depth));
    const span = this.span(node);
    if (node.name === "lexer_alternative") {
      const commands = node.fields.commands.map(({ fields: { name, argument } }) => ({
        ...this.name(name),
        argument: argument && this.name(argument),
      }));
      return { elements, span, label: undefined, rightAssociative: false, commands };
    }
    const label = node.fields.label && this.name(node.fields.label);
    if (label && depth > 0)
      fail("misplaced-label", "only the alternatives of a rule itself can be labelled", label.span);
    const side = this.options(node.fields.options?.fields.options ?? []).get("assoc");
    if (side && side.name !== "left" && side.name !== "right")
      fail("bad-option", "assoc must be left or right", side.span);
    return { elements, span, label, rightAssociative: side?.name === "right", commands: [] };
  }

  private element(node: ElementSyntax, depth: number): Element {
    const span = this.span(node);
    switch (node.name) {
      case "repeat": {
        const operator = node.fields.operator.text;
        const item = this.element(node.fields.item, depth);
        return {
          kind: "repeat",
          item,
          min: operator === "+" ? 1 : 0,
          max: operator === "?" ? 1 : Infinity,
          greedy: node.fields.lazy === undefined,
          span,
        };
      }
      case "labelled": {
        const { label, operator, item } = node.fields;
        return {
          kind: "labelled",
          label: label.text,
          list: operator.text === "+=",
          item: this.element(item, depth),
          span,
        };
      }
      case "block":
        for (const action of node.fields.actions) this.actions.push(this.span(action));
        return { ...this.block(node.fields.body, depth + 1), span };
      case "not":
        return { kind: "not", items: node.fields.items.map((item) => this.setElement(item)), span };
      case "wildcard":
        return { kind: "wildcard", span };
      case "action":
        this.actions.push(span);
        return { kind: "action", span };
      case "predicate": {
        const { start, end } = node.fields.code;
        return { kind: "predicate", text: this.source.text.slice(start + 1, end - 1).trim(), span };
      }
      default:
        return this.setElement(node);
    }
  }

  private setElement(node: SetSyntax): SetElement {
    switch (node.name) {
      case "reference":
        return { kind: "reference", name: node.fields.name.text, span: this.span(node.fields.name) };
      case "literal":
        return readLiteral(this.span(node.fields.text));
      case "range":
        return readRange(this.span(node.fields.first), this.span(node.fields.last), this.span(node));
      case "SET":
        return readSet(this.span(node));
    }
  }

  private options(options: readonly Syntax.Option[]): Map<string, Name> {
    return new Map(options.map(({ fields }) => [fields.name.text, this.name(fields.value)]));
  }

  private name(node: Syntax.Node): Name {
    return { name: this.source.text.slice(node.start, node.end), span: this.span(node) };
  }

  private span({ start, end }: Syntax.Node): Span {
    // An alternative, its only element and that one's name often have one span, and a span is costly to make.
    if (this.latest?.start !== start || this.latest.end !== end) this.latest = this.source.span(start, end);
    return this.latest;
  }
}
