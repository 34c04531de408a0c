// The table of descriptors, and opening a path.

import { allocate, currentRealm, spend } from "../../../index.js";
import { perSandbox } from "../kernel/index.js";
import { Channel, DirectoryChannel, FileChannel } from "./channels.js";
import { InputChannel, OutputChannel } from "./console.js";
import { refuse } from "./errors.js";
import { FLAGS, isKind, KIND, MAY } from "./modes.js";
import { chargeVolume, checkAccess, checkChange, processState, resolve, volumeFor } from "./paths.js";

/** Nothing closes a file that a program drops, so the table is bounded by memory and not by a count. */
const DESCRIPTOR_BYTES = 400;

class DescriptorTable {
  readonly #channels = new Map<number, Channel>();
  /** No descriptor below this one is free. */
  #lowestFree = 0;

  constructor() {
    const realm = currentRealm();
    this.add(new InputChannel(FLAGS.O_RDONLY));
    this.add(new OutputChannel((text) => realm.write(text)));
    this.add(new OutputChannel((text) => realm.writeError(text)));
  }

  find(descriptor: number): Channel | undefined {
    return this.#channels.get(descriptor);
  }

  /** The channel of a descriptor, which must have been opened for `purpose`, if one is given. */
  get(descriptor: number, purpose?: "read" | "write"): Channel {
    const channel = this.find(descriptor) ?? refuse("EBADF");
    const forbidding = purpose === "read" ? FLAGS.O_WRONLY : FLAGS.O_RDONLY;
    return purpose !== undefined && (channel.flags & FLAGS.O_ACCMODE) === forbidding ? refuse("EBADF") : channel;
  }

  /** Gives a channel the number asked for, or else the lowest that is free. */
  add(channel: Channel, wanted?: number): number {
    allocate(DESCRIPTOR_BYTES, DESCRIPTOR_BYTES * this.#channels.size);
    for (; this.#channels.has(this.#lowestFree); this.#lowestFree++) spend(1);
    const descriptor = wanted ?? this.#lowestFree;
    channel.references++;
    if (this.#channels.has(descriptor)) this.close(descriptor);
    this.#channels.set(descriptor, channel);
    return descriptor;
  }

  closeRange(low: number, high: number): void {
    spend(this.#channels.size);
    for (const descriptor of this.#channels.keys()) if (descriptor >= low && descriptor < high) this.close(descriptor);
  }

  close(descriptor: number): void {
    const channel = this.get(descriptor);
    this.#channels.delete(descriptor);
    this.#lowestFree = Math.min(this.#lowestFree, descriptor);
    if (--channel.references === 0) channel.close();
  }
}

/** The sandbox's descriptors. */
export const descriptors: () => DescriptorTable = perSandbox(() => new DescriptorTable());

/** The one path that every sandbox has, whatever its files. */
export const NULL_DEVICE = "/dev/null";

/** Opens a path as POSIX's `open` does, but gives the channel no number. */
export function openChannel(given: string, flags: number, mode: number): Channel {
  if (given === NULL_DEVICE) return new Channel(flags);
  const volume = volumeFor("open", given);
  const isExclusive = (flags & FLAGS.O_CREAT) !== 0 && (flags & FLAGS.O_EXCL) !== 0;
  const access = flags & FLAGS.O_ACCMODE;
  const writes = access !== FLAGS.O_RDONLY;
  const { path, info } = resolve(volume, given, !isExclusive && !(flags & FLAGS.O_NOFOLLOW));
  if (info === undefined) {
    if (!(flags & FLAGS.O_CREAT)) refuse("ENOENT");
    if (given.endsWith("/")) refuse("EISDIR");
    checkChange(volume, path);
    volume.create(path, KIND.file | (mode & 0o777 & ~processState().umask));
  } else {
    if (isExclusive) refuse("EEXIST");
    if (isKind(info, "link")) refuse("ELOOP");
    if (isKind(info, "directory")) return writes ? refuse("EISDIR") : new DirectoryChannel(info);
    if (flags & FLAGS.O_DIRECTORY) refuse("ENOTDIR");
    if (!isKind(info, "file")) refuse("EACCES");
    checkAccess(volume, info, (access === FLAGS.O_WRONLY ? 0 : MAY.read) | (writes ? MAY.write : 0));
  }
  chargeVolume(volume, 4);
  const channel = new FileChannel(flags, volume, volume.open(path, writes));
  if (writes && flags & FLAGS.O_TRUNC) channel.resize(0);
  return channel;
}
