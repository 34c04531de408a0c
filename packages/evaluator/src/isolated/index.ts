// A sandbox in a process of its own.
//
// A worker thread would not protect the host: V8 aborts the whole process when
// one allocation overshoots a worker's heap or an array outgrows its largest
// size, and a worker's limits leave typed arrays out.

import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { DEFAULT_LIMITS } from "../runtime/meter/meter.js";
import { type AsyncRunOptions, mergeLimits, type SandboxOptions } from "../sandbox/options.js";
import { ExposedClasses } from "./exposed.js";
import { Host } from "./host.js";

const BUILT_IN = ["python", "calc", "banana"];

/** A sandbox whose guest cannot take the host down with it. */
export interface Isolate {
  /**
   * Runs a program as a sandbox's `runAsync` does. A guest that passes its time or memory unseen by the meter is
   * killed: the call rejects with a `LimitError`, and the next one finds a fresh sandbox.
   */
  run(source: string, options?: AsyncRunOptions): Promise<unknown>;
  /** A copy of the files that the guest has now, as a sandbox's `files` gives. A guest that was killed loses its changes. */
  files(): Promise<Map<string, Uint8Array>>;
  /** Ends the guest's process. Calls in progress reject, and so do later ones. */
  close(): Promise<void>;
}

function moduleOf(language: string | { readonly href: string }): string {
  const name = typeof language === "string" ? language : language?.href;
  if (BUILT_IN.includes(name)) return `@patois/evaluator/${name}`;
  if (typeof name === "string" && isAbsolute(name)) return pathToFileURL(name).href;
  if (URL.canParse(name)) return name;
  const found = typeof language === "string" ? `, not '${language}'` : "";
  throw new TypeError(`isolate needs "python", "calc", "banana" or the URL of a language's module${found}`);
}

/** What an output function returns, such as its logger, is not for the guest and must not be copied there. */
function silenced(options: SandboxOptions): SandboxOptions {
  const sinks = (["print", "write", "writeError"] as const).flatMap((name) => {
    const sink = options[name];
    return typeof sink === "function" ? [[name, (text: string): void => void sink(text)]] : [];
  });
  return { ...options, ...Object.fromEntries(sinks) };
}

function closedError(): Error {
  return new Error("the isolate is closed");
}

/** Starts a sandbox in a child process, for `"python"`, `"calc"`, `"banana"` or the URL of a language's module. */
export async function isolate(
  language: string | { readonly href: string },
  options: SandboxOptions = {},
): Promise<Isolate> {
  const module = moduleOf(language);
  const { expose = [], ...forwarded } = silenced(options);
  const exposed = new ExposedClasses(expose);
  let host = new Host(module, forwarded, exposed);
  let closed = false;
  await host.ready;
  return {
    async run(source: string, runOptions: AsyncRunOptions = {}): Promise<unknown> {
      if (closed) throw closedError();
      // The limits also decide when the process is killed, before the guest's sandbox checks them, so check them here.
      mergeLimits(DEFAULT_LIMITS, runOptions.limits);
      const { signal } = runOptions;
      if (signal?.aborted) throw signal.reason;
      if (host.ended) host = new Host(module, forwarded, exposed);
      const current = host;
      const service = await current.ready;
      if (signal?.aborted) throw signal.reason;
      return current.run(service, source, runOptions);
    },
    async files(): Promise<Map<string, Uint8Array>> {
      if (closed) throw closedError();
      if (host.ended) host = new Host(module, forwarded, exposed);
      return host.files();
    },
    close(): Promise<void> {
      closed = true;
      return host.stop(closedError);
    },
  };
}
