// `str.format`: templates with fields in braces, as PEP 3101 gives them.

import { spend, strings, type Value } from "../../../../index.js";
import { getAttribute, getItem, IndexError, raise, repr, str, valueError } from "../../kernel/index.js";
import { formatValue } from "./fields.js";
import { TextBuilder } from "./flavour.js";
import { FormatMemo } from "./memo.js";
import { ascii } from "./quoting.js";

export interface Field {
  readonly name: string;
  readonly conversion: string | undefined;
  readonly spec: string;
}

/** Reads a template as stretches of literal text, each perhaps followed by a field. */
export class TemplateReader {
  private at = 0;

  constructor(private readonly text: string) {
    spend(text.length / 8);
  }

  next(): readonly [literal: string, field?: Field] | undefined {
    const { text, at: start } = this;
    if (start >= text.length) return undefined;
    let end = start;
    while (end < text.length && text[end] !== "{" && text[end] !== "}") end++;
    const brace = text[end];
    this.at = end + 1;
    if (brace === undefined) return [text.slice(start)];
    if (text[this.at] === brace) return [text.slice(start, this.at++)];
    if (brace === "}" || this.at === text.length) valueError(`Single '${brace}' encountered in format string`);
    return [text.slice(start, end), this.field()];
  }

  private field(): Field {
    const name = this.name();
    let conversion: string | undefined;
    if (this.text[this.at] === "!") {
      const point =
        this.text.codePointAt(++this.at) ?? valueError("end of string while looking for conversion specifier");
      conversion = String.fromCodePoint(point);
      this.at += conversion.length;
      if (!":}".includes(this.text[this.at] ?? ":")) valueError("expected ':' after conversion specifier");
    }
    return { name, conversion, spec: this.text[this.at++] === "}" ? "" : this.spec() };
  }

  private name(): string {
    const { text, at: start } = this;
    for (let inBrackets = false; this.at < text.length; this.at++) {
      const character = text[this.at]!;
      if (inBrackets) inBrackets = character !== "]";
      else if (character === "[") inBrackets = true;
      else if (character === "{") valueError("unexpected '{' in field name");
      else if (character === "}" || character === ":" || character === "!") return text.slice(start, this.at);
    }
    valueError("expected '}' before end of string");
  }

  private spec(): string {
    const { text, at: start } = this;
    for (let depth = 1; this.at < text.length; ) {
      const character = text[this.at++];
      if (character === "{") depth++;
      else if (character === "}" && --depth === 0) return text.slice(start, this.at - 1);
    }
    valueError("unmatched '{' in format spec");
  }
}

function keyOf(text: string): string | number {
  if (text === "" || /\D/.test(text)) return text;
  return Number.isSafeInteger(Number(text)) ? Number(text) : valueError("Too many decimal digits in format string");
}

/** A field's name as the argument that it starts from, and the `.attribute` and `[key]` steps after it. */
export function splitFieldName(name: string): [first: string | number, steps: string] {
  spend(name.length / 16);
  const end = name === "" ? -1 : name.search(/[.[]/);
  return end < 0 ? [keyOf(name), ""] : [keyOf(name.slice(0, end)), name.slice(end)];
}

export function* readSteps(steps: string): Generator<[isAttribute: boolean, key: string | number]> {
  const step = /\.([^.[]*)|\[([^\]]*)\]/y;
  while (step.lastIndex < steps.length) {
    spend(1);
    const opensKey = steps[step.lastIndex] === "[";
    const [, attribute, key] =
      step.exec(steps) ??
      valueError(
        opensKey ? "Missing ']' in format string" : "Only '.' or '[' may follow ']' in format field specifier",
      );
    if (attribute === "" || key === "") valueError("Empty attribute in format string");
    yield attribute === undefined ? [false, keyOf(key!)] : [true, attribute];
  }
}

function convert(value: Value, conversion: string | undefined): Value {
  if (conversion === undefined) return value;
  if (conversion === "r") return repr(value);
  if (conversion === "s") return str(value);
  if (conversion === "a") return ascii(value);
  const shown = /[!-~]/.test(conversion) ? conversion : `\\x${conversion.codePointAt(0)!.toString(16)}`;
  valueError(`Unknown conversion specifier ${shown}`);
}

/** Literal text and the field after it, with the field's name split. */
interface Part {
  readonly literal: string;
  readonly field: Field | undefined;
  readonly first: string | number;
  readonly steps: string;
  /** Whether the field's specification has fields of its own. */
  readonly isNested: boolean;
}

const templates = new FormatMemo<readonly Part[]>();

class Expansion {
  private numbering: "automatic" | "manual" | undefined = undefined;
  private taken = 0;

  constructor(
    private readonly args: readonly Value[] | undefined,
    private readonly named: Value,
  ) {}

  /** `depth` is how many templates may still nest, this one included. */
  expand(template: string, depth: number): string {
    if (depth === 0) valueError("Max string recursion exceeded");
    const result = new TextBuilder();
    const known = templates.get(template);
    if (known !== undefined) {
      spend(template.length / 8);
      for (let i = 0; i < known.length; i++) this.add(result, known[i]!, depth);
      return result.finish();
    }
    // The first time, each field is shown before the next is read, so that errors come in CPython's order.
    const parts: Part[] = [];
    const reader = new TemplateReader(template);
    for (let read = reader.next(); read !== undefined; read = reader.next()) {
      const [literal, field] = read;
      const [first, steps] = splitFieldName(field?.name ?? "");
      const part = { literal, field, first, steps, isNested: field?.spec.includes("{") ?? false };
      this.add(result, part, depth);
      if (FormatMemo.keeps(template)) parts.push(part);
    }
    templates.keep(template, parts);
    return result.finish();
  }

  private add(result: TextBuilder, { literal, field, first, steps, isNested }: Part, depth: number): void {
    result.add(literal);
    if (field === undefined) return;
    const value = convert(this.valueNamed(first, steps), field.conversion);
    result.add(formatValue(value, isNested ? this.expand(field.spec, depth - 1) : field.spec));
  }

  private valueNamed(first: string | number, steps: string): Value {
    let value = typeof first === "string" && first !== "" ? getItem(this.named, first) : this.positional(first);
    if (steps === "") return value;
    for (const [isAttribute, key] of readSteps(steps))
      value = isAttribute ? getAttribute(value, key as string) : getItem(value, key);
    return value;
  }

  private positional(given: string | number): Value {
    const numbering = given === "" ? "automatic" : "manual";
    this.numbering ??= numbering;
    if (this.numbering !== numbering) {
      const [automatic, manual] = ["automatic field numbering", "manual field specification"];
      valueError(`cannot switch from ${given === "" ? `${manual} to ${automatic}` : `${automatic} to ${manual}`}`);
    }
    const args = this.args ?? valueError("Format string contains positional fields");
    const index = typeof given === "number" ? given : this.taken++;
    if (index >= args.length) raise(IndexError, `Replacement index ${index} out of range for positional args tuple`);
    return args[index]!;
  }
}

/** `args` is `undefined` for `format_map`, which has none. */
export function formatBraces(template: string, args: readonly Value[] | undefined, named: Value): string {
  return new Expansion(args, named).expand(strings.read(template), 2);
}
