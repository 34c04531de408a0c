// `posix`, on which CPython's `os` is built. Every answer about the user, the process or the machine is a constant.

import { currentRealm, finish, numbers, type Task, type Value } from "../../../../index.js";
import { type Channel, PipeChannel } from "../../files/channels.js";
import { InputChannel } from "../../files/console.js";
import { descriptors } from "../../files/descriptors.js";
import { errnos, raiseErrno, refuse, systemCall, unavailable } from "../../files/errors.js";
import { FLAGS } from "../../files/modes.js";
import { fspath, pathText } from "../../files/paths.js";
import {
  asInteger,
  Bytes,
  call1,
  callMethod,
  Dict,
  type Members,
  namespace,
  OSError,
  raise,
  SystemExit,
  Tuple,
  toIndex,
  truthy,
  valueError,
} from "../../kernel/index.js";
import { toBytes } from "../../types/text/binary.js";
import { urandom } from "../random/entropy.js";
import { entryFunctions } from "./entries.js";
import { OWNER, statResult, statType, terminalSizeType, timesType, unameType } from "./records.js";
import { dirEntryType, scandir } from "./scandir.js";

const PROCESS_FUNCTIONS = "system fork execv execve kill killpg wait waitpid abort getlogin";

/** Makes a function whose first argument is a descriptor. */
function onChannel(action: (channel: Channel, ...rest: Value[]) => unknown, purpose?: "read" | "write") {
  return (descriptor: Value, ...rest: Value[]): Value =>
    (systemCall(() => action(descriptors().get(toIndex(descriptor), purpose), ...rest)) ?? null) as Value;
}

function* read(descriptor: Value, size: Value): Task {
  const channel = descriptors().find(toIndex(descriptor));
  if (channel instanceof InputChannel) yield* channel.fetch(1);
  const take = (from: Channel): Bytes => new Bytes(toIndex(size) < 0 ? refuse("EINVAL") : from.read(toIndex(size)));
  return onChannel(take, "read")(descriptor);
}

function descriptorFunctions(): Members {
  return {
    "close(fd)": (descriptor: Value) => systemCall(() => descriptors().close(toIndex(descriptor))) ?? null,
    "dup(fd, /)": onChannel((channel) => descriptors().add(channel)),
    "dup2(fd, fd2, inheritable=)": onChannel((channel, other) =>
      toIndex(other) < 0 ? refuse("EBADF") : descriptors().add(channel, toIndex(other)),
    ),
    "read(fd, length, /)": { run: (descriptor: Value, size: Value) => finish(read(descriptor, size)), task: read },
    "write(fd, data, /)": onChannel((channel, value) => {
      const { data } = toBytes(value);
      channel.write(data);
      return data.length;
    }, "write"),
    "lseek(fd, position, how, /)": onChannel((channel, offset, how) => channel.seek(toIndex(offset), toIndex(how))),
    "ftruncate(fd, length, /)": onChannel((channel, length) => channel.resize(toIndex(length)), "write"),
    "fstat(fd)": onChannel((channel) => statResult(channel.stat())),
    "fsync(fd)": (file: Value) =>
      onChannel(() => null)(asInteger(file) === undefined ? callMethod(file, "fileno") : file),
    "get_inheritable(fd, /)": onChannel(() => false),
    "set_inheritable(fd, inheritable, /)": onChannel(() => null),
    "closerange(fd_low, fd_high, /)": (low: Value, high: Value) =>
      descriptors().closeRange(toIndex(low), toIndex(high)) ?? null,
    "pipe()": () => new Tuple(PipeChannel.pair().map((end) => descriptors().add(end))),
    "get_blocking(fd, /)": onChannel(({ flags }) => !(flags & FLAGS.O_NONBLOCK)),
    "set_blocking(fd, blocking, /)": onChannel((channel, blocking) => {
      channel.flags = truthy(blocking) ? channel.flags & ~FLAGS.O_NONBLOCK : channel.flags | FLAGS.O_NONBLOCK;
    }),
    "isatty(fd, /)": () => false,
    "device_encoding(fd)": () => null,
    "get_terminal_size(fd=, /)": () => raiseErrno("ENOTTY"),
  };
}

/** `os.environ` keeps the variables itself, and there is no process to pass them to, so they are only checked. */
function checkVariable(name: Value, value?: Value): null {
  const text = pathText(fspath(name));
  if (value !== undefined) pathText(fspath(value));
  if (value !== undefined && text.includes("=")) valueError("illegal environment variable name");
  return text === "" || text.includes("=") ? raiseErrno("EINVAL") : null;
}

function processFunctions(): Members {
  const started = currentRealm().now();
  const constants = {
    getpid: 1,
    getppid: 0,
    getuid: OWNER,
    geteuid: OWNER,
    getgid: OWNER,
    getegid: OWNER,
    cpu_count: 1,
  };
  const refused = (name: string) => (): never => unavailable(`os.${name}`, "have no access to processes or users");
  return {
    ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [`${name}()`, () => value])),
    ...Object.fromEntries(PROCESS_FUNCTIONS.split(" ").map((name) => [`${name}(*args, **kwargs)`, refused(name)])),
    "register_at_fork(*, before=, after_in_child=, after_in_parent=)": () => null,
    "_exit(status)": (status: Value) => raise(SystemExit, toIndex(status)),
    "putenv(name, value, /)": checkVariable,
    "unsetenv(name, /)": checkVariable,
    "uname()": () => call1(unameType, ["Patois", "sandbox", "1", "1", "unknown"]),
    "times()": () => {
      const elapsed = (currentRealm().now() - started) / 1000;
      return call1(timesType, [elapsed, 0, 0, 0, elapsed].map(numbers.float));
    },
  };
}

/** The module `posix`. */
export function posixModule(): Map<string, Value> {
  return namespace({
    ...FLAGS,
    ...{ F_OK: 0, X_OK: 1, W_OK: 2, R_OK: 4, WNOHANG: 1, EX_OK: 0, EX_USAGE: 64, EX_DATAERR: 65, EX_SOFTWARE: 70 },
    ...entryFunctions(),
    ...descriptorFunctions(),
    ...processFunctions(),
    "scandir(path=)": scandir,
    "urandom(size, /)": urandom,
    "strerror(code, /)": (code: Value) =>
      errnos().find(({ number }) => number === code)?.message ?? `Unknown error ${toIndex(code)}`,
    environ: new Dict(),
    error: OSError,
    _have_functions: ["HAVE_LSTAT", "HAVE_LUTIMES"],
    DirEntry: dirEntryType,
    stat_result: statType,
    terminal_size: terminalSizeType,
    times_result: timesType,
    uname_result: unameType,
  });
}
