// What a language can tell of a program without running it.

import type { Diagnostic } from "@patois/lexer";
import type { SyntaxNode } from "@patois/parser/runtime";
import type { CompiledProgram } from "./options.js";

/** The functions that look at a program's tree and run none of it. Each may be left out. */
export interface Analysis<Root extends SyntaxNode = SyntaxNode> {
  /**
   * Checks a program against the `types` given to `compile`, whose notation is the language's own.
   * Any error refuses the program, and warnings join its `warnings`.
   */
  check?(program: Root, types: object): readonly Diagnostic[];
  /** The parts of the host's data that a program reads, such as `"order.total"`, given its free variables. */
  paths?(program: Root, variables: readonly string[]): readonly string[];
  /** What is allowed but probably a mistake. `script` tells that the program is run only for what it prints. */
  warnings?(program: Root, options: { readonly script: boolean }): readonly Diagnostic[];
}

type Findings = Pick<CompiledProgram, "paths" | "warnings">;

/** A compiled program's `paths` and `warnings`. Few hosts read them, so each is worked out when it is first read. */
export class LazyFindings implements Findings {
  #paths: readonly string[] | undefined;
  #warnings: readonly Diagnostic[] | undefined;

  constructor(
    private readonly analysis: Analysis,
    /** Parses the program again, so that its tree need not be kept. */
    private readonly parse: () => SyntaxNode,
    private readonly variables: readonly string[],
    private readonly typeWarnings: readonly Diagnostic[],
  ) {}

  get paths(): readonly string[] {
    this.#paths ??= this.analysis.paths?.(this.parse(), this.variables) ?? [];
    return this.#paths;
  }

  get warnings(): readonly Diagnostic[] {
    this.#warnings ??= [
      ...(this.analysis.warnings?.(this.parse(), { script: false }) ?? []),
      ...this.typeWarnings,
    ].sort((a, b) => a.span.start - b.span.start);
    return this.#warnings;
  }
}

const FINDINGS: unique symbol = Symbol("findings");

interface Holder {
  [FINDINGS]: Findings;
}

function forwarded(name: keyof Findings): PropertyDescriptor {
  return {
    get(this: Holder): unknown {
      return this[FINDINGS][name];
    },
  };
}

/** Inheriting the getters is much quicker than defining them on each program. */
const PROGRAM_PROTOTYPE: object = Object.create(Function.prototype, {
  paths: forwarded("paths"),
  warnings: forwarded("warnings"),
});

/** Gives `program` the properties of `findings`, without reading them. */
export function withFindings<Program extends object>(program: Program, findings: Findings): Program & Findings {
  (program as Holder)[FINDINGS] = findings;
  return Object.setPrototypeOf(program, PROGRAM_PROTOTYPE) as Program & Findings;
}
