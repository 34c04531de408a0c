// A process that parses a folder's files with a generated module, and prints the `Sample`.
// A cold sample runs from loading the module to the end of the first pass. A warm one is the mean of later passes.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inProcess, stopwatch } from "../clock.js";

const WARM_UP_BATCHES = 5;

const [module, folder, heat] = process.argv.slice(2) as [string, string, "warm" | "cold"];
const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
const elapsed = stopwatch();
const { count }: { count(text: string): number } = await import(pathToFileURL(module).href);
const pass = (): number[] => texts.map((text) => count(text));
let sample: { result: unknown; ms: number } = { result: pass(), ms: elapsed() };
if (heat === "warm") for (let batch = 0; batch <= WARM_UP_BATCHES; batch++) sample = inProcess("", pass).sample();
console.log(JSON.stringify(sample));
