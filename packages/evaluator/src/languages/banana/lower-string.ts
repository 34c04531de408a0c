import { PatoisError } from "@patois/lexer";
import type { StringNode, Node as Syntax } from "@patois/parser/banana";
import { ir, type Lower, type Node } from "../../index.js";
import { interpolate } from "./operators.js";

const ESCAPES = new Map(Object.entries({ n: "\n", r: "\r", t: "\t", 0: "\0", '"': '"', "\\": "\\", $: "$" }));

function unescaped({ text, source, start, end }: Syntax): string {
  // Monkey has no escapes, so a backslash before anything else stays, as it would there.
  if (text.length <= 3) return ESCAPES.get(text.slice(1)) ?? text;
  const point = Number.parseInt(text.replace(/^\\u\{?/, ""), 16);
  if (point <= 0x10ffff) return String.fromCodePoint(point);
  const message = "this is past the last code point, U+10FFFF";
  throw new PatoisError([{ severity: "error", code: "bad-escape", message, span: source.span(start, end), hints: [] }]);
}

/** The text of a string literal that has no escape and no substitution, or else `undefined`. */
export function plainText(node: Syntax): string | undefined {
  if (node.name !== "string" || node.fields.parts.length !== 1) return undefined;
  const part = node.fields.parts[0]!;
  return part.name === "TEXT" && !part.value.includes("\r") ? part.value : undefined;
}

export function lowerString({ fields }: StringNode, lower: Lower<Syntax>): Node {
  const pieces: (string | Node)[] = [""];
  for (const part of fields.parts) {
    if (part.name !== "TEXT" && part.name !== "ESCAPE") pieces.push(lower(part), "");
    // A string over several lines is the same however the file was saved.
    else pieces.push(`${pieces.pop()}${part.name === "TEXT" ? part.value.replace(/\r\n?/g, "\n") : unescaped(part)}`);
  }
  const [first, ...rest] = pieces
    .filter((piece, index) => index === 0 || piece !== "")
    .map((piece) => (typeof piece === "string" ? ir.constant(piece) : piece));
  return rest.reduce((text, piece) => ir.op(interpolate, text, piece), first!);
}
