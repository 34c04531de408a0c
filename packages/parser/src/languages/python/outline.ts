// Parsing a module without the bodies of its functions, most of which a program never calls.
//
// Regular expressions find each body by its indentation, and a stub takes its place. Comments and long strings are
// left out too, since a process that has just started lexes them slowly. A body is parsed when it is asked for.

import { ParseError } from "../../runtime/index.js";
import { Abridged } from "./abridged.js";
import { parse } from "./parse.js";
import type { Block, FunctionDef, If, Module } from "./parser.generated.js";

/** A module's tree, in which a function's body may be a stub that has only its docstring, and its extent. */
export interface Outline {
  /** The tree, with its stubs. */
  readonly tree: Module;
  /** For a function whose body is a stub, a way to parse it whole. Its decorators are left out. */
  expander(node: FunctionDef): (() => FunctionDef) | undefined;
  /** Whether a function's body is known to be free of errors, those of scope included. */
  isValid(body: Block): boolean;
}

const quoted = (quote: string): string =>
  String.raw`${quote}{3}[^${quote}\\]*(?:(?:\\[^]|${quote}(?!${quote}{2}))[^${quote}\\]*)*${quote}{3}|${quote}(?:[^${quote}\\\n]|\\[^])*${quote}`;

function makePatterns(): { skipped: string; definition: RegExp; headerPart: RegExp; opening: RegExp } {
  const string = `${quoted('"')}|${quoted("'")}`;
  const skipped = String.raw`${string}|#[^\n]*|\\\n`;
  return {
    skipped,
    definition: new RegExp(`${skipped}|^( *)(?:async +)?def +`, "gm"),
    headerPart: new RegExp(String.raw`${skipped}|([([{])|([)\]}])|\n`, "g"),
    opening: new RegExp(String.raw`(?:\s|#[^\n]*)*(?:r?(${string})(?= *\n))?`, "y"),
  };
}

/** The annotation lets a bundle that never outlines drop these. */
const patterns = /* @__PURE__ */ makePatterns();

/** The code around a function depends on whether it is a generator, so such a body would be asked for at once. */
const MUST_STAY = /\byield\b/;
/** What can stand next to a string's quotes and change its kind. */
const JOINS_STRING = /[\w"']/;
/** A docstring in a form that `opening` does not match could begin in this way. */
const MAY_BE_DOCSTRING = /^(?:\(|[rRuU]?["'])/;
/** A shorter body takes less time to parse now than to set aside. */
const SHORTEST = 24;

const blocks = new Map<number, RegExp>();

/** Where the lines after `from` stop being indented by more than `indent`. */
function blockEnd(text: string, from: number, indent: number): number {
  if (!blocks.has(indent))
    blocks.set(
      indent,
      new RegExp(String.raw`(?:[^'"#\\\n]+|${patterns.skipped}|\n(?= {${indent + 1}}| *[#\n]))*`, "y"),
    );
  const block = blocks.get(indent)!;
  block.lastIndex = from;
  block.test(text);
  return block.lastIndex;
}

/** The end of the logical line that holds `from`. */
function lineEnd(text: string, from: number): number {
  const { headerPart } = patterns;
  headerPart.lastIndex = from;
  for (let depth = 0, part = headerPart.exec(text); part !== null; part = headerPart.exec(text)) {
    if (part[1] !== undefined) depth++;
    else if (part[2] !== undefined) depth--;
    else if (part[0] === "\n" && depth === 0) return part.index;
  }
  return text.length;
}

/** The lines of a function, and the quotes of its docstring. Without one, those two offsets are equal. */
interface Extent {
  readonly start: number;
  readonly docStart: number;
  readonly docEnd: number;
  readonly end: number;
}

/** Leaves out what it can of a comment or a string. */
function shorten(short: Abridged, text: string, start: number, end: number): void {
  if (end - start < SHORTEST) return;
  if (text[start] === "#") short.replace(start, end, "#", "");
  else if (!JOINS_STRING.test((text[start - 1] ?? "") + (text[end] ?? ""))) short.replace(start, end, '"', '"');
}

/** Puts stubs for bodies in `short`, and returns the extent of each such function by the offset of its name. */
function abridge(text: string, short: Abridged): Map<number, Extent> {
  const { definition, opening } = patterns;
  const extents = new Map<number, Extent>();
  definition.lastIndex = 0;
  for (let found = definition.exec(text); found !== null; found = definition.exec(text)) {
    const name = definition.lastIndex;
    if (found[1] === undefined) {
      shorten(short, text, found.index, name);
      continue;
    }
    const header = lineEnd(text, name);
    const end = blockEnd(text, header, found[1].length);
    definition.lastIndex = end;
    opening.lastIndex = header;
    const doc = opening.exec(text)![1] ?? "";
    const docEnd = opening.lastIndex;
    const docStart = docEnd - doc.length;
    const body = text.slice(docEnd, end).trimEnd();
    if (doc !== "") shorten(short, text, docStart, docEnd);
    if (body.length < SHORTEST || MUST_STAY.test(body) || MAY_BE_DOCSTRING.test(body)) continue;
    short.replace(docEnd, docEnd + body.length, doc === "" ? "0" : ";0", "0");
    extents.set(name, { start: found.index, docStart, docEnd, end });
  }
  return extents;
}

function parseFunction({ source }: Module, { start, docStart, docEnd, end }: Extent): FunctionDef {
  const { text } = source;
  const short = new Abridged(text);
  // An indented function needs a statement around it.
  const isIndented = text[start] === " ";
  short.replace(0, start, isIndented ? "if 1:\n" : "", "");
  shorten(short, text, docStart, docEnd);
  const first = short.parse(end, source.file, source).fields.statements[0];
  return (isIndented ? (first as If).fields.body.fields.statements[0] : first) as FunctionDef;
}

/**
 * Parses a module that is known to be valid, and leaves out the bodies of most of its functions. It is quicker than
 * `parse`, and may miss syntax errors.
 */
export function outline(text: string, file?: string): Outline {
  const short = new Abridged(text);
  const extents = abridge(text, short);
  const isValid = (): boolean => true;
  try {
    const tree = short.parse(text.length, file);
    return {
      tree,
      expander({ fields }) {
        const extent = extents.get(fields.name.start);
        return extent && (() => parseFunction(tree, extent));
      },
      isValid,
    };
  } catch (error) {
    // Within brackets a line may be indented less than its function, and then a body was cut short.
    if (!(error instanceof ParseError)) throw error;
    return { tree: parse(text, { file }), expander: () => undefined, isValid };
  }
}
