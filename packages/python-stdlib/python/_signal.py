"""A stand-in for the primitives under `signal`. It has Linux's numbers, and no signal is ever sent or received."""

from _unavailable import refusals as _refusals

_NAMES = """HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP TTIN TTOU
URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS""".split()

SIG_DFL, SIG_IGN = 0, 1
ITIMER_REAL, ITIMER_VIRTUAL, ITIMER_PROF = 0, 1, 2
NSIG = len(_NAMES) + 1

globals().update({"SIG" + name: number for number, name in enumerate(_NAMES, 1)})
globals().update(_refusals("signal", "signals", "alarm getitimer pause raise_signal set_wakeup_fd setitimer signal"))


def default_int_handler(signalnum, frame, /):
    raise KeyboardInterrupt


def getsignal(signalnum, /):
    if not 0 < signalnum < NSIG:
        raise ValueError("signal number out of range")
    return SIG_DFL


def valid_signals():
    return set(range(1, NSIG))
