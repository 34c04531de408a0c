"""The part of `importlib` that deals with files. Only source is imported: there is no bytecode and there is no C."""

import sys
import _frozen_importlib as _bootstrap
from _imp import ModuleSpec, PathFinder, _list_folder, _read_file, decode_source

SOURCE_SUFFIXES = [".py"]
BYTECODE_SUFFIXES = DEBUG_BYTECODE_SUFFIXES = OPTIMIZED_BYTECODE_SUFFIXES = [".pyc"]
EXTENSION_SUFFIXES = []
MAGIC_NUMBER = b"\xa7\r\r\n"
_RAW_MAGIC_NUMBER = int.from_bytes(MAGIC_NUMBER, "little")
_UNSET = object()


def _pack_uint32(number):
    return (int(number) % 2**32).to_bytes(4, "little")


def _unpack_uint32(data):
    return int.from_bytes(data, "little")


def _fspath(path):
    return path.__fspath__() if hasattr(path, "__fspath__") else path


def cache_from_source(path, debug_override=None, *, optimization=None):
    raise NotImplementedError("sys.implementation.cache_tag is None")


def source_from_cache(path):
    raise NotImplementedError("sys.implementation.cache_tag is None")


def _find_module_shim(finder, fullname):
    return finder.find_loader(fullname)[0]


def spec_from_file_location(name, location=None, *, loader=None, submodule_search_locations=_UNSET):
    """Make the spec of the module in a file."""
    if location is None:
        try:
            location = loader.get_filename(name)
        except (AttributeError, ImportError):
            location = "<unknown>"
    location = _fspath(location)
    if loader is None:
        if not location.endswith(".py"):
            return None
        loader = SourceFileLoader(name, location)
    spec = ModuleSpec(name, loader, origin=location)
    spec.has_location = True
    folders = submodule_search_locations
    if folders is _UNSET:
        try:
            folders = [] if loader.is_package(name) else None
        except (AttributeError, ImportError):
            folders = None
    spec.submodule_search_locations = [location.rpartition("/")[0]] if folders == [] else folders
    return spec


class _LoaderBasics:
    def is_package(self, fullname):
        stem = self.get_filename(fullname).rpartition("/")[2].rpartition(".")[0]
        return stem == "__init__" and fullname.rpartition(".")[2] != "__init__"

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        code = self.get_code(module.__name__)
        if code is None:
            raise ImportError(f"cannot load module {module.__name__!r} when get_code() returns None")
        exec(code, module.__dict__)

    def load_module(self, fullname=None):
        return _bootstrap._load_module_shim(self, fullname or self.name)


class SourceLoader(_LoaderBasics):
    def get_source(self, fullname):
        try:
            return decode_source(self.get_data(self.get_filename(fullname)))
        except OSError as error:
            raise ImportError("source not available through get_data()", name=fullname) from error

    def source_to_code(self, data, path, *, _optimize=-1):
        return compile(data if isinstance(data, str) else decode_source(data), path, "exec")

    def get_code(self, fullname):
        path = self.get_filename(fullname)
        return self.source_to_code(self.get_data(path), path)


class FileLoader:
    def __init__(self, fullname, path):
        self.name = fullname
        self.path = path

    def __eq__(self, other):
        return type(self) is type(other) and vars(self) == vars(other)

    def __hash__(self):
        return hash((self.name, self.path))

    def get_filename(self, name=None):
        return self.path

    def get_data(self, path):
        return _read_file(_fspath(path))

    def get_resource_reader(self, name):
        return _resource_reader(self, None)


class SourceFileLoader(FileLoader, SourceLoader):
    """Loads a module from a file of source."""


class _RefusingLoader(FileLoader, _LoaderBasics):
    def get_code(self, fullname):
        raise ImportError(f"cannot load {self.path!r}: only Python source can be imported", name=fullname)


class SourcelessFileLoader(_RefusingLoader):
    """Would load bytecode."""


class ExtensionFileLoader(_RefusingLoader):
    """Would load a module written in C."""


class NamespaceLoader:
    """Loads a package that has folders and no code."""

    def __init__(self, name, path, path_finder=None):
        self._path = path

    def is_package(self, fullname):
        return True

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        pass


class WindowsRegistryFinder(_bootstrap.FrozenImporter):
    """Finds nothing, since there is no registry."""


class FileFinder:
    """Finds the modules in one folder."""

    def __init__(self, path, *loader_details):
        self.path = path or "."
        self._loaders = [(suffix, loader) for loader, suffixes in loader_details for suffix in suffixes]

    def __repr__(self):
        return f"FileFinder({self.path!r})"

    def invalidate_caches(self):
        pass

    def find_spec(self, fullname, target=None):
        last = fullname.rpartition(".")[2]
        for folder, stem in (f"{self.path}/{last}", "__init__"), (self.path, last):
            for suffix, loader in self._loaders:
                if stem + suffix in (_list_folder(folder) or ()):
                    path = f"{folder}/{stem}{suffix}"
                    return spec_from_file_location(fullname, path, loader=loader(fullname, path))
        return None

    @classmethod
    def path_hook(cls, *loader_details):
        def hook(path):
            if _list_folder(path) is None:
                raise ImportError("only directories are supported", path=path)
            return cls(path, *loader_details)

        return hook


# The evaluator's finder and loader call the three functions below.


def _resource_reader(loader, folders):
    from importlib.readers import FileReader, MultiplexedPath

    if loader.path is not None:
        return FileReader(loader)
    if not folders:
        return None
    reader = FileReader.__new__(FileReader)
    reader.path = MultiplexedPath(*folders)
    return reader


def _code_of(loader):
    source = loader.get_source(loader.name)
    return None if source is None else compile(source, loader.path, "exec")


def _find_distributions(*args, **kwargs):
    from importlib.metadata import MetadataPathFinder

    return MetadataPathFinder().find_distributions(*args, **kwargs)


# `pkgutil` lists a folder's modules through this hook.
sys.path_hooks.append(FileFinder.path_hook((SourceFileLoader, SOURCE_SUFFIXES)))
