/** What a command may use of the process around it. Tests supply their own. */
export interface Host {
  readonly cwd: string;
  /** Whether diagnostics are coloured. */
  readonly color: boolean;
  /** What `--encoding` names. */
  readonly encoding?: string | undefined;
  /** Is told of each file before it is read or looked for. */
  willRead?(path: string): void;
  input(): NodeJS.ReadableStream;
  /** Waits for a line of the same input, and gives it without its line break; `undefined` at the end. */
  readLine(encoding?: string): string | undefined;
  /** The output stream, if a person is at both it and the input. */
  terminal(): NodeJS.WritableStream | undefined;
  write(text: string): void;
  /** For what goes on streaming, such as a trace. As with `write`, the command ends when the reader has gone. */
  writeError(text: string): void;
  /** For diagnostics, to the same stream. With no reader they are dropped, so that the exit code still tells. */
  report(text: string): void;
}
