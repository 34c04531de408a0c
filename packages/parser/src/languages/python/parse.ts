import { ParseError, type ParseOptions, type Parser } from "../../runtime/index.js";
import { check } from "./checks/index.js";
import { explain, preferLexical } from "./errors/explain.js";
import { type Eval, parser as grammar, type Module, type Node, type Root } from "./parser.generated.js";

/**
 * Parses a file, or with `start: "eval"` an expression.
 * @throws ParseError whose message begins with `SyntaxError`, `IndentationError` or `TabError`.
 */
export function parse(text: string, options?: ParseOptions & { readonly start?: "module" }): Module;
/** Parses an expression, as Python's `eval` does. */
export function parse(text: string, options: ParseOptions & { readonly start: "eval" }): Eval;
/** Parses a file or an expression, as `options.start` says. */
export function parse(text: string, options?: ParseOptions): Root;
export function parse(text: string, options?: ParseOptions): Root {
  let root: Root | undefined;
  try {
    root = grammar.parse(text, options);
    check(root);
    return root;
  } catch (thrown) {
    if (!(thrown instanceof ParseError)) throw thrown;
    throw root ? preferLexical(thrown, root.source) : explain(thrown, text, options?.file);
  }
}

/** Its `parse` is the one above. The other methods follow the grammar alone, and use Patois's own wording. */
export const parser: Parser<Root, Node> = { ...grammar, parse };
