// The faults of a Lark grammar that show without expanding it, all reported together.

import type { Diagnostic } from "@patois/lexer";
import { didYouMean, error, GrammarError } from "../../../grammar/error.js";
import { atomsOf } from "../../../grammar/model.js";
import type { LarkGrammar } from "./load.js";

/** @throws GrammarError */
export function checkLark({ definitions: { byName, ignored }, span }: LarkGrammar, starts: readonly string[]): void {
  const faults: Diagnostic[] = [];
  for (const name of starts) {
    const start = byName.get(name);
    if (start?.kind === "rule" && start.body !== undefined && start.parameters.length === 0) continue;
    faults.push(
      error("missing-start", `there is no rule '${name}' to start from`, span, didYouMean(name, byName.keys())),
    );
  }
  for (const { name, span } of ignored) {
    const terminal = byName.get(name);
    if (terminal?.kind === "terminal" && terminal.body !== undefined) continue;
    faults.push(
      error("undefined-name", `there is no terminal '${name}' to ignore`, span, didYouMean(name, byName.keys())),
    );
  }
  for (const { kind, body, parameters } of byName.values()) {
    if (kind !== "rule" || body === undefined) continue;
    const bound = new Set<string>();
    for (const { name, span } of parameters) {
      if (bound.has(name) || byName.has(name))
        faults.push(error("duplicate-definition", `'${name}' is defined twice`, span));
      bound.add(name);
    }
    for (const atom of atomsOf(body)) {
      if (atom.kind !== "reference" || bound.has(atom.name) || byName.has(atom.name)) continue;
      faults.push(
        error("undefined-name", `'${atom.name}' is not defined`, atom.span, didYouMean(atom.name, byName.keys())),
      );
    }
  }
  if (faults.length > 0) throw new GrammarError(faults);
}
