// The host's end of one guest process, from its start to its end.

import { Source } from "@patois/lexer";
import type { AsyncRunOptions, SandboxOptions } from "../sandbox/options.js";
import { blankError, endingError, messageOf } from "./errors.js";
import type { ExposedClasses } from "./exposed.js";
import { launch } from "./launch.js";
import { takeApart } from "./libraries.js";
import type { Ending } from "./link.js";
import type { Handle, Lender } from "./packing.js";
import { type Callee, ENTRY, Peer } from "./peer.js";
import type { Greeting, Service } from "./protocol.js";
import { GRACE_MS } from "./wall.js";

const GRACE_TICKS = 10;

function use(instance: object, name: string, args?: unknown[]): unknown {
  const member: unknown = Reflect.get(instance, name);
  return args === undefined ? member : Reflect.apply(member as Callee, instance, args);
}

/** A guest's process, with one sandbox in it. */
export class Host extends Peer {
  /** Settles when the sandbox is open. */
  readonly ready: Promise<Service>;
  /** Whether the call being made is to the service, and so must not block. */
  #toService = false;
  #lastRun = 0;
  /** The errors made for the process's own end, which a run replaces with one that is placed in its program. */
  readonly #endings = new WeakMap<object, Ending>();

  constructor(
    module: string,
    options: SandboxOptions,
    private readonly exposed: ExposedClasses,
  ) {
    super(launch());
    this.ready = this.#open(module, options);
  }

  async #open(module: string, { libraries, ...options }: SandboxOptions): Promise<Service> {
    const log: Greeting["log"] = (method, line) => console[method]("%s", line);
    const greeting: Greeting = { module, classes: this.exposed.classes, use, log };
    try {
      const service = (await this.callAsync(ENTRY, [greeting])) as Service;
      await service.open(options, takeApart(libraries));
      return service;
    } catch (error) {
      await this.stop(() => error);
      throw error;
    }
  }

  /** Runs a program. The caller has waited for `ready`. */
  async run(service: Service, source: string, { signal, ...options }: AsyncRunOptions): Promise<unknown> {
    const id = ++this.#lastRun;
    let timer: NodeJS.Timeout | undefined;
    const abort = (): void => {
      this.#request(() => service.abort(id));
      // Ticks are counted, so that a host that was busy reads the guest's answer before it gives up.
      let ticks = 0;
      timer = setInterval(() => {
        if (++ticks < GRACE_TICKS) return;
        this.stop(() => new Error("the guest's process was stopped, since an aborted run did not end"));
      }, GRACE_MS / GRACE_TICKS);
    };
    signal?.addEventListener("abort", abort);
    try {
      const result = await this.#request(() => service.run(id, source, options));
      if (!signal?.aborted) return result;
    } catch (error) {
      const ending = this.#endings.get(error as object);
      if (!signal?.aborted) throw ending ? endingError(ending, new Source(source, options.file)) : error;
    } finally {
      clearInterval(timer);
      signal?.removeEventListener("abort", abort);
    }
    throw signal.reason;
  }

  /** The guest's files. */
  async files(): Promise<Map<string, Uint8Array>> {
    const service = await this.ready;
    return this.#request(() => service.files());
  }

  /** Kills the process, fails its calls with what `failure` gives, and waits until it is gone. */
  stop(failure: () => unknown): Promise<void> {
    this.end(failure);
    this.link.keepAlive(true);
    this.link.tell({});
    return this.link.finished;
  }

  #request<Result>(call: () => Result): Result {
    this.#toService = true;
    return call();
  }

  /** A guest function answers at once where the guest is blocked on a host function, as a callback must. */
  protected callRemote(target: number, args: unknown[]): unknown {
    const blocking = this.serving > 0 && !this.#toService;
    this.#toService = false;
    const result = blocking ? this.callBlocking(target, args) : this.callAsync(target, args);
    // A guest could otherwise end the host through a callback whose result nothing waits for.
    if (result instanceof Promise) result.catch(() => {});
    return result;
  }

  protected supervise(_: Callee, __: unknown[], serve: () => unknown): void {
    serve();
  }

  protected override onWaiting(waiting: boolean): void {
    this.link.keepAlive(waiting);
  }

  protected override onEnding(ending: Ending): void {
    this.end(() => {
      const error = endingError(ending);
      this.#endings.set(error, ending);
      return error;
    });
  }

  protected describe(value: object, thrown: boolean): ReturnType<Lender> {
    if (thrown) return [{ kind: "error", id: this.handles.lend(value), name: "Error" }, { message: messageOf(value) }];
    const type = this.exposed.indexOf(value);
    return type < 0 ? undefined : [{ kind: "instance", id: this.handles.lend(value), type }, value];
  }

  protected standIn(handle: Extract<Handle, { kind: "error" | "instance" }>): object {
    return blankError(handle.kind === "error" ? handle.name : "Error");
  }
}
