// What one check has found, and the tests that report a value of the wrong type.

import { type Diagnostic, type Span, suggest } from "@patois/lexer";
import type { Node as Syntax } from "@patois/parser/calc";
import { isOnly, type Kind, mayBe, nameOfType, type Operand, type Type } from "./types.js";

/** The most errors that are reported, and the most warnings. */
export const MAX_REPORTS = 100;
/** About what it costs to compare two names, in units of one node's check. */
const COMPARISON_COST = 4;

function spanOf({ source, start, end }: Syntax): Span {
  return source.span(start, end);
}

export function diagnosticAt(
  node: Syntax,
  severity: Diagnostic["severity"],
  code: string,
  message: string,
  hints: readonly string[] = [],
): Diagnostic {
  return { severity, code, message, span: spanOf(node), hints };
}

export class Findings {
  /** The outermost call of a program's own function that is being followed. */
  caller: Syntax | undefined = undefined;
  /** Whether the code being checked cannot run with the present arguments. Only misspellings count there. */
  unreachable = false;
  readonly #reports = { error: new Map<string, Diagnostic>(), warning: new Map<string, Diagnostic>() };
  readonly #undo: (() => void)[] = [];

  /** `budget` is the work that is left. Once it is spent, calls are no longer followed. */
  constructor(public budget: number) {}

  get diagnostics(): Diagnostic[] {
    const { error, warning } = this.#reports;
    return [...error.values(), ...warning.values()].sort((a, b) => a.span.start - b.span.start);
  }

  /** Adds an entry to `map` that lasts unless it is rolled back. */
  remember<Key, Entry>(map: Map<Key, Entry>, key: Key, entry: Entry): void {
    map.set(key, entry);
    this.#undo.push(() => map.delete(key));
  }

  /** Gives a function that forgets whatever is found from now on, for when an assumption proves too narrow. */
  checkpoint(): () => void {
    const { length } = this.#undo;
    return () => {
      for (const undo of this.#undo.splice(length)) undo();
    };
  }

  error(node: Syntax, code: string, message: string, hints?: readonly string[]): void {
    if (!this.unreachable) this.add(diagnosticAt(node, "error", code, message, hints));
  }

  warn(node: Syntax, code: string, message: string, hints?: readonly string[]): void {
    if (!this.unreachable) this.add(diagnosticAt(node, "warning", code, message, hints));
  }

  add(diagnostic: Diagnostic): void {
    const { severity, code, span } = diagnostic;
    const reports = this.#reports[severity];
    const key = `${span.start} ${span.end} ${code}`;
    if (reports.has(key) || reports.size >= MAX_REPORTS) return;
    const related = this.caller && { related: [{ message: "in this call", span: spanOf(this.caller) }] };
    this.remember(reports, key, { ...diagnostic, ...related });
  }

  /** The name that `name` may misspell. */
  similar(name: string, candidates: () => Iterable<string>): string | undefined {
    if (this.budget < 0) return undefined;
    const names = [...candidates()];
    this.budget -= names.length * (1 + name.length / COMPARISON_COST);
    return suggest(name, names);
  }

  /**
   * Reports an operand that cannot be of one of the `kinds`, and warns of one that may not be.
   * `wording` completes a message from the name of the type that was found.
   */
  expect(operand: Operand, kinds: readonly Kind[], code: string, wording: Wording, hints?: readonly string[]): boolean {
    let suits = true;
    for (const { node, type } of operand.branches ?? [operand]) {
      const wrong = type.filter(({ kind, tested }) => kind !== "any" && !kinds.includes(kind) && !tested);
      if (!canSuit(type, kinds)) {
        suits = false;
        this.error(node, code, wording(nameOfType(type)), hints);
      } else if (wrong.length > 0) this.doubt(node, wrong);
    }
    return suits;
  }

  private doubt(node: Syntax, wrong: Type): void {
    const hints = isOnly(wrong, "null") ? ["give it a default with '??', or test it with exists(...)"] : [];
    this.warn(node, "possible-type-error", `this may be ${nameOfType(wrong)}, which would be an error here`, hints);
  }

  condition(operand: Operand): void {
    const { type } = operand;
    const example = isOnly(type, "number") ? "x != 0" : isOnly(type, "text") ? 'x != ""' : "x != null";
    const wording: Wording = (got) => `a condition must be true or false, got ${got}`;
    this.expect(operand, ["boolean"], "wrong-condition", wording, [`compare it, as in ${example}`]);
  }
}

export type Wording = (got: string) => string;

/** As `mayBe`, except that a null which the formula has tested for is taken not to get this far. */
export function canSuit(type: Type, kinds: readonly Kind[]): boolean {
  return mayBe(type, kinds) || type.every(({ kind, tested }) => kind === "null" && tested);
}

export function needs(user: string, wanted: string): Wording {
  return (got) => `'${user}' needs ${wanted}, got ${got}`;
}
