/** One change to the mode stack. Plain JSON. */
export type ModeAction<Mode = number> =
  | {
      /** Enters a mode, and remembers the current one. */
      readonly kind: "push";
      /** The mode to enter. */
      readonly mode: Mode;
    }
  | {
      /** Swaps the current mode for another. */
      readonly kind: "replace";
      /** The mode to enter. */
      readonly mode: Mode;
    }
  | {
      /** Returns to an earlier mode. */
      readonly kind: "pop";
      /** How many modes to leave. */
      readonly count: number;
    }
  | {
      /** Returns to the start mode, and forgets all others. */
      readonly kind: "reset";
    };

/**
 * Applies `actions` to `stack`, which begins as `[0]`, and returns the mode now on top.
 * The bottom mode is never popped: a stray closer is a fault for the parser to report.
 */
export function applyModeActions(stack: number[], actions: readonly ModeAction[]): number {
  for (const action of actions) {
    switch (action.kind) {
      case "push":
        stack.push(action.mode);
        break;
      case "replace":
        stack[stack.length - 1] = action.mode;
        break;
      case "pop":
        for (let left = action.count; left > 0 && stack.length > 1; left--) stack.pop();
        break;
      case "reset":
        stack.length = 1;
        stack[0] = 0;
        break;
      default:
        action satisfies never;
    }
  }
  return stack[stack.length - 1]!;
}
