// From the grammar model to the diagram model. No tables are built, so conflicts do not matter.

import type { Span } from "@patois/lexer";
import type { Alternative, Definition, Expression, Grammar, Reference, Rule } from "../../grammar/model.js";
import { foldLists } from "./lists.js";
import { choice, type Diagram, type Leaf, literal, type Part, repeat, sequence } from "./model.js";

export interface DetailOptions {
  /** Shows labels and aliases. Default: `true`. */
  readonly showLabels?: boolean | undefined;
  /** Outlines each parenthesised group. Default: `false`. */
  readonly showGroups?: boolean | undefined;
}

/** The most expressions that one use of a template is written out to. A recursive template always needs more. */
const MAX_WRITTEN_OUT = 200;

/** What each parameter in sight stands for. An argument is converted at each use, so that each use is counted. */
type Scope = ReadonlyMap<string, () => Part>;

export function diagramsOf(grammar: Grammar, { showLabels = true, showGroups = false }: DetailOptions): Diagram[] {
  const terminals = new Set(grammar.terminals.map(({ name }) => name));
  const ignored = new Set(grammar.ignores.flatMap(({ atom }) => (atom.kind === "reference" ? [atom.name] : [])));
  const displayNames = new Map(
    grammar.displayNames
      .toReversed()
      .flatMap(({ target, value }) => (target.kind === "reference" ? [[target.name, value]] : [])),
  );

  const templates = new Map(
    grammar.rules.filter((rule) => rule.parameters.length > 0).map((rule) => [rule.name, rule]),
  );
  /** How many more expressions the outermost template that is being written out may have. */
  let room = Infinity;

  const writeOut = (template: Rule, use: Reference, scope: Scope): Part | undefined => {
    const isOutermost = room === Infinity;
    if (isOutermost) room = MAX_WRITTEN_OUT;
    const inner = new Map(template.parameters.map(({ name }, at) => [name, () => convert(use.arguments[at]!, scope)]));
    const part = alternatives(template.body, inner);
    const fits = room >= 0;
    if (isOutermost) room = Infinity;
    if (!fits) return undefined;
    return showLabels && template.shape !== "inline" ? { kind: "label", part, text: template.name } : part;
  };

  const reference = (use: Reference, scope: Scope): Part => {
    const { name, span, arguments: values } = use;
    const argument = scope.get(name);
    if (argument && values.length === 0) return argument();
    const text = values.length === 0 ? name : textOf(span).replace(/\s*\n\s*/g, " ");
    const template = argument ? undefined : templates.get(name);
    const written = template?.parameters.length === values.length ? writeOut(template, use, scope) : undefined;
    if (written) return written;
    // This text may name the parameters of a template, so that template cannot be written out around it.
    if (values.length > 0 && room !== Infinity) room = -1;
    if (argument) return parameter(text);
    return { kind: "leaf", role: terminals.has(name) ? "terminal" : "rule", text, target: name };
  };

  const alternative = ({ items, alias }: Alternative, scope: Scope): Part => {
    const parts = foldLists(items.map((item) => convert(item, scope)));
    if (alias && showLabels) parts.push({ kind: "note", text: `→ ${alias.name}` });
    return sequence(parts);
  };

  /** A definition's body, which is no group even if it is a choice. */
  const alternatives = (body: Expression, scope: Scope): Part =>
    body.kind === "choice" ? choice(body.alternatives.map((each) => alternative(each, scope))) : convert(body, scope);

  const convert = (expression: Expression, scope: Scope): Part => {
    if (--room < 0) return sequence([]);
    switch (expression.kind) {
      case "literal":
        return literal(expression.text, expression.ignoreCase);
      case "regex":
        return { kind: "leaf", role: "pattern", text: textOf(expression.span) };
      case "reference":
        return reference(expression, scope);
      case "labelled": {
        const part = convert(expression.item, scope);
        return showLabels ? { kind: "label", part, text: expression.label } : part;
      }
      case "choice": {
        const part = alternatives(expression, scope);
        return showGroups ? { kind: "group", part } : part;
      }
      case "repeat":
        return repeat(convert(expression.item, scope), expression.min, expression.max);
    }
  };

  return [...grammar.rules, ...grammar.terminals].map((definition): Diagram => {
    const { name, body, mode, priority, extensions = [] } = definition;
    const parameters = "parameters" in definition ? definition.parameters.map((each) => each.name) : [];
    return {
      name,
      heading: parameters.length === 0 ? name : `${name}{${parameters.join(", ")}}`,
      remarks: [
        ...(mode !== undefined && "modeChanges" in definition ? [`mode ${mode}`] : []),
        ...(ignored.has(name) ? ["ignored"] : []),
        ...(priority ? [`priority ${priority}`] : []),
        ...(displayNames.has(name) ? [`called ${JSON.stringify(displayNames.get(name))}`] : []),
      ],
      text: [definition, ...extensions].map(definitionText).join("\n%extend "),
      part: alternatives(body, new Map(parameters.map((each) => [each, () => parameter(each)]))),
    };
  });
}

function parameter(text: string): Leaf {
  return { kind: "leaf", role: "parameter", text };
}

function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

function definitionText(definition: Definition): string {
  const { span, body } = definition;
  const { text } = span.source;
  // Mode changes follow the body, and have no span of their own.
  const changes = /\s*->.*/y;
  changes.lastIndex = body.span.end;
  const end = "modeChanges" in definition && changes.test(text) ? changes.lastIndex : body.span.end;
  const written = text.slice(Math.min(span.start, body.span.start), end).trimEnd();
  // Lining alternatives up under the colon would waste a narrow column.
  return written.replace(/\n[ \t]+/g, "\n  ");
}
