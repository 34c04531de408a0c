"""A stand-in for `select`: the sandbox has no sockets or pipes to wait for."""

from _unavailable import refusal as _refusal

error = OSError
PIPE_BUF = 4096
POLLIN, POLLPRI, POLLOUT, POLLERR, POLLHUP, POLLNVAL = 1, 2, 4, 8, 16, 32

select = _refusal("select.select", "sockets or pipes")
poll = _refusal("select.poll", "sockets or pipes")
