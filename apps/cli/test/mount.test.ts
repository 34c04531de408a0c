import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { patois } from "./patois.js";

let top: string;
let lent: string;

beforeEach(() => {
  top = fs.mkdtempSync(join(tmpdir(), "patois-"));
  lent = join(top, "lent");
  fs.mkdirSync(join(lent, "sub"), { recursive: true });
  fs.writeFileSync(join(lent, "a.txt"), "a");
  fs.writeFileSync(join(top, "private.txt"), "private");
});
afterEach(() => fs.rmSync(top, { recursive: true }));

const run = (source: string, suffix = "") =>
  patois(["run", "main.py", "--mount", lent + suffix], { files: { "main.py": source } });

/** A program that prints the result of each expression, or the class of its error. */
const trying = (...actions: string[]) => `import os
for action in ${JSON.stringify(actions)}:
    try: print(eval(action))
    except OSError as error: print(type(error).__name__)`;

describe("--mount", { timeout: 60_000 }, () => {
  test("a folder is read-only unless it is marked", async () => {
    const changes = ["open('b', 'w')", "open('a.txt', 'a')", "os.remove('a.txt')", "os.mkdir('d')"];
    changes.push("os.rename('a.txt', 'b')", "os.chmod('a.txt', 0)", "os.utime('a.txt')", "os.truncate('a.txt', 0)");
    const { stdout } = await run(trying("open('a.txt').read()", "os.getcwd()", "os.listdir()", ...changes));
    expect(stdout).toBe(`a\n/\n['a.txt', 'sub']\n${"PermissionError\n".repeat(changes.length)}`);
    expect(fs.readdirSync(lent)).toEqual(["a.txt", "sub"]);
  });

  test("changes reach the disk, also those to files that are never closed", async () => {
    const source = `import os
files = [open(f'sub/{n}', 'w') for n in range(200)]
for file in files: file.write(file.name)
os.mkdir('d'); os.rename('a.txt', 'd/b'); os.link('d/b', 'c'); os.remove('d/b'); os.rmdir('d')
os.chmod('c', 0o4600); os.utime('c', (1, 2))
1 / 0`;
    expect((await run(source, ":rw")).stderr).toContain("ZeroDivisionError");
    for (const name of ["sub/0", "sub/199"]) expect(fs.readFileSync(join(lent, name), "utf8")).toBe(name);
    expect(fs.readdirSync(lent)).toEqual(["c", "sub"]);
    expect(fs.statSync(join(lent, "c"))).toMatchObject({ mode: 0o100600, mtimeMs: 2000 });
  });

  test("neither .., an absolute path nor a link leads out", async () => {
    const links = { up: "..", relative: "../private.txt", absolute: join(top, "private.txt"), dangling: "../new.txt" };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(lent, name));
    const paths = ["../private.txt", "sub/../../private.txt", links.absolute, "up/private.txt", "relative", "absolute"];
    const actions = [...paths, "dangling", "../new.txt"].flatMap((path) =>
      ["open(%).read()", "open(%, 'w')", "os.stat(%)", "os.chmod(%, 0)"].map((form) => form.replace("%", `'${path}'`)),
    );
    actions.push("os.listdir('..')", "os.chdir('up')", "os.readlink('absolute')", "os.rename('a.txt', '../a.txt')");
    const { stdout } = await run(trying(...actions, "os.symlink('..', 'mine')"), ":rw");
    expect(stdout).toBe(`${"FileNotFoundError\n".repeat(actions.length)}PermissionError\n`);
    expect(fs.readdirSync(top)).toEqual(["lent", "private.txt"]);
    expect(fs.readFileSync(join(top, "private.txt"), "utf8")).toBe("private");
  });

  test("a link within the folder works, and shows no real path", async () => {
    fs.symlinkSync("../a.txt", join(lent, "sub/near"));
    fs.symlinkSync(join(lent, "a.txt"), join(lent, "far"));
    const { stdout } = await run(trying("[(os.readlink(p), open(p).read()) for p in ['sub/near', 'far']]"));
    expect(stdout).toBe("[('../a.txt', 'a'), ('/a.txt', 'a')]\n");
  });

  test("a program in the folder finds the data beside it", async () => {
    const files = { "app/main.py": "print(open(__file__.replace('main.py', 'x.txt')).read())", "app/x.txt": "x" };
    expect((await patois(["run", "app/main.py", "--mount", "."], { files })).stdout).toBe("x\n");
  });

  test("the REPL has the folder too", async () => {
    const { stdout } = await patois(["repl", "--lang", "python", "--mount", lent], { stdin: "open('a.txt').read()" });
    expect(stdout).toBe("'a'\n");
  });

  test("what is not a folder, or not for Python, is a usage error", async () => {
    expect(await run("", "/a.txt")).toMatchObject({ exit: 2, stderr: expect.stringContaining("needs a folder") });
    expect((await patois(["eval", "1", "--lang", "calc", "--mount", lent])).stderr).toContain("is for Python");
  });
});
