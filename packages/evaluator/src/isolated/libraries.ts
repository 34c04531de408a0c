// Libraries between the processes. A function crosses without its fields, so a library crosses as a record.

import type { Library } from "../runtime/library.js";

/** A library's function beside its fields. */
export interface LibraryParts extends Pick<Library, "root" | "list" | "modules"> {
  readonly read: (path: string) => ReturnType<Library>;
  /** Natives cannot cross, so the guest's process imports them from this module. */
  readonly entry: string | undefined;
}

export function takeApart(libraries: readonly Library[] = []): LibraryParts[] {
  if (!Array.isArray(libraries) || libraries.some((library) => typeof library !== "function")) {
    throw new TypeError("the libraries option must be a list of functions, each from a file's path to its text");
  }
  return libraries.map((read: Library) => ({
    read,
    root: read.root,
    list: read.list,
    modules: read.modules,
    entry: read.natives?.entry,
  }));
}

export function putTogether(libraries: readonly LibraryParts[]): Promise<Library[]> {
  return Promise.all(
    libraries.map(async ({ read, entry, ...fields }) => {
      const natives: Library["natives"] = entry === undefined ? undefined : (await import(entry)).natives;
      return Object.assign((path: string) => read(path), fields, { natives });
    }),
  );
}
