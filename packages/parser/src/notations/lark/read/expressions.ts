// From the syntax tree of a definition's body to the grammar model.

import type { Span } from "@patois/lexer";
import { fail } from "../../../grammar/error.js";
import type { Choice, Expression, Name } from "../../../grammar/model.js";
import type { SyntaxNode } from "../../../runtime/index.js";
import { readRange, readRegex, readString } from "./literals.js";
import type * as Syntax from "./parser.generated.js";

/** Gives the name by which the whole grammar knows a name of one file. */
export type Qualify = (name: string) => string;

export const MAX_NESTING = 100;

export function spanOf({ source, start, end }: SyntaxNode): Span {
  return source.span(start, end);
}

export function readName(token: SyntaxNode, qualify: Qualify): Name {
  return { name: qualify(token.text), span: spanOf(token) };
}

export function readChoice(node: Syntax.Choice, qualify: Qualify, depth: number = 0): Choice {
  const alternatives = node.fields.alternatives.map((alternative) => {
    const { items, alias } = alternative.fields;
    return {
      items: items.map((item) => readItem(item, qualify, depth + 1)),
      alias: alias && { ...readName(alias, qualify), shape: "node" as const },
      span: spanOf(alternative),
    };
  });
  return { kind: "choice", alternatives, span: spanOf(node) };
}

function readItem(node: Syntax.Alternative["fields"]["items"][number], qualify: Qualify, depth: number): Expression {
  const span = spanOf(node);
  if (depth > MAX_NESTING) fail("grammar-too-large", `this is nested more than ${MAX_NESTING} deep`, span);
  switch (node.name) {
    case "RULE":
    case "TERMINAL":
      return { kind: "reference", ...readName(node, qualify), arguments: [] };
    case "STRING":
      return readString(node.text, span);
    case "REGEX":
      return readRegex(node.text, span);
    case "range":
      return readRange(node.fields.from.text, node.fields.to.text, span);
    case "instance": {
      const values = node.fields.arguments.map((value) => readItem(value, qualify, depth + 1));
      return { kind: "reference", name: qualify(node.fields.template.text), arguments: values, span };
    }
    case "group":
      return readChoice(node.fields.body, qualify, depth);
    case "maybe": {
      const item = readChoice(node.fields.body, qualify, depth);
      return { kind: "repeat", item, min: 0, max: 1, placeholders: true, span };
    }
    case "repeat": {
      const operator = node.fields.operator.text;
      const item = readItem(node.fields.item, qualify, depth);
      return { kind: "repeat", item, min: operator === "+" ? 1 : 0, max: operator === "?" ? 1 : Infinity, span };
    }
    case "counted": {
      const min = Number(node.fields.min.text);
      const max = Number(node.fields.max?.text ?? min);
      if (min < 0 || max < min || !Number.isSafeInteger(max)) {
        fail("bad-repeat", `cannot repeat from ${min} to ${max} times`, span);
      }
      return { kind: "repeat", item: readItem(node.fields.item, qualify, depth), min, max, span };
    }
  }
}
