/** One timing: the milliseconds that the work took, and what it produced. */
export interface Sample {
  readonly ms: number;
  readonly result: unknown;
}

export interface Contender {
  readonly name: string;
  sample(): Sample;
}

export interface Match {
  readonly patois: Contender;
  /** Patois is compared with the fastest of these. */
  readonly peers: readonly Contender[];
  /** What every sample must produce. No contender has a part in working it out. */
  readonly expected: unknown;
}

/** One line of the table. */
export interface Row {
  readonly name: string;
  /** The least that the fastest peer's time, divided by ours, should come to. */
  readonly target: number;
  /** Called only if the row is selected. */
  prepare(): Match | { readonly skipped: string };
}

/** A line whose target is an amount, not a ratio. */
export interface BudgetRow {
  readonly name: string;
  /** The most that our amount should come to. */
  readonly budget: number;
  readonly unit: string;
  /** Throws on a wrong result. */
  measure(rounds?: number): {
    readonly patois: number;
    readonly peer?: { readonly name: string; readonly amount: number };
  };
}

/** One program of a suite. */
export interface Workload {
  readonly name: string;
  /** One for each of the suite's lines. */
  readonly patois: readonly Contender[];
  readonly peer: Contender;
  readonly expected: unknown;
}

/** Lines that each sum up many programs, by their geometric mean and their worst case. */
export interface SuiteRow {
  readonly name: string;
  /** What follows the name on each line. The lines are measured together, against the same samples of the peer. */
  readonly lines: readonly string[];
  /** The least that the geometric mean of the speed-ups should come to. */
  readonly target: number;
  /** The least that any one speed-up should come to. */
  readonly floor?: number;
  prepare(): readonly Workload[] | { readonly skipped: string };
}
