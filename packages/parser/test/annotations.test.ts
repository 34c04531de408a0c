import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createParser, generateParser } from "../src/index.js";
import { loadParser } from "../src/runtime/index.js";
import stored from "./fixtures/annotated-v1.json" with { type: "json" };

const grammar = readFileSync(new URL("fixtures/annotated.patois", import.meta.url), "utf8");

test.each([
  ["new", createParser(grammar).tables],
  ["stored", stored],
])("%s tables hold display names, highlight kinds, words and priorities", (_, tables) => {
  const { names, displayNames, highlights, words } = tables;
  expect(
    displayNames.map(({ symbol, name, first }) => [name, first?.map((each) => names[each]) ?? names[symbol]]),
  ).toEqual([
    ["a value", ['"["', "BOOL", "NUMBER"]],
    ["a number", "NUMBER"],
  ]);
  expect(highlights.map(({ type, kind }) => `${names[type]} ${kind}`)).toEqual(["LONG comment", '"x" name']);
  expect(words).toEqual([{ terminal: names.indexOf("BOOL"), words: ["true", "false"] }]);
  expect(loadParser(tables).parse("x = --[[ one ]] 1").children[0].value).toBe("1");
});

test("a generated module holds them too", () => {
  expect(generateParser(grammar).code).toMatch(/displayNames: .*a value.*\n +highlights: .*\n +words: /);
});

test("a grammar that uses none of them stores none", () => {
  const keys = Object.keys(createParser('start: "if" NAME\nNAME: /[a-z]+/').tables);
  expect(keys.filter((key) => ["displayNames", "highlights", "words"].includes(key))).toEqual([]);
});

test.each([
  ['"yes"i | ("no" | OTHER)\nOTHER: "font-face"', ["yes", "no", "font-face"]],
  ["/let|var/", ["let", "var"]],
  ['"sí" | "no"', ["sí", "no"]],
  ['"a" | "b"', undefined],
  ['"$" | "euro"', undefined],
  ['"and" | /[a-z]/', undefined],
  ['"ab" "cd"', undefined],
])("the words of %j", (body, words) => {
  expect(createParser(`start: T\nT: ${body}`).tables.words?.[0].words).toEqual(words);
});
