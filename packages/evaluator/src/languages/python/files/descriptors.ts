// Open files, and the table that numbers them.

import {
  allocate,
  currentRealm,
  type FileInfo,
  finish,
  type OpenFile,
  spend,
  type Task,
  type Volume,
} from "../../../index.js";
import { perSandbox } from "../kernel/index.js";
import { newData } from "../types/text/binary.js";
import { decode, encode } from "../types/text/codecs.js";
import { refuse } from "./errors.js";
import { FLAGS, isKind, KIND, MAY } from "./modes.js";
import { chargeVolume, checkAccess, checkChange, processState, resolve, volumeFor } from "./paths.js";

/** Nothing closes a file that a program drops, so the table is bounded by memory and not by a count. */
const DESCRIPTOR_BYTES = 400;
const NO_DATA = new Uint8Array(0);
const DEVICE: FileInfo = { mode: KIND.device | 0o666, id: 0, links: 1, size: 0, accessed: 0, modified: 0 };

/** What a descriptor refers to. This base class is the null device. */
export class Channel {
  /** How many descriptors share it. */
  references = 0;

  constructor(readonly flags: number) {}

  stat(): FileInfo {
    return DEVICE;
  }

  /** At most `size` bytes, and none at the end. */
  read(_size: number): Uint8Array {
    return NO_DATA;
  }

  write(_data: Uint8Array): void {}

  seek(_offset: number, _whence: number): number {
    return 0;
  }

  resize(_size: number): void {
    refuse("EINVAL");
  }

  close(): void {}
}

class FileChannel extends Channel {
  #position = 0;

  constructor(
    flags: number,
    private readonly volume: Volume,
    private readonly file: OpenFile,
  ) {
    super(flags);
  }

  override stat(): FileInfo {
    chargeVolume(this.volume);
    return this.file.stat();
  }

  override read(size: number): Uint8Array {
    const data = newData(Math.max(0, Math.min(size, this.stat().size - this.#position)));
    const count = this.file.read(data, this.#position);
    this.#position += count;
    return count === data.length ? data : data.subarray(0, count);
  }

  override write(data: Uint8Array): void {
    if (data.length === 0) return;
    chargeVolume(this.volume, 0.25);
    spend(data.length / 32);
    if (this.flags & FLAGS.O_APPEND) this.#position = this.stat().size;
    this.file.write(data, this.#position);
    this.#position += data.length;
  }

  override seek(offset: number, whence: number): number {
    const position = offset + (whence === 0 ? 0 : whence === 1 ? this.#position : this.stat().size);
    if (whence < 0 || whence > 2 || position < 0 || !Number.isSafeInteger(position)) refuse("EINVAL");
    this.#position = position;
    return position;
  }

  override resize(size: number): void {
    if (size < 0) refuse("EINVAL");
    if (this.volume.lent) spend(Math.max(0, size - this.stat().size) / 32);
    this.file.resize(size);
  }

  override close(): void {
    this.file.close();
  }
}

class DirectoryChannel extends Channel {
  constructor(private readonly info: FileInfo) {
    super(FLAGS.O_RDONLY);
  }

  override stat(): FileInfo {
    return this.info;
  }

  override read(): never {
    refuse("EISDIR");
  }
}

/** How many bytes at the end of `data` begin a UTF-8 sequence that is not complete. */
export function unfinishedUtf8(data: Uint8Array): number {
  for (let count = 1; count <= 3 && count <= data.length; count++) {
    const byte = data[data.length - count]!;
    if (byte >> 6 === 2) continue;
    return byte >= 0xc2 && byte <= 0xf4 && count < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? count : 0;
  }
  return 0;
}

/** Two arrays of bytes as one, which may be either of them. */
export function joinData(first: Uint8Array, second: Uint8Array): Uint8Array {
  return first.length === 0 ? second : second.length === 0 ? first : joinAll([first, second]);
}

/** A new array with the bytes of all the parts. */
export function joinAll(parts: readonly Uint8Array[]): Uint8Array {
  const whole = newData(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The host's output or error output. The host takes text, so bytes are read as UTF-8. */
export class OutputChannel extends Channel {
  #unfinished: Uint8Array = NO_DATA;

  constructor(readonly writeText: (text: string) => void) {
    super(FLAGS.O_WRONLY);
  }

  override write(data: Uint8Array): void {
    const all = joinData(this.#unfinished, data);
    const end = all.length - unfinishedUtf8(all);
    this.#unfinished = all.slice(end);
    this.writeText(decode("write", all.subarray(0, end), "utf-8", "replace"));
  }

  override seek(): never {
    refuse("ESPIPE");
  }
}

/** The host's input. Reading cannot wait for the host, so a reader runs `fetch` first. */
export class InputChannel extends Channel {
  /** Lines that were fetched, from `#next` on. An empty one marks the end of the input. */
  #lines: Uint8Array[] = [];
  #next = 0;
  #fetched = 0;

  /** Asks the host for lines until `size` bytes are ready or the input ends. */
  *fetch(size: number): Task<void> {
    while (this.#fetched < size && this.#lines.at(-1)?.length !== 0) {
      const line = yield* currentRealm().readLine();
      const data = line === undefined ? NO_DATA : encode("read", `${line}\n`, "utf-8", "surrogatepass");
      this.#lines.push(data);
      this.#fetched += data.length;
    }
  }

  override read(size: number): Uint8Array {
    if (size === 0) return NO_DATA;
    if (this.#lines.length === 0) finish(this.fetch(1));
    const line = this.#lines[this.#next]!;
    this.#fetched -= Math.min(size, line.length);
    if (size < line.length) {
      this.#lines[this.#next] = line.subarray(size);
      return line.slice(0, size);
    }
    if (++this.#next === this.#lines.length) [this.#lines, this.#next] = [[], 0];
    return line;
  }

  override seek(): never {
    refuse("ESPIPE");
  }
}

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

  close(descriptor: number): void {
    const channel = this.get(descriptor);
    this.#channels.delete(descriptor);
    this.#lowestFree = Math.min(this.#lowestFree, descriptor);
    if (--channel.references === 0) channel.close();
  }
}

/** The sandbox's descriptors. */
export const descriptors: () => DescriptorTable = perSandbox(() => new DescriptorTable());

/** Opens a path as POSIX's `open` does, but gives the channel no number. */
export function openChannel(given: string, flags: number, mode: number): Channel {
  if (given === "/dev/null") return new Channel(flags);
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
