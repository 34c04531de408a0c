import { loadParser, type Parser } from "../../runtime/index.js";
import { anyCase, comma, commaAnyCase } from "./dialects.generated.js";
import { type Node, parser, type Root } from "./parser.generated.js";

/** The parser of a calc that was made with these options. Its trees have the same types as those of `parser`. */
export function parserFor(options: {
  /** Whether numbers are written as `2,5`, and `;` separates arguments and items. */
  readonly decimalComma?: boolean | undefined;
  /** Whether keywords may be written in any case. */
  readonly ignoreCase?: boolean | undefined;
}): Parser<Root, Node> {
  if (options.decimalComma) return loadParser<Root, Node>(options.ignoreCase ? commaAnyCase : comma);
  return options.ignoreCase ? loadParser<Root, Node>(anyCase) : parser;
}
