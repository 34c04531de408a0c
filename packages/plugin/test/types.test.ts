import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { bundlers } from "./bundlers.js";
import { project } from "./project.js";

const runtime = fileURLToPath(new URL("../node_modules/@patois/parser/src/runtime/index.ts", import.meta.url));

test("TypeScript knows the fields of an imported grammar's nodes", async () => {
  const root = project({
    "rules.patois": 'start: key=WORD "=" value=WORD\nWORD: /[a-z]+/\n',
    "main.js": 'import "./rules.patois";',
    "use.ts": `import { parse } from "./rules.patois";
      export const key: string = parse("a=b").fields.key.text;
      parse("a=b").fields.missing;`,
  });
  await bundlers.esbuild.build(root);
  const program = ts.createProgram([join(root, "use.ts")], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
    allowArbitraryExtensions: true,
    customConditions: ["@patois/source"],
    paths: { "@patois/parser/runtime": [runtime] },
  });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(join(root, "use.ts")));
  expect(faults.map(({ messageText }) => messageText)).toEqual([expect.stringContaining("'missing' does not exist")]);
});
