// Error numbers, as Linux has them, and the `OSError` for each.

import { spend, type Value } from "../../../index.js";
import { apply, type Exception, exceptionTypes, faultFor, OSError, type PyType, raise } from "../kernel/index.js";

/** Each row has a number, a name, the subclass of `OSError` if there is one, and the message. */
let table = `1 EPERM:Permission Operation not permitted
2 ENOENT:FileNotFound No such file or directory
3 ESRCH:ProcessLookup No such process
4 EINTR:Interrupted Interrupted system call
5 EIO Input/output error
9 EBADF Bad file descriptor
10 ECHILD:ChildProcess No child processes
11 EAGAIN:BlockingIO Resource temporarily unavailable
12 ENOMEM Cannot allocate memory
13 EACCES:Permission Permission denied
16 EBUSY Device or resource busy
17 EEXIST:FileExists File exists
18 EXDEV Invalid cross-device link
20 ENOTDIR:NotADirectory Not a directory
21 EISDIR:IsADirectory Is a directory
22 EINVAL Invalid argument
23 ENFILE Too many open files in system
24 EMFILE Too many open files
26 ETXTBSY Text file busy
27 EFBIG File too large
28 ENOSPC No space left on device
29 ESPIPE Illegal seek
30 EROFS Read-only file system
31 EMLINK Too many links
32 EPIPE:BrokenPipe Broken pipe
35 EDEADLK Resource deadlock avoided
36 ENAMETOOLONG File name too long
38 ENOSYS Function not implemented
39 ENOTEMPTY Directory not empty
40 ELOOP Too many levels of symbolic links
75 EOVERFLOW Value too large for defined data type
84 EILSEQ Invalid or incomplete multibyte or wide character
95 ENOTSUP Operation not supported
103 ECONNABORTED:ConnectionAborted Software caused connection abort
104 ECONNRESET:ConnectionReset Connection reset by peer
108 ESHUTDOWN:BrokenPipe Cannot send after transport endpoint shutdown
110 ETIMEDOUT:Timeout Connection timed out
111 ECONNREFUSED:ConnectionRefused Connection refused
114 EALREADY:BlockingIO Operation already in progress
115 EINPROGRESS:BlockingIO Operation now in progress
116 ESTALE Stale file handle
122 EDQUOT Disk quota exceeded`;

/** One error number. */
export interface Errno {
  readonly number: number;
  readonly code: string;
  readonly type: PyType;
  readonly message: string;
}

let rows: readonly Errno[] | undefined;

/** Adds rows to the table. */
export function addErrnos(more: string): void {
  table += `\n${more}`;
  rows = undefined;
}

/** Every error number that has a name. */
export function errnos(): readonly Errno[] {
  rows ??= [...table.matchAll(/(\d+) (\w+):?(\w*) (.*)/g)].map(([, number, code, kind, message]) => ({
    number: Number(number),
    code: code!,
    type: exceptionTypes.get(`${kind}Error`) ?? OSError,
    message: message!,
  }));
  return rows;
}

/** Refuses an operation in the way that a volume does. `systemCall` turns that into an `OSError`. */
export function refuse(code: string): never {
  throw { code };
}

/** Raises the `OSError` for a POSIX name, about the paths given. */
export function raiseErrno(code: string, path?: Value, other?: Value): never {
  const { number, message } = errnos().find((row) => row.code === code) ?? raiseErrno("EIO", path, other);
  spend(12);
  const paths = path === undefined ? [] : other === undefined ? [path] : [path, null, other];
  throw faultFor(apply(OSError, [number, message, ...paths]) as Exception);
}

/** Runs `body`, and raises any refusal as an `OSError`. Only its code is used, since a host's message has real paths. */
export function systemCall<Result>(body: () => Result, path?: Value, other?: Value): Result {
  try {
    return body();
  } catch (error) {
    const code = (error as { code?: unknown } | undefined)?.code;
    if (typeof code === "string") raiseErrno(code, path, other);
    throw error;
  }
}

/** Raises the `PermissionError` for something that no sandbox, or not this one, offers. */
export function unavailable(name: string, reason: string): never {
  raise(exceptionTypes.get("PermissionError")!, `${name}() is not available: programs in this sandbox ${reason}`);
}
