// Parsing a module without the bodies of its functions, most of which a program never calls.
//
// Regular expressions find each body by its indentation, and a comment of the same length takes its place, so every
// other node keeps its offsets. A body is parsed when it is asked for.

import { ParseError, relocate } from "../../runtime/index.js";
import { parse } from "./parse.js";
import { type FunctionDef, parser as grammar, type If, type Module } from "./parser.generated.js";

/** A module's tree, in which a function's body may be a stub that has only its docstring. */
export interface Outline {
  /** The tree, with its stubs. */
  readonly tree: Module;
  /** For a function whose body is a stub, a way to parse it whole. Its decorators are left out. */
  expander(node: FunctionDef): (() => FunctionDef) | undefined;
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
    opening: new RegExp(String.raw`(?:\s|#[^\n]*)*(r?(?:${string})(?= *\n))?`, "y"),
  };
}

/** The annotation lets a bundle that never outlines drop these. */
const patterns = /* @__PURE__ */ makePatterns();

/** The code around a function depends on whether it is a generator, and on whether it uses its class's cell. */
const MUST_STAY = /\byield\b|\bsuper\b|(?<![\w)\]]\.)__class__|[^\0-\x7f]/;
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

type Extent = readonly [start: number, end: number];

/** The text with stubs for bodies, and the lines of each such function by the offset of its name. */
function blankBodies(text: string): [string, Map<number, Extent>] {
  const { definition, opening } = patterns;
  const extents = new Map<number, Extent>();
  let blanked = "";
  definition.lastIndex = 0;
  for (let found = definition.exec(text); found !== null; found = definition.exec(text)) {
    if (found[1] === undefined) continue;
    const name = definition.lastIndex;
    const header = lineEnd(text, name);
    const end = blockEnd(text, header, found[1].length);
    definition.lastIndex = end;
    opening.lastIndex = header;
    const hasDocstring = opening.exec(text)![1] !== undefined;
    const start = opening.lastIndex;
    const body = text.slice(start, end);
    if (body.length < SHORTEST || MUST_STAY.test(body) || MAY_BE_DOCSTRING.test(body)) continue;
    blanked += text.slice(blanked.length, start) + (hasDocstring ? "#" : "0#").padEnd(body.length);
    extents.set(name, [found.index, end]);
  }
  return [blanked + text.slice(blanked.length), extents];
}

function parseFunction({ source }: Module, [start, end]: Extent): FunctionDef {
  // An indented function needs a statement around it.
  const opening = source.text[start] === " " ? "if 1:\n" : "";
  const tree = grammar.parse(`${opening}${source.text.slice(start, end)}\n`) as Module;
  relocate(tree, source.text, start - opening.length, source);
  const [first] = tree.fields.statements;
  return (opening === "" ? first : (first as If).fields.body.fields.statements[0]) as FunctionDef;
}

/**
 * Parses a module that is known to be valid, and leaves out the bodies of most of its functions. It is quicker than
 * `parse`, and may miss syntax errors.
 */
export function outline(text: string, file?: string): Outline {
  const [blanked, extents] = blankBodies(text);
  try {
    const tree = grammar.parse(blanked, { file }) as Module;
    relocate(tree, text, 0);
    return {
      tree,
      expander({ fields }) {
        const extent = extents.get(fields.name.start);
        return extent && (() => parseFunction(tree, extent));
      },
    };
  } catch (error) {
    // Within brackets a line may be indented less than its function, and then a body was cut short.
    if (!(error instanceof ParseError)) throw error;
    return { tree: parse(text, { file }), expander: () => undefined };
  }
}
