import type { Extension } from "@codemirror/state";
import { completion } from "./completion.js";
import { diagnostics } from "./diagnostics.js";
import { parserFolding, serviceFolding } from "./folding.js";
import { highlighting } from "./highlighting.js";
import { type AnyParser, type LanguageOptions, type LanguageService, serviceOf } from "./service.js";

/** Gives an editor highlighting, diagnostics, completion and folding for the language of `parser`. */
export function patoisLanguage(parser: AnyParser, options?: LanguageOptions): Extension;
/** The same, with the answers of a `service`, so that the parser can run in a worker. */
export function patoisLanguage(service: LanguageService): Extension;
export function patoisLanguage(source: AnyParser | LanguageService, options: LanguageOptions = {}): Extension {
  const has = (method: string): boolean => typeof Object(source)[method] === "function";
  if (has("recover")) {
    const parser = source as AnyParser;
    return [patoisLanguage(serviceOf(parser, options)), parserFolding(parser)];
  }
  if (!["highlight", "complete", "folds", "diagnose"].some(has)) {
    throw new TypeError("patoisLanguage needs a parser: the result of createParser, or a generated module's 'parser'");
  }
  const service = source as LanguageService;
  return [
    service.highlight ? highlighting(service.highlight.bind(service)) : [],
    service.complete ? completion(service.complete.bind(service)) : [],
    service.folds ? serviceFolding(service.folds.bind(service)) : [],
    service.diagnose ? diagnostics(service.diagnose.bind(service)) : [],
  ];
}
