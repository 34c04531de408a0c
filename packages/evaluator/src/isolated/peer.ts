// Calls between two processes, the same at both ends.
//
// A guest cannot wait everywhere, as inside `print`, so its calls to the host block. A function that gives a promise
// answers "pending" at once, and its result follows. While one process is blocked on the other, the other may make
// blocking calls too, so they nest as on one stack. All other messages wait until that stack is empty.

import { Handles } from "./handles.js";
import type { Ending, Link } from "./link.js";
import { type Handle, type Lender, type Packed, pack, unpack } from "./packing.js";

/** Any function. */
export type Callee = (...args: never[]) => unknown;

type Call = { kind: "call"; id: number; blocking: boolean; target: number; args: Packed };
type Answer = { kind: "result" | "thrown"; id: number; value: Packed };

/** What the two ends send each other. */
export type Message = Call | Answer | { kind: "pending"; id: number } | { kind: "release"; id: number; count: number };

interface Waiter {
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/** The target that needs no handle: the function with which a process greets the other. */
export const ENTRY = 0;

/** Pushed as arguments to prove that 64 kB of stack are left. An overflow in mid-call would lose a message. */
const STACK_RESERVE: undefined[] = Array.from({ length: 8192 });

function ignore(): void {}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function";
}

/** One end of the calls. */
export abstract class Peer {
  protected readonly handles = new Handles((id, count) => this.#send({ kind: "release", id, count }));
  /** How many calls the other process is blocked on. */
  protected serving = 0;
  readonly #waiters = new Map<number, Waiter>();
  readonly #deferred: Message[] = [];
  #lastCall = 0;
  #drainDue = false;
  #failure: (() => unknown) | undefined;

  constructor(protected readonly link: Link<Message>) {
    link.onActivity = () => this.#drain();
  }

  /** Whether the connection is over. */
  get ended(): boolean {
    return this.#failure !== undefined;
  }

  /** Calls a function of the other process for its stand-in. */
  protected abstract callRemote(target: number, args: unknown[]): unknown;
  /** Runs `serve`, which answers a call to `callee`, and gives a promise if the answer comes later. */
  protected abstract supervise(callee: Callee, args: unknown[], serve: () => Promise<void> | undefined): void;
  /** The handle and fields for an error or an instance of this process, or `undefined` for data. */
  protected abstract describe(value: object, thrown: boolean): ReturnType<Lender>;
  /** Makes the stand-in for an error or an instance of the other process. */
  protected abstract standIn(handle: Extract<Handle, { kind: "error" | "instance" }>): object;

  protected entry(..._: never[]): unknown {
    return undefined;
  }

  protected onEnding(_: Ending): void {}

  /** Called when the first promise for an answer is made, and when the last one is settled. */
  protected onWaiting(_: boolean): void {}

  protected nextMessage(): Message | undefined {
    return this.link.wait();
  }

  /** Fails every call, now and later, with what `failure` gives. */
  protected end(failure: () => unknown): void {
    if (this.ended) return;
    this.#failure = failure;
    for (const waiter of this.#waiters.values()) waiter.reject(failure());
    this.#waiters.clear();
  }

  protected callAsync(target: number, args: unknown[]): Promise<unknown> {
    try {
      return this.#answerTo(this.#call(target, args, false));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  protected callBlocking(target: number, args: unknown[]): unknown {
    Reflect.apply(ignore, undefined, STACK_RESERVE);
    const id = this.#call(target, args, true);
    for (;;) {
      const message = this.ended ? undefined : this.nextMessage();
      if (message === undefined) {
        if (!this.ended) this.onEnding(this.link.ending!);
        throw this.#failure!();
      }
      if (message.kind === "call" && message.blocking) this.#serve(message);
      else if (message.kind === "call" || message.kind === "release" || message.id !== id) this.#deferred.push(message);
      else if (message.kind === "pending") return this.#answerTo(id);
      else if (message.kind === "result") return this.#unpack(message.value);
      else throw this.#unpack(message.value);
    }
  }

  #call(target: number, args: unknown[], blocking: boolean): number {
    if (this.#failure !== undefined) throw this.#failure();
    const id = ++this.#lastCall;
    this.#send({ kind: "call", id, blocking, target, args: this.#pack(args, false) });
    // What arrives during a blocking call raises no event of its own.
    if (blocking) this.#drainSoon();
    return id;
  }

  #drainSoon(): void {
    if (this.#drainDue) return;
    this.#drainDue = true;
    setImmediate(() => {
      this.#drainDue = false;
      this.#drain();
    });
  }

  #answerTo(id: number): Promise<unknown> {
    if (this.#waiters.size === 0) this.onWaiting(true);
    return new Promise((resolve, reject) => this.#waiters.set(id, { resolve, reject }));
  }

  #drain(): void {
    while (!this.ended) {
      const message = this.#deferred.shift() ?? this.link.take();
      if (message === undefined) break;
      if (message.kind === "call") this.#serve(message);
      else if (message.kind === "release") this.handles.takeBack(message.id, message.count);
      else if (message.kind !== "pending") this.#settle(message);
    }
    if (!this.ended && this.link.ending !== undefined) this.onEnding(this.link.ending);
  }

  #settle({ kind, id, value }: Answer): void {
    const waiter = this.#waiters.get(id);
    this.#waiters.delete(id);
    if (this.#waiters.size === 0) this.onWaiting(false);
    waiter?.[kind === "result" ? "resolve" : "reject"](this.#unpack(value));
  }

  #serve({ id, blocking, target, args: packed }: Call): void {
    const callee = target === ENTRY ? this.entry : (this.handles.original(target) as Callee);
    const args = this.#unpack(packed) as unknown[];
    const succeed = (value: unknown): void => this.#send({ kind: "result", id, value: this.#pack(value, false) });
    const fail = (error: unknown): void => this.#send({ kind: "thrown", id, value: this.#pack(error, true) });
    this.supervise(callee, args, () => {
      if (blocking) this.serving++;
      try {
        const result: unknown = Reflect.apply(callee, target === ENTRY ? this : undefined, args);
        if (!isThenable(result)) return void succeed(result);
        if (blocking) this.#send({ kind: "pending", id });
        return Promise.resolve(result).then(succeed).catch(fail);
      } catch (error) {
        return void fail(error);
      } finally {
        if (blocking) this.serving--;
      }
    });
  }

  #send(message: Message): void {
    if (!this.ended) this.link.send(message);
  }

  #pack(root: unknown, thrown: boolean): Packed {
    return pack(root, (value) => {
      const returned = this.handles.returned(value);
      if (returned !== undefined) return [returned, {}];
      if (typeof value !== "function") return this.describe(value, thrown && value === root);
      return [{ kind: "function", id: this.handles.lend(value), name: String(value.name) }, {}];
    });
  }

  #unpack(packed: Packed): unknown {
    return unpack(packed, (handle) => {
      if (handle.kind === "returned") return this.handles.original(handle.id);
      return this.handles.borrow(handle.id, () => {
        if (handle.kind !== "function") return this.standIn(handle);
        const standIn = (...args: unknown[]): unknown => this.callRemote(handle.id, args);
        return Object.defineProperty(standIn, "name", { value: handle.name });
      });
    });
  }
}
