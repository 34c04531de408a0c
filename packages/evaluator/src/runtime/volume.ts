/** What a volume knows of one of its entries. */
export interface FileInfo {
  /** The kind of entry and its permissions, as in POSIX's `st_mode`. */
  readonly mode: number;
  /** A number that tells this entry from the volume's others. */
  readonly id: number;
  /** How many names the entry has. */
  readonly links: number;
  /** The length in bytes. */
  readonly size: number;
  /** When it was last read, in milliseconds since 1970. */
  readonly accessed: number;
  /** When it was last written, in milliseconds since 1970. */
  readonly modified: number;
}

/** An open file of a volume. */
export interface OpenFile {
  /** The file's present size, times and mode. */
  stat(): FileInfo;
  /** Fills `target` from `position`, and returns how many bytes there were. */
  read(target: Uint8Array, position: number): number;
  /** Writes all of `data` at `position`. */
  write(data: Uint8Array, position: number): void;
  /** Cuts the file to `size` bytes, or pads it with zeros. */
  resize(size: number): void;
  /** Releases the file. A program need not ever call for this. */
  close(): void;
}

/**
 * Storage behind a guest's file system. Every path is absolute within the volume, as in `/data/a.txt`, and has no `.`
 * or `..`. Symbolic links on the way are already resolved, and no method follows one. A method refuses by throwing an
 * object whose `code` is a POSIX name such as `"EACCES"`, as Node does. The guest sees only that code.
 */
export interface Volume {
  /** Whether the volume is a part of a larger tree, so that `..` is refused at its root. */
  readonly lent?: boolean;
  /** Whether every change is refused. */
  readonly readOnly?: boolean;
  /** Describes an entry, or returns `undefined` if there is none. */
  stat(path: string): FileInfo | undefined;
  /** The names in a directory. */
  list(path: string): string[];
  /** Makes an empty file or directory, as `mode` says. */
  create(path: string, mode: number): void;
  /** Opens a file that exists. */
  open(path: string, writable: boolean): OpenFile;
  /** Removes a file, a link or an empty directory. */
  remove(path: string): void;
  /** Moves an entry, and replaces any at `to`. */
  rename(from: string, to: string): void;
  /** The target of a symbolic link. */
  readLink(path: string): string;
  /** Makes `path` a symbolic link to `target`, or else another name for that file. */
  link(target: string, path: string, symbolic: boolean): void;
  /** Sets an entry's permissions. */
  setMode(path: string, mode: number): void;
  /** Sets an entry's times, in milliseconds since 1970. */
  setTimes(path: string, accessed: number, modified: number): void;
  /** A copy of every file, by path, for `Sandbox.files`. */
  snapshot?(): Map<string, Uint8Array>;
}

/** The contents of files, by path. Text is stored as UTF-8. */
export type FileContents = Readonly<Record<string, string | Uint8Array>> | ReadonlyMap<string, string | Uint8Array>;
