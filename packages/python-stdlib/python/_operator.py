"""The name under which CPython has `operator` in C."""

from operator import *

from _hashlib import compare_digest as _compare_digest
