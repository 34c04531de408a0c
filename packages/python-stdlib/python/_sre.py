"""The limits that CPython's `re._parser` needs. Packages use that parser to inspect patterns, and `re` does not."""

MAXREPEAT = 2**32 - 1
MAXGROUPS = 2**30 - 1
