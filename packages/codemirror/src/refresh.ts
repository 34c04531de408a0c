import type { Extension, StateEffect } from "@codemirror/state";
import { type EditorView, logException, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const CHARACTERS_PER_MS = 2000;
const LONGEST_WAIT_MS = 250;

/**
 * Dispatches the effect that `compute` gives, at the start and after each update that `outdates` it. The wait grows
 * with the text, so a short text is served at once and a long one when typing pauses.
 */
export function refreshing(
  outdates: (update: ViewUpdate) => boolean,
  compute: (view: EditorView) => Promise<StateEffect<unknown> | undefined>,
): Extension {
  return ViewPlugin.define((view) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let revision = 0;
    const cancel = (): void => {
      clearTimeout(timer);
      revision++;
    };
    const run = async (): Promise<void> => {
      const asked = revision;
      try {
        const effects = await compute(view);
        if (effects !== undefined && asked === revision) view.dispatch({ effects });
      } catch (error) {
        logException(view.state, error, "patoisLanguage");
      }
    };
    const schedule = (): void => {
      cancel();
      timer = setTimeout(run, Math.min(view.state.doc.length / CHARACTERS_PER_MS, LONGEST_WAIT_MS));
    };
    schedule();
    return { update: (update) => void (outdates(update) && schedule()), destroy: cancel };
  });
}
