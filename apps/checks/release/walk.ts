// A new user's way from `patois init` to a language in a browser, with only the CLI's tarball at hand.

import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "vitest";
import { newFolder, projectWith, run } from "./outside.js";

export function walkFromInit(cliTarball) {
  const installed = projectWith(cliTarball);
  const parent = newFolder();
  const printed = run(parent, join(installed, "node_modules/.bin/patois"), "init", "my shapes");
  rmSync(installed, { recursive: true });

  const steps = [...printed.matchAll(/^ {2}(.+)$/gm)].map(([, step]) => step);
  const settings = "export npm_config_prefer_offline=true npm_config_audit=false";
  const output = run(parent, "sh", "-ec", [settings, ...steps].join("\n"));
  expect(output).toContain("grammar.tests: 2 passed");
  expect(output).toMatch(/pass 3$/m);
  expect(output).toMatch(/^42$/m);

  // The project holds all that it needs, so it can be moved.
  const project = join(parent, "moved");
  renameSync(join(parent, "my shapes"), project);
  const read = (file) => readFileSync(join(project, file), "utf8");
  const edit = (file, from, to) => writeFileSync(join(project, file), read(file).replace(from, to));
  const bin = (name, ...args) => run(project, join(project, "node_modules/.bin", name), ...args);
  expect(bin("patois", "check", "--strict", "example.myshapes", "grammar.patois", "patois.json")).toBe("");
  expect(bin("patois", "parse", "example.myshapes")).toContain("'NAME' 'side'");
  expect(bin("patois", "tokens", "example.myshapes")).toContain('"side"');

  // A page has none of Node's globals.
  const elements = { textarea: { value: read("example.myshapes"), addEventListener() {} }, pre: {} };
  const document = { querySelector: (name) => elements[name] };
  runInNewContext(read("dist/browser.js"), { document, performance, TextDecoder, TextEncoder });
  expect(elements.pre.textContent).toBe("42\n");

  // A new operator is a type error until the lowering has it, with a JavaScript parser as with a TypeScript one.
  edit("grammar.patois", '"*" | "/"', '"*" | "/" | "%"');
  edit("grammar.patois", '%left "*"', '%left "%" "*"');
  rmSync(join(project, "parser.generated.ts"));
  bin("patois", "generate", "grammar.patois", "-o", "parser.generated.js");
  const typeErrors = run(project, "sh", "-c", "! node_modules/.bin/tsc");
  expect(typeErrors).toMatch(/index\.ts.*error TS7053/);
  edit("index.ts", "const operators = {", '$&\n  "%": native("%", (a: number, b: number) => a % b),');
  bin("tsc", "--skipLibCheck", "false");
  writeFileSync(join(project, "rest.myshapes"), "say 17 % 5");
  expect(bin("patois", "run", "rest.myshapes")).toBe("2\n");
}
