// Parsing a module whose errors must all be found now, though most of its functions will never be called.
//
// Checking a body and resolving its names means making an object for each node. A cursor makes none, and can tell that
// most bodies use only constructs which cannot be wrong. Any doubt leaves a body to the full checks.

import { type Cursor, ParseError } from "../../runtime/index.js";
import { check } from "./checks/index.js";
import type { Outline } from "./outline.js";
import { parse } from "./parse.js";
import { parser as grammar, type Module } from "./parser.generated.js";

/** Names that may need normalising or may not be bound, and escapes that may be malformed. */
const DOUBTFUL_TEXT = /[^\0-\x7f]|__debug__|__future__|\\(?:[NU]|x(?![\da-f]{2})|u(?![\da-f]{4}))/;
const PLAIN_FIELD = /^\{[\w.,()[\] +*-]+(?:![rsa])?(?::[^{}"'\\\r\n]*)?\}$/;
/** These keep well within the limits of a lowering that recurses, and of a decimal integer. */
const MAX_DEPTH = 40;
const MAX_CLAUSES = 6;
const MAX_DIGITS = 100;
/** The names of a call's keywords are compared pair by pair. */
const MAX_NAMES = 64;

enum Within {
  Loop = 1,
  Comprehension = 2,
}

enum Verdict {
  Doubtful,
  Valid,
  /** Valid, and also something that can be assigned to. */
  Target,
}

function isSingleTarget(name: string): boolean {
  return name === "NAME" || name === "attribute" || name === "subscript";
}

class Skimmer {
  /** The starts of the valid bodies. */
  readonly valid = new Set<number>();
  private hasNode = true;

  constructor(
    private readonly cursor: Cursor,
    private readonly text: string,
  ) {}

  run(): void {
    const { cursor, text } = this;
    while (this.hasNode) {
      if (cursor.name !== "function_def") {
        this.hasNode = cursor.next();
        continue;
      }
      const { depth } = cursor;
      let isAsync = false;
      for (cursor.next(); (cursor.name as string) !== "block"; cursor.skip())
        isAsync ||= (cursor.name as string) === '"async"';
      const { start, end } = cursor;
      if (!isAsync && !DOUBTFUL_TEXT.test(text.slice(start, end)) && this.visit(0) !== Verdict.Doubtful)
        this.valid.add(start);
      while (this.hasNode && cursor.depth > depth) this.hasNode = cursor.skip();
    }
  }

  /** Judges the cursor's node. Unless that is doubtful, the cursor moves past it. */
  private visit(within: number): Verdict {
    const { cursor, text } = this;
    const { name, depth, start, end } = cursor;
    let inner = within;
    switch (name) {
      case "NAME":
        this.hasNode = cursor.next();
        return Verdict.Target;
      case "STRING":
      case "BYTES":
      case "fstring":
        if (text[end] === text[end - 1]) return Verdict.Doubtful;
        break;
      case "INTEGER":
        if (end - start > MAX_DIGITS || text[end] === "a") return Verdict.Doubtful;
        break;
      case "field":
        if (!PLAIN_FIELD.test(text.slice(start, end))) return Verdict.Doubtful;
        break;
      case "break":
      case "continue":
        if ((within & Within.Loop) === 0) return Verdict.Doubtful;
        break;
      case "yield":
      case "yield_from":
        if ((within & Within.Comprehension) !== 0) return Verdict.Doubtful;
        break;
      case "list_comprehension":
      case "set_comprehension":
      case "dict_comprehension":
      case "generator":
        inner |= Within.Comprehension;
        break;
      case "function_def":
      case "class_def":
      case "global":
      case "nonlocal":
      case "match":
      case "await":
      case "named_expression":
      case "star_parameter":
      case "double_star_parameter":
      case "slash":
      case '"async"':
        return Verdict.Doubtful;
    }
    if (depth > MAX_DEPTH) return Verdict.Doubtful;
    this.hasNode = cursor.next();
    return this.hasNode && cursor.depth > depth ? this.visitChildren(name, depth, inner) : Verdict.Valid;
  }

  private visitChildren(parent: string, depth: number, within: number): Verdict {
    const { cursor, text } = this;
    let previous = "";
    let verdict = Verdict.Target;
    let areTargets = true;
    /** The keywords of a call so far, or the parameters of a lambda. */
    let names: string[] | undefined;
    let wasBareHandler = false;
    for (let index = 0; this.hasNode && cursor.depth > depth; index++) {
      const { name, start, end } = cursor;
      let inner = within;
      let isAllowed = name !== "starred";
      switch (parent) {
        case "call":
          isAllowed =
            name === "keyword" ||
            name === "double_starred" ||
            (previous !== "keyword" && previous !== "double_starred");
          break;
        case "tuple":
        case "list":
        case "set":
          isAllowed = true;
          break;
        case "assign":
          isAllowed &&= verdict === Verdict.Target;
          break;
        case "augmented_assign":
        case "annotated_assign":
          isAllowed &&= index > 0 || isSingleTarget(name);
          break;
        case "for":
        case "comprehension":
        case "while":
          isAllowed &&= index !== 1 || parent === "while" || verdict === Verdict.Target;
          if (name === "block" && previous !== "block") inner |= Within.Loop;
          break;
        case "string":
          isAllowed = index === 0 || (name === "BYTES") === (previous === "BYTES");
          break;
        case "field":
          isAllowed &&= name !== "lambda";
          break;
        case "parameter":
          isAllowed = index === 0;
          break;
        case "handler":
        case "import_from":
          isAllowed &&= name !== '"*"';
          break;
        case "try":
          isAllowed = name !== "handler" || !wasBareHandler;
          // A handler without a type has its colon, or a line break, straight after `except`.
          wasBareHandler = name === "handler" && /^except\s*[:\\]/.test(text.slice(start, end));
          break;
      }
      if (!isAllowed || (name === "comprehension" && index > MAX_CLAUSES)) return Verdict.Doubtful;
      if (name === "keyword" || name === "parameter") {
        const word = /\w+/.exec(text.slice(start, end))![0];
        names ??= [];
        if (names.includes(word) || names.push(word) > MAX_NAMES) return Verdict.Doubtful;
      }
      verdict = this.visit(inner);
      if (verdict === Verdict.Doubtful) return verdict;
      areTargets &&= verdict === Verdict.Target;
      previous = name;
    }
    switch (parent) {
      case "attribute":
      case "subscript":
        return Verdict.Target;
      case "tuple":
      case "list":
        return areTargets ? Verdict.Target : Verdict.Valid;
      case "delete":
        return areTargets ? Verdict.Valid : Verdict.Doubtful;
      case "with_item":
        return verdict === Verdict.Target ? Verdict.Valid : Verdict.Doubtful;
      default:
        return Verdict.Valid;
    }
  }
}

/**
 * Parses a module and finds the same errors as `parse`, but makes no nodes for the bodies that are plainly valid.
 * @throws ParseError
 */
export function skim(text: string, file?: string): Outline {
  const expander = (): undefined => undefined;
  try {
    const tree = grammar.parse(text, { file }) as Module;
    const skimmer = new Skimmer(tree.cursor(), text);
    skimmer.run();
    const { valid } = skimmer;
    check(tree, valid);
    return { tree, expander, isValid: ({ start }) => valid.has(start) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // This throws too, in Python's words.
    return { tree: parse(text, { file }), expander, isValid: () => false };
  }
}
