"""Whose a connection is. Every account on a computer can reach its loopback ports."""

import os
import socket
import struct
import sys
from contextlib import suppress

Address = tuple[str, int]

ROOT = 0
# Linux tells through sock_diag(7). A search of /proc/net/tcp can miss a socket while others come and go.
NETLINK_SOCK_DIAG, SOCK_DIAG_BY_FAMILY, NLM_F_REQUEST = 4, 20, 1
LOOPBACK_INTERFACE, ANY_STATE, NO_COOKIE = 1, -1, -1
HEADER = struct.Struct("=IHH8x")  # nlmsghdr
ANSWER = struct.Struct("=4xH74xI")  # the type of the nlmsghdr, and the uid of the inet_diag_msg


def is_anothers(client: Address, server: Address) -> bool:
    """False where the system does not tell. Root can read the files anyway, and relays connections under WSL."""
    owner = owner_of(client, server)
    return sys.platform == "linux" and owner not in (None, ROOT, os.geteuid())


def owner_of(client: Address, server: Address) -> int | None:
    """The user id of the client's socket."""
    if sys.platform == "linux":
        with suppress(OSError, struct.error):
            with socket.socket(socket.AF_NETLINK, socket.SOCK_DGRAM, NETLINK_SOCK_DIAG) as kernel:
                kernel.send(_question(client, server))
                kind, owner = ANSWER.unpack_from(kernel.recv(4096, socket.MSG_DONTWAIT))
            return int(owner) if kind == SOCK_DIAG_BY_FAMILY else None
    return None


def _question(client: Address, server: Address) -> bytes:
    """An inet_diag_req_v2."""
    ends = struct.pack("!HH16s16s", client[1], server[1], socket.inet_aton(client[0]), socket.inet_aton(server[0]))
    request = struct.pack(
        "=BBxxi36sIq", socket.AF_INET, socket.IPPROTO_TCP, ANY_STATE, ends, LOOPBACK_INTERFACE, NO_COOKIE
    )
    return HEADER.pack(HEADER.size + len(request), SOCK_DIAG_BY_FAMILY, NLM_F_REQUEST) + request
