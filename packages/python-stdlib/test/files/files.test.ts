import { readdirSync, readFileSync } from "node:fs";
import { createSandbox, type SandboxOptions } from "@patois/evaluator";
import { calc } from "@patois/evaluator/calc";
import { python } from "@patois/evaluator/python";
import { describe, expect, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const programs = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".py"));
const bytes = (text: string) => new TextEncoder().encode(text);

describe.each(["js", "vm"] as const)("on %s", { timeout: 60_000 }, (backend) => {
  const bare = (options: SandboxOptions = {}) => createSandbox(python, { backend, files: {}, ...options });
  const open = (options: SandboxOptions = {}) => bare({ libraries: [stdlib], ...options });

  test.each(programs)("%s prints what CPython prints", (name) => {
    let printed = "";
    open({ write: (text) => (printed += text) }).run(read(name));
    expect(printed).toBe(read(name.replace(/py$/, "out")));
  });

  test("files are copied in and out, and one that is never closed is written", () => {
    const given = Buffer.from("abc");
    const box = bare({ files: { "/data/a.bin": given, "b.txt": "é", "/empty/": "" } });
    box.run("open('data/a.bin', 'r+b').write(b'X'); open('/empty/c.txt', 'w').write(open('b.txt').read() * 2)");
    box.files.get("/b.txt")!.fill(0);
    expect(Object.fromEntries(box.files)).toEqual({
      "/data/a.bin": bytes("Xbc"),
      "/b.txt": bytes("é"),
      "/empty/c.txt": bytes("éé"),
    });
    expect(String(given)).toBe("abc");
    expect(bare({ files: box.files }).run("open('/empty/c.txt').read()")).toBe("éé");
  });

  test("an encoding with a mark works without the library", () => {
    const source = "f = open('a', 'w+', encoding='utf-16'); f.write('a\\n'); f.write('b'); f.seek(0); list(f)";
    expect(bare().run(source)).toEqual(["a\n", "b"]);
  });

  test("without files, nothing can be opened or listed", () => {
    const box = open({ files: undefined });
    for (const source of ["open('a')", "open('a', 'w')", "import os; os.listdir()"])
      expect(() => box.run(source)).toThrow(/PermissionError: .* have no files/);
    expect(box.run("os.path.exists('/')")).toBe(false);
    expect(box.files.size).toBe(0);
  });

  test("a guest learns nothing of the host", () => {
    const box = open();
    const facts = "import os; [dict(os.environ), os.getcwd(), os.listdir('/..'), os.getpid(), os.uname().nodename]";
    expect(box.run(facts)).toEqual([{}, "/", [], 1, "sandbox"]);
    expect(box.run("os.environ['A'] = 'b'; os.path.expandvars('$A')")).toBe("b");
    expect(box.run("import getpass; [getpass.getuser(), os.path.expanduser('~/a')]")).toEqual(["guest", "/a"]);
    for (const call of ["system('true')", "fork()", "getlogin()"])
      expect(() => box.run(`os.${call}`)).toThrow("no access to processes or users");
  });

  test("a library's files can be read and not changed", () => {
    const box = open({ libraries: [(path) => (path === "pkg/data.txt" ? "kept" : undefined), stdlib] });
    expect(box.run("open('/lib/0/pkg/data.txt').read()")).toBe("kept");
    for (const source of ["open('/lib/0/pkg/data.txt', 'w')", "import os; os.remove('/lib/0/pkg/data.txt')"])
      expect(() => box.run(source)).toThrow("PermissionError");
  });

  test("permissions are enforced", () => {
    const box = open({ files: { "/d/a": "" } });
    box.run("import os; os.chmod('d/a', 0o400); os.chmod('d', 0o500)");
    for (const source of ["open('d/a', 'w')", "open('d/b', 'w')", "os.remove('d/a')"])
      expect(() => box.run(source)).toThrow("PermissionError: [Errno 13]");
  });

  test("files count against the memory limit across runs, until they are removed", () => {
    const box = open({ limits: { memoryBytes: 16 * 2 ** 20 } });
    const grow = (name: string) => box.run(`with open('${name}', 'wb') as f: f.truncate(6 * 2 ** 20)`);
    grow("a");
    grow("b");
    expect(() => grow("c")).toThrow("memory limit");
    box.run("import posix; posix.remove('a')");
    grow("c");
    expect(() => box.run("f = open('d', 'wb'); f.seek(10 ** 9); f.write(b'x')")).toThrow(/memory limit|step limit/);
  });

  test("moving folders into each other cannot make a path of any length", () => {
    const source = `import posix
posix.mkdir('a')
for _ in range(100):
    posix.mkdir('b'); posix.rename('a', 'b/' + 'x' * 200); posix.rename('b', 'a')`;
    expect(() => open().run(source)).toThrow("File name too long");
  });

  test("reading is charged in steps", () => {
    const box = bare({ files: { a: "x".repeat(2 ** 20) }, limits: { steps: 200_000 } });
    expect(() => box.run("for _ in range(100): open('a', 'rb').read()")).toThrow("step limit");
  });

  test("standard input waits for the host, as text and as bytes", async () => {
    const lines = ["one", "two", "é", "four", "five"];
    const box = bare({ readLine: async () => lines.shift() });
    const source = "import sys; [input(), next(sys.stdin), sys.stdin.buffer.readline().hex(), open(0).read()]";
    expect(await box.runAsync(source)).toEqual(["one", "two\n", "c3a90a", "four\nfive\n"]);
  });
});

test.each([
  [{ a: 1 }, "give its text"],
  [{ "../a": "" }, "no '..'"],
  [{ a: "", "a/b": "" }, "also a file"],
  [{ "a/b": "", a: "" }, "both a file and a folder"],
  ["a", "takes an object"],
])("the files %j are refused", (files, message) => {
  expect(() => createSandbox(python, { files })).toThrow(message);
});

test("a language without files ignores the option", () => {
  expect(createSandbox(calc, { files: { a: "" } }).files.size).toBe(0);
});
