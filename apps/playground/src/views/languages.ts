// The editors' languages, as calls into the workers. If a worker fails or is stopped, the text can still be edited.

import type { Extension } from "@codemirror/state";
import { patoisLanguage } from "@patois/codemirror";
import type { Sheet } from "../sheets/sheet.js";
import { grammarWorker, syntaxWorker } from "../workers/start.js";

const noAnswer = (): undefined => undefined;

/** The notation or a built-in language. A grammar's problems come from building it. */
export function sourceLanguage(kind: Sheet["kind"]): Extension {
  return patoisLanguage({
    highlight: (text, range) => syntaxWorker.call("highlight", { kind, text, range }).catch(noAnswer),
    complete: (text, offset) => syntaxWorker.call("complete", { kind, text, offset }).catch(noAnswer),
    ...(kind !== "grammar" && {
      folds: (text: string) => syntaxWorker.call("folds", { kind, text }).catch(noAnswer),
      diagnose: (text: string) => syntaxWorker.call("problems", { kind, text }).catch(() => []),
    }),
  });
}

/** Completion in the user's language. */
export function inputCompletion(grammar: () => string): Extension {
  return patoisLanguage({
    complete: (text, offset) =>
      grammarWorker.call("completeInput", { grammar: grammar(), text, offset }).catch(noAnswer),
  });
}

/** Colours and folds in the user's language, while the text `isAnalysed`: only an analysis has a time limit. */
export function inputMarkup(grammar: string, isAnalysed: () => boolean): Extension {
  return patoisLanguage({
    highlight: async (text, range) =>
      isAnalysed() ? grammarWorker.call("highlightInput", { grammar, text, range }).catch(noAnswer) : undefined,
    folds: async (text) =>
      isAnalysed() ? grammarWorker.call("foldInput", { grammar, text }).catch(noAnswer) : undefined,
  });
}
