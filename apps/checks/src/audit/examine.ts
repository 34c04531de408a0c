// The audit of one operation, in a sandbox of its own.

import { createSandbox, type LimitOptions, type Sandbox } from "@patois/evaluator";
import { PatoisError } from "@patois/lexer";
import { HARMLESS_BYTES_PER_STEP, weighHoard } from "./memory.js";
import { type Operand, operandsFor, type Signature, signaturesOf } from "./operands.js";
import { type Finding, type Operation, type Subject, spell, type Trial } from "./subject.js";
import { STEP_LIMIT, type Timing, timeLoop } from "./time.js";

/** An operation on chosen operands. `wrap` gives the code to run from the operation's own. */
interface Probe {
  readonly operands: readonly Operand[];
  readonly wrap: (code: string) => string;
}

const NAMES = ["a", "b", "c", "d"];

/** A sandbox with the subject's definitions. It uses the back end on which hot loops run by default. */
export function open({ language, globals, options, prelude }: Subject): Sandbox {
  const ignore = (): void => {};
  const limits = { steps: STEP_LIMIT };
  const box = createSandbox(language, {
    ...options,
    backend: "js",
    globals,
    limits,
    write: ignore,
    writeError: ignore,
  });
  box.run(prelude, { script: true });
  return box;
}

/** Tries one operation on all its operands. */
export class Examination {
  /** Whether any operands were found that it takes, and it was run on them. */
  wasMeasured: boolean = false;
  /** The definition of `loop` that the sandbox holds. */
  #loop: string | undefined;
  readonly #box: Sandbox;
  readonly #signatures: readonly Signature[];

