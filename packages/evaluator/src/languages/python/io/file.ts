// `FileIO`: a descriptor as a raw stream.

import type { Task, Value } from "../../../index.js";
import type { Channel } from "../files/channels.js";
import { InputChannel } from "../files/console.js";
import { descriptors, openChannel } from "../files/descriptors.js";
import { refuse, systemCall } from "../files/errors.js";
import { FLAGS, isKind } from "../files/modes.js";
import { fspath, pathText } from "../files/paths.js";
import {
  AttributeError,
  asInteger,
  attempt,
  Bytes,
  call2,
  callMethod,
  exceptionTypes,
  getter,
  type Members,
  OSError,
  type PyType,
  raise,
  toIndex,
  toText,
  truthy,
  typeError,
  valueError,
} from "../kernel/index.js";
import { toBytes } from "../types/text/binary.js";
import { rawBaseType, readAll } from "./base.js";
import {
  BUFFER_SIZE,
  IN_FULL,
  ONE_LINE,
  readInto,
  reading,
  Stream,
  shownAttribute,
  streamType,
  thenAlways,
  toOffset,
  toSize,
  unsupported,
} from "./stream.js";

const { O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_RDWR, O_RDONLY, O_WRONLY, O_CLOEXEC } = FLAGS;
const BlockingIOError = exceptionTypes.get("BlockingIOError")!;
const KIND_FLAGS: Readonly<Record<string, number>> = {
  r: 0,
  w: O_CREAT | O_TRUNC,
  x: O_CREAT | O_EXCL,
  a: O_CREAT | O_APPEND,
};

/** The state of a `FileIO`. */
export class RawFile extends Stream {
  descriptor = -1;
  name: Value | undefined = undefined;
  mode = "rb";
  ownsDescriptor = true;

  get closed(): boolean {
    return this.descriptor < 0;
  }

  open(file: Value, mode: Value = "r", closefd: Value = true, opener: Value = null): null {
    const letters = toText(mode, "FileIO() argument 'mode'");
    if (/[^rwxab+]/.test(letters)) valueError(`invalid mode: ${letters}`);
    const [kind, plus] = [letters.replace(/[b+]/g, ""), letters.includes("+")];
    if (kind.length !== 1 || /\+.*\+/.test(letters))
      valueError("Must have exactly one of create/read/write/append mode and at most one plus");
    const flags = KIND_FLAGS[kind]! | (plus ? O_RDWR : kind === "r" ? O_RDONLY : O_WRONLY) | O_CLOEXEC;
    const isNumber = asInteger(file) !== undefined;
    this.ownsDescriptor = truthy(closefd);
    const descriptor = isNumber ? toIndex(file) : this.#openPath(file, flags, opener);
    if (descriptor < 0) valueError(isNumber ? "negative file descriptor" : `opener returned ${descriptor}`);
    const channel = systemCall(() => descriptors().get(descriptor));
    if (isKind(channel.stat(), "directory")) {
      if (!isNumber) descriptors().close(descriptor);
      systemCall(() => refuse("EISDIR"), file);
    }
    if (kind === "a") attempt(OSError, () => systemCall(() => channel.seek(0, 2)));
    Object.assign(this, { descriptor, name: file, mode: plus ? `${kind === "w" ? "r" : kind}b+` : `${kind}b` });
    return null;
  }

