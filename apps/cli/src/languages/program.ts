import type { Language } from "@patois/evaluator";
import { readBestForm } from "../io/forms.js";
import type { Host } from "../io/host.js";
import { readText, type StoredFile } from "../io/read.js";
import { BUILT_INS, languageOfFile, loadLanguage } from "./choose.js";

export interface Program extends StoredFile {
  readonly language: Language;
}

/** Reads the program at `path`, where `lang` is the value of `--lang`. @throws UsageError */
export async function readProgram(path: string, lang: string | undefined, host: Host): Promise<Program> {
  // A wrong `--lang` is told before anyone has typed a program.
  const named = lang === undefined ? undefined : await loadLanguage(lang, host);
  const stored = await readText(path, host);
  const language = named ?? (await languageOfFile(path, host));
  const isBuiltIn = lang === undefined || BUILT_INS.some(({ name }) => name === lang);
  return { ...stored, text: isBuiltIn ? stored.text : textFor(language, stored), language };
}

/** The built-in languages take a `#!` line and any ending. A user's grammar should not have to think of them. */
function textFor({ parser }: Language, stored: StoredFile): string {
  const { text, saved } = stored;
  if (text === saved.text && text.endsWith("\n") && !text.startsWith("#!")) return text;
  const parse = (form: string): unknown => parser.parse(form);
  const whole = readBestForm(stored, parse);
  if (whole.diagnostics[0]?.span.line !== 1 || !text.startsWith("#!")) return whole.text;
  // The line break stays, so that lines keep their numbers.
  const bare = (form: string): string => form.replace(/^#!.*/, "");
  const rest = readBestForm({ ...stored, text: bare(text), saved: { ...saved, text: bare(saved.text) } }, parse);
  return rest.diagnostics[0]?.span.line === 1 ? whole.text : rest.text;
}
