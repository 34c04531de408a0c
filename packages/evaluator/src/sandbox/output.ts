import { hostFault } from "../runtime/host-fault.js";
import { allocate } from "../runtime/meter/memory.js";
import { offTheClock } from "../runtime/meter/pace.js";
import { spend } from "../runtime/meter/steps.js";

type Sink = (text: string) => void;

interface Host {
  readonly console: Record<"log" | "error", (format: string, line: string) => void>;
}

export function toConsole(method: "log" | "error"): Sink {
  return (line) => (globalThis as unknown as Host).console[method]("%s", line);
}

function deliver(sink: Sink, text: string): void {
  try {
    offTheClock(() => sink(text));
  } catch (error) {
    throw hostFault(error);
  }
}

/** Sends a program's output to the host: piece by piece if the host gave a function for that, or else line by line. */
export class Output {
  private unfinished = "";

  constructor(
    private readonly exactly: Sink | undefined,
    private readonly byLine: Sink,
  ) {}

  write(text: string): void {
    spend(1 + text.length / 16);
    allocate(32 + text.length, this.unfinished.length + text.length);
    if (this.exactly !== undefined) return deliver(this.exactly, text);
    const lines = text.split("\n");
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop()!;
    for (const line of lines) deliver(this.byLine, line);
  }

  /** Hands over a last line that has no line break. */
  flush(): void {
    // Every run ends here, and V8 always inlines a function this short.
    if (this.unfinished !== "") this.finishLine();
  }

  private finishLine(): void {
    const line = this.unfinished;
    this.unfinished = "";
    deliver(this.byLine, line);
  }
}
