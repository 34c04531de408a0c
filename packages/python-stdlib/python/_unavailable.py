"""What the stand-ins for sockets, signals and processes share: they can be imported, and refuse to be used."""

_EPERM = 1


def refusal(name, subject):
    """A function called `name`, which raises `PermissionError` because the sandbox has no `subject`."""

    def refuse(*args, **kwargs):
        raise PermissionError(_EPERM, f"{name}() is not available: the sandbox has no {subject}")

    refuse.__name__ = refuse.__qualname__ = name.rpartition(".")[2]
    return refuse


def refusals(module, subject, names):
    """Such a function for each of the space-separated `names`, by name."""
    return {name: refusal(f"{module}.{name}", subject) for name in names.split()}
