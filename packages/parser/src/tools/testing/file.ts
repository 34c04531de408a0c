// Reading and rewriting test files:
//
//   patois test 1
//   grammar: sums.patois
//
//   === a title [start=sum] [quoted]
//   "1 +\r\n"
//   ---
//   error 2:1

import { PatoisError, type Source, type Span } from "@patois/lexer";

const VERSION = "1";
const SIGNATURE = `patois test ${VERSION}`;
const TITLE = /^===(?:\s|$)/;
const DIVIDER = /^---\s*$/;
const SETTING = /\[(?:quoted|start=([^\s[\]]+))\]$/;

interface Line {
  readonly text: string;
  readonly start: number;
  /** Before the line break. */
  readonly end: number;
}

export interface TestCase {
  readonly title: string;
  readonly span: Span;
  readonly start: string | undefined;
  readonly input: string;
  readonly divider: Line;
  /** Without comments and blank lines. */
  readonly expectation: readonly Line[];
}

export interface TestFile {
  readonly grammar: string | undefined;
  readonly cases: readonly TestCase[];
}

/** @throws PatoisError */
export function readTestFile(source: Source): TestFile {
  const sections: Line[][] = [[]];
  let start = source.text.startsWith("\uFEFF") ? 1 : 0;
  for (const raw of source.text.slice(start).split("\n")) {
    const text = raw.endsWith("\r") ? raw.slice(0, -1) : raw;
    if (TITLE.test(text)) sections.push([]);
    sections.at(-1)!.push({ text, start, end: start + text.length });
    start += raw.length + 1;
  }
  const grammar = readHeader(source, sections[0]!.filter(isContent));
  if (sections.length === 1) refuse(source.span(0), "this file has no tests", "a test opens with a line '=== title'");
  return { grammar, cases: sections.slice(1).map((lines) => readCase(source, lines)) };
}

function readHeader(source: Source, [first, ...rest]: readonly Line[]): string | undefined {
  const version = first && /^patois test (\S+)\s*$/.exec(first.text)?.[1];
  const span = source.span(first?.start ?? 0, first?.end ?? 0);
  if (version === undefined) refuse(span, "this is not a test file", `a test file opens with '${SIGNATURE}'`);
  if (version !== VERSION) {
    const message = `cannot read a test file of version ${version}`;
    refuse(span, message, `this release of Patois reads version ${VERSION}`, "unknown-version");
  }
  const grammar = rest[0] && /^grammar:\s*(\S.*)$/.exec(rest[0].text)?.[1]?.trimEnd();
  const stray = rest[grammar === undefined ? 0 : 1];
  if (stray) {
    const message = `expected ${grammar === undefined ? "'grammar: FILE' or " : ""}'=== title'`;
    refuse(source.span(stray.start, stray.end), message, "a comment opens with '#'");
  }
  return grammar;
}

function readCase(source: Source, lines: readonly Line[]): TestCase {
  const span = source.span(lines[0]!.start, lines[0]!.end);
  let title = lines[0]!.text.slice("===".length).trim();
  let start: string | undefined;
  let quoted = false;
  for (let setting = SETTING.exec(title); setting; setting = SETTING.exec(title)) {
    if (setting[1] === undefined) quoted = true;
    else start = setting[1];
    title = title.slice(0, setting.index).trimEnd();
  }
  const middle = lines.findIndex(({ text }) => DIVIDER.test(text));
  if (middle < 0) refuse(span, "this test has no '---' line", "'---' stands between the input and what is expected");
  const expectation = lines.slice(middle + 1).filter(isContent);
  // Updating would take the rest of the input for an expectation, and overwrite it.
  const second = expectation.find(({ text }) => DIVIDER.test(text));
  if (second) {
    const hint = "if it is part of the input, mark the test [quoted] and write the input as JSON strings";
    refuse(source.span(second.start, second.end), "this test has a second '---' line", hint);
  }
  const body = lines.slice(1, middle);
  const pieces = quoted ? body.filter(isContent).map((line) => unquote(source, line)) : body.map(({ text }) => text);
  return { title, span, start, input: pieces.join(quoted ? "" : "\n"), divider: lines[middle]!, expectation };
}

function unquote(source: Source, { text, start, end }: Line): string {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === "string") return value;
  } catch {
    // Reported below, like JSON of another type.
  }
  return refuse(source.span(start, end), "expected a JSON string", 'a [quoted] input has lines such as "a\\r\\n"');
}

function isContent({ text }: Line): boolean {
  return text.trim() !== "" && !text.startsWith("#");
}

/** The file's text with new expectations for some of its cases, which must be in order. */
export function rewrite(text: string, changes: ReadonlyMap<TestCase, string>): string {
  const breakBefore = ({ start }: Line): string => (text[start - 2] === "\r" ? "\r\n" : "\n");
  let result = "";
  let copied = 0;
  for (const [{ divider, expectation }, actual] of changes) {
    const lineBreak = breakBefore(divider);
    const [first, ...rest] = expectation;
    result += first ? text.slice(copied, first.start) : text.slice(copied, divider.end) + lineBreak;
    result += actual.split("\n").join(lineBreak);
    copied = (first ?? divider).end;
    // Line by line, so that comments between them stay.
    for (const line of rest) {
      result += text.slice(copied, line.start - breakBefore(line).length);
      copied = line.end;
    }
  }
  return result + text.slice(copied);
}

export function refuse(span: Span, message: string, hint: string, code = "bad-test-file"): never {
  throw new PatoisError([{ severity: "error", code, message, span, hints: [hint] }]);
}
