/** The CLI's own exit codes. */
export const Exit = {
  success: 0,
  /** A fault in a program, an input or a grammar. */
  fault: 1,
  /** Wrong usage, or a file that cannot be read or written. */
  usage: 2,
} as const;

/** One of the codes in `Exit`, or the code that a program asked to end with. */
export type Exit = number;

/** The command cannot be carried out as given. */
export class UsageError extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}
