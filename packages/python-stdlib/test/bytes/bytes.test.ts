import { readdirSync, readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import { createSandbox, LimitError, type SandboxOptions } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { describe, expect, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const programs = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".py"));

/** Seeded data from an alphabet of this size. */
function noise(length: number, letters: number): Uint8Array {
  let state = length + letters;
  return new Uint8Array(length).map(() => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 16) % letters;
  });
}

describe.each(["js", "vm"] as const)("on %s", { timeout: 60_000 }, (backend) => {
  const open = (options: SandboxOptions = {}) => createSandbox(python, { libraries: [stdlib], backend, ...options });

  test.each(programs)("%s prints what CPython prints", (name) => {
    let printed = "";
    open({ write: (text) => (printed += text) }).run(read(name));
    expect(printed).toBe(read(name.replace(/py$/, "out")));
  });

  test("zlib and Node read each other's data, whatever its size", () => {
    const box = open();
    box.run("import zlib");
    for (const length of [0, 1, 255, 256, 257, 16_383, 16_384, 16_385, 70_000]) {
      for (const letters of [1, 4, 256]) {
        const data = noise(length, letters);
        const variables = { data, packed: new Uint8Array(deflateSync(data)) };
        expect(box.run("zlib.decompress(packed) == data", { variables })).toBe(true);
        expect(inflateSync(box.run("zlib.compress(data)", { variables }) as Uint8Array).equals(data)).toBe(true);
      }
    }
  });

  test("deflating costs more where its search is long", () => {
    const stepsFor = (letters: number) => {
      const box = open({ globals: { data: noise(50_000, letters) } });
      box.run("import zlib");
      box.run("len(zlib.compress(data, 9))");
      return box.steps;
    };
    expect(stepsFor(2)).toBeGreaterThan(10 * Math.max(stepsFor(1), stepsFor(256)));
  });

  test.each([
    "zlib.decompress(bomb)",
    "hashlib.pbkdf2_hmac('sha256', b'', b'', 2**31 - 1)",
    "hashlib.pbkdf2_hmac('sha256', b'', b'', 1, 2**31 - 1)",
    "hashlib.scrypt(b'', salt=b'', n=2**20, r=8, p=1, maxmem=2**31 - 1)",
    "hashlib.shake_128().digest(2**29 - 1)",
    "unicodedata.normalize('NFC', '\\u0301\\u0323' * 100_000)",
    "struct.pack('1000000000x')",
    "array.array('d', [0]) * 10**9",
  ])("%s meets a limit", (source) => {
    const bomb = source.includes("bomb") ? new Uint8Array(deflateSync(new Uint8Array(2 ** 26))) : null;
    const box = open({ globals: { bomb }, limits: { steps: 1_000_000, memoryBytes: 2 ** 25 } });
    box.run("import array, hashlib, struct, unicodedata, zlib");
    expect(() => box.run(source)).toThrow(LimitError);
  });

  test.each([
    "_digests.digest('md5', {'length': -10**9})",
    "_digests.pbkdf2('md5', b'', b'', -10**9, 1)",
    "_deflate.inflater(15)[0](b'x', 0.5)",
    "_ucd.normalize('NFC', 7)",
  ])("%s is refused before it can be charged", (source) => {
    expect(() => open().run(`import _deflate, _digests, _ucd\n${source}`)).toThrow("wrong type");
  });

  test("a sandbox's codecs and error handlers are its own", () => {
    const [first, second] = [open(), open()];
    first.run("import codecs\ncodecs.register_error('mine', lambda error: ('!', error.end))");
    expect(first.run("'é'.encode('ascii', 'mine').decode()")).toBe("!");
    expect(() => second.run("'é'.encode('ascii', 'mine')")).toThrow("unknown error handler name 'mine'");
  });
});
