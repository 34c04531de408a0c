// Starting the guest's process.

import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Link, type ThreadData } from "./link.js";
import type { Message } from "./peer.js";

interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

/** Node's flags that say how modules load, which a language module may need, or that forbid generated code. */
const WITH_VALUE = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;
const SWITCH = /^--(experimental-(strip|transform)-types|preserve-symlinks|disallow-code-generation-from-strings)$/;

function inheritedFlags(flags: readonly string[]): string[] {
  return flags.flatMap((flag, index) => {
    if (WITH_VALUE.test(flag)) return flag.includes("=") ? [flag] : [flag, flags[index + 1]!];
    return SWITCH.test(flag) ? [flag] : [];
  });
}

function guestProgram(): string[] {
  // The CommonJS build has a path here. It starts the ES module all the same, which can import any language.
  const here = import.meta.url.startsWith("file:") ? import.meta.url : pathToFileURL(import.meta.url).href;
  const beside = (name: string): string => fileURLToPath(new URL(name, here));
  if (!here.endsWith(".ts")) return [beside("guest.js")];
  const loader = pathToFileURL(createRequire(here).resolve("tsx"));
  return ["--conditions=@patois/source", `--import=${loader}`, beside("guest.ts")];
}

/** The host's helper thread. It owns the process, so that its end is noticed even while the host is blocked. */
function relay(load: NodeJS.Require, { port, posted, settings }: ThreadData<Command>): void {
  const { spawn } = load("node:child_process") as typeof import("node:child_process");
  const { file, args, env } = settings;
  const child = spawn(file, args, { env, stdio: ["ignore", "ignore", "pipe", "overlapped"], windowsHide: true });
  const socket = child.stdio[3] as import("node:net").Socket;
  let errors = "";
  child.on("error", (error) => {
    errors += error.message;
  });
  child.stderr!.on("data", (chunk) => {
    errors = (errors + chunk).slice(-16_384);
  });
  // A broken socket means that the process has ended, which is reported below.
  socket.on("error", () => {});
  socket.on("data", (chunk) => {
    port.postMessage(chunk);
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  });
  port.on("message", (order) => (order instanceof Uint8Array ? socket.write(order) : child.kill("SIGKILL")));
  child.on("close", (code, signal) => {
    port.postMessage({ status: signal || `exit code ${code}`, errors });
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
    port.unref();
  });
}

/** Starts a process for a guest. Any order to the link's helper thread kills it. */
export function launch(): Link<Message> {
  const args = [...inheritedFlags(process.execArgv), ...guestProgram()];
  // In Electron, `execPath` is the application unless this is set.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  return new Link(relay, { file: process.execPath, args, env }) as Link<Message>;
}
