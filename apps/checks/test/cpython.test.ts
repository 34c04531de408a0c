import { expect, test } from "vitest";
import { marked, parseList, settled, surprises, updatedList } from "../src/cpython/expected.js";
import type { Outcome } from "../src/cpython/suite.js";
import { summary, tally } from "../src/cpython/tally.js";

const outcomes: Outcome[] = [
  { test: "A.test_known", status: "failed", reason: "AssertionError: 1 != 2" },
  { test: "A.test_new", status: "failed", reason: "TypeError: <A at 0x7f0000000010>\nmore" },
  { test: "A.test_mended", status: "passed", reason: "" },
  { test: "A.test_threads", status: "skipped", reason: "requires threading support" },
  { test: "A.test_sizeof", status: "detail", reason: "implementation detail" },
];
const expected = parseList("A.test_known: a reason: written out\nA.test_mended: an old one\n");

test("an unexpected failure and an unexpected pass are both reported", () => {
  expect(surprises(outcomes, expected, /./)).toEqual([
    "A.test_new fails: TypeError: <A at 0x...>",
    "A.test_mended is listed, but does not fail",
  ]);
});

test("an update keeps written reasons, and leaves nothing to report", () => {
  const list = updatedList(outcomes, expected);
  expect(list).toBe("A.test_known: a reason: written out\nA.test_new: TypeError: <A at 0x...>\n");
  expect(surprises(outcomes, parseList(list), /./)).toEqual([]);
});

test("a test with either result is no surprise, stays listed and never counts as passing", () => {
  const list = "A.test_known: [not run] slow\nA.test_mended: [either] timing\nA.test_new: [either] timing\n";
  const marks = parseList(list);
  const results = settled(outcomes, marks);
  expect(marked(marks, "not run")).toEqual(["A.test_known"]);
  expect(surprises(results, marks, /./)).toEqual([]);
  expect(updatedList(results, marks)).toBe(list);
  expect(tally([["test_a", results]]).passed).toBe(0);
});

test("the shares leave out implementation details", () => {
  expect(summary(tally([["test_a", outcomes]]))).toMatch(/1 of 4 \(25\.0%\).*\n.*1 of 3 \(33\.3%\)/);
});
