// The bits of a file's mode and of the flags that open one, as Linux has them.

import type { FileInfo } from "../../../index.js";

/** The kinds of entry, as they stand in a mode. */
export const KIND = {
  mask: 0o170000,
  pipe: 0o010000,
  device: 0o020000,
  directory: 0o040000,
  file: 0o100000,
  link: 0o120000,
} as const;

/** The owner's permissions. The guest owns every file. */
export const MAY = { read: 0o400, write: 0o200, enter: 0o100 } as const;

/** The flags of `os.open`. */
export const FLAGS = {
  O_RDONLY: 0,
  O_WRONLY: 1,
  O_RDWR: 2,
  O_ACCMODE: 3,
  O_CREAT: 0o100,
  O_EXCL: 0o200,
  O_TRUNC: 0o1000,
  O_APPEND: 0o2000,
  O_NONBLOCK: 0o4000,
  O_DIRECTORY: 0o200000,
  O_NOFOLLOW: 0o400000,
  O_CLOEXEC: 0o2000000,
} as const;

/** Whether an entry exists and is of this kind. */
export function isKind(info: Pick<FileInfo, "mode"> | undefined, kind: "directory" | "file" | "link"): boolean {
  return info !== undefined && (info.mode & KIND.mask) === KIND[kind];
}
