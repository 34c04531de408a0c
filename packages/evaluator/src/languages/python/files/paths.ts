// From a guest's path to a place on the volume.
//
// A path is walked one name at a time, and symbolic links are expanded here and never by the volume. So `..`, an
// absolute path and a link's target all have their meaning within the volume, and none can name a place outside it.

import { currentRealm, type FileInfo, spend, strings, type Value, type Volume } from "../../../index.js";
import { locate, mounted } from "../importer/files.js";
import {
  Bytes,
  bytesType,
  callSpecial,
  isInstance,
  perSandbox,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { toBytes } from "../types/text/binary.js";
import { decode, encode } from "../types/text/codecs.js";
import { refuse, unavailable } from "./errors.js";
import { libraryVolume } from "./library-volume.js";
import { isKind, MAY } from "./modes.js";

/** The length of the longest path. */
export const MAX_PATH = 4095;
const MAX_NAME = 255;
const MAX_LINKS = 40;
/** What it costs to look a name up on a host's disk, which is far slower than memory. */
const LENT_STEPS = 60;

/** The working directory, and the permissions that new files lack. */
export const processState: () => { directory: string; umask: number } = perSandbox(() => ({
  directory: "/",
  umask: 0o022,
}));

function absolute(path: string): string {
  return path.startsWith("/") ? path : `${processState().directory}/${path}`;
}

/** The volume that a guest's path is on. `caller` is the function to blame if there is none. */
export function volumeFor(caller: string, path: string): Volume {
  const whole = absolute(path);
  const isUnder = (root: string): boolean => root !== "/" && whole.includes(root);
  if ([...mounted().keys()].some(isUnder) && locate(whole) !== undefined) return libraryVolume();
  return currentRealm().volume ?? unavailable(caller, "have no files");
}

/** Charges for `count` requests to a volume. */
export function chargeVolume(volume: Volume, count: number = 1): void {
  spend(count * (volume.lent ? LENT_STEPS : 2));
}

/** Where a path leads. */
export interface Place {
  /** The path on the volume. */
  readonly path: string;
  /** What is there, if anything. */
  readonly info: FileInfo | undefined;
}

/** The directory that holds a path of the volume. */
function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

/** Walks a path. Only its last name may be missing, and `follow` says whether a link there is followed. */
export function resolve(volume: Volume, given: string, follow: boolean): Place {
  if (given === "") refuse("ENOENT");
  if (given.length > MAX_PATH) refuse("ENAMETOOLONG");
  const look = (path: string): FileInfo | undefined => {
    chargeVolume(volume, 1 + path.length / 16);
    return volume.stat(path);
  };
  const pending = absolute(given).split("/").reverse();
  spend(pending.length / 4);
  let path = "/";
  let info = look(path);
  let links = 0;
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (info === undefined && name !== "") refuse("ENOENT");
    if (info !== undefined && !isKind(info, "directory")) refuse("ENOTDIR");
    if (name === "" || name === ".") continue;
    if (!(info!.mode & MAY.enter)) refuse("EACCES");
    if (name === ".." && path === "/" && volume.lent) refuse("ENOENT");
    const parent = path;
    path = name === ".." ? parentOf(path) : `${path === "/" ? "" : path}/${name}`;
    if (name.length > MAX_NAME || path.length > MAX_PATH) refuse("ENAMETOOLONG");
    info = look(path);
    if (!isKind(info, "link") || (pending.length === 0 && !follow)) continue;
    if (++links > MAX_LINKS) refuse("ELOOP");
    const target = volume.readLink(path);
    spend(target.length / 4);
    pending.push(...target.split("/").reverse());
    path = target.startsWith("/") ? "/" : parent;
    info = look(path);
  }
  return { path, info };
}

/** Walks a path that must lead to something. */
export function existing(volume: Volume, given: string, follow: boolean = true): Place & { readonly info: FileInfo } {
  const { path, info } = resolve(volume, given, follow);
  return { path, info: info ?? refuse("ENOENT") };
}

/** Refuses unless the entry has this permission. */
export function checkAccess(volume: Volume, info: FileInfo, permission: number): void {
  if ((info.mode & permission) !== permission || (permission & MAY.write && volume.readOnly)) refuse("EACCES");
}

/** Refuses unless a name may be added or removed at `path`. */
export function checkChange(volume: Volume, path: string): void {
  if (path === "/") refuse("EBUSY");
  chargeVolume(volume, 6);
  checkAccess(volume, volume.stat(parentOf(path))!, MAY.write);
}

function isPath(value: Value): boolean {
  return typeof unwrap(value) === "string" || isInstance(value, bytesType);
}

/** `os.fspath`. `complaint` starts the message for a value that is no path. */
export function fspath(value: Value, complaint: string = "expected str, bytes or os.PathLike object"): Value {
  if (isPath(value)) return value;
  const path = callSpecial(value, "__fspath__");
  if (path === undefined) typeError(`${complaint}, not ${typeName(value)}`);
  if (isPath(path)) return path;
  typeError(`expected ${typeName(value)}.__fspath__() to return str or bytes, not ${typeName(path)}`);
}

/** The text of what `fspath` gave. */
export function pathText(path: Value): string {
  const inner = unwrap(path);
  const text = typeof inner === "string" ? inner : decode("fsdecode", toBytes(path).data, "utf-8", "surrogateescape");
  if (strings.read(text).includes("\0")) valueError("embedded null byte");
  // Encoding raises for the surrogates that stand for no byte.
  if (/[\ud800-\udc7f\udd00-\udfff]/u.test(text)) encode("fsencode", text, "utf-8", "surrogateescape");
  return text;
}

/** `text` as `bytes` if `model` is, since functions answer in the kind of path that they were given. */
export function pathLike(model: Value, text: string): Value {
  return unwrap(model) instanceof Bytes ? new Bytes(encode("fsencode", text, "utf-8", "surrogateescape")) : text;
}
