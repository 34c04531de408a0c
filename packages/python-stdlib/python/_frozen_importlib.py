"""The core of `importlib`, over the evaluator's own importer."""

import sys
from _imp import ModuleSpec, PathFinder, _load, module_from_spec
from _imp import _find_spec as _ask_finders

__import__ = __import__


def _find_spec(name, path, target=None):
    return _ask_finders(name, path)


def _resolve_name(name, package, level):
    parts = package.rsplit(".", level - 1)
    if len(parts) < level:
        raise ImportError("attempted relative import beyond top-level package")
    return f"{parts[0]}.{name}" if name else parts[0]


def _gcd_import(name, package=None, level=0):
    if level > 0:
        name = _resolve_name(name, package, level)
    __import__(name)
    return sys.modules[name]


def _exec(spec, module):
    """Run a module's code again, in the module that it filled before."""
    module.__loader__ = spec.loader
    if spec.has_location:
        module.__file__ = spec.origin
    if spec.loader is not None:
        spec.loader.exec_module(module)
    return sys.modules[spec.name]


def _load_module_shim(loader, fullname):
    spec = spec_from_loader(fullname, loader)
    return _exec(spec, sys.modules[fullname]) if fullname in sys.modules else _load(spec)


def spec_from_loader(name, loader, *, origin=None, is_package=None):
    """Make the spec of a module from what its loader can tell."""
    if origin is None and hasattr(loader, "get_filename"):
        from _frozen_importlib_external import spec_from_file_location

        if is_package is None:
            return spec_from_file_location(name, loader=loader)
        return spec_from_file_location(name, loader=loader, submodule_search_locations=[] if is_package else None)
    if is_package is None and hasattr(loader, "is_package"):
        try:
            is_package = loader.is_package(name)
        except ImportError:
            pass
    return ModuleSpec(name, loader, origin=origin, is_package=is_package)


class BuiltinImporter:
    """Finds the modules that have no file."""

    @staticmethod
    def find_spec(fullname, path=None, target=None):
        return PathFinder.find_spec(fullname, []) if fullname in sys.builtin_module_names else None


class FrozenImporter:
    """Finds nothing, since no module is kept as bytecode."""

    @staticmethod
    def find_spec(fullname, path=None, target=None):
        return None
