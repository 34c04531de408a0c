// What the audit needs to know of a language, and the data that passes between its processes.

import type { Language, Sandbox, SandboxOptions } from "@patois/evaluator";

/** Values of one type, as source text. */
export interface Kind {
  readonly small: string;
  readonly large: readonly string[];
  /** Large values that are made anew for each use, such as a string that the engine has not yet joined. */
  readonly fresh?: readonly string[];
}

/** An operator, function or method. */
export interface Operation {
  readonly name: string;
  /** Source text with `$0`, `$1` and `$2` for operands, and `$*` for a list of any number of them. */
  readonly form: string;
  /** For a method, the values of `$0`. */
  readonly receiver?: Kind;
  /** Statements that the form and the receiver need, such as imports. */
  readonly prelude?: string;
}

/** What came of trying an expression. One that is `refused` had operands of the wrong types. */
export type Trial =
  { readonly outcome: "value"; readonly type?: string } | { readonly outcome: "error" | "refused" | "wrongCount" };

/** A language under audit. */
export interface Subject {
  readonly language: Language;
  /** Host data that operands may use. */
  readonly globals?: object;
  /** What else the sandbox is given. */
  readonly options?: Pick<SandboxOptions, "libraries" | "files">;
  /** Definitions that operands and loops may use. */
  readonly prelude: string;
  readonly kinds: readonly Kind[];
  /** The operations that can be found without calling any. */
  operations(box: Sandbox): Operation[];
  /** The methods of a value that an operation returned. */
  readonly methods?: ((box: Sandbox, receiver: Kind, prelude: string) => Operation[]) | undefined;
  /** Gives a function that tries `code`, with the values of its operands' sources under `names`. */
  trier(box: Sandbox, code: string, names: readonly string[]): (operands: readonly string[]) => Trial;
  assign(name: string, value: string): string;
  /** Defines `loop(n)`, which runs `code` `n` times. */
  loop(code: string): string;
  /** The same, where `loop` returns all the values of `code`. */
  hoard(code: string): string;
  /** An expression for a list of `value` and `code`, in which `name` stands for that value. */
  pair(name: string, value: string, code: string): string;
  /** An expression that does the work that the value of `code` has put off. It fails if the value is not lazy. */
  force?(code: string): string;
}

/** An operation that outgrew its charges. */
export interface Finding {
  readonly name: string;
  /** The use that showed it. */
  readonly code: string;
  readonly fault: "time" | "memory" | "hang" | "crash";
  /** How many times its allowance it took. */
  readonly excess?: number;
}

/** Sizes at which work that is not charged for stands out, while work that is stays quick. */
export const SIZES = { items: 4096, characters: 16_384, joined: 65_536, bits: 65_536, vast: 1_000_000_000 } as const;

/** The source text of `operation` on these operands. */
export function spell({ form, receiver }: Operation, operands: readonly string[]): string {
  const listed = operands.slice(receiver === undefined ? 0 : 1).join(", ");
  return form.replace(/\$([\d*])/g, (_, slot: string) => (slot === "*" ? listed : operands[Number(slot)]!));
}
