import type { Language } from "@patois/evaluator";
import { UsageError } from "../io/exit.js";
import { hasOneForm, readBestForm } from "../io/forms.js";
import type { Host } from "../io/host.js";
import { readBytes, type StoredFile, type TextFile, textOf } from "../io/read.js";
import { pythonText } from "../python/coding.js";
import { BUILT_INS, languageByExtension, languageOfFile, loadLanguage } from "./choose.js";
import { mappingOf, shortPath } from "./project.js";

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
  const name = lang ?? (await moduleOf(path, host));
  const program = await openProgram(path, name, host);
  // The built-in languages accept a `#!` line and a missing final line break, so they need no trial parse.
  const isBuiltIn = name === undefined || BUILT_INS.some((builtIn) => builtIn.name === name);
  if (isBuiltIn || hasOneForm(program)) return program;
  return { ...program, text: readBestForm(program, (text) => program.language.parse(text)).text };
}

/** The path of the module that patois.json gives the program at `path`. @throws UsageError if it needs one and has none. */
async function moduleOf(path: string, host: Host): Promise<string | undefined> {
  const mapping = await mappingOf(path, host);
  if (mapping?.module !== undefined) {
    const module = shortPath(mapping.module.value, host);
    // A bare word would be taken for the name of a built-in language.
    return /[./\\]/.test(module) ? module : `./${module}`;
  }
  if (mapping === undefined || languageByExtension(path) !== undefined) return undefined;
  throw new UsageError(
    `patois.json gives ${path} a grammar, but no module to run it`,
    'add "module": "./index.ts" to its entry, or name a module with --lang',
  );
}
