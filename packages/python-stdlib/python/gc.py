"""The collector's controls. The JavaScript engine reclaims memory, so they only remember their settings."""

DEBUG_STATS = 1
DEBUG_COLLECTABLE = 2
DEBUG_UNCOLLECTABLE = 4
DEBUG_SAVEALL = 32
DEBUG_LEAK = DEBUG_COLLECTABLE | DEBUG_UNCOLLECTABLE | DEBUG_SAVEALL

garbage = []
callbacks = []
_enabled = True
_debug = 0
_threshold = (700, 10, 10)


def enable():
    global _enabled
    _enabled = True


def disable():
    global _enabled
    _enabled = False


def isenabled():
    return _enabled


def collect(generation=2):
    if not 0 <= generation <= 2:
        raise ValueError("invalid generation")
    return 0


def get_debug():
    return _debug


def set_debug(flags, /):
    global _debug
    _debug = flags


def get_threshold():
    return _threshold


def set_threshold(*thresholds):
    global _threshold
    _threshold = thresholds + _threshold[len(thresholds):]


def get_count():
    return 0, 0, 0


def freeze():
    pass


def unfreeze():
    pass


def get_freeze_count():
    return 0
