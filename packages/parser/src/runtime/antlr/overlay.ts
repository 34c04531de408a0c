import type { ModeAction } from "@patois/lexer/runtime";

/** Changes to a stack of modes that leave the stack itself as it is. A copy would take time for each token. */
export class ModeOverlay {
  readonly #stack: readonly number[];
  #popped = 0;
  /** What replaces the topmost mode that was not popped, then the modes above that. */
  readonly #modes: number[];

  constructor(stack: readonly number[] | undefined, top: number) {
    this.#stack = stack ?? [top];
    this.#modes = [top];
  }

  get top(): number {
    return this.#modes.at(-1)!;
  }

  apply(steps: readonly ModeAction[]): void {
    const modes = this.#modes;
    for (const step of steps) {
      if (step.kind === "push") modes.push(step.mode);
      else if (step.kind === "replace") modes[modes.length - 1] = step.mode;
      else if (modes.length > 1) modes.pop();
      else if (this.#popped + 1 < this.#stack.length) modes[0] = this.#stack.at(-1 - ++this.#popped)!;
    }
  }

  /** The net change. */
  steps(): ModeAction[] {
    const changes = this.#modes.map((mode, at): ModeAction => ({ kind: at === 0 ? "replace" : "push", mode }));
    return [{ kind: "pop", count: this.#popped }, ...changes];
  }
}
