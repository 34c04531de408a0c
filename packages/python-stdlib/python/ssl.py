"""A stand-in for `ssl`, with the names that other modules refer to as they load."""

from _unavailable import refusal as _refusal, refusals as _refusals

CERT_NONE, CERT_OPTIONAL, CERT_REQUIRED = 0, 1, 2
PROTOCOL_TLS = PROTOCOL_SSLv23 = 2
PROTOCOL_TLS_CLIENT, PROTOCOL_TLS_SERVER = 16, 17
HAS_SNI = HAS_ALPN = False


class SSLError(OSError):
    pass


class SSLCertVerificationError(SSLError, ValueError):
    pass


CertificateError = SSLCertVerificationError

for _name in "SSLEOFError SSLSyscallError SSLWantReadError SSLWantWriteError SSLZeroReturnError".split():
    globals()[_name] = type(_name, (SSLError,), {"__module__": "ssl"})

for _name in "MemoryBIO SSLContext SSLObject SSLSession SSLSocket".split():
    globals()[_name] = type(_name, (), {"__module__": "ssl", "__init__": _refusal("ssl." + _name, "network")})

globals().update(
    _refusals(
        "ssl",
        "network",
        "_create_default_https_context _create_stdlib_context _create_unverified_context create_default_context "
        "get_default_verify_paths get_server_certificate match_hostname wrap_socket",
    )
)
