"""What `sys.breakpointhook` does until a program replaces it."""

import importlib
import os
import warnings


def hook(*args, **kwargs):
    setting = os.environ.get("PYTHONBREAKPOINT") or "pdb.set_trace"
    if setting == "0":
        return None
    module, dot, name = setting.rpartition(".")
    try:
        debugger = getattr(importlib.import_module(module if dot else "builtins"), name)
    except (ImportError, AttributeError, ValueError, TypeError):
        return warnings.warn(f'Ignoring unimportable $PYTHONBREAKPOINT: "{setting}"', RuntimeWarning, 2)
    return debugger(*args, **kwargs)
