// Our parser's tree as Python objects, from which `_ast_builder` makes the trees of `ast`.
//
// Each node is a namespace with its `kind`, its `place` and its fields. A token has a `value`.

import { decodeString, identifier, type Node, type StringPart, withItems } from "@patois/parser/python";
import { spend, type Value } from "../../../index.js";
import { Dict, Instance, Tuple, typeError } from "../kernel/index.js";
import { Code } from "../types/code.js";
import { byteColumn } from "../types/code-object.js";
import { namespaceType } from "../types/namespace.js";

type Syntax = Node | Parameters<typeof identifier>[0];

/** A compound statement's node runs on to the next statement. In `ast` it ends with its last inner statement. */
function endOf(node: Syntax): number {
  const last = node.kind === "token" ? undefined : (node.children.at(-1) as Syntax | undefined);
  const isCompound = node.name === "block" || node.name === "match" || /^(?:block|handler|if)$/.test(last?.name ?? "");
  return isCompound ? endOf(last!) : node.end;
}

/** In `ast` a definition begins after its decorators. */
function startOf(node: Syntax): number {
  if ((node.name !== "function_def" && node.name !== "class_def") || node.kind === "token") return node.start;
  const from = node.fields.decorators.at(-1)?.end ?? node.start;
  const header = node.source.text.slice(from, node.fields.name.start);
  return from + header.replace(/#.*/g, (comment) => " ".repeat(comment.length)).search(/[a-z]/);
}

function placeOf(node: Syntax): Tuple {
  const ends = [startOf(node), endOf(node)].flatMap((offset) => {
    const { line } = node.source.position(offset);
    return [line, byteColumn(node.source, line, offset)];
  });
  return new Tuple(ends);
}

/** Text is itself, and a replacement field is `(value, conversion, spec)`. */
function convertParts(parts: readonly StringPart[]): Value[] {
  return parts.map((part) =>
    typeof part === "string"
      ? part
      : new Tuple([convert(part.value), part.conversion ?? null, part.spec ? convertParts(part.spec) : null]),
  );
}

function fieldsOf(node: Syntax): Record<string, Value> {
  if (node.kind === "token") return { value: node.name === "NAME" ? identifier(node) : node.value };
  if (node.name === "string") {
    spend((node.end - node.start) / 16);
    const { bytes, parts } = decodeString(node);
    const formatted = node.fields.parts.some(({ name }) => name === "fstring");
    return { bytes, formatted, parts: convertParts(parts), prefix: node.source.text[node.start]! };
  }
  const fields = Object.fromEntries(Object.entries(node.fields).map(([name, field]) => [name, convert(field)]));
  if (node.name !== "with") return fields;
  return { ...fields, items: withItems(node).map(({ context, target }) => new Tuple([context, target].map(convert))) };
}

function convert(field: unknown): Value {
  if (field === undefined) return null;
  if (Array.isArray(field)) return field.map(convert);
  spend(20);
  const node = field as Syntax;
  const made = new Instance(namespaceType);
  made.dict = Dict.of(Object.entries({ ...fieldsOf(node), kind: node.name, place: placeOf(node) }));
  return Object.setPrototypeOf(made, namespaceType.shape!.bare);
}

/** The tree of what `compile` parsed. */
export function syntaxTree(code: Value): Value {
  return code instanceof Code ? convert(code.tree) : typeError("syntax_tree() needs the code of a whole source text");
}