  #openPath(file: Value, flags: number, opener: Value): number {
    const path = pathText(fspath(file));
    if (!this.ownsDescriptor) valueError("Cannot use closefd=False with file name");
    if (opener === null) return systemCall(() => descriptors().add(openChannel(path, flags, 0o666)), file);
    return toIndex(asInteger(call2(opener, file, flags)) ?? typeError("expected integer from opener"));
  }

  allows(purpose: "read" | "write"): boolean {
    if (this.closed) valueError("I/O operation on closed file");
    return this.mode.length === 3 || (this.mode === "rb") === (purpose === "read");
  }

  use<Result>(action: (channel: Channel) => Result, purpose?: "read" | "write"): Result {
    if (!this.allows(purpose ?? "read") && purpose !== undefined)
      unsupported(`File not open for ${purpose === "read" ? "reading" : "writing"}`);
    return systemCall(() => action(descriptors().get(this.descriptor, purpose)));
  }

  override wait(size: number): Task<void> | undefined {
    const channel = descriptors().find(this.descriptor);
    return channel instanceof InputChannel ? channel.fetch(size) : undefined;
  }

  /** At most `size` bytes, or `null` if the descriptor does not block and has none yet. */
  read(size: number): Uint8Array | null {
    return attempt(BlockingIOError, () => this.use((channel) => channel.read(size), "read")) ?? null;
  }

  /** How many bytes were written, or `null` if the descriptor does not block and has no room. */
  write(data: Uint8Array): number | null {
    return attempt(BlockingIOError, () => this.use((channel) => channel.write(data) ?? data.length, "write")) ?? null;
  }

  seek(offset: number, whence: number): number {
    return this.use((channel) => channel.seek(offset, whence));
  }

  close(): null {
    if (this.closed) return null;
    return thenAlways(
      () => callMethod(this.whole, "flush"),
      () => {
        const { descriptor } = this;
        this.descriptor = -1;
        if (this.ownsDescriptor) systemCall(() => descriptors().close(descriptor));
      },
    );
  }
}

function read(self: RawFile, size?: Value): Value {
  const count = toSize(size);
  const once = (): Value => {
    const data = self.read(count);
    return data && new Bytes(data);
  };
  return Number.isFinite(count) ? once() : readAll(once);
}

function members(): Members {
  return {
    "__init__(file, mode=, closefd=, opener=)": (self: RawFile, ...args: Parameters<RawFile["open"]>) =>
      self.open(...args),
    "read(size=, /)": reading(read, (size) => (Number.isFinite(size) ? ONE_LINE(size) : size)),
    "readall()": reading(read, IN_FULL),
    "readinto(buffer, /)": (self: RawFile, target: Value) => readInto(target, (size) => read(self, size)),
    "write(data, /)": (self: RawFile, data: Value) => self.write(toBytes(data).data),
    "seek(pos, whence=, /)": (self: RawFile, offset: Value, whence: Value = 0) =>
      self.seek(toOffset(offset), toIndex(whence)),
    "tell()": (self: RawFile) => self.seek(0, 1),
    "truncate(size=, /)": (self: RawFile, size: Value = null) => {
      const length = size === null ? self.seek(0, 1) : toOffset(size);
      self.use((channel) => channel.resize(length), "write");
      return length;
    },
    "flush()": (self: RawFile) => self.checkOpen() ?? null,
    "close()": (self: RawFile) => self.close(),
    "readable()": (self: RawFile) => self.allows("read"),
    "writable()": (self: RawFile) => self.allows("write"),
    "seekable()": (self: RawFile) => attempt(OSError, () => self.seek(0, 1)) !== undefined,
    "fileno()": (self: RawFile) => (self.closed ? valueError("I/O operation on closed file") : self.descriptor),
    "__repr__()": (self: RawFile) => {
      if (self.closed) return "<_io.FileIO [closed]>";
      const closefd = self.ownsDescriptor ? "True" : "False";
      return `<_io.FileIO${shownAttribute(self, "name") || ` fd=${self.descriptor}`} mode='${self.mode}' closefd=${closefd}>`;
    },
    name: getter(
      (self: RawFile) =>
        self.name === undefined ? raise(AttributeError, "'_io.FileIO' object has no attribute 'name'") : self.name,
      (self, name) => {
        self.name = name;
      },
    ),
    mode: getter((self: RawFile) => self.mode),
    closefd: getter((self: RawFile) => self.ownsDescriptor),
    _blksize: BUFFER_SIZE,
  };
}

/** `_io.FileIO`. */
export const fileType: PyType = streamType("FileIO", rawBaseType, () => new RawFile(), members);
