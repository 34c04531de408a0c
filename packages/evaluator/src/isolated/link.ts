// Messages between two processes, which either can also wait for without letting its event loop turn.
//
// Node cannot block on a socket that it also reads asynchronously. So in each process a helper thread owns the
// socket, passes its bytes on through a port, and then bumps a shared counter that the main thread can sleep on.
// On the socket, a message is its length in six bytes and then its V8 serialisation.

import { deserialize, serialize } from "node:v8";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";

const HEADER_BYTES = 6;

/** What a helper thread is started with. */
export interface ThreadData<Settings> {
  readonly port: MessagePort;
  /** Counts what the thread has posted. */
  readonly posted: Int32Array;
  readonly settings: Settings;
}

/**
 * The body of a helper thread. It is sent there as text, so it may use only its arguments and globals, and no syntax
 * that a build replaces with a helper function: named inner functions, `?.` or `??`.
 */
export type Thread<Settings> = (load: NodeJS.Require, data: ThreadData<Settings>) => void;

/** The helper thread's last post, which says how the other process ended. */
export interface Ending {
  readonly status: string;
  /** The end of what the process wrote to its standard error. */
  readonly errors: string;
}

/** One end of the connection. */
export class Link<Message, Settings = unknown> {
  /** Called from the event loop when `take` may have a message, or `ending` is set. */
  onActivity = (): void => {};
  ending: Ending | undefined = undefined;
  /** Settles once the helper thread has ended. */
  readonly finished: Promise<void>;
  readonly #thread: Worker;
  readonly #port: MessagePort;
  readonly #posted = new Int32Array(new SharedArrayBuffer(4));
  #chunks: Buffer[] = [];
  #buffered = 0;

  constructor(body: Thread<Settings>, settings: Settings) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData<Settings> = { port: port2, posted: this.#posted, settings };
    const code = `(${body})(require, require("node:worker_threads").workerData)`;
    // The thread needs none of the process's loaders or preloaded modules.
    this.#thread = new Worker(code, { eval: true, execArgv: [], env: {}, workerData, transferList: [port2] });
    this.#port = port1;
    const deliver = (post: Uint8Array | Ending): void => {
      this.#accept(post);
      this.onActivity();
    };
    port1.on("message", deliver);
    this.#thread.on("error", (error) => deliver({ status: "a failed thread", errors: String(error) }));
    this.finished = new Promise((resolve) => this.#thread.once("exit", () => resolve()));
    this.#thread.unref();
  }

  send(message: Message): void {
    const body = serialize(message);
    const frame = Buffer.allocUnsafeSlow(HEADER_BYTES + body.length);
    frame.writeUIntLE(body.length, 0, HEADER_BYTES);
    frame.set(body, HEADER_BYTES);
    this.#port.postMessage(frame, [frame.buffer as ArrayBuffer]);
  }

  /** Sends an order to the helper thread itself. */
  tell(order: object): void {
    this.#port.postMessage(order);
  }

  /** The next message, if all of it has come. */
  take(): Message | undefined {
    if (this.#buffered < HEADER_BYTES) return undefined;
    if (this.#chunks[0]!.length < HEADER_BYTES) this.#chunks = [Buffer.concat(this.#chunks)];
    const end = HEADER_BYTES + this.#chunks[0]!.readUIntLE(0, HEADER_BYTES);
    if (this.#buffered < end) return undefined;
    const bytes = this.#chunks.length === 1 ? this.#chunks[0]! : Buffer.concat(this.#chunks);
    this.#buffered -= end;
    this.#chunks = this.#buffered === 0 ? [] : [bytes.subarray(end)];
    return deserialize(bytes.subarray(HEADER_BYTES, end));
  }

  /** Blocks until the next message comes, or the other process ends. */
  wait(): Message | undefined {
    for (;;) {
      const message = this.take();
      if (message !== undefined || this.ending !== undefined) return message;
      const seen = Atomics.load(this.#posted, 0);
      const post = receiveMessageOnPort(this.#port);
      if (post === undefined) Atomics.wait(this.#posted, 0, seen);
      else this.#accept(post.message);
    }
  }

  /** Sets whether the link keeps this process running. */
  keepAlive(alive: boolean): void {
    for (const handle of [this.#port, this.#thread]) {
      if (alive) handle.ref();
      else handle.unref();
    }
  }

  #accept(post: Uint8Array | Ending): void {
    if ("status" in post) this.ending ??= post;
    else {
      this.#chunks.push(Buffer.from(post.buffer, post.byteOffset, post.length));
      this.#buffered += post.length;
    }
  }
}
