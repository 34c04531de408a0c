// One reading of a text, past its errors, from which highlighting and completion take what they need. It works on the
// walker's flat log, because an object for each token would cost several parses.

import { CarefulReader } from "../../runtime/engine/careful.js";
import type { Machine } from "../../runtime/engine/machine.js";
import { ParseError } from "../../runtime/errors.js";
import { startRule } from "../../runtime/parse.js";
import { plan } from "../../runtime/recovery/plan.js";
import { Walker } from "../../runtime/recovery/walker.js";
import type { Stored } from "../../runtime/tree/nodes.js";
import type { Parser, SyntaxNode } from "../../runtime/types.js";
import { Kinds } from "./kinds.js";

export type AnyParser = Pick<Parser<SyntaxNode, SyntaxNode>, "tokenize" | "expected" | "recover" | "lexer">;

interface Language {
  readonly machine: Machine;
  readonly rule: number;
  readonly kinds: Kinds;
}

/** A text and its tokens. */
export interface Survey extends Language {
  readonly parser: AnyParser;
  readonly text: string;
  /** It has reached the end of the text. */
  readonly walker: Walker;
}

const languages = new WeakMap<AnyParser, Language>();

/** Reads `text`. The walker can then `fork` for texts that are the same up to `fence`. */
export function survey(parser: AnyParser, text: string, fence: number = 0): Survey {
  if (typeof text !== "string") throw new TypeError(`the text to parse must be a string, got ${typeof text}`);
  const language = languageOf(parser);
  const walker = new Walker(new CarefulReader(language.machine, text, undefined), language.rule);
  walker.fence = fence;
  try {
    plan(walker);
  } catch (error) {
    // A general parser refuses a text that is too ambiguous. The tokens before that place are still of use.
    if (!(error instanceof ParseError)) throw error;
  }
  return { ...language, parser, text, walker };
}

/** A parser keeps its tables to itself, and may be wrapped, but any tree of its own leads to them. */
function languageOf(parser: AnyParser): Language {
  let language = languages.get(parser);
  if (language === undefined) {
    const { document } = parser.recover("").tree as Stored;
    const { machine } = document;
    language = { machine, rule: startRule(machine, document), kinds: new Kinds(machine) };
    languages.set(parser, language);
  }
  return language;
}
