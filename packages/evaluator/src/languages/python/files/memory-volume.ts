// Files in memory. The memory limit is for one run, but files outlast it. So the volume keeps a total of what it holds,
// and each growth is refused if that total would pass the limit.

import {
  allocate,
  currentRealm,
  type FileContents,
  type FileInfo,
  type OpenFile,
  spend,
  type Volume,
} from "../../../index.js";
import { NO_DATA } from "./data.js";
import { refuse } from "./errors.js";
import { isKind, KIND } from "./modes.js";
import { MAX_PATH } from "./paths.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const NODE_BYTES = 320;
/** A name is counted with its whole path besides, since `snapshot` spells each path out. */
const NAME_BYTES = 64;
const BYTES_PER_STEP = 64;
const MAX_SIZE = 2 ** 31 - 1;

/** A file, a directory or a symbolic link. */
class Inode implements FileInfo {
  links = 0;
  openings = 0;
  size = 0;
  accessed: number;
  /** A file's contents, followed by zeros as room to grow. */
  data: Uint8Array = NO_DATA;
  target = "";
  readonly entries: Map<string, Inode> | undefined;

  constructor(
    readonly id: number,
    public mode: number,
    public modified: number,
  ) {
    this.accessed = modified;
    this.entries = isKind(this, "directory") ? new Map() : undefined;
  }
}

class MemoryVolume implements Volume {
  readonly #root = new Inode(1, KIND.directory | 0o755, Date.now());
  #lastId = 1;
  #held = 0;

  constructor(files: FileContents) {
    this.#root.links = 1;
    for (const [path, contents] of files instanceof Map ? files : Object.entries(files)) this.#seed(path, contents);
  }

  /** Adds one of the host's files, outside any run. A path that ends in a slash is a directory. */
  #seed(path: string, contents: unknown): void {
    const reject = (reason: string): never => {
      throw new TypeError(`the option 'files' cannot hold ${JSON.stringify(path)}: ${reason}`);
    };
    if (typeof contents !== "string" && !ArrayBuffer.isView(contents)) reject("give its text or a Uint8Array");
    const names = path.split("/").filter((name) => name !== "" && name !== ".");
    if (names.includes("..") || path.includes("\0")) reject("a path has no '..' and no null character");
    const isFile = !path.endsWith("/");
    let node = this.#root;
    for (const [index, name] of names.entries()) {
      const entries = node.entries ?? reject("one of its folders is also a file");
      const mode = isFile && index === names.length - 1 ? KIND.file | 0o644 : KIND.directory | 0o755;
      if (!entries.has(name)) {
        entries.set(name, Object.assign(new Inode(++this.#lastId, mode, this.#root.modified), { links: 1 }));
        this.#held += NODE_BYTES + NAME_BYTES + 2 * `/${names.slice(0, index + 1).join("/")}`.length;
      }
      node = entries.get(name)!;
    }
    if (isFile === (node.entries !== undefined)) reject("it is both a file and a folder");
    if (!isFile) return;
    const view = typeof contents === "string" ? new TextEncoder().encode(contents) : (contents as Uint8Array);
    node.data = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
    node.size = node.data.length;
    this.#held += node.size;
  }

  #hold(bytes: number): void {
    if (bytes > 0) allocate(bytes, this.#held + bytes);
    this.#held += bytes;
  }

  #find(path: string): Inode | undefined {
    let node: Inode | undefined = this.#root;
    for (const name of path.split("/")) if (name !== "") node = node?.entries?.get(name);
    return node;
  }

  /** The directory that holds `path`, marked as changed, and the name there. */
  #place(path: string): [entries: Map<string, Inode>, name: string] {
    const slash = path.lastIndexOf("/");
    const parent = this.#find(path.slice(0, slash))!;
    parent.modified = currentRealm().now();
    return [parent.entries!, path.slice(slash + 1)];
  }

