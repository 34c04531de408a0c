import type { Value } from "../../../../index.js";
import { errnos } from "../../files/errors.js";
import { Dict } from "../../kernel/index.js";

/** The rows for `addErrnos`: numbers that no file operation gives, and that have no class of their own. */
export const RARE_ERRNOS = `6 ENXIO No such device or address
7 E2BIG Argument list too long
8 ENOEXEC Exec format error
14 EFAULT Bad address
19 ENODEV No such device
25 ENOTTY Inappropriate ioctl for device
33 EDOM Numerical argument out of domain
34 ERANGE Numerical result out of range
37 ENOLCK No locks available
61 ENODATA No data available
71 EPROTO Protocol error
88 ENOTSOCK Socket operation on non-socket
90 EMSGSIZE Message too long
91 EPROTOTYPE Protocol wrong type for socket
92 ENOPROTOOPT Protocol not available
93 EPROTONOSUPPORT Protocol not supported
97 EAFNOSUPPORT Address family not supported by protocol
98 EADDRINUSE Address already in use
99 EADDRNOTAVAIL Cannot assign requested address
100 ENETDOWN Network is down
101 ENETUNREACH Network is unreachable
102 ENETRESET Network dropped connection on reset
105 ENOBUFS No buffer space available
106 EISCONN Transport endpoint is already connected
107 ENOTCONN Transport endpoint is not connected
112 EHOSTDOWN Host is down
113 EHOSTUNREACH No route to host
125 ECANCELED Operation canceled`;

/** The module `errno`. */
export function errnoModule(): Map<string, Value> {
  const rows = errnos();
  const members = new Map<string, Value>(rows.map(({ code, number }) => [code, number]));
  return members
    .set("EWOULDBLOCK", members.get("EAGAIN")!)
    .set("EOPNOTSUPP", members.get("ENOTSUP")!)
    .set("errorcode", Dict.of(rows.map(({ code, number }) => [number, code])));
}
