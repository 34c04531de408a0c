// The project that `patois init` writes around its language.

import { generateParser } from "@patois/parser";
import { BROWSER, EXAMPLE, GRAMMAR, lowering, page, RESULT_TESTS, TREE_TESTS } from "./language.js";

const GENERATE = "patois generate grammar.patois -o parser.generated.ts";

function manifest(name: string): object {
  return {
    name,
    version: "0.0.0",
    private: true,
    type: "module",
    scripts: {
      generate: GENERATE,
      watch: `${GENERATE} --watch`,
      start: `npm run --silent generate && patois run example.${name}`,
      repl: "npm run --silent generate && patois repl --lang ./index.ts",
      typecheck: "npm run --silent generate && tsc",
      test: "npm run --silent typecheck && patois test grammar.tests && tsx --test index.test.ts",
      build: "npm run --silent generate && esbuild browser.ts --bundle --minify --outfile=dist/browser.js",
    },
    dependencies: {
      "@patois/evaluator": "file:vendor/evaluator.tgz",
      "@patois/lexer": "file:vendor/lexer.tgz",
      "@patois/parser": "file:vendor/parser.tgz",
    },
    devDependencies: {
      "@patois/cli": "file:vendor/cli.tgz",
      "@types/node": "^20.19.0",
      esbuild: "^0.28.0",
      tsx: "^4.20.0",
      typescript: "^5.9.0",
    },
  };
}

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noUncheckedIndexedAccess: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    skipLibCheck: true,
    noEmit: true,
  },
};

function configuration(name: string): object {
  const symbols = { definitions: "let > .name", references: "NAME" };
  return {
    version: 1,
    languages: [{ extensions: [`.${name}`], grammar: "grammar.patois", module: "./index.ts", symbols }],
  };
}

function readme(name: string): string {
  return `# ${name}

A language made with Patois. It needs Node 20.6 or later. Run \`npm install\` first.

| Command | What it does |
| --- | --- |
| \`npm start\` | Runs \`example.${name}\`. |
| \`npm test\` | Checks the types, the trees and the results. |
| \`npm run repl\` | Starts an interactive session. |
| \`npm run build\` | Bundles the language for a browser. Then open \`index.html\`. |
| \`npm run watch\` | Generates the parser whenever the grammar changes. The commands above generate it once. |
| \`npx patois parse example.${name}\` | Prints a program's tree. \`check\`, \`tokens\` and \`run\` take a program too. |
| \`npx patois test grammar.tests --update\` | Rewrites the expected trees. |
| \`npx patois diagram grammar.patois -o grammar.html\` | Draws the grammar. |

| File | What it holds |
| --- | --- |
| \`grammar.patois\` | The syntax. |
| \`parser.generated.ts\` | The parser and the types of its nodes, generated from the grammar. |
| \`index.ts\` | The meaning of each kind of node. |
| \`grammar.tests\`, \`index.test.ts\` | Tests of trees, and of results. |
| \`browser.ts\`, \`index.html\` | A page that runs programs. |
| \`patois.json\` | What the \`patois\` command and editors know of \`.${name}\` files. |
| \`vendor\` | The Patois packages, which are not on npm. Commit them with the rest. |
`;
}

/** `name` is safe in a file name, in a string and in HTML. */
export function starterFiles(name: string): ReadonlyMap<string, string> {
  const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;
  return new Map([
    ["README.md", readme(name)],
    ["package.json", json(manifest(name))],
    ["tsconfig.json", json(TSCONFIG)],
    ["patois.json", json(configuration(name))],
    ["grammar.patois", GRAMMAR],
    ["parser.generated.ts", generateParser(GRAMMAR).code],
    ["index.ts", lowering(name)],
    ["grammar.tests", TREE_TESTS],
    ["index.test.ts", RESULT_TESTS],
    [`example.${name}`, EXAMPLE],
    ["browser.ts", BROWSER],
    ["index.html", page(name)],
  ]);
}

/** Unlike the other files, this one is left alone if the folder has one. */
export const GITIGNORE = "node_modules\ndist\n";
