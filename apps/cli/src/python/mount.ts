// `--mount`: a real folder as the guest's volume. Nothing is read until it is asked for, and writes go straight to disk.
//
// The sandbox resolves `..` and symbolic links itself, and hands over plain paths. Each is still checked here, since
// another process may have replaced a folder with a link in the meantime.

import * as fs from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { FileInfo, OpenFile, Volume } from "@patois/evaluator";
import { UsageError } from "../io/exit.js";

/** Programs often leave files open, so the older ones give up their descriptors until they are next used. */
const MAX_DESCRIPTORS = 128;
const { O_RDONLY, O_RDWR, O_NOFOLLOW = 0, O_NONBLOCK = 0, S_IFMT, S_IFDIR } = fs.constants;

function refuse(code: string): never {
  throw Object.assign(new Error(code), { code });
}

/** A folder that is lent to a guest. */
export class Mount implements Volume {
  readonly lent = true;
  /** Small numbers in place of the disk's own. */
  readonly #ids = new Map<string, number>();
  /** The descriptors of the files that were used last, oldest first. */
  readonly #descriptors = new Map<OpenFile, number>();

  constructor(
    private readonly root: string,
    readonly readOnly: boolean,
  ) {}

  /** The guest's name for a real path, if that is in the folder. */
  guestPath(real: string): string | undefined {
    const within = relative(this.root, real);
    return isAbsolute(within) || within.split(sep)[0] === ".." ? undefined : `/${within.replaceAll(sep, "/")}`;
  }

  #real(path: string): string {
    if (path === "/") return this.root;
    // On Windows these would be a separator, a drive or a stream.
    if (sep === "\\" && /[\\:]/.test(path)) refuse("ENOENT");
    const real = join(this.root, path);
    return this.guestPath(fs.realpathSync.native(dirname(real))) === undefined ? refuse("ENOENT") : real;
  }

  #writable(path: string): string {
    return this.readOnly ? refuse("EACCES") : this.#real(path);
  }

  #describe({ mode, dev, ino, nlink, size, atimeMs, mtimeMs }: fs.Stats): FileInfo {
    const key = `${dev} ${ino}`;
    if (!this.#ids.has(key)) this.#ids.set(key, this.#ids.size + 1);
    return { mode, id: this.#ids.get(key)!, links: nlink, size, accessed: atimeMs, modified: mtimeMs };
  }

  stat(path: string): FileInfo | undefined {
    const stats = fs.lstatSync(this.#real(path), { throwIfNoEntry: false });
    return stats && this.#describe(stats);
  }

  list(path: string): string[] {
    return fs.readdirSync(this.#real(path)).sort();
  }

  create(path: string, mode: number): void {
    if ((mode & S_IFMT) === S_IFDIR) fs.mkdirSync(this.#writable(path), mode & 0o777);
    else fs.closeSync(fs.openSync(this.#writable(path), "wx", (mode & 0o777) | 0o600));
  }

  open(path: string, writable: boolean): OpenFile {
    let id: number | undefined;
    const descriptor = (): number => {
      const known = this.#descriptors.get(file);
      if (known === undefined && this.#descriptors.size >= MAX_DESCRIPTORS) [...this.#descriptors.keys()][0]!.close();
      const flags = (writable ? O_RDWR : O_RDONLY) | O_NOFOLLOW | O_NONBLOCK;
      const number = known ?? fs.openSync(writable ? this.#writable(path) : this.#real(path), flags);
      this.#descriptors.delete(file);
      this.#descriptors.set(file, number);
      if (known !== undefined) return number;
      const found = this.#describe(fs.fstatSync(number)).id;
      id ??= found;
      if (found === id) return number;
      file.close();
      return refuse("ESTALE");
    };
    const file: OpenFile = {
      stat: () => this.#describe(fs.fstatSync(descriptor())),
      read: (target, position) => fs.readSync(descriptor(), target, 0, target.length, position),
      write: (data, position) => {
        for (let done = 0; done < data.length; )
          done += fs.writeSync(descriptor(), data, done, data.length - done, position + done);
      },
      resize: (size) => fs.ftruncateSync(descriptor(), size),
      close: () => {
        const number = this.#descriptors.get(file);
        if (this.#descriptors.delete(file)) fs.closeSync(number!);
      },
    };
    descriptor();
    return file;
  }

  remove(path: string): void {
    const real = this.#writable(path);
    if (fs.lstatSync(real).isDirectory()) fs.rmdirSync(real);
    else fs.unlinkSync(real);
  }

  rename(from: string, to: string): void {
    fs.renameSync(this.#writable(from), this.#writable(to));
  }

  /** A link that leads out of the folder leads nowhere, and its target is not told. */
  readLink(path: string): string {
    const real = this.#real(path);
    const target = fs.readlinkSync(real);
    const place = resolve(dirname(real), target);
    const inside = this.guestPath(place) ?? this.guestPath(realOrSame(place)) ?? refuse("ENOENT");
    // A relative target is kept as it is written, unless it passes through the folders above the root.
    const isPlain = target === relative(dirname(real), place) && this.guestPath(place) !== undefined;
    return isPlain ? target.replaceAll(sep, "/") : inside;
  }

  /** A symbolic link is refused, since the host's own programs would follow it wherever it led. */
  link(target: string, path: string, symbolic: boolean): void {
    if (symbolic || fs.lstatSync(this.#real(target)).isSymbolicLink()) refuse("EPERM");
    fs.linkSync(this.#writable(target), this.#writable(path));
  }

  setMode(path: string, mode: number): void {
    const real = this.#writable(path);
    if (fs.lstatSync(real).isSymbolicLink()) refuse("ENOTSUP");
    fs.chmodSync(real, mode & 0o777);
  }

  setTimes(path: string, accessed: number, modified: number): void {
    fs.lutimesSync(this.#writable(path), accessed / 1000, modified / 1000);
  }
}

/** A path without symbolic links, or the same path if it leads nowhere. */
export function realOrSame(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The volume for the value of `--mount`. @throws UsageError */
export function openMount(value: string, cwd: string): Mount {
  const folder = value.replace(/:r[wo]$/, "");
  const root = realOrSame(resolve(cwd, folder));
  if (folder !== "" && fs.existsSync(root) && fs.statSync(root).isDirectory())
    return new Mount(root, !value.endsWith(":rw"));
  throw new UsageError(`--mount needs a folder, with ':rw' after it to allow writing, and '${folder}' is not one`);
}
