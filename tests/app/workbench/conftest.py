import threading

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


@pytest.fixture(scope="module")
def served():
    """A bench, and the port of the one server on loopback that shows it."""
    bench = Bench(knowledge_with())
    with server.listen(0) as listener:
        running = server.server_for(bench, listener)
        thread = threading.Thread(target=running.run, args=([listener],))
        thread.start()
        yield bench, listener.getsockname()[1]
        running.should_exit = True
        thread.join()


@pytest.fixture
def port(bench, served):
    """Of that server, which now shows this test's bench."""
    shown, port = served
    shown.__dict__ = bench.__dict__
    return port
