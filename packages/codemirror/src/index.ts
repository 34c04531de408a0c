// CodeMirror 6 support for any Patois parser.

export { patoisLanguage } from "./language.js";
export type { LanguageOptions, LanguageService } from "./service.js";
