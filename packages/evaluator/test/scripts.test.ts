// Runs every script under scripts/ on both back ends. A script says what it expects in comments:
//
//   // expect: a line of output
//   // expect error: the message, on the line where the error is
//   // expect hint: one of its hints

import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { PatoisError } from "@patois/lexer";
import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";

const root = join(import.meta.dirname, "scripts");
const languages = { ".banana": banana, ".calc": calc };
const files = readdirSync(root, { recursive: true }).filter((file) => extname(file) in languages);

function expectations(source) {
  const wanted = { output: [], errors: [], hints: [] };
  source.split("\n").forEach((text, index) => {
    const [, kind, value] = /\/\/ expect( error| hint)?: ?(.*)$/.exec(text) ?? [];
    if (kind === " error") wanted.errors.push(`${index + 1}: ${value}`);
    else if (kind === " hint") wanted.hints.push(value);
    else if (value !== undefined) wanted.output.push(value);
  });
  return wanted;
}

function outcome(language, source, backend) {
  const output = [];
  try {
    createSandbox(language, { backend, print: (line) => output.push(line) }).run(source, { script: true });
    return { output, errors: [], hints: [] };
  } catch (error) {
    if (!(error instanceof PatoisError)) throw error;
    const errors = error.diagnostics.map(({ span, message }) => `${span.line}: ${message}`);
    return { output, errors, hints: error.diagnostics.flatMap(({ hints }) => hints) };
  }
}

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  test.each(files)("%s", (file) => {
    const source = readFileSync(join(root, file), "utf8");
    const wanted = expectations(source);
    expect(wanted.output.length + wanted.errors.length).toBeGreaterThan(0);
    expect(outcome(languages[extname(file)], source, backend)).toEqual(wanted);
  });
});