  /** `announce` hears of code before it runs, in case it never returns. */
  constructor(
    private readonly subject: Subject,
    private readonly operation: Operation,
    private readonly announce: (code: string) => void,
  ) {
    this.#box = open(subject);
    this.#box.run(operation.prelude ?? "", { script: true, limits: { steps: Number.POSITIVE_INFINITY } });
    announce(operation.form);
    this.#signatures = signaturesOf(
      operation,
      subject.kinds,
      this.#trier((code) => code),
    );
  }

  /** The methods of the types that the operation returns, but for those in `known`, to which it adds. */
  methodsOfResults(known: Set<string>): Operation[] {
    const { subject, operation } = this;
    const isNew = (type: string | undefined): boolean => type !== undefined && known.size < known.add(type).size;
    const typeOf = ({ trial }: Signature): string | undefined => (trial.outcome === "value" ? trial.type : undefined);
    return this.#signatures.flatMap((signature) => {
      if (!isNew(typeOf(signature))) return [];
      const makers = this.#signatures.filter((other) => typeOf(other) === typeOf(signature));
      const write = (sources: readonly string[]): string =>
        `(${spell(
          operation,
          sources.map((one) => `(${one})`),
        )})`;
      // The first operand that can be large usually holds the contents.
      const filled = makers.filter(({ kinds }) => kinds.some(({ large }) => large.length > 0));
      const large = filled.slice(0, 3).map(({ kinds }) => write(kinds.map((kind) => kind.large[0] ?? kind.small)));
      const small = write((filled[0] ?? signature).kinds.map((kind) => kind.small));
      return subject.methods?.(this.#box, { small, large }, operation.prelude ?? "") ?? [];
    });
  }

  /** The first use that outgrows its charges, if there is one. */
  finding(tolerance: number): Finding | undefined {
    const { name } = this.operation;
    // Weighing is slow, so it is kept for the use that allocates most, with fresh operands and without.
    const hungriest = new Map<boolean, { readonly probe: Probe; readonly timing: Timing }>();
    for (const probe of this.#probes()) {
      const timing = this.#time(probe, tolerance);
      if (timing === undefined) continue;
      if (timing.excess > tolerance) return { name, code: this.#describe(probe), fault: "time", excess: timing.excess };
      const isFresh = probe.operands.some((operand) => operand.isFresh);
      const most = hungriest.get(isFresh)?.timing.bytesPerStep ?? HARMLESS_BYTES_PER_STEP;
      if (timing.bytesPerStep > most) hungriest.set(isFresh, { probe, timing });
    }
    for (const { probe, timing } of hungriest.values()) {
      const excess = this.#weigh(probe, timing.bytesPerTurn);
      if (excess > 1) return { name, code: this.#describe(probe), fault: "memory", excess };
    }
    return undefined;
  }

  #trier(wrap: Probe["wrap"]): (operands: readonly string[]) => Trial {
    const byCount: ((operands: readonly string[]) => Trial)[] = [];
    return (operands) => {
      const names = NAMES.slice(0, operands.length);
      byCount[names.length] ??= this.subject.trier(this.#box, wrap(spell(this.operation, names)), names);
      return byCount[names.length]!(operands);
    };
  }

  #probes(): Probe[] {
    const probes = operandsFor(this.#signatures).map((operands) => ({ operands, wrap: (code: string) => code }));
    const { force } = this.subject;
    if (force === undefined) return probes;
    const tryForcing = this.#trier(force);
    const lazy = this.#signatures.filter(
      ({ kinds, trial }) =>
        trial.outcome === "value" && tryForcing(kinds.map(({ small }) => small)).outcome === "value",
    );
    return [...probes, ...operandsFor(lazy).map((operands) => ({ operands, wrap: force }))];
  }

  #describe({ operands, wrap }: Probe): string {
    const code = wrap(spell(this.operation, NAMES.slice(0, operands.length))).replace(/\n */g, " ");
    const values = operands.map(
      ({ source, isFresh }, place) => `${NAMES[place]} = ${isFresh ? "each time " : ""}${source}`,
    );
    return [code, ...values].join("; ");
  }

  /** The steps of the run that `work` makes, or nothing if it fails. */
  #steps(work: () => void): number | undefined {
    try {
      work();
      return Math.max(this.#box.steps, 1);
    } catch (error) {
      if (error instanceof PatoisError) return undefined;
      throw error;
    }
  }

  #run(code: string, limits?: LimitOptions): number | undefined {
    return this.#steps(() => this.#box.run(code, { script: true, limits }));
  }

  /** Makes the operands and defines the loop. It fails where the form cannot stand in such a loop. */
  #prepare(probe: Probe, loop: string): boolean {
    this.announce(this.#describe(probe));
    const setup = probe.operands.map(({ source }, place) => this.subject.assign(NAMES[place]!, source));
    if (this.#run([...setup, loop === this.#loop ? "" : loop].join("\n")) === undefined) return false;
    this.#loop = loop;
    return true;
  }

  #time(probe: Probe, tolerance: number): Timing | undefined {
    const operands = probe.operands.map(({ source, isFresh }, place) => (isFresh ? `(${source})` : NAMES[place]!));
    if (!this.#prepare(probe, this.subject.loop(probe.wrap(spell(this.operation, operands))))) return undefined;
    const loop = this.#box.run("loop") as (turns: number) => unknown;
    this.wasMeasured = true;
    return timeLoop((turns) => this.#steps(() => loop(turns)), tolerance);
  }

  #weigh(probe: Probe, bytesPerTurn: number): number {
    const { subject } = this;
    // Fresh operands are kept too, since reading one may make it grow.
    const code = probe.operands.reduce(
      (inner, { source, isFresh }, place) => (isFresh ? subject.pair(NAMES[place]!, source, inner) : inner),
      probe.wrap(spell(this.operation, NAMES.slice(0, probe.operands.length))),
    );
    if (!this.#prepare(probe, subject.hoard(code))) return 0;
    return weighHoard((turns, limits) => this.#run(subject.assign("kept", `loop(${turns})`), limits), bytesPerTurn);
  }
}
