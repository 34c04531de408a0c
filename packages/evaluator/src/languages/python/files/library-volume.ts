// The host's libraries as a read-only volume, so that a package can open the data files beside its modules.

import { allocate, type FileInfo, type OpenFile, type Volume } from "../../../index.js";
import { listFolder, locate, mounted, readFile } from "../importer/files.js";
import { perSandbox } from "../kernel/index.js";
import { encode } from "../types/text/codecs.js";
import { refuse } from "./errors.js";
import { KIND } from "./modes.js";

/** Well clear of the numbers that the guest's own files have. */
const FIRST_ID = 2 ** 40;

function readOnly(): never {
  refuse("EACCES");
}

function makeVolume(): Volume {
  const entries = new Map<string, { info: FileInfo; data: Uint8Array | undefined }>();
  const rootsUnder = (path: string): string[] => {
    const prefix = path === "/" ? path : `${path}/`;
    return [...mounted().keys()].filter((root) => root.startsWith(prefix)).map((root) => root.slice(prefix.length));
  };
  const list = (path: string): string[] =>
    locate(path) ? [...(listFolder(path) ?? [])] : [...new Set(rootsUnder(path).map((root) => root.split("/")[0]!))];
  const find = (path: string): { info: FileInfo; data: Uint8Array | undefined } | undefined => {
    if (entries.has(path)) return entries.get(path);
    const place = locate(path);
    const content = place && readFile(path);
    // A library that cannot list its folders may have any.
    const isFolder = (): boolean =>
      place
        ? place.library.list
          ? listFolder(path) !== undefined
          : !/\.\w+$/.test(place.within)
        : rootsUnder(path).length > 0;
    if (content === undefined && place?.within !== "" && !isFolder()) return undefined;
    const data = typeof content === "string" ? encode("open", content, "utf-8", "surrogatepass") : content;
    const mode = data === undefined ? KIND.directory | 0o555 : KIND.file | 0o444;
    allocate(256 + 2 * path.length + (data?.length ?? 0));
    const info = { mode, id: FIRST_ID + entries.size, links: 1, size: data?.length ?? 0, accessed: 0, modified: 0 };
    return entries.set(path, { info, data }).get(path);
  };
  const open = (path: string): OpenFile => {
    const { info, data } = find(path)!;
    const read = (target: Uint8Array, position: number): number => {
      const part = data!.subarray(position, position + target.length);
      target.set(part);
      return part.length;
    };
    return { stat: () => info, read, write: readOnly, resize: readOnly, close: () => {} };
  };
  const changes = { create: readOnly, remove: readOnly, rename: readOnly, link: readOnly };
  const settings = { readLink: readOnly, setMode: readOnly, setTimes: readOnly };
  return { readOnly: true, stat: (path) => find(path)?.info, list, open, ...changes, ...settings };
}

/** The sandbox's libraries, each at its root. */
export const libraryVolume: () => Volume = perSandbox(makeVolume);
