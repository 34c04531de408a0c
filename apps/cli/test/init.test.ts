import { expect, test } from "vitest";
import { patois } from "./patois.js";

test.each([
  ["shapes", ".shapes", "cd shapes"],
  ["My Rules", ".myrules", "cd 'My Rules'"],
  ["calc", ".mine", "cd calc"],
  ["lark", ".mine", "cd lark"],
  ["json", ".mine", "cd json"],
])("init %s names the language, and spells its paths for a shell", async (folder, extension, command) => {
  const { stdout, exit } = await patois(["init", folder]);
  expect(stdout).toContain(`for ${extension} files`);
  expect(stdout).toContain(`  ${command}\n`);
  expect(exit).toBe(0);
});

test.each([
  ["a file that it would write", "mine/index.ts", "mine already has index.ts"],
  ["a file in the folder's place", "mine", "cannot write in mine"],
])("init stops at %s", async (_, file, message) => {
  const result = await patois(["init", "mine"], { files: { [file]: "" } });
  expect(result).toEqual({ stdout: "", stderr: expect.stringContaining(message), exit: 2 });
});
