// From the grammar model to the diagram model. No tables are built, so conflicts do not matter.

import type { Span } from "@patois/lexer";
import type { Alternative, Definition, Expression, Grammar, Reference } from "../../grammar/model.js";
import { foldLists } from "./lists.js";
import { choice, type Diagram, type Leaf, type Part, repeat, sequence } from "./model.js";

export interface DetailOptions {
  /** Shows labels and aliases. Default: `true`. */
  readonly showLabels?: boolean | undefined;
  /** Outlines each parenthesised group. Default: `false`. */
  readonly showGroups?: boolean | undefined;
}

export function diagramsOf(grammar: Grammar, { showLabels = true, showGroups = false }: DetailOptions): Diagram[] {
  const terminals = new Set(grammar.terminals.map(({ name }) => name));
  const ignored = new Set(grammar.ignores.flatMap(({ atom }) => (atom.kind === "reference" ? [atom.name] : [])));
  const displayNames = new Map(
    grammar.displayNames
      .toReversed()
      .flatMap(({ target, value }) => (target.kind === "reference" ? [[target.name, value]] : [])),
  );

  return [...grammar.rules, ...grammar.terminals].map((definition): Diagram => {
    const { name, body, mode, priority, extensions = [] } = definition;
    const parameters = "parameters" in definition ? definition.parameters.map((each) => each.name) : [];

    const reference = ({ name, span, arguments: values }: Reference): Leaf => {
      const text = values.length === 0 ? name : textOf(span).replace(/\s*\n\s*/g, " ");
      if (parameters.includes(name)) return { kind: "leaf", role: "parameter", text };
      return { kind: "leaf", role: terminals.has(name) ? "terminal" : "rule", text, target: name };
    };

    const alternative = ({ items, alias }: Alternative): Part => {
      const parts = foldLists(items.map(convert));
      if (alias && showLabels) parts.push({ kind: "note", text: `→ ${alias.name}` });
      return sequence(parts);
    };

    const convert = (expression: Expression): Part => {
      switch (expression.kind) {
        case "literal": {
          const text = JSON.stringify(expression.text) + (expression.ignoreCase ? "i" : "");
          return { kind: "leaf", role: "literal", text };
        }
        case "regex":
          return { kind: "leaf", role: "pattern", text: textOf(expression.span) };
        case "reference":
          return reference(expression);
        case "labelled": {
          const part = convert(expression.item);
          return showLabels ? { kind: "label", part, text: expression.label } : part;
        }
        case "choice": {
          const part = choice(expression.alternatives.map(alternative));
          return showGroups && expression !== body ? { kind: "group", part } : part;
        }
        case "repeat":
          return repeat(convert(expression.item), expression.min, expression.max);
      }
    };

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
      part: convert(body),
    };
  });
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
