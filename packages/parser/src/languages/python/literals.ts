// The values of literals and names, as in the Python Language Reference, sections 2.3 and 2.4.

import type { Token } from "../../runtime/index.js";
import { characterNamed } from "./character-names.js";
import { refuse } from "./errors/fault.js";
import type { Field, FormatSpec, Fstring, StringNode } from "./parser.generated.js";

/** Decoded text, or a replacement field of an f-string. */
export type StringPart = string | FieldPart;

/** A replacement field of an f-string, such as `{x!r:>10}`. */
export interface FieldPart {
  /** The field's node in the tree. */
  readonly node: Field;
  /** The expression to format. */
  readonly value: Field["fields"]["value"];
  /** The conversion to apply first: `repr`, `str` or `ascii`. */
  readonly conversion: "r" | "s" | "a" | undefined;
  /** The format specification after the colon, which may hold fields of its own. */
  readonly spec: readonly StringPart[] | undefined;
}

type Decode = (sequence: string, token: Token) => string;

const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\}|.)/gs;
const BYTE_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|.)/gs;
const ESCAPE_OR_BRACES = new RegExp(String.raw`\{\{|\}\}|\\(?=[{}])|${ESCAPE.source}`, "gs");
const SIMPLE_ESCAPES = "\n\\'\"abfnrtv";
const SIMPLE_VALUES = ["", ..."\\'\"\x07\b\f\n\r\t\v"];
const TRUNCATED: Readonly<Record<string, string>> = {
  x: "truncated \\xXX escape",
  u: "truncated \\uXXXX escape",
  U: "truncated \\UXXXXXXXX escape",
  N: "malformed \\N character escape",
};

/** The name that an identifier stands for: `ﬁ` and `fi` are one name. */
export function identifier({ value }: Token): string {
  return /\W/.test(value) ? value.normalize("NFKC") : value;
}

/**
 * The contents of adjacent literals, with escapes decoded and neighbouring text joined. So a plain literal gives at
 * most one part, and an empty one none. Bytes are the characters U+0000 to U+00FF. `{x=}` gives its text and a field.
 *
 * The parser knows the names of common characters. `lookUp` is asked for any other name in a `\N{...}`.
 *
 * @throws ParseError for a `\N{...}` whose name is not known.
 */
export function decodeString(
  node: StringNode,
  lookUp?: (name: string) => string | undefined,
): {
  /** Whether the literal is `bytes` and not `str`. */
  readonly bytes: boolean;
  /** The decoded text and the replacement fields, in source order. */
  readonly parts: readonly StringPart[];
} {
  const decode: Decode = (sequence, token) => decodeEscape(sequence, token, lookUp);
  return { bytes: node.fields.parts[0]!.name === "BYTES", parts: decodeParts(node, decode) };
}

/** Refuses malformed escapes. A character's name passes unread, since we know only some of them. */
export function checkEscapes(node: StringNode): void {
  decodeParts(node, (sequence, token) => (sequence.startsWith("\\N{") ? sequence : decodeEscape(sequence, token)));
}

function decodeParts(node: StringNode, decode: Decode): StringPart[] {
  const parts: StringPart[] = [];
  for (const part of node.fields.parts) {
    if (part.name === "fstring") addFormatted(parts, part, /^f?r/i.test(part.text) ? undefined : decode);
    else addText(parts, decodeLiteral(part, decode));
  }
  return parts;
}

function decodeLiteral(token: Token, decode: Decode): string {
  const { value } = token;
  const open = value.search(/["']/);
  const quotes = value.startsWith(value[open]!.repeat(3), open) ? 3 : 1;
  const body = unifyLineBreaks(value.slice(open + quotes, -quotes));
  if (!body.includes("\\") || /^b?r/i.test(value)) return body;
  return body.replace(token.name === "BYTES" ? BYTE_ESCAPE : ESCAPE, (sequence) => decode(sequence, token));
}

/** A raw string has no `decode`. */
function addFormatted(parts: StringPart[], node: Fstring | FormatSpec, decode: Decode | undefined): StringPart[] {
  for (const part of node.fields.parts) {
    if (part.name === "field") {
      addField(parts, part, decode);
      continue;
    }
    const replace = (found: string): string => (decode && found[0] === "\\" ? decode(found, part) : found[0]!);
    addText(parts, unifyLineBreaks(part.value).replace(decode ? ESCAPE_OR_BRACES : /\{\{|\}\}/g, replace));
  }
  return parts;
}

function addField(parts: StringPart[], node: Field, decode: Decode | undefined): void {
  const { value, debug, conversion, spec } = node.fields;
  if (debug) {
    const end = (conversion ?? spec)?.start ?? node.end - 1;
    addText(parts, unifyLineBreaks(node.text.slice(1, end - node.start)));
  }
  parts.push({
    node,
    value,
    conversion: (conversion?.value[1] as FieldPart["conversion"]) ?? (debug && !spec ? "r" : undefined),
    spec: spec && addFormatted([], spec, decode),
  });
}

function addText(parts: StringPart[], text: string): void {
  const last = parts.at(-1);
  if (typeof last === "string") parts[parts.length - 1] = last + text;
  else if (text !== "") parts.push(text);
}

function unifyLineBreaks(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function decodeEscape(sequence: string, token: Token, lookUp?: (name: string) => string | undefined): string {
  const kind = sequence[1];
  if (kind === undefined) return sequence;
  const simple = SIMPLE_VALUES[SIMPLE_ESCAPES.indexOf(kind)];
  if (simple !== undefined) return simple;
  const bytes = token.name === "BYTES";
  if (kind >= "0" && kind <= "7")
    return String.fromCharCode(Number.parseInt(sequence.slice(1), 8) & (bytes ? 0xff : 0x1ff));
  const truncated = bytes && kind !== "x" ? undefined : TRUNCATED[kind];
  if (truncated === undefined) return sequence;
  if (sequence.length === 2) refuse(token, bytes ? "(value error) invalid \\x escape" : `(unicode error) ${truncated}`);
  if (kind === "N") {
    const name = sequence.slice(3, -1);
    return characterNamed(name) ?? lookUp?.(name) ?? refuse(token, "(unicode error) unknown Unicode character name");
  }
  const codePoint = Number.parseInt(sequence.slice(2), 16);
  if (codePoint > 0x10ffff) refuse(token, "(unicode error) illegal Unicode character");
  return String.fromCodePoint(codePoint);
}
