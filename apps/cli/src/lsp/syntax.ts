import type { Diagnostic } from "@patois/lexer";
import type { Parser } from "@patois/parser";
import { select } from "@patois/parser/tree";
import { diagnosticsOf } from "../io/report.js";
import type { SymbolSettings } from "../languages/configuration.js";
import type { Selectors } from "./bindings.js";

/** What the server knows of a language. */
export interface Syntax {
  readonly parser: Parser;
  readonly symbols?: Selectors;
  /** What is wrong with the selectors of a patois.json. */
  readonly faults?: readonly Diagnostic[];
  /** Only a built-in language has this, since the server runs none of a project's code. */
  readonly builtins?: () => Promise<readonly string[]>;
}

/** A user's language. One bad selector disables them all, because a rename must not go by half of them. */
export function syntaxOf(parser: Parser, settings: SymbolSettings | undefined): Syntax {
  if (settings === undefined) return { parser };
  const { tree } = parser.recover("");
  const faults = Object.values(settings).flatMap(({ value, span }): Diagnostic[] => {
    try {
      select(tree, value);
      return [];
    } catch (error) {
      const [fault] = diagnosticsOf(error);
      if (fault === undefined) throw error;
      return [{ severity: "error", code: "bad-configuration", message: fault.message, span, hints: fault.hints }];
    }
  });
  if (faults.length > 0) return { parser, faults };
  const { definitions, references, scopes } = settings;
  return { parser, symbols: { definitions: definitions?.value, references: references?.value, scopes: scopes?.value } };
}
