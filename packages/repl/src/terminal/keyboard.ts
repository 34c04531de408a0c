// The input stream as keys.
//
// A running program never yields to the event loop, so the stream is silent meanwhile. To hear Ctrl-C then, and to
// answer the program's own questions, the terminal is opened a second time and read without waiting.

import { closeSync, constants, openSync, readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { KeyQueue } from "./keys.js";

/** A stream that may be a terminal's. */
export type Input = NodeJS.ReadableStream & { fd?: number; isTTY?: boolean; setRawMode?(raw: boolean): unknown };

export class Keyboard {
  readonly keys = new KeyQueue();
  hasEnded = false;
  private readonly device: number | undefined;
  private readonly decoder = new StringDecoder();
  private readonly bytes = Buffer.alloc(4096);
  private failure: Error | undefined = undefined;
  private wake: (() => void) | undefined = undefined;

  constructor(private readonly input: Input) {
    this.device = reopen(input);
    input.on("data", this.onData).on("end", this.onEnd).on("close", this.onEnd).on("error", this.onError).resume();
  }

  get canPoll(): boolean {
    return this.device !== undefined;
  }

  setRaw(raw: boolean): void {
    if (!this.hasEnded) this.input.setRawMode?.(raw);
  }

  /** Waits until more has arrived, or the input has ended. */
  async wait(): Promise<void> {
    if (!this.hasEnded) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
  }

  /** Takes in what has been typed, without the event loop, and says whether there was any. */
  poll(): boolean {
    if (this.device === undefined) return false;
    try {
      const count = readSync(this.device, this.bytes);
      if (count > 0) this.onData(this.bytes.subarray(0, count));
      else this.onEnd();
      return count > 0;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") this.onEnd();
      return false;
    }
  }

  close(): void {
    this.setRaw(false);
    this.input
      .off("data", this.onData)
      .off("end", this.onEnd)
      .off("close", this.onEnd)
      .off("error", this.onError)
      .pause();
    if (this.device !== undefined) closeSync(this.device);
  }

  private readonly onData = (chunk: Buffer | string): void => {
    this.keys.push(typeof chunk === "string" ? chunk : this.decoder.write(chunk));
    this.wake?.();
  };

  private readonly onEnd = (): void => {
    this.hasEnded = true;
    this.wake?.();
  };

  private readonly onError = (error: Error): void => {
    this.failure = error;
    this.onEnd();
  };
}

function reopen({ fd, isTTY }: Input): number | undefined {
  if (!isTTY || fd === undefined || process.platform === "win32") return undefined;
  for (const path of [`/proc/self/fd/${fd}`, ...(fd === 0 ? ["/dev/tty"] : [])]) {
    try {
      return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    } catch {
      // Not on this system.
    }
  }
  return undefined;
}
