// The process that runs the files that it is sent, each in a new sandbox. One process serves many files, so that the
// library is compiled once. It writes a line of JSON for each test, so that a crash loses nothing before it.

import { readFileSync, writeFileSync } from "node:fs";
import { makeRepeatable } from "./repeatable.js";
import { runFile } from "./run-file.js";
import type { Job } from "./runner.js";

process.on("message", ({ name, driver, results, only, omitted, verbose }: Job) => {
  makeRepeatable();
  for (const outcome of runFile(name, readFileSync(driver, "utf8"), new RegExp(only), omitted, verbose))
    writeFileSync(results, `${JSON.stringify(outcome)}\n`, { flag: "a" });
  process.send!("done");
});
