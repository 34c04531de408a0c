// `os.scandir` and its entries.

import { type FileInfo, strings, type Value } from "../../../../index.js";
import { KIND } from "../../files/modes.js";
import { fspath, pathLike, pathText } from "../../files/paths.js";
import {
  ArrayIterator,
  attempt,
  defineType,
  exceptionTypes,
  getter,
  iteratorType,
  PyObject,
  type PyType,
  repr,
  type Tuple,
  truthy,
  unwrap,
} from "../../kernel/index.js";
import { listDirectory, stat } from "./entries.js";

class DirEntry extends PyObject {
  readonly type: PyType = dirEntryType;
  /** The results of `lstat` and `stat`, which an entry remembers. */
  readonly #results: Value[] = [];

  constructor(
    readonly name: Value,
    readonly path: Value,
    private readonly kind: number,
    readonly inode: number,
  ) {
    super();
  }

  stat(follow: Value = true): Value {
    const follows = truthy(follow) && this.kind === KIND.link;
    this.#results[Number(follows)] ??= stat(this.path, null, follows);
    return this.#results[Number(follows)]!;
  }

  is(kind: number, follow: Value = true): boolean {
    if (this.kind !== KIND.link || !truthy(follow)) return this.kind === kind;
    const mode = attempt(
      exceptionTypes.get("FileNotFoundError")!,
      () => (unwrap(this.stat()) as Tuple).items[0] as number,
    );
    return ((mode ?? 0) & KIND.mask) === kind;
  }
}

/** `os.DirEntry`. */
export const dirEntryType: PyType = defineType(
  "DirEntry",
  () => ({
    name: getter((self: DirEntry) => self.name),
    path: getter((self: DirEntry) => self.path),
    "__fspath__()": (self: DirEntry) => self.path,
    "__repr__()": (self: DirEntry) => `<DirEntry ${repr(self.name)}>`,
    "class __class_getitem__(item, /)": (cls: Value) => cls,
    "inode()": (self: DirEntry) => self.inode,
    "stat(*, follow_symlinks=)": (self: DirEntry, follow?: Value) => self.stat(follow),
    "is_dir(*, follow_symlinks=)": (self: DirEntry, follow?: Value) => self.is(KIND.directory, follow),
    "is_file(*, follow_symlinks=)": (self: DirEntry, follow?: Value) => self.is(KIND.file, follow),
    "is_symlink()": (self: DirEntry) => self.is(KIND.link, false),
  }),
  { module: "posix", final: true },
);

function close(self: ArrayIterator): null {
  self.items = [];
  return null;
}

const scannerType: PyType = iteratorType(
  "ScandirIterator",
  () => ({ "close()": close, "__enter__()": (self: ArrayIterator) => self, "__exit__(*details)": close }),
  { module: "posix", final: true },
);

/** `os.scandir`. */
export function scandir(given: Value = null): Value {
  const path = given === null ? "." : fspath(given, "scandir: path should be string, bytes, os.PathLike or None");
  const prefix = pathText(path).replace(/\/?$/, "/");
  const entry = (name: Value, describe: () => FileInfo | undefined): DirEntry => {
    const { mode = 0, id = 0 } = describe() ?? {};
    return new DirEntry(name, pathLike(path, strings.concat(prefix, pathText(name))), mode & KIND.mask, id);
  };
  return new ArrayIterator(scannerType, listDirectory("scandir", path, entry));
}
