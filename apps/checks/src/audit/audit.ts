// Goes through every operation of some languages, and lists those that outgrow their charges.

import type { Finding, Operation } from "./subject.js";
import { Supervisor } from "./supervisor.js";

/** What to audit. */
export interface AuditOptions {
  /** A module that calls `serve` with the subjects. */
  readonly worker: string;
  readonly language?: string | undefined;
  /** Only operations whose names match are measured. */
  readonly names?: RegExp | undefined;
  /** How many times its allowance of time an operation may take. */
  readonly tolerance?: number | undefined;
  readonly hangMs?: number;
  /** Hears of each finding before it is confirmed. */
  onSuspect?(finding: Finding): void;
}

/** The outcome for one language. */
export interface Report {
  readonly language: string;
  readonly measured: number;
  readonly findings: readonly Finding[];
}

/** A process that has run every operation, for a few milliseconds each, is up to twice as slow as one hot loop. */
const TOLERANCE = 2;
const HANG_MS = 20_000;

async function auditLanguage(
  supervisor: Supervisor,
  language: string,
  { names, onSuspect, tolerance = TOLERANCE }: AuditOptions,
): Promise<Report> {
  // The loop below also visits what is added while it runs.
  const operations = new Map<string, Operation>();
  const add = (found: readonly Operation[] = []): void => {
    for (const operation of found) if (!operations.has(operation.name)) operations.set(operation.name, operation);
  };
  add((await supervisor.ask({ language })).operations);
  const suspects: Operation[] = [];
  let measured = 0;
  for (const operation of operations.values()) {
    const measure = names?.test(operation.name) ?? true;
    // Only calls give values of new types.
    if (!measure && !operation.form.includes("$*")) continue;
    const reply = await supervisor.ask({ language, operation, tolerance: measure ? tolerance : undefined });
    add(reply.operations);
    if (!measure) continue;
    if (reply.wasMeasured || reply.finding !== undefined) measured++;
    if (reply.finding === undefined) continue;
    suspects.push(operation);
    onSuspect?.(reply.finding);
  }
  // Each suspect gets a second chance: later, when a spell of load has passed, and in a process of its own.
  const findings: Finding[] = [];
  for (const operation of suspects) {
    supervisor.retire();
    const { finding } = await supervisor.ask({ language, operation, tolerance });
    if (finding !== undefined) findings.push(finding);
  }
  return { language, measured, findings };
}

/** Yields a report for each language as it is done. */
export async function* audit(options: AuditOptions): AsyncGenerator<Report> {
  const { worker, language, hangMs = HANG_MS } = options;
  const supervisor = new Supervisor(worker, hangMs);
  try {
    const { languages = [] } = await supervisor.ask({});
    for (const name of languages) {
      // A variant such as `calc-decimal` is audited with its language.
      if ([undefined, name, name.split("-")[0]].includes(language))
        yield await auditLanguage(supervisor, name, options);
    }
  } finally {
    supervisor.close();
  }
}
