// Errors that nothing caught, laid out as CPython prints them.

import { type Diagnostic, type Source, suggest } from "@patois/lexer";
import { type Fault, type Report, spend, strings, type Value } from "../../../index.js";
import { isLibraryFile } from "../importer/import.js";
import {
  AttributeError,
  asInteger,
  attempt,
  BaseException,
  callSpecial,
  type Exception,
  exceptionOf,
  findAttribute,
  getAttribute,
  isException,
  isInstance,
  PySyntaxError,
  SystemExit,
  str,
  Tuple,
  toArray,
  unwrap,
} from "../kernel/index.js";

type Site = Fault["trace"][number];

/** A frame is shown this many times in a row, and then counted. */
const SHOWN_REPEATS = 3;
/** Only the innermost frames, and the last exceptions of a chain, are shown. */
const MAX_FRAMES = 1000;
const MAX_CHAIN = 100;
const MAX_LINE = 500;
const MAX_MESSAGE = 100_000;
/** As in CPython, an object with more attributes than this gets no suggestion. */
const MAX_CANDIDATES = 750;

const CAUSE = "The above exception was the direct cause of the following exception:";
const CONTEXT = "During handling of the above exception, another exception occurred:";

export function isLibrary(source: Source): boolean {
  return isLibraryFile(source.file);
}

