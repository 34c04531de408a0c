import { readdirSync, readFileSync } from "node:fs";
import { createSandbox, LimitError, type SandboxOptions } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { describe, expect, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const programs = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".py"));

describe.each(["js", "vm"] as const)("on %s", { timeout: 60_000 }, (backend) => {
  const open = (options: SandboxOptions = {}) => createSandbox(python, { libraries: [stdlib], backend, ...options });
  const at = new Date("2024-03-01T12:30:45.678Z");

  test.each(programs)("%s prints what CPython prints", (name) => {
    let printed = "";
    open({ write: (text) => (printed += text) }).run(read(name));
    expect(printed).toBe(read(name.replace(/py$/, "out")));
  });

  test("the callbacks around the native paths can wait for the host", async () => {
    const box = open({ globals: { later: async (value: unknown) => value } });
    const source = `
import csv, pickle
from xml.etree import ElementTree
written, pieces = [], ["", "</a>", "<a>fig"]
class Slow:
    def write(self, data): written.append(later(data))
    def read(self, size): return later(pieces.pop())
csv.writer(Slow()).writerow(later(value) for value in (1, "a,b"))
pickle.dump([2], Slow())
[next(csv.reader(later(line) for line in written[:1])), pickle.loads(written[1]), ElementTree.parse(Slow()).getroot().text]
`;
    expect(await box.runAsync(source)).toEqual([["1", "a,b"], [2], "fig"]);
  });

  test("a Date is an aware datetime, and back", () => {
    const box = open({ dates: "datetime", globals: { at, later: (date: Date) => new Date(date.getTime() + 1000) } });
    expect(box.run("str(at)")).toBe("2024-03-01 12:30:45.678000+00:00");
    expect(box.run("(later(at) - at).total_seconds()")).toBe(1);
    expect(box.run("[{'at': at}, bad]", { variables: { bad: new Date(Number.NaN) } })).toEqual([{ at }, null]);
    box.run("from datetime import *");
    expect(box.run("at.astimezone(timezone(timedelta(hours=-5, microseconds=7)))")).toEqual(at);
    expect(box.run("datetime(1, 1, 1, 0, 0, 0, 1999)")).toEqual(new Date("0001-01-01T00:00:00.001Z"));
    expect(box.run("[at.date(), at.time()]")).toEqual(["2024-03-01", "12:30:45.678000"]);
    expect(() => box.run("far", { variables: { far: new Date(8e15) } })).toThrow("year must be in 1..9999");
  });

  test("by default, dates and decimals cross as text", () => {
    const box = open({ globals: { at } });
    box.run("import datetime, decimal");
    expect(box.run("[at, datetime.datetime.fromisoformat(at), decimal.Decimal('1.10')]")).toEqual([
      "2024-03-01T12:30:45.678Z",
      "2024-03-01T12:30:45.678000+00:00",
      "1.10",
    ]);
  });

  test("the dates option is checked, and needs the library", () => {
    expect(() => open({ dates: "Date" as never })).toThrow("choose text or datetime");
    expect(() => open({ dates: "datetime", libraries: [], globals: { at } })).toThrow("No module named 'datetime'");
  });

  test.each([
    "Context(prec=MAX_PREC).divide(1, 3)",
    "Context(prec=10**9).exp(1)",
    "int(Decimal('1e999999999'))",
    "format(Decimal('1e999999999'), 'f')",
    "time.strftime('%999Y' * 10**6)",
  ])("%s meets a limit", (source) => {
    const box = open({ limits: { steps: 1_000_000, memoryBytes: 2 ** 25 } });
    box.run("import time\nfrom decimal import *");
    expect(() => box.run(source)).toThrow(LimitError);
  });

  test("entities cannot expand without end", () => {
    const levels = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    const box = open({ globals: { doctype: `<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join("")}]>` } });
    box.run("from xml.etree.ElementTree import fromstring");
    expect(box.run("len(fromstring(doctype + '<a>&e2;</a>').text)")).toBe(200);
    const parse = (root: string) => () => box.run(`fromstring(doctype + '${root}')`, { limits: { steps: 100_000 } });
    expect(parse("<a>&e9;</a>")).toThrow("amplification");
    expect(parse('<a b="&e9;"/>')).toThrow("amplification");
    expect(parse("<a>&e6;</a>")).toThrow(LimitError);
  });
});
