import { type Diagnostic, PatoisError, printable, type Span } from "@patois/lexer";
import type { Halt, LimitName, Site } from "../runtime/fault.js";

/** A guest call that was in progress. */
export interface CallFrame {
  /** The function; `undefined` for the top level. */
  readonly name: string | undefined;
  /** The expression that the function was evaluating. */
  readonly span: Span;
}

/** How a language's own tools would end a program for an error that nothing caught. */
export interface Report {
  /** What to print in place of the diagnostic, with no final line break. It may be empty. */
  readonly text: string;
  /** The exit code, only if the program itself asked to end. */
  readonly exitCode?: number;
}

/** Escapes control characters so that text is safe for a terminal, but keeps line breaks and tabs. */
export function printableReport(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}

/** A call stack keeps this many frames from each end, and a diagnostic shows this many calls. */
const KEPT_FRAMES = 50;
const SHOWN_CALLS = 8;
/** Messages quote guest values, which can be huge. */
const MAX_MESSAGE = 1000;

function spanOf({ source, start, end }: Site): Span {
  return source.span(start, end);
}

function callStackOf(trace: readonly Site[]): CallFrame[] {
  const kept = trace.length > 2 * KEPT_FRAMES ? [...trace.slice(0, KEPT_FRAMES), ...trace.slice(-KEPT_FRAMES)] : trace;
  return kept.map((site) => ({ name: site.name, span: spanOf(site) }));
}

function diagnose(code: string, text: string, hints: readonly string[], trace: readonly Site[]): Diagnostic {
  const calls: { callee: string | undefined; site: Site; count: number }[] = [];
  for (let i = 1; i < trace.length; i++) {
    const callee = trace[i - 1]!.name;
    const site = trace[i]!;
    const last = calls.at(-1);
    if (last?.site === site && last.callee === callee) last.count++;
    else calls.push({ callee, site, count: 1 });
  }
  const hidden = calls.splice(SHOWN_CALLS - 1, Math.max(calls.length - SHOWN_CALLS, 0));
  const related = calls.map(({ callee, site, count }) => ({
    message: `in ${callee ?? "the program"}, called from ${site.name ?? "the top level"}${count > 1 ? ` (${count} times)` : ""}`,
    span: spanOf(site),
  }));
  const omitted =
    hidden.length === 0 ? [] : [`${hidden.reduce((sum, { count }) => sum + count, 0)} more calls are not shown`];
  const message = text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE)}...` : text;
  return { severity: "error", code, message, span: spanOf(trace[0]!), hints: [...hints, ...omitted], related };
}

/** An error that a program raised and did not catch. */
export class RuntimeError extends PatoisError {
  /** Always `"RuntimeError"`. */
  override name = "RuntimeError";
  /** The guest calls in progress, innermost first. A very deep stack has its middle left out. */
  readonly callStack: readonly CallFrame[];
  /** Set if the program asked to end, as by Python's `sys.exit`. */
  declare readonly exitCode?: number;

  /** @internal */
  constructor(message: string, hints: readonly string[], trace: readonly Site[], cause: unknown, report?: Report) {
    super([diagnose("runtime-error", message, hints, trace)], cause === undefined ? undefined : { cause });
    this.callStack = callStackOf(trace);
    if (report !== undefined) this.report = printableReport(report.text);
    if (report?.exitCode !== undefined) this.exitCode = report.exitCode;
  }
}

/** A run that was ended by one of its limits. */
export class LimitError extends PatoisError {
  /** Always `"LimitError"`. */
  override name = "LimitError";
  /** The limit that the run met. */
  readonly limit: LimitName;
  /** The guest calls in progress, innermost first. A very deep stack has its middle left out. */
  readonly callStack: readonly CallFrame[];

  /** @internal */
  constructor({ limit, message }: Halt, trace: readonly Site[]) {
    super([diagnose(`${limit === "steps" ? "step" : limit}-limit`, message, [], trace)]);
    this.limit = limit;
    this.callStack = callStackOf(trace);
  }
}
