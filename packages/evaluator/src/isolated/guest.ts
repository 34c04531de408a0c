// The program of the guest's process: one sandbox, which serves the host's calls inside the wall.

import { format } from "node:util";
import { DEFAULT_LIMITS } from "../runtime/meter/meter.js";
import { createSandbox, type Language } from "../sandbox/language.js";
import { mergeLimits, type RunOptions, type Sandbox } from "../sandbox/options.js";
import { type Exposed, mirrorClasses } from "./exposed.js";
import { putTogether } from "./libraries.js";
import { Link } from "./link.js";
import type { Handle, Lender } from "./packing.js";
import { type Callee, type Message, Peer } from "./peer.js";
import type { Greeting, Service } from "./protocol.js";
import { Wall, watchdog } from "./wall.js";

function isLanguage(value: unknown): value is Language {
  const candidate: Partial<Language> = Object(value);
  return typeof candidate.name === "string" && typeof candidate.parse === "function" && "parser" in candidate;
}

/** The module's default export, or its only language. */
async function importLanguage(module: string): Promise<Language> {
  const exports: Record<string, unknown> = await import(module);
  // The exports of a CommonJS module arrive inside `default`.
  const all = { ...exports, ...Object(exports.default) };
  const chosen = [exports.default, all.default].find(isLanguage);
  const [language, ...others] = new Set(chosen ? [chosen] : Object.values(all).filter(isLanguage));
  if (language !== undefined && others.length === 0) return language;
  const found = language === undefined ? "no language" : "several languages";
  throw new TypeError(`${module} exports ${found}: make the result of defineLanguage its default export`);
}

class Guest extends Peer {
  #limits = DEFAULT_LIMITS;
  #mirrors: Exposed = [];
  #service: Service | undefined;

  constructor(private readonly wall: Wall) {
    super(new Link(watchdog, wall.watch) as Link<Message>);
  }

  tell(order: object): void {
    this.link.tell(order);
  }

  protected override async entry(greeting: Greeting): Promise<Service> {
    for (const method of ["log", "error"] as const)
      console[method] = (...args) => greeting.log(method, format(...args));
    this.#mirrors = mirrorClasses(greeting);
    const language = await importLanguage(greeting.module);
    const runs = new Map<number, AbortController>();
    let box: Sandbox;
    this.#service = {
      open: async (options, parts) => {
        const libraries = await putTogether(parts);
        box = createSandbox(language, { ...options, libraries, expose: this.#mirrors });
        this.#limits = mergeLimits(DEFAULT_LIMITS, options.limits);
      },
      run: (id, source, options) => {
        const controller = new AbortController();
        runs.set(id, controller);
        return box.runAsync(source, { ...options, signal: controller.signal }).finally(() => runs.delete(id));
      },
      abort: (id) => runs.get(id)?.abort(),
      files: () => box.files,
    };
    return this.#service;
  }

  protected supervise(callee: Callee, args: unknown[], serve: () => Promise<void> | undefined): void {
    const service = this.#service;
    // Loading the language and the globals is the host's own work.
    if (service === undefined || [service.open, service.abort, service.files].includes(callee as never))
      return void serve();
    const leave =
      callee === service.run
        ? this.wall.enter(mergeLimits(this.#limits, (args[2] as RunOptions).limits), "run")
        : this.wall.enter(this.#limits, "callback");
    const answered = serve();
    if (answered === undefined) leave();
    else answered.finally(leave);
  }

  protected callRemote(target: number, args: unknown[]): unknown {
    return this.callBlocking(target, args);
  }

  protected override nextMessage(): Message | undefined {
    Atomics.store(this.wall.watch.blocked, 0, 1);
    try {
      return super.nextMessage();
    } finally {
      Atomics.store(this.wall.watch.blocked, 0, 0);
    }
  }

  protected describe(value: object): ReturnType<Lender> {
    if (!(value instanceof Error)) return undefined;
    const fields = { ...value, message: value.message, ...("cause" in value && { cause: value.cause }) };
    return [{ kind: "error", id: this.handles.lend(value), name: value.name }, fields];
  }

  protected standIn(handle: Extract<Handle, { kind: "error" | "instance" }>): object {
    return handle.kind === "error" ? new Error() : Object.create(this.#mirrors[handle.type]![0].prototype);
  }
}

// A terminal's Ctrl-C reaches this process too, but it is for the host to decide on.
process.on("SIGINT", () => {});
// The sandbox drops some promises, such as that of an asynchronous `print`.
process.on("unhandledRejection", () => {});
const guest: Guest = new Guest(new Wall((order) => guest.tell(order)));
