import { isAbsolute } from "node:path";

/** The folder that an XDG variable names. The Base Directory Specification says to ignore a relative path. */
export function xdgFolder(variable: "XDG_CACHE_HOME" | "XDG_STATE_HOME"): string | undefined {
  const folder = process.env[variable];
  return folder !== undefined && isAbsolute(folder) ? folder : undefined;
}
