"""Loads one of CPython's test files and runs its tests one by one, so that each can have limits of its own."""

import _imp
import importlib.util
import os
import random
import sys
import types
import unittest

tests = []


class Result(unittest.TestResult):
    # A suite that is not the outermost leaves its class and module fixtures for the next one to tear down.
    def __init__(self):
        super().__init__()
        self._testRunEntered = True

    def _exc_info_to_string(self, err, test):
        if verbose:
            return super()._exc_info_to_string(err, test)
        return f"{err[0].__name__}: {err[1]}"


result = Result()


def describe_platform():
    """Tells the tests what a sandbox lacks, by the switches that CPython's WebAssembly builds use."""
    # The tests' helpers import these, which the library leaves out. A test that uses one still fails.
    for missing in "py_compile", "dbm":
        sys.modules[missing] = types.ModuleType(missing)
    # No module is frozen, so there is nothing for this switch to do.
    _imp._override_frozen_modules_for_tests = lambda setting: None
    from test import support

    support.has_subprocess_support = support.has_fork_support = support.has_socket_support = False
    support.has_no_debug_ranges = lambda: False
    # Whole files ask for sockets only because CPython's event loop wakes itself through one. Ours does not.
    requires_socket = support.requires_working_socket
    support.requires_working_socket = lambda *, module=False: None if module else requires_socket()
    support.verbose = 0
    support.use_resources = []
    from test.support import import_helper, os_helper, threading_helper

    # The helper would conclude that `chmod` does not work, because there is no `chown`.
    os_helper._can_chmod = True
    threading_helper.can_start_thread = False
    import_fresh = import_helper.import_fresh_module

    def import_keeping_importer(name, fresh=(), blocked=(), **options):
        """The importer has no version in Python to fall back on, and `warnings` has none in C."""
        fresh = [each for each in fresh if each != "_warnings"]
        return import_fresh(name, fresh, [each for each in blocked if not each.startswith("_frozen_")], **options)

    import_helper.import_fresh_module = import_keeping_importer


def flatten(suite):
    for each in suite:
        if isinstance(each, unittest.TestSuite):
            yield from flatten(each)
        else:
            yield each


def suite_of(module):
    """A file's tests. Some files prepare theirs in `test_main`, which would also run them."""
    loader = unittest.defaultTestLoader
    if module.__name__ == "test.test_xml_etree":
        module.ET = module.pyET = module.import_fresh_module("xml.etree.ElementTree", blocked=["_elementtree"])
    if module.__name__ == "test.test_pep646_syntax":
        return importlib.import_module("doctest").DocTestSuite(module)
    if module.__name__ != "test.test_decimal":
        return loader.loadTestsFromModule(module)
    module.init(module.P)
    module.TEST_ALL, module.DEBUG = True, False
    for file in os.listdir(module.directory):
        check = lambda self, path=module.directory + file: self.eval_file(path)
        setattr(module.PyIBMTestCases, "test_" + file.removesuffix(".decTest"), check)
    return map(loader.loadTestsFromTestCase, module.all_tests)


def load(name):
    """Returns the names of the module's tests."""
    unittest.__path__.append(f"{sys.path[-1]}/unittest")
    describe_platform()
    if name == "test.test_pickle":
        # Our `_pickle` is the Python pickler under another name, and its tests should count only once.
        importlib.import_module("pickle")
        sys.modules["_pickle"] = None
    if name == "test.test_inspect":
        # It borrows a helper from a file of tests of bytecode caching, which needs these two in order to load.
        importlib._bootstrap_external._get_sourcefile = None
        importlib.util.cache_from_source = lambda path: path + "c"
    if name == "test.test_doctest":
        # The whole file skips itself for the sake of one test that starts a process.
        sys.modules["test.support"].has_subprocess_support = True
    if name == "test.test_queue":
        # The whole file asks for threads, but many of its tests use none.
        sys.modules["test.support.threading_helper"].requires_working_threading = lambda module: None
    if name.startswith("test.test_zoneinfo"):
        # Its sample zones are compressed with xz, which the library lacks, so the host unpacks them.
        lzma = sys.modules["lzma"] = types.ModuleType("lzma")
        lzma.decompress = lambda data: bytes.fromhex(unxz(data.hex()))
    module = importlib.import_module(name)
    tests.extend(flatten(suite_of(module)))
    # These files run each test on a module in C and on its twin in Python. Here both are the same, and count once.
    for twin in "warnings", "zoneinfo":
        in_c = getattr(module, "c_" + twin, None)
        for test in tests if in_c else ():
            if getattr(test, "module", None) is in_c:
                unittest.skip(f"requires the C _{twin} module")(type(test))
    return [test.id().removeprefix(name + ".") for test in tests]


# What became of the last class or module fixture that did not set up. It stands for each test that depends on it.
fixture_outcome = None


def run(index):
    """Returns what became of one test, and why."""
    global fixture_outcome
    problems = result.errors, result.failures
    for found in *problems, result.skipped, result.unexpectedSuccesses:
        found.clear()
    random.seed(0)
    before = result.testsRun
    unittest.TestSuite([tests[index]]).run(result)
    outcome = None
    if result.errors or result.failures:
        outcome = "failed", (result.errors + result.failures)[0][1]
    elif result.unexpectedSuccesses:
        outcome = "failed", "it passes, and CPython expects it to fail"
    elif result.skipped:
        outcome = "skipped", result.skipped[0][1]
    if result.testsRun > before:
        return outcome or ("passed", "")
    fixture_outcome = outcome or fixture_outcome or ("failed", "it did not run")
    return fixture_outcome
