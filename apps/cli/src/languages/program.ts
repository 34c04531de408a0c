import type { Language } from "@patois/evaluator";
import { hasOneForm, readBestForm } from "../io/forms.js";
import type { Host } from "../io/host.js";
import { readBytes, type StoredFile, type TextFile, textOf } from "../io/read.js";
import { pythonText } from "../python/coding.js";
import { BUILT_INS, languageOfFile, loadLanguage } from "./choose.js";

interface InLanguage {
  readonly language: Language;
}

/** Reads the file at `path` and finds its language, without parsing. `lang` is the value of `--lang`. @throws UsageError */
export async function openProgram(
  path: string,
  lang: string | undefined,
  host: Host,
): Promise<StoredFile & InLanguage> {
  // The language loads first, so that a wrong `--lang` is reported before the user types a program on standard input.
  const named = lang === undefined ? undefined : await loadLanguage(lang, host);
  const bytes = await readBytes(path, host);
  const language = named ?? (await languageOfFile(path, host));
  const isPython = language.name === "python";
  return { ...(isPython ? pythonText(bytes, path, language, host) : textOf(bytes, path, host.encoding)), language };
}

/** Like `openProgram`, but gives the form of the text that the language accepts, for a sandbox. @throws UsageError */
export async function readProgram(path: string, lang: string | undefined, host: Host): Promise<TextFile & InLanguage> {
  const program = await openProgram(path, lang, host);
  // The built-in languages accept a `#!` line and a missing final line break, so they need no trial parse.
  const isBuiltIn = lang === undefined || BUILT_INS.some(({ name }) => name === lang);
  if (isBuiltIn || hasOneForm(program)) return program;
  return { ...program, text: readBestForm(program, (text) => program.language.parse(text)).text };
}
