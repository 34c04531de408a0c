"""Zip archives cannot be imported from. Packages such as Jinja import this module only to recognise its loader."""


class ZipImportError(ImportError):
    pass


class zipimporter:
    def __init__(self, path):
        raise ZipImportError("modules cannot be imported from a zip archive", path=path)
