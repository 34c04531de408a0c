import { PatoisError, printable, Source } from "@patois/lexer";
import { diffLines } from "./diff.js";
import { readTestFile, refuse, rewrite, type TestCase } from "./file.js";
import { show } from "./show.js";

/** Anything that makes a tree or a value of a text, and throws a `PatoisError` at a fault in it. */
export interface Testable {
  /** Parses the input of one test, from the rule `start` if the test file names one. */
  parse(text: string, options: { readonly start?: string }): unknown;
}

/** The outcome of one test. */
export interface TestResult {
  /** The test's title in the file. */
  readonly title: string;
  /** The line of the title, from 1. */
  readonly line: number;
  /** Whether the parser gave what the test expects. */
  readonly passed: boolean;
  /** Expected lines marked `-` and actual ones `+`. Empty if the test passed. */
  readonly diff: string;
}

/** The outcome of running a test file. */
export interface TestReport {
  /** The result of every test, in the order of the file. */
  readonly results: readonly TestResult[];
  /** The results of the tests that failed. */
  readonly failures: readonly TestResult[];
  /** The file's text with the failed expectations replaced by what happened. */
  readonly updated: string;
}

/**
 * Runs the tests in the text of a test file, on a parser or on the one made from the file's `grammar:` line.
 * @throws PatoisError if the file is malformed. A failed test throws nothing.
 */
export function runTests(
  text: string,
  parser: Testable | ((grammar: string) => Testable),
  options: { readonly file?: string | undefined } = {},
): TestReport {
  const source = new Source(text, options.file);
  const { grammar, cases } = readTestFile(source);
  const subject =
    "parse" in parser
      ? parser
      : parser(grammar ?? refuse(source.span(0), "this file names no grammar", "add 'grammar: FILE' above the tests"));
  const changes = new Map<TestCase, string>();
  const results = cases.map((test): TestResult => {
    const expected = test.expectation.map((line) => line.text.trimEnd());
    const [actual, ...shorter] = outcomes(subject, test);
    const passed = [actual, ...shorter].includes(expected.join("\n"));
    if (!passed) changes.set(test, actual);
    const diff = passed ? "" : diffLines(expected, actual.split("\n"));
    return { title: test.title, line: test.span.line, passed, diff };
  });
  return { results, failures: results.filter(({ passed }) => !passed), updated: rewrite(text, changes) };
}

/** Every expectation that the test would meet, the fullest first. */
function outcomes(parser: Testable, { input, start }: TestCase): [string, ...string[]] {
  try {
    return [show(parser.parse(input, start === undefined ? {} : { start }))];
  } catch (error) {
    // A start rule's tables are built on first use, and a fault there is not the input's.
    const fault = error instanceof PatoisError && error.name !== "GrammarError" ? error.diagnostics[0] : undefined;
    if (!fault) throw error;
    const place = `error ${fault.span.line}:${fault.span.col}`;
    return [`${place}: ${printable(fault.message.replace(/\r?\n/g, " "))}`.trimEnd(), place, "error"];
  }
}
