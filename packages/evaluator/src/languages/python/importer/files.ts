// The files that `import` can read. Each of the host's libraries appears at a root of its own, so no real path shows.

import { currentRealm, type Library, spend } from "../../../index.js";
import { perSandbox } from "../kernel/index.js";

/** Where `@patois/python-stdlib` appears. Its files may add to the built-in packages. */
export const STANDARD_ROOT = "/lib/python3.11";

/** No file has a longer path, so the host is not asked about one. */
const MAX_PATH = 4096;
const STEPS_PER_LOOKUP = 20;

/** The files that the guest has apart from the libraries. Paths are as the guest wrote them. */
export interface GuestFiles {
  read(path: string): Uint8Array | undefined;
  list(folder: string): readonly string[] | undefined;
}

let guestFiles: GuestFiles | undefined;

/** Lets `import` search the guest's file system, for the entries of `sys.path` that are in no library. */
export function installGuestFiles(files: GuestFiles): void {
  guestFiles = files;
}

/** The sandbox's libraries, by their roots. */
export const mounted: () => ReadonlyMap<string, Library> = perSandbox(
  () => new Map(currentRealm().libraries.map((library, index) => [library.root ?? `/lib/${index}`, library])),
);

export function join(folder: string, name: string): string {
  return folder === "" || folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The absolute path without `.`, `..` and empty parts. */
function normalise(path: string): string {
  if (!/\/[./]|\/$/.test(path)) return path;
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}

/** The library that holds an absolute path, and the path within it. */
export function locate(path: string): { library: Library; within: string } | undefined {
  spend(STEPS_PER_LOOKUP + path.length / 8);
  if (!path.startsWith("/") || path.length > MAX_PATH || /[\\\0]/.test(path)) return undefined;
  const whole = normalise(path);
  for (const [root, library] of mounted()) {
    if (whole === root || whole.startsWith(join(root, "")))
      return { library, within: whole.slice(join(root, "").length) };
  }
  return undefined;
}

export function readFile(path: string): string | Uint8Array | undefined {
  const place = locate(path);
  if (place === undefined) return guestFiles?.read(path);
  const content: unknown = place.within === "" ? undefined : place.library(place.within);
  if (typeof content !== "string" && !(content instanceof Uint8Array)) return undefined;
  spend(content.length / 256);
  return content;
}

/** The names in a folder, if it exists and its library can list it. */
export function listFolder(path: string): readonly string[] | undefined {
  const place = locate(path);
  const names = place === undefined ? guestFiles?.list(path || ".") : place.library.list?.(place.within);
  spend(STEPS_PER_LOOKUP * (names?.length ?? 0));
  return names;
}
