// The limits that do not depend on the meter. A helper thread of the guest's process enforces them by killing it.

import type { Limits } from "../runtime/meter/meter.js";
import type { ThreadData } from "./link.js";

/** How long a guest may be late in ending by itself, which would keep its definitions. */
export const GRACE_MS = 500;
/** Room for the engine's own growth: its young generation, compiled code, and the language's modules. */
const SLACK_BYTES = 96 * 2 ** 20;
/** Without a time limit, a guest may stay busy for a microsecond for each step that it is allowed, or this long. */
const MIN_STALL_MS = 10_000;
const TICK_MS = 10;

/** What the calls in progress may not pass. */
interface Bounds {
  readonly deadline: number;
  readonly residentBytes: number;
  /** How long the event loop may go without a turn. */
  readonly stallMs: number;
}

/** What the watchdog shares with the guest's thread. */
export interface Watch {
  /** Counts the turns of the guest's event loop. */
  readonly turns: Int32Array;
  /** Holds 1 while the guest is blocked on the host, whose time is no fault of the guest. */
  readonly blocked: Int32Array;
  readonly graceMs: number;
  readonly tickMs: number;
}

/** The helper thread of the guest's process. It carries messages, and kills the process at a bound or with the host. */
export function watchdog(load: NodeJS.Require, { port, posted, settings }: ThreadData<Watch>): void {
  const { Socket } = load("node:net") as typeof import("node:net");
  const { writeSync } = load("node:fs") as typeof import("node:fs");
  const socket = new Socket({ fd: 3, readable: true, writable: true });
  socket.on("data", (chunk) => {
    port.postMessage(chunk);
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  });
  // The system closes the socket however the host ends.
  for (const event of ["end", "error"]) socket.on(event, () => process.kill(process.pid, "SIGKILL"));

  let bounds: Bounds | undefined;
  let timer: NodeJS.Timeout | undefined;
  let [lastTurn, stalledMs, lateMs] = [0, 0, 0];
  port.on("message", (order: Uint8Array | { bounds: Bounds | undefined }) => {
    if (order instanceof Uint8Array) return void socket.write(order);
    bounds = order.bounds;
    if (bounds === undefined) [stalledMs, lateMs] = [0, 0];
    if (timer !== undefined) return;
    // Ticks are counted, rather than the clock read, so that a machine that was suspended kills nothing.
    timer = setInterval(() => {
      if (bounds === undefined) {
        clearInterval(timer);
        timer = undefined;
        return;
      }
      const busyMs = Atomics.load(settings.blocked, 0) === 1 ? 0 : settings.tickMs;
      const turn = Atomics.load(settings.turns, 0);
      stalledMs = turn === lastTurn ? stalledMs + busyMs : 0;
      lastTurn = turn;
      lateMs = Date.now() > bounds.deadline ? lateMs + busyMs : 0;
      const isLate = lateMs > settings.graceMs || stalledMs > bounds.stallMs;
      if (!isLate && process.memoryUsage.rss() <= bounds.residentBytes) return;
      try {
        writeSync(2, `\npatois: out of ${isLate ? "time" : "memory"}\n`);
      } finally {
        process.kill(process.pid, "SIGKILL");
      }
    }, settings.tickMs);
  });
}

/** The limit that a process had passed, going by the last words of the watchdog or of V8. */
export function limitPassed(errors: string): "time" | "memory" | undefined {
  if (errors.includes("patois: out of time")) return "time";
  return /out of memory|Allocation failed|invalid size error|bad_alloc/i.test(errors) ? "memory" : undefined;
}

/** Keeps the watchdog told of the calls in progress. */
export class Wall {
  readonly watch: Watch = {
    turns: new Int32Array(new SharedArrayBuffer(4)),
    blocked: new Int32Array(new SharedArrayBuffer(4)),
    graceMs: GRACE_MS,
    tickMs: TICK_MS,
  };
  readonly #calls = new Set<Bounds>();
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(private readonly tell: (order: { bounds: Bounds | undefined }) => void) {}

  /** Bounds a call until the function returned is called. A callback may be part of any run in progress. */
  enter({ steps, timeMs, memoryBytes }: Limits, kind: "run" | "callback"): () => void {
    const shared = kind === "callback" && this.#calls.size > 0;
    const bounds: Bounds = {
      deadline: Math.max(Date.now() + timeMs, shared ? this.#most("deadline") : 0),
      // The meter allows for garbage, and a value is copied on its way out, hence twice the limit.
      residentBytes: shared ? this.#most("residentBytes") : process.memoryUsage.rss() + 2 * memoryBytes + SLACK_BYTES,
      stallMs: Number.isFinite(timeMs) ? Number.POSITIVE_INFINITY : Math.max(MIN_STALL_MS, steps / 1000),
    };
    this.#calls.add(bounds);
    this.#heartbeat ??= setInterval(() => Atomics.add(this.watch.turns, 0, 1), 10 * TICK_MS);
    this.#publish();
    return () => {
      this.#calls.delete(bounds);
      this.#publish();
    };
  }

  #most(name: keyof Bounds): number {
    let most = 0;
    for (const bounds of this.#calls) most = Math.max(most, bounds[name]);
    return most;
  }

  #publish(): void {
    if (this.#calls.size === 0) {
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
      return this.tell({ bounds: undefined });
    }
    let deadline = Number.POSITIVE_INFINITY;
    for (const bounds of this.#calls) deadline = Math.min(deadline, bounds.deadline);
    this.tell({ bounds: { deadline, residentBytes: this.#most("residentBytes"), stallMs: this.#most("stallMs") } });
  }
}
