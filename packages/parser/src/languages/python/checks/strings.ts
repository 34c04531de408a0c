import { parseError, refuse } from "../errors/fault.js";
import { stringEnd } from "../errors/tokens.js";
import { checkEscapes } from "../literals.js";
import type { Field, Fstring, Node, StringNode } from "../parser.generated.js";

/** Inside a field, where a backslash cannot occur. */
const INNER_STRING = /'''.*?'''|""".*?"""|'[^']*'|"[^"]*"/gs;

/** One literal of text, with no quote of its own kind inside. */
const PLAIN = /^r?(?:"[^"]*"|'[^']*'|"""[^"]*""")$/;
const DOUBTFUL_ESCAPE = /\\(?:N|x(?![\da-f]{2})|u(?![\da-f]{4})|U(?!000[\da-f]{5}))/;

/** Whether a literal is valid at a glance, as most are. Then its parts need not be made. */
export function isPlainString({ source, text, end }: StringNode): boolean {
  return PLAIN.test(text) && !DOUBTFUL_ESCAPE.test(text) && source.text[end] !== text.at(-1);
}

export function checkString(node: StringNode): void {
  const { parts } = node.fields;
  const { source } = node;
  const bytes = parts[0]!.name === "BYTES";
  for (const part of parts) {
    if (bytes !== (part.name === "BYTES")) refuse(node, "cannot mix bytes and nonbytes literals");
    if (bytes && /[^\0-\x7f]/.test(part.text)) refuse(part, "bytes can only contain ASCII literal characters");
    if (part.name === "fstring") checkFields(part);
    // The lexer reads an unclosed `"""` as `""` and the start of another string, and lets a field hold any quote.
    if (part.name === "fstring" || source.text[part.end] === source.text[part.end - 1]) {
      const end = stringEnd(source, part.start);
      if (typeof end !== "number") throw parseError(source, end);
      if (end !== part.end) refuseCut(part, source.text.slice(part.start, end));
    }
  }
  if (node.text.includes("\\")) checkEscapes(node);
}

/** For an f-string that its own quote ends in the middle of a field. */
function refuseCut(part: Node, text: string): never {
  const bracket = text.match(/[()[\]{]/g)?.at(-1);
  refuse(part, bracket === "(" || bracket === "[" ? `f-string: unmatched '${bracket}'` : "f-string: expecting '}'");
}

function checkFields(fstring: Fstring): void {
  for (const field of fieldsOf(fstring)) {
    checkField(field);
    for (const inner of field.fields.spec ? fieldsOf(field.fields.spec) : []) {
      checkField(inner);
      const [tooDeep] = inner.fields.spec ? fieldsOf(inner.fields.spec) : [];
      if (tooDeep) refuse(tooDeep, "f-string: expressions nested too deeply");
    }
  }
}

function checkField(field: Field): void {
  const { value, conversion, spec } = field.fields;
  const { text } = field.source;
  const end = spec?.start ?? field.end - 1;
  const code = text.slice(field.start + 1, end);
  if (code.includes("\\")) refuse(field, "f-string expression part cannot include a backslash");
  if (code.includes("#") && code.replace(INNER_STRING, "").includes("#")) {
    refuse(field, "f-string expression part cannot include '#'");
  }
  if (conversion && conversion.end !== end) refuse(field, "f-string: expecting '}'");
  if (value.name === "lambda" && !text.slice(field.start, value.start).includes("("))
    refuse(value, "f-string: invalid syntax");
}

function fieldsOf({ fields }: Pick<Fstring, "fields">): Field[] {
  return fields.parts.filter((part) => part.name === "field");
}
