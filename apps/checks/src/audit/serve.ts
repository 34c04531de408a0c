// The side of the audit that runs guest code, in a process that may be killed.

import { Examination, open } from "./examine.js";
import type { Finding, Operation, Subject } from "./subject.js";

/** A request to a worker. With no operation, it asks for the language's; with no language, for the languages. */
export interface Request {
  readonly language?: string;
  readonly operation?: Operation;
  /** How many times its allowance of time it may take. Without this, only the methods of its results are sought. */
  readonly tolerance?: number | undefined;
}

/** A worker's answer. */
export interface Reply {
  readonly languages?: readonly string[];
  readonly operations?: readonly Operation[];
  readonly wasMeasured?: boolean;
  readonly finding?: Finding | undefined;
}

/** Answers the parent's requests about `subjects`. Between replies, it sends the text of what it is about to run. */
export function serve(subjects: readonly Subject[]): void {
  const send = (message: Reply | string): void => void process.send!(message);
  const knownTypes = new Set<string>();
  process.on("message", ({ language, operation, tolerance }: Request) => {
    const subject = subjects.find((one) => one.language.name === language);
    if (subject === undefined) return send({ languages: subjects.map((one) => one.language.name) });
    if (operation === undefined) return send({ operations: subject.operations(open(subject)) });
    if (tolerance === undefined && subject.methods === undefined) return send({});
    const examination = new Examination(subject, operation, send);
    const operations = examination.methodsOfResults(knownTypes);
    const finding = tolerance === undefined ? undefined : examination.finding(tolerance);
    send({ operations, finding, wasMeasured: examination.wasMeasured });
  });
}
