"""A stand-in for the primitives under `socket`. It has Linux's constants, and reaches no network."""

from _unavailable import refusal as _refusal, refusals as _refusals

AF_UNSPEC, AF_UNIX, AF_INET, AF_INET6 = 0, 1, 2, 10
SOCK_STREAM, SOCK_DGRAM, SOCK_RAW, SOCK_SEQPACKET = 1, 2, 3, 5
IPPROTO_IP, IPPROTO_ICMP, IPPROTO_TCP, IPPROTO_UDP, IPPROTO_IPV6 = 0, 1, 6, 17, 41
SOL_SOCKET, SOL_TCP, SOMAXCONN = 1, 6, 4096
SO_REUSEADDR, SO_TYPE, SO_ERROR, SO_BROADCAST, SO_SNDBUF, SO_RCVBUF, SO_KEEPALIVE, SO_LINGER = 2, 3, 4, 6, 7, 8, 9, 13
TCP_NODELAY, IPV6_V6ONLY, INADDR_ANY = 1, 26, 0
SHUT_RD, SHUT_WR, SHUT_RDWR = 0, 1, 2
MSG_OOB, MSG_PEEK, MSG_DONTWAIT, MSG_WAITALL = 1, 2, 64, 256
AI_PASSIVE, AI_CANONNAME, AI_NUMERICHOST, AI_ADDRCONFIG, AI_NUMERICSERV = 1, 2, 4, 32, 1024
NI_NUMERICHOST, NI_NUMERICSERV = 1, 2
EAI_NONAME, EAI_AGAIN = -2, -3
has_ipv6 = False

error = OSError
timeout = TimeoutError


class herror(OSError):
    __module__ = "socket"


class gaierror(OSError):
    __module__ = "socket"


class socket:
    __slots__ = ()
    __init__ = _refusal("socket.socket", "network")


SocketType = socket

globals().update(
    _refusals(
        "socket",
        "network",
        "close dup getaddrinfo gethostbyaddr gethostbyname gethostbyname_ex gethostname getnameinfo getprotobyname "
        "getservbyname getservbyport htonl htons if_nameindex inet_aton inet_ntoa inet_ntop inet_pton ntohl ntohs "
        "setdefaulttimeout socketpair",
    )
)


def getdefaulttimeout():
    return None
