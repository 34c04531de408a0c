import type { Grammar, Rule, Shape, TerminalDefinition } from "../../grammar/model.js";
import type { Definition } from "./read/definitions.js";
import type { LarkGrammar } from "./read/load.js";

/** The grammar as written, for drawing. Its regexes are still Python's. */
export function modelOf({ definitions, span }: LarkGrammar): Grammar {
  const rules: Rule[] = [];
  const terminals: TerminalDefinition[] = [];
  for (const definition of definitions.byName.values()) {
    const { name, kind, parameters, body } = definition;
    if (body === undefined) continue;
    const common = { name, span: definition.span, body, mode: undefined };
    if (kind === "rule") rules.push({ ...common, parameters, shape: shapeOf(definition) });
    else if (!name.startsWith("__")) terminals.push({ ...common, hidden: name.startsWith("_"), modeChanges: [] });
  }
  const ignores = definitions.ignored.map((atom) => ({ atom, mode: undefined }));
  return {
    rules,
    terminals,
    ignores,
    precedence: [],
    modes: [],
    softKeywords: [],
    displayNames: [],
    highlights: [],
    amendments: [],
    imports: [],
    indentation: undefined,
    span,
  };
}

function shapeOf({ name, inlineSingle }: Definition): Shape {
  return name.startsWith("_") ? "inline" : inlineSingle ? "inline-single" : "node";
}
