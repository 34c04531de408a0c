// Finds the compiled guest functions that are running, at no cost to them.
//
// Compiled code keeps no stack of frames, but the JavaScript engine does. Each function's text is given a script name
// and has one instruction on each line, so the engine's own stack trace says which instruction each call has reached.

import type { Site } from "../runtime/fault.js";

const PREFIX = "patois-guest-";
const SCRIPT = /patois-guest-(\d+):(\d+):\d+/g;
/** `new Function` puts two lines before the text, and lines count from 1. */
const FIRST_LINE = 3;
/** How many frames of built-ins to allow for between two guest calls. */
const FRAMES_PER_CALL = 40;

/** The site of each line of a script, for as long as the script is alive. */
const scripts = new Map<number, WeakRef<readonly (Site | undefined)[]>>();
const owners = new WeakMap<object, unknown>();
const collected = new FinalizationRegistry<number>((serial) => scripts.delete(serial));

/** Remembers a script's `lines` while `owner` lives, and returns the comment that names the script. */
export function nameScript(serial: number, lines: readonly (Site | undefined)[], owner: object): string {
  owners.set(owner, lines);
  scripts.set(serial, new WeakRef(lines));
  collected.register(lines, serial);
  return `\n//# sourceURL=${PREFIX}${serial}`;
}

/** V8's description of one call. */
interface CallSite {
  getScriptNameOrSourceURL(): string | undefined;
  getLineNumber(): number;
}

/** A trace of the guest's calls alone, since V8 takes much longer to describe every call in full. */
function describe(_error: Error, calls: readonly CallSite[]): string {
  let text = "";
  for (const call of calls) {
    const script = call.getScriptNameOrSourceURL();
    if (script?.startsWith(PREFIX)) text += ` ${script}:${call.getLineNumber()}:0`;
  }
  return text;
}

function engineStack(frames: number): string {
  const settings = { stackTraceLimit: frames, prepareStackTrace: describe };
  const saved = Object.keys(settings).map((key) => [key, Reflect.get(Error, key)] as const);
  try {
    for (const [key, value] of Object.entries(settings)) Reflect.set(Error, key, value);
    return new Error().stack ?? "";
  } finally {
    for (const [key, value] of saved) Reflect.set(Error, key, value);
  }
}

/** Where each running compiled function is, innermost first. An engine that does not name scripts gives none. */
export function compiledSites(wanted: number): Site[] {
  return [...engineStack(wanted * FRAMES_PER_CALL).matchAll(SCRIPT)].flatMap(
    ([, serial, line]) => scripts.get(Number(serial))?.deref()?.[Number(line) - FIRST_LINE] ?? [],
  );
}
