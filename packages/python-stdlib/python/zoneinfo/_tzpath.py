"""Where zones come from: the folders of TZPATH, of which a sandbox starts with none, and then the packaged database."""

import io
import os

import _tzdata

from . import _common


class InvalidTZPathWarning(RuntimeWarning):
    """PYTHONTZPATH holds a relative path."""


def reset_tzpath(to=None):
    """Sets the folders to search, by default to those in the environment's PYTHONTZPATH."""
    global TZPATH
    if isinstance(to, (str, bytes)):
        raise TypeError(f"tzpaths must be a list or tuple, not {type(to)}: {to!r}")
    folders = tuple(filter(None, os.environ.get("PYTHONTZPATH", "").split(os.pathsep)) if to is None else to)
    relative = [folder for folder in folders if not os.path.isabs(folder)]
    if relative:
        message = f"time zone paths must be absolute, unlike {relative}"
        if to is not None:
            raise ValueError(message)
        import warnings

        warnings.warn(message, InvalidTZPathWarning)
    TZPATH = tuple(folder for folder in folders if folder not in relative)


def find_tzfile(key):
    """The path of a zone's file in TZPATH, or None."""
    if os.path.isabs(key):
        raise ValueError(f"ZoneInfo keys may not be absolute paths, got: {key}")
    if {"", ".", ".."}.intersection(os.fspath(key).split("/")):
        raise ValueError(f"ZoneInfo keys must be normalized relative paths, got: {key}")
    return next(filter(os.path.isfile, [os.path.join(folder, key) for folder in TZPATH]), None)


def _is_zone_file(path):
    try:
        with open(path, "rb") as file:
            return file.read(4) == b"TZif"
    except OSError:
        return False


def available_timezones():
    """The set of every zone's key."""
    keys = set(_tzdata.keys)
    for root in TZPATH:
        for folder, _, names in os.walk(root):
            paths = [os.path.join(folder, name) for name in names]
            keys.update(os.path.relpath(path, root) for path in paths if _is_zone_file(path))
    return {key for key in keys if key != "posixrules" and not key.startswith(("posix/", "right/"))}


def _load_packaged(key):
    data = _tzdata.load(key)
    if data is None:
        raise _common.ZoneInfoNotFoundError(f"No time zone found with key {key}")
    return io.BytesIO(data)


# `ZoneInfo` calls this for a key that is not in TZPATH. CPython's version looks for PyPI's `tzdata`.
_common.load_tzdata = _load_packaged
reset_tzpath()
