import { getSystemErrorMap } from "node:util";

/** Why a file operation failed, without the code, call and path that Node's message adds. */
export function describeSystemError(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  return code === "EISDIR" ? "it is a directory" : (getSystemErrorMap().get(errno)?.[1] ?? message);
}
