import threading
from contextlib import ExitStack

import pytest

from hoistwise.inputs import knowledge_with
from hoistwise.workbench import server
from hoistwise.workbench.bench import Bench

# 9/16 in is too thin for this pull.
ROPE = """\
# Checked against the drawing.
title: Winch rope
kind: wire_rope
basis: hess-1912

construction: 6x37
grade: plow_steel
drive: hand
diameter: 9/16 in   # as bought
pull: 5300 lbf      # from the drum
bend_diameter: 12 in
"""


@pytest.fixture
def rope(tmp_path):
    file = tmp_path / "rope.yaml"
    file.write_bytes(ROPE.encode())
    return file


@pytest.fixture
def bench(rope):
    return Bench(knowledge_with(), rope)


@pytest.fixture(scope="session")
def stopping():
    """A server takes a fifth of a second to stop, which no test need wait for."""
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def port(bench, stopping):
    """Of a server on loopback, for this test alone."""
    listener = stopping.enter_context(server.listen(0))
    running = server.server_for(bench, listener)
    thread = threading.Thread(target=running.run, args=([listener],))
    thread.start()
    stopping.callback(thread.join)
    yield listener.getsockname()[1]
    running.should_exit = True
