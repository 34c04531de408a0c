#!/usr/bin/env node
// The entry point, built as CommonJS. Loading and compiling code is most of a short run, so `run` and `eval` of a built-in
// language use a bundle of just that, with V8's compiled form of it cached. Everything else loads the ordinary modules.

import "./launch/node-version.js";
import { resolve } from "node:path";
import { findConfiguration } from "./io/find-configuration.js";
import { runCached } from "./launch/compile-cache.js";

/** The built-in language that the command will run, if the arguments show it without a full parse. */
function languageToRun([command, ...args]: readonly string[]): string | undefined {
  if ((command !== "run" && command !== "eval") || args.includes("--")) return undefined;
  const named = args.flatMap((arg, index) =>
    arg === "--lang" ? `${args[index + 1]}` : (/^--lang=(.*)/s.exec(arg)?.[1] ?? []),
  );
  if (named.length > 0) return named.length === 1 && /^(banana|calc|python)$/.test(named[0]!) ? named[0] : undefined;
  if (command === "run" && args.some((arg) => findConfiguration(resolve(arg)))) return undefined;
  if (command === "run" && args.some((arg) => /\.py$/i.test(arg))) return "python";
  return command === "run" && args.some((arg) => /\.calc$/i.test(arg)) ? "calc" : "banana";
}

const language = languageToRun(process.argv.slice(2));
if (language !== undefined) runCached(`${__dirname}/quick/${language}.cjs`, language);
else import(require("node:url").pathToFileURL(`${__dirname}/full/start.js`).href);
