// What descriptors refer to: files, directories, pipes and the null device.

import { allocate, type FileInfo, type OpenFile, spend, type Volume } from "../../../index.js";
import { copyData, newData } from "../types/text/binary.js";
import { NO_DATA } from "./data.js";
import { refuse } from "./errors.js";
import { FLAGS, KIND } from "./modes.js";
import { chargeVolume } from "./paths.js";

/** A write that may not block is refused once a pipe holds this much. */
const PIPE_CAPACITY = 65_536;
/** What `stat` says of a device. */
export const DEVICE: FileInfo = { mode: KIND.device | 0o666, id: 0, links: 1, size: 0, accessed: 0, modified: 0 };

/** What a descriptor refers to. This base class is the null device. */
export class Channel {
  /** How many descriptors share it. */
  references = 0;

  constructor(public flags: number) {}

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

/** A regular file, with a position in it. */
export class FileChannel extends Channel {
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

/** A directory, which can be opened but not read. */
export class DirectoryChannel extends Channel {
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

/** One end of a pipe. Nothing else runs while a read waits, so a read that would wait for ever is refused. */
export class PipeChannel extends Channel {
  #other: PipeChannel = this;
  /** For the reading end: what was written, from `#next` on. */
  #parts: Uint8Array[] = [];
  #next = 0;
  #held = 0;

  /** The reading and the writing end of a new pipe. */
  static pair(): Channel[] {
    const [reader, writer] = [new PipeChannel(FLAGS.O_RDONLY), new PipeChannel(FLAGS.O_WRONLY)];
    [reader.#other, writer.#other] = [writer, reader];
    return [reader, writer];
  }

  override stat(): FileInfo {
    return { ...DEVICE, mode: KIND.pipe | 0o600 };
  }

  override read(size: number): Uint8Array {
    const part = this.#parts[this.#next];
    if (part === undefined && size > 0 && this.#other.references > 0)
      refuse(this.flags & FLAGS.O_NONBLOCK ? "EAGAIN" : "EDEADLK");
    if (part === undefined) return NO_DATA;
    this.#parts[this.#next] = size < part.length ? part.subarray(size) : NO_DATA;
    if (size >= part.length && ++this.#next === this.#parts.length) [this.#parts, this.#next] = [[], 0];
    this.#held -= Math.min(size, part.length);
    return copyData(part.subarray(0, size));
  }

  override write(data: Uint8Array): void {
    if (this.#other.references === 0) refuse("EPIPE");
    if (this.flags & FLAGS.O_NONBLOCK && this.#other.#held >= PIPE_CAPACITY) refuse("EAGAIN");
    allocate(16);
    this.#other.#held += data.length;
    if (data.length > 0) this.#other.#parts.push(copyData(data));
  }

  override seek(): never {
    refuse("ESPIPE");
  }
}
