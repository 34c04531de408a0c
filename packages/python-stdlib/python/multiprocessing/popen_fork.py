"""A stand-in for the launcher of processes, which `multiprocessing`'s other launchers derive from."""

from _unavailable import refusal


class Popen:
    __init__ = refusal("multiprocessing.Process.start", "processes")
