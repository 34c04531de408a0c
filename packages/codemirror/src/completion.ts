import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import type { LanguageService } from "./service.js";

const WORD = /[\p{ID_Start}_]\p{ID_Continue}*$/u;
const MAX_WORD = 200;

export function completion(complete: NonNullable<LanguageService["complete"]>): Extension {
  const autocomplete: CompletionSource = async ({ state, pos, explicit }) => {
    const word = WORD.exec(state.sliceDoc(Math.max(pos - MAX_WORD, 0), pos))?.[0];
    if (word === undefined && !explicit) return null;
    const found = await complete(state.doc.toString(), pos);
    // A finished word opens no list by itself, so that Enter still starts a line.
    if (found === undefined || (!explicit && found.items.some(({ label }) => label === word))) return null;
    const options = found.items.map(({ label, kind }) => ({ label, type: kind === "name" ? "variable" : kind }));
    return { from: found.from, filter: false, options };
  };
  // As language data, the source works beside the host's own.
  return [autocompletion(), EditorState.languageData.of(() => [{ autocomplete }])];
}