  #attach(path: string, node: Inode): void {
    const [entries, name] = this.#place(path);
    this.#hold(NAME_BYTES + 2 * path.length + (node.links === 0 ? NODE_BYTES + 2 * node.target.length : 0));
    // A slice would keep the whole of a long path alive.
    entries.set([...name].join(""), node);
    node.links++;
  }

  #detach(path: string): void {
    const [entries, name] = this.#place(path);
    const node = entries.get(name)!;
    entries.delete(name);
    this.#hold(-NAME_BYTES - 2 * path.length);
    node.links--;
    this.#release(node);
  }

  #release(node: Inode): void {
    if (node.links === 0 && node.openings === 0) this.#hold(-NODE_BYTES - 2 * node.target.length - node.data.length);
  }

  #resize(node: Inode, size: number): void {
    const { data } = node;
    if (size > data.length || size < data.length / 2) {
      const capacity = size > data.length ? Math.max(size, Math.ceil(data.length * 1.25) + 32) : size;
      if (capacity > MAX_SIZE) refuse("EFBIG");
      spend(4 + capacity / BYTES_PER_STEP);
      this.#hold(capacity - data.length);
      node.data = new Uint8Array(capacity);
      node.data.set(data.subarray(0, Math.min(size, node.size)));
    } else if (size < node.size) {
      spend((node.size - size) / BYTES_PER_STEP);
      data.fill(0, size, node.size);
    }
    node.size = size;
    node.modified = currentRealm().now();
  }

  stat(path: string): FileInfo | undefined {
    return this.#find(path);
  }

  list(path: string): string[] {
    return [...this.#find(path)!.entries!.keys()];
  }

  create(path: string, mode: number): void {
    this.#attach(path, new Inode(++this.#lastId, mode, currentRealm().now()));
  }

  open(path: string): OpenFile {
    const node = this.#find(path)!;
    node.openings++;
    return {
      stat: () => node,
      read: (target, position) => {
        const part = node.data.subarray(position, Math.min(node.size, position + target.length));
        target.set(part);
        return part.length;
      },
      write: (data, position) => {
        this.#resize(node, Math.max(node.size, position + data.length));
        node.data.set(data, position);
      },
      resize: (size) => this.#resize(node, size),
      close: () => {
        node.openings--;
        this.#release(node);
      },
    };
  }

  remove(path: string): void {
    if (this.#find(path)!.entries?.size) refuse("ENOTEMPTY");
    this.#detach(path);
  }

  rename(from: string, to: string): void {
    const moved: [length: number, node: Inode][] = [[to.length, this.#find(from)!]];
    for (const [length, node] of moved) {
      spend(1);
      if (length > MAX_PATH) refuse("ENAMETOOLONG");
      for (const [name, child] of node.entries ?? []) moved.push([length + 1 + name.length, child]);
    }
    if (this.#find(to) !== undefined) this.remove(to);
    this.#hold(2 * (moved.length - 1) * (to.length - from.length));
    this.#attach(to, this.#find(from)!);
    this.#detach(from);
  }

  readLink(path: string): string {
    return this.#find(path)!.target;
  }

  link(target: string, path: string, symbolic: boolean): void {
    const node = symbolic ? new Inode(++this.#lastId, KIND.link | 0o777, currentRealm().now()) : this.#find(target)!;
    if (symbolic) Object.assign(node, { target: [...target].join(""), size: target.length });
    this.#attach(path, node);
  }

  setMode(path: string, mode: number): void {
    const node = this.#find(path)!;
    node.mode = (node.mode & KIND.mask) | mode;
  }

  setTimes(path: string, accessed: number, modified: number): void {
    Object.assign(this.#find(path)!, { accessed, modified });
  }

  snapshot(): Map<string, Uint8Array> {
    const files = new Map<string, Uint8Array>();
    // The names of one file share a copy, so that hard links cannot multiply the host's memory.
    const copies = new Map<Inode, Uint8Array>();
    const pending: [string, Inode][] = [["", this.#root]];
    for (const [path, node] of pending) {
      for (const [name, child] of node.entries ?? []) pending.push([`${path}/${name}`, child]);
      if (!isKind(node, "file")) continue;
      if (!copies.has(node)) copies.set(node, node.data.slice(0, node.size));
      files.set(path, copies.get(node)!);
    }
    return files;
  }
}

/** A volume in memory that starts with a copy of `files`. */
export function memoryVolume(files: FileContents): Volume {
  return new MemoryVolume(files);
}
