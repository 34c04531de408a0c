// What the nearest patois.json says of a file.

import { isAbsolute, relative, resolve } from "node:path";
import { PatoisError } from "@patois/lexer";
import { findConfiguration } from "../io/find-configuration.js";
import type { Host } from "../io/host.js";
import { readGrammarFile, STANDARD_INPUT } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { isGrammarFile, languageByExtension } from "./choose.js";
import type { Configuration, Mapping } from "./configuration.js";

/** The configuration that applies to the file at `path`, if there is one. */
export async function configurationOver(path: string, host: Host): Promise<Configuration | undefined> {
  const found = path === STANDARD_INPUT ? undefined : findConfiguration(resolve(host.cwd, path));
  if (found === undefined) return undefined;
  const { readConfiguration } = await import("./configuration.js");
  const read = (file: string): string | undefined => {
    try {
      return readGrammarFile(file, host).text;
    } catch {
      return undefined;
    }
  };
  const text = read(found);
  return text === undefined ? undefined : readConfiguration(text, found, read, shortPath(found, host));
}

/** The entry for the program at `path`. @throws PatoisError if a fault in patois.json may be why there is none. */
export async function mappingOf(path: string, host: Host): Promise<Mapping | undefined> {
  const configuration = isGrammarFile(path) ? undefined : await configurationOver(path, host);
  if (configuration === undefined) return undefined;
  const { mappings, faults } = configuration;
  const mapping = (await import("./configuration.js")).mappingFor(path, mappings);
  if (mapping !== undefined) reportDiagnostics(faults, host);
  else if (faults.length > 0 && languageByExtension(path) === undefined) throw new PatoisError(faults);
  return mapping;
}

/** An absolute path as the user would type it. */
export function shortPath(file: string, host: Host): string {
  const path = relative(host.cwd, file);
  return isAbsolute(path) || path.length < file.length ? path : file;
}
