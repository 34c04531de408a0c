// The functions of `os` that take paths.

import { chargeList, currentRealm, type FileInfo, spend, type Value, type Volume } from "../../../../index.js";
import { DEVICE } from "../../files/channels.js";
import { descriptors, NULL_DEVICE, openChannel } from "../../files/descriptors.js";
import { refuse, systemCall } from "../../files/errors.js";
import { FLAGS, isKind, KIND, MAY } from "../../files/modes.js";
import {
  chargeVolume,
  checkAccess,
  checkChange,
  existing,
  fspath,
  MAX_PATH,
  pathLike,
  pathText,
  processState,
  resolve,
  volumeFor,
} from "../../files/paths.js";
import {
  asInteger,
  attempt,
  Bytes,
  chargeText,
  costing,
  type Members,
  NotImplementedError,
  OSError,
  OverflowError,
  raise,
  Tuple,
  toFloat,
  toIndex,
  toInteger,
  truthy,
  typeError,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { statResult } from "./records.js";

type Action<Result> = (volume: Volume, text: string, path: Value) => Result;

function toPath(caller: string, value: Value, ...directories: (Value | undefined)[]): Value {
  if (directories.some((directory) => (directory ?? null) !== null))
    raise(NotImplementedError, `${caller}: dir_fd unavailable on this platform`);
  return fspath(value, `${caller}: path should be string, bytes or os.PathLike`);
}

/** Runs `action` on a guest's path, and raises its refusal as an `OSError` about that path. */
function onPath<Result>(caller: string, value: Value, directory: Value | undefined, action: Action<Result>): Result {
  const path = toPath(caller, value, directory);
  const text = pathText(path);
  return systemCall(() => action(volumeFor(caller, text), text, path), path);
}

/** Makes a function of two paths, which returns `None`. */
function onPaths(caller: string, action: (volume: Volume, from: string, to: string) => void): Members[string] {
  return (source: Value, target: Value, ...directories: Value[]): null => {
    const [from, to] = [toPath(caller, source, ...directories.slice(0, 2)), toPath(caller, target)];
    const [first, second] = [pathText(from), pathText(to)];
    const volume = volumeFor(caller, first);
    systemCall(
      () => (volume === volumeFor(caller, second) ? action(volume, first, second) : refuse("EXDEV")),
      from,
      to,
    );
    return null;
  };
}

/** `os.stat`. */
export function stat(path: Value, directory?: Value, follow: Value = true): Value {
  if (asInteger(path) !== undefined) return statResult(systemCall(() => descriptors().get(toIndex(path)).stat(), path));
  return onPath("stat", path, directory, (volume, text) =>
    statResult(text === NULL_DEVICE ? DEVICE : existing(volume, text, truthy(follow)).info),
  );
}

/** Makes an item of a listing from an entry's name, which is `bytes` if the path was, and a way to describe it. */
type Lister = (name: Value, describe: () => FileInfo | undefined) => Value;

/** The entries of a directory. */
export function listDirectory(caller: string, given: Value, item: Lister = (name) => name): Value[] {
  return onPath(caller, given ?? ".", null, (volume, text, model) => {
    const { path, info } = existing(volume, text);
    if (!isKind(info, "directory")) refuse("ENOTDIR");
    checkAccess(volume, info, MAY.read);
    chargeVolume(volume, 4);
    const names = volume.list(path);
    chargeList(names.length);
    spend(names.length * (volume.lent ? 8 : 1));
    const describe = (name: string): FileInfo | undefined => {
      chargeVolume(volume, 1 + path.length / 16);
      return volume.stat(`${path === "/" ? "" : path}/${name}`);
    };
    return names.map((name) => item(pathLike(model, name), () => describe(name)));
  });
}

/** The place for a new entry. */
function vacant(volume: Volume, text: string): string {
  const { path, info } = resolve(volume, text, false);
  if (info !== undefined) refuse("EEXIST");
  checkChange(volume, path);
  return path;
}

function remover(caller: string, isDirectory: boolean): Members[string] {
  return (given: Value, directory?: Value) =>
    onPath(caller, given, directory, (volume, text) => {
      const { path, info } = existing(volume, text.replace(/(?<=[^/])\/$/, isDirectory ? "" : "/"), false);
      if (isKind(info, "directory") !== isDirectory) refuse(isDirectory ? "ENOTDIR" : "EISDIR");
      if (/(^|\/)\.$/.test(text)) refuse("EINVAL");
      checkChange(volume, path);
      volume.remove(path);
      return null;
    });
}

function rename(volume: Volume, from: string, to: string): void {
  const [source, target] = [existing(volume, from, false), resolve(volume, to, false)];
  checkChange(volume, source.path);
  checkChange(volume, target.path);
  if (source.info.id === target.info?.id) return;
  if (target.path.startsWith(`${source.path}/`)) refuse("EINVAL");
  const isDirectory = isKind(source.info, "directory");
  if (target.info === undefined ? !isDirectory && to.endsWith("/") : isDirectory !== isKind(target.info, "directory"))
    refuse(isKind(target.info, "directory") ? "EISDIR" : "ENOTDIR");
  volume.rename(source.path, target.path);
  const state = processState();
  if (`${state.directory}/`.startsWith(`${source.path}/`))
    state.directory = target.path + state.directory.slice(source.path.length);
}

function change(volume: Volume, text: string, follow: Value = true): string {
  const { path } = existing(volume, text, truthy(follow));
  chargeVolume(volume, 4);
  return volume.readOnly ? refuse("EACCES") : path;
}

function setTimes(given: Value, times: Value = null, ns?: Value, directory?: Value, follow?: Value): null {
  if (times !== null && ns !== undefined) valueError("utime: you may specify either 'times' or 'ns' but not both");
  const pair = unwrap(ns === undefined ? times : ns);
  if ((pair !== null || ns !== undefined) && !(pair instanceof Tuple && pair.items.length === 2))
    typeError(
      ns === undefined
        ? "utime: 'times' must be either a tuple of two ints or None"
        : "utime: 'ns' must be a tuple of two ints",
    );
  const toMs = (time: Value): number => (ns === undefined ? toFloat(time) * 1000 : Number(toInteger(time)) / 1e6);
  const now = currentRealm().now();
  const [accessed, modified] = pair instanceof Tuple ? pair.items.map(toMs) : [now, now];
  if (!(Math.abs(accessed!) + Math.abs(modified!) < 8e15))
    raise(OverflowError, "timestamp out of range for platform time_t");
  return onPath("utime", given, directory, (volume, text) => {
    volume.setTimes(change(volume, text, follow), accessed!, modified!);
    return null;
  });
}

function workingDirectory(): string {
  chargeText(processState().directory.length);
  return processState().directory;
}

/** The functions of `posix` that work on the entries of directories. */
export function entryFunctions(): Members {
  return {
    "fspath(path)": (path: Value) => fspath(path),
    "stat(path, *, dir_fd=, follow_symlinks=)": stat,
    "lstat(path, *, dir_fd=)": (path: Value, directory?: Value) => stat(path, directory, false),
    "listdir(path=)": (path: Value = null) => listDirectory("listdir", path),
    "getcwd()": workingDirectory,
    "getcwdb()": () => pathLike(new Bytes(new Uint8Array(0)), workingDirectory()),
    "chdir(path)": (given: Value) =>
      onPath("chdir", given, null, (volume, text) => {
        const { path, info } = existing(volume, text);
        processState().directory = isKind(info, "directory") ? path : refuse("ENOTDIR");
        return null;
      }),
    "access(path, mode, *, dir_fd=, effective_ids=, follow_symlinks=)": costing(
      4,
      (given: Value, mode: Value, directory?: Value, _effective?: Value, follow: Value = true) =>
        attempt(OSError, () =>
          onPath("access", given, directory, (volume, text) => {
            checkAccess(volume, existing(volume, text, truthy(follow)).info, (toIndex(mode) & 7) * MAY.enter);
            return true;
          }),
        ) ?? false,
    ),
    "open(path, flags, mode=, *, dir_fd=)": (given: Value, flags: Value, mode: Value = 0o777, directory?: Value) => {
      const path = toPath("open", given, directory);
      return systemCall(() => descriptors().add(openChannel(pathText(path), toIndex(flags), toIndex(mode))), path);
    },
    "truncate(path, length)": (given: Value, length: Value) =>
      onPath("truncate", given, null, (_, text) => {
        const channel = openChannel(text, FLAGS.O_WRONLY, 0);
        try {
          channel.resize(toIndex(length));
        } finally {
          channel.close();
        }
        return null;
      }),
    "mkdir(path, mode=, *, dir_fd=)": (given: Value, mode: Value = 0o777, directory?: Value) =>
      onPath("mkdir", given, directory, (volume, text) => {
        const permissions = toIndex(mode) & 0o777 & ~processState().umask;
        volume.create(vacant(volume, text), KIND.directory | permissions);
        return null;
      }),
    "rmdir(path, *, dir_fd=)": remover("rmdir", true),
    "remove(path, *, dir_fd=)": remover("remove", false),
    "unlink(path, *, dir_fd=)": remover("unlink", false),
    "rename(src, dst, *, src_dir_fd=, dst_dir_fd=)": onPaths("rename", rename),
    "replace(src, dst, *, src_dir_fd=, dst_dir_fd=)": onPaths("replace", rename),
    "link(src, dst, *, src_dir_fd=, dst_dir_fd=, follow_symlinks=)": onPaths("link", (volume, from, to) => {
      const { path, info } = existing(volume, from, false);
      volume.link(isKind(info, "directory") ? refuse("EPERM") : path, vacant(volume, to), false);
    }),
    "symlink(src, dst, target_is_directory=, *, dir_fd=)": (source: Value, target: Value, _?: Value, at?: Value) => {
      const [from, to] = [toPath("symlink", source, at), toPath("symlink", target)];
      const make = (volume: Volume, text: string): void => {
        if (text === "" || text.length > MAX_PATH) refuse(text === "" ? "ENOENT" : "ENAMETOOLONG");
        spend(text.length / 4);
        volume.link(text, vacant(volume, pathText(to)), true);
      };
      systemCall(() => make(volumeFor("symlink", pathText(to)), pathText(from)), from, to);
      return null;
    },
    "readlink(path, *, dir_fd=)": (given: Value, directory?: Value) =>
      onPath("readlink", given, directory, (volume, text, model) => {
        const { path, info } = existing(volume, text, false);
        return isKind(info, "link") ? pathLike(model, volume.readLink(path)) : refuse("EINVAL");
      }),
    "chmod(path, mode, *, dir_fd=, follow_symlinks=)": (given: Value, mode: Value, directory?: Value, follow?: Value) =>
      onPath("chmod", given, directory, (volume, text) => {
        volume.setMode(change(volume, text, follow), toIndex(mode) & 0o7777);
        return null;
      }),
    "utime(path, times=, *, ns=, dir_fd=, follow_symlinks=)": setTimes,
    "umask(mask, /)": (mask: Value) => {
      const { umask } = processState();
      processState().umask = toIndex(mask) & 0o777;
      return umask;
    },
  };
}
