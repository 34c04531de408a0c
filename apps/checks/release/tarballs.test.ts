import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { packageFolders, root } from "../src/repository.js";
import { expectWorkingCli, newFolder, projectWith, readManifest, run, tool } from "./outside.js";
import { walkFromInit } from "./walk.js";

const published = packageFolders()
  .map((folder) => join(root, folder))
  .filter((folder) => !readManifest(folder).private);
const libraries = published.filter((folder) => readManifest(folder).exports).map((folder) => basename(folder));
const packed = newFolder();
const tarball = (name) => join(packed, `${name}.tgz`);

beforeAll(() => {
  run(root, "node", "scripts/pack.js", packed);
});

test.each(published.map((folder) => basename(folder)))("publint accepts %s", (name) => {
  run(packed, tool("publint"), "run", tarball(name), "--strict");
});

test.each(libraries)("attw accepts the types of %s", (name) => {
  run(packed, tool("attw"), tarball(name), "--profile", "node16", "--no-definitely-typed");
});

describe("the parser, with only the lexer beside it", () => {
  let project = "";
  beforeAll(() => {
    project = projectWith(tarball("lexer"), tarball("parser"));
    for (const name of ["parse.mts", "parse.cts"]) {
      copyFileSync(new URL("consumer/parse.ts", import.meta.url), join(project, name));
    }
  });

  test("brings no other layer", () => {
    expect(readdirSync(join(project, "node_modules/@patois"))).toEqual(["lexer", "parser"]);
  });

  test("type-checks strictly, and runs as ESM and as CJS", () => {
    run(project, tool("tsc"), "--strict", "--module", "node16", "--lib", "es2022,dom", "parse.mts", "parse.cts");
    for (const file of ["parse.mjs", "parse.cjs"]) expect(run(project, "node", file)).toBe("ports = 80, 443\ntrue\n");
  });
});

describe.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("all the libraries, as %s", (type, load) => {
  let project = "";
  beforeAll(() => {
    project = projectWith(...libraries.map(tarball));
  });
  const print = (code) => run(project, "node", `--input-type=${type}`, "--eval", `console.log(String(${code}))`);

  test.each(libraries)("every entry point of %s loads", (library) => {
    const { name, exports } = readManifest(join(project, "node_modules/@patois", library));
    for (const path of Object.keys(exports).filter((path) => path !== "./package.json")) {
      // In CommonJS, a module whose one export is the default is that function itself.
      const isUsable = '(entry) => typeof entry === "function" || Object.keys(entry).length > 0';
      expect(print(`(${isUsable})(${load}("${name}${path.slice(1)}"))`), path).toBe("true\n");
    }
  });

  test("a formula runs in a sandbox", () => {
    const box = `(${load}("@patois/evaluator")).createSandbox((${load}("@patois/evaluator/calc")).calc)`;
    expect(print(`${box}.run("6 * 7")`)).toBe("42\n");
  });

  test("Python imports from the standard library, whose licence is shipped", () => {
    const options = `{ libraries: [(${load}("@patois/python-stdlib")).stdlib] }`;
    const box = `(${load}("@patois/evaluator")).createSandbox((${load}("@patois/evaluator/python")).python, ${options})`;
    expect(print(`${box}.run("import zlib; zlib.crc32(b'fig')")`)).toBe("3572648597\n");
    const licence = readFileSync(join(project, "node_modules/@patois/python-stdlib/LICENSE-PYTHON"), "utf8");
    expect(licence).toContain("PYTHON SOFTWARE FOUNDATION LICENSE");
  });

  // The other tests read the evaluator's sources, but its build renames properties and rewrites declarations.
  test("the evaluator's Python programs print what CPython does", () => {
    const file = `programs.${type === "module" ? "mjs" : "cjs"}`;
    const text = readFileSync(new URL("consumer/programs.mjs", import.meta.url), "utf8");
    writeFileSync(join(project, file), text.replaceAll("await import", load));
    expect(run(project, "node", file, join(root, "packages/evaluator/test/python"))).toMatch(/^\d{3,} runs agree\n$/);
  });

  test("Python runs asynchronously", () => {
    const box = `(${load}("@patois/evaluator")).createSandbox((${load}("@patois/evaluator/python")).python)`;
    const code = `${box}.runAsync("str(6 * 7)").then(console.log)`;
    expect(run(project, "node", `--input-type=${type}`, "--eval", code)).toBe("42\n");
  });

  test("an isolate has the standard library's native modules", () => {
    const options = `{ libraries: [(${load}("@patois/python-stdlib")).stdlib] }`;
    const start = `(${load}("@patois/evaluator/isolated")).isolate("python", ${options})`;
    const code = `${start}.then((far) => far.run("import struct; struct.pack('>H', 258).hex()")).then(console.log)`;
    expect(run(project, "node", `--input-type=${type}`, "--eval", code)).toBe("0102\n");
  });

  test("a formula runs in an isolate, which lets its host end", () => {
    const start = `(${load}("@patois/evaluator/isolated")).isolate("calc", { globals: { six: () => 6 } })`;
    const code = `${start}.then((far) => far.run("six() * 7")).then((n) => console.log(String(n)))`;
    expect(run(project, "node", `--input-type=${type}`, "--eval", code)).toBe("42\n");
  });
});

test("Python without the standard library is under 300 kB, minified and gzipped", () => {
  const project = projectWith(...["lexer", "parser", "evaluator"].map(tarball));
  const contents = `import { createSandbox } from "@patois/evaluator";
    import { python } from "@patois/evaluator/python";
    console.log(createSandbox(python).run("import fractions; str(fractions.Fraction(6, 8))"));`;
  const outfile = join(project, "bundle.mjs");
  buildSync({
    stdin: { contents, resolveDir: project },
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
    logLevel: "error",
  });
  expect(run(project, "node", outfile)).toBe("3/4\n");
  expect(gzipSync(readFileSync(outfile), { level: 9 }).length).toBeLessThan(300_000);
});

test("the CLI works from its tarball alone", () => {
  const project = projectWith(tarball("cli"));
  expect(readdirSync(join(project, "node_modules/@patois"))).toEqual(["cli"]);
  expectWorkingCli(project, "@patois/cli/dist");
});

test("a new project goes from init to a browser by its printed steps", () => walkFromInit(tarball("cli")));
