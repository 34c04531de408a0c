// The guest's own files, as `import` reads them.

import { chargeList, currentRealm, type Volume } from "../../../index.js";
import { attempt, OSError } from "../kernel/index.js";
import { openChannel } from "./descriptors.js";
import { systemCall } from "./errors.js";
import { FLAGS, isKind } from "./modes.js";
import { existing } from "./paths.js";

function ifThere<Result>(
  path: string,
  kind: "file" | "directory",
  use: (volume: Volume, place: string) => Result,
): Result | undefined {
  const { volume } = currentRealm();
  if (volume === undefined || path.includes("\0")) return undefined;
  const look = (): Result | undefined => {
    const place = existing(volume, path);
    return isKind(place.info, kind) ? use(volume, place.path) : undefined;
  };
  return attempt(OSError, () => systemCall(look));
}

/** A file's contents, if it can be read. */
export function readGuestFile(path: string): Uint8Array | undefined {
  return ifThere(path, "file", (_, place) => {
    const channel = openChannel(place, FLAGS.O_RDONLY, 0);
    try {
      return channel.read(Number.POSITIVE_INFINITY);
    } finally {
      channel.close();
    }
  });
}

/** The names in a folder, if it can be read. */
export function listGuestFolder(path: string): string[] | undefined {
  const names = ifThere(path, "directory", (volume, place) => volume.list(place));
  chargeList(names?.length ?? 0);
  return names;
}