function clipped(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}...` : text;
}

/** A line without its indentation, and beneath it carets from `from` to `to` unless `from` is absent. */
function quote(line: string, from?: number, to: number = 0): string[] {
  const text = line.trim();
  if (text === "") return [];
  const shown = `    ${clipped(text, MAX_LINE)}`;
  if (from === undefined || text.length > MAX_LINE) return [shown];
  const indent = line.length - line.trimStart().length;
  const before = strings.count(line.slice(indent, Math.max(from, indent)));
  const carets = strings.count(line.slice(from, Math.min(to, indent + text.length)));
  return [shown, `    ${" ".repeat(before)}${"^".repeat(Math.max(carets, 1))}`];
}

/** The line on which a stretch of `source` begins, and the stretch's offsets in it. */
function locate(
  source: Source,
  start: number,
  end: number,
): { number: number; text: string; from: number; to: number } {
  const number = source.position(start).line;
  const range = source.lineRange(number);
  return { number, text: source.text.slice(range.start, range.end), from: start - range.start, to: end - range.start };
}

function heading(file: string | undefined, line: number | string): string {
  return `  File "${file ?? "<string>"}", line ${line}`;
}

function showFrames(trace: readonly Site[]): string[] {
  spend(trace.length / 16);
  const sites = trace
    .filter((site) => !isLibrary(site.source))
    .slice(0, MAX_FRAMES)
    .reverse();
  const lines = sites.length === 0 ? [] : ["Traceback (most recent call last):"];
  let [previous, repeats] = ["", 0];
  const countRepeats = (): void => {
    const more = repeats - SHOWN_REPEATS;
    if (more > 0) lines.push(`  [Previous line repeated ${more} more time${more === 1 ? "" : "s"}]`);
  };
  for (const { source, start, end, name } of sites) {
    const { number, text, from, to } = locate(source, start, end);
    spend(1 + text.length / 32);
    const frame = `${heading(source.file, number)}, in ${name ?? "<module>"}`;
    if (frame !== previous) {
      countRepeats();
      [previous, repeats] = [frame, 0];
    }
    if (++repeats > SHOWN_REPEATS) continue;
    const isWholeLine = text.slice(0, from).trim() === "" && /^\s*(#|$)/.test(text.slice(to));
    lines.push(frame, ...quote(text, isWholeLine ? undefined : from, to));
  }
  countRepeats();
  return lines;
}

function textOf(value: Value): string {
  return clipped(attempt(BaseException, () => str(value)) ?? "<exception str() failed>", MAX_MESSAGE);
}

function titled({ type }: Exception, message: string): string {
  const name =
    type.module === "builtins" || type.module === "__main__" ? type.qualname : `${type.module}.${type.qualname}`;
  return message === "" ? name : `${name}: ${message}`;
}

/** The last line of a traceback. */
export function describe(fault: Fault): string {
  const exception = exceptionOf(fault);
  return titled(exception, textOf(exception));
}

function withHints(title: string, hints: readonly string[]): string[] {
  const meant = /^did you mean ('\w+')\?$/.exec(hints[0] ?? "")?.[1];
  return meant === undefined ? [title, ...hints.map((hint) => `hint: ${hint}`)] : [`${title}. Did you mean: ${meant}?`];
}

/** For an `AttributeError`, the attribute that its object has and that the program probably meant. */
function attributeHints(exception: Exception): string[] {
  const { fields } = exception.payload;
  const [name, object] = [fields?.get("name"), fields?.get("obj")];
  if (!isInstance(exception, AttributeError) || typeof name !== "string" || object === undefined) return [];
  const names = attempt(BaseException, () => toArray(callSpecial(object, "__dir__") ?? [])) ?? [];
  if (names.length > MAX_CANDIDATES || names.includes(name)) return [];
  spend(names.length * Math.min(name.length, 64));
  const meant = suggest(name, names.filter((each) => typeof each === "string").sort());
  return meant === undefined || !/^\w+$/.test(meant) ? [] : [`did you mean '${meant}'?`];
}

/** For one that `compile`, `eval` or `exec` raised. */
function showSyntaxError(exception: Exception): string[] | undefined {
  const [file, line, offset, text, message] = ["filename", "lineno", "offset", "text", "msg"].map(
    (name) => findAttribute(exception, name) ?? null,
  );
  if (typeof line !== "number") return undefined;
  const quoted =
    typeof text === "string" ? quote(text, typeof offset === "number" ? Math.max(offset - 1, 0) : undefined) : [];
  return [
    heading(typeof file === "string" ? file : undefined, line),
    ...quoted,
    titled(exception, textOf(message as Value)),
  ];
}

function showException(exception: Exception, fault: Fault | undefined): string {
  const summary = isInstance(exception, PySyntaxError) ? showSyntaxError(exception) : undefined;
  const notes = unwrap(findAttribute(exception, "__notes__") ?? null);
  return [
    ...showFrames(fault?.trace ?? []),
    ...(summary ??
      withHints(titled(exception, textOf(exception)), fault?.hints.length ? fault.hints : attributeHints(exception))),
    ...(notes instanceof Tuple ? notes.items : Array.isArray(notes) ? notes : []).slice(0, MAX_CHAIN).map(textOf),
  ].join("\n");
}

function reportExit(exception: Exception): Report {
  const code = getAttribute(exception, "code");
  const status = code === null ? 0 : asInteger(code);
  if (status === undefined) return { text: textOf(code), exitCode: 1 };
  return { text: "", exitCode: Number(BigInt.asUintN(8, BigInt(status))) };
}

export function report(fault: Fault): Report {
  const exception = exceptionOf(fault);
  return isInstance(exception, SystemExit) ? reportExit(exception) : { text: reportException(exception, fault) };
}

/** An exception with its traceback, after those that led to it. */
export function reportException(last: Exception, fault: Fault | undefined = last.payload.fault): string {
  let exception = last;
  const parts = [showException(exception, fault)];
  for (const seen = new Set([exception]); seen.size < MAX_CHAIN; seen.add(exception)) {
    const { cause, context, suppressContext } = exception.payload;
    const earlier = cause !== null || suppressContext ? cause : context;
    if (!isException(earlier) || seen.has(earlier)) break;
    exception = earlier;
    parts.push(cause === null ? CONTEXT : CAUSE, showException(earlier, earlier.payload.fault));
  }
  return parts.reverse().join("\n\n");
}

export function reportSyntax({ message, span, hints }: Diagnostic): string {
  const { number, text, from, to } = locate(span.source, span.start, span.end);
  const title = /^\w+Error: /.test(message) ? message : `SyntaxError: ${message}`;
  return [heading(span.file, number), ...quote(text, from, to), ...withHints(title, hints)].join("\n");
}
