import { expect, onTestFinished, test } from "vitest";
import { startSite } from "./site.js";

// The program uses each of the add-on's primitives, its files and its event loop.
const PROGRAM = `
import asyncio, datetime, hashlib, pathlib, unicodedata, zlib, zoneinfo

pathlib.Path("fig").write_bytes(zlib.compress(b"abc"))
[
    hashlib.sha256(zlib.decompress(pathlib.Path("fig").read_bytes())).hexdigest()[:8],
    unicodedata.name("é"),
    datetime.datetime(2024, 7, 1, tzinfo=zoneinfo.ZoneInfo("Europe/Paris")).isoformat(),
    await asyncio.sleep(0.01, "awake"),
]`;

test("Python's standard library runs in a page, under a policy without eval", async () => {
  const site = await startSite(new URL("../fixtures/stdlib", import.meta.url));
  onTestFinished(() => site.close());
  const page = await site.browser.newPage();
  await page.goto(site.url);
  expect(await page.evaluate((program) => globalThis.runPython(program), PROGRAM)).toEqual([
    "ba7816bf",
    "LATIN SMALL LETTER E WITH ACUTE",
    "2024-07-01T00:00:00+02:00",
    "awake",
  ]);
});
