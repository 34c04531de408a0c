"""What `sysconfig` reports of the build. There is no compiler and no extension module."""

build_time_vars = {"VERSION": "3.11", "ABIFLAGS": "", "CFLAGS": "", "CONFIG_ARGS": "", "Py_DEBUG": 0, "WITH_DOC_STRINGS": 0}
