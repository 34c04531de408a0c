"""The user database. It has one user, who is the same in every sandbox and whose home is the root."""

from collections import namedtuple
from operator import index
from posix import getgid, getuid

struct_passwd = namedtuple("struct_passwd", "pw_name pw_passwd pw_uid pw_gid pw_gecos pw_dir pw_shell")

_GUEST = struct_passwd("guest", "x", getuid(), getgid(), "", "/", "")


def getpwuid(uid, /):
    if index(uid) != _GUEST.pw_uid:
        raise KeyError(f"getpwuid(): uid not found: {uid}")
    return _GUEST


def getpwnam(name, /):
    if name != _GUEST.pw_name:
        raise KeyError(f"getpwnam(): name not found: {name!r}")
    return _GUEST


def getpwall():
    return [_GUEST]
