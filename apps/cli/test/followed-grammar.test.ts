import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { followGrammar } from "../src/grammars/follow.js";

test("a followed grammar is reloaded when its import changes, and a fault there keeps the last sound one", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "patois-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const save = (name, text) => writeFileSync(join(cwd, name), text);
  save("main.patois", '%import "item.patois" (ITEM)\nstart: ITEM');
  save("item.patois", 'ITEM: "a"');
  const grammar = await followGrammar("main.patois", {}, { cwd, color: false });
  const notesOn = (input) => {
    const notes = [];
    expect(grammar.parser((note) => notes.push(note)).parse(input).value).toBe(input);
    return notes;
  };

  expect(notesOn("a")).toEqual([]);
  save("item.patois", 'ITEM: "bb"');
  expect(notesOn("bb")).toEqual(["Reloaded main.patois."]);
  save("item.patois", "ITEM: MISSING");
  expect(notesOn("bb")).toEqual([
    expect.stringContaining("item.patois:1:7"),
    "The last sound grammar is still in use.",
  ]);
  expect(notesOn("bb")).toEqual([]);
});
