"""The command, and what the server on loopback refuses."""

import json
import os
import re
import socket
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urljoin

import pytest

from hoistwise.workbench import accounts, server


def ask(port, path="/", body=None, **headers):
    with closing(HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        return response.status, response.read().decode(errors="replace"), response.headers


@pytest.fixture
def do(bench, port):
    def do(action, **words):
        body = json.dumps({"do": action, "serial": bench.serial, **words})
        return ask(port, "/do", body, Origin=f"http://127.0.0.1:{port}")

    return do


def test_the_command_prints_a_secret_address_on_loopback_that_alone_answers(rope):
    words = [sys.executable, "-m", "hoistwise", "serve", rope, "--no-browser", "--set", "title=Spare rope"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as process:
        try:
            port, path = re.search(r"http://127\.0\.0\.1:(\d+)(/\w{32}/)", process.stdout.readline()).groups()
            text = ask(int(port), path)[1]
            assert "<h1>Spare rope</h1>" in text
            assert ask(int(port), urljoin(path, re.search(r'<script src="(.*?)"', text)[1]))[0] == 200
            assert [ask(int(port), each)[0] for each in ("/", "/download/draft", f"/{'0' * 32}/")] == [403] * 3
        finally:
            process.terminate()


def test_a_port_that_is_named_has_a_plain_address(run, monkeypatch):
    monkeypatch.setattr("uvicorn.Server.run", lambda *_: None)
    assert re.search(r"http://127\.0\.0\.1:\d+/\n", run("serve", "--no-browser", "--port", "0")[1])


def test_the_command_refuses_a_port_in_use_and_a_wrong_set(run, rope):
    with server.listen(0) as taken:
        status, _, errors = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (status, errors.startswith("--port: cannot listen")) == (2, True)
    status, _, errors = run("serve", rope, "--no-browser", "--set", "pull=5 mm")
    assert (status, errors.startswith("--set: pull")) == (2, True)


def test_other_host_names_and_other_sites_are_refused(bench, port):
    change = json.dumps({"do": "type_in", "serial": bench.serial, "path": "pull", "value": "1 lbf"})
    assert ask(port, Host=f"localhost:{port}")[0] == 200
    refused = [
        ask(port, Host=f"example.test:{port}"),
        ask(port, "/download/draft", Sec_Fetch_Site="cross-site"),
        ask(port, "/download/draft", Sec_Fetch_Site="same-site"),
        ask(port, "/do", change),
        ask(port, "/do", change, Origin="null"),
        ask(port, "/do", change, Origin="http://example.test"),
        ask(port, "/do", change, Origin=f"http://127.0.0.1:{port + 1}"),
        ask(port, "/do", change, Origin=f"http://example.test:{port}", Host=f"example.test:{port}"),
    ]
    assert [status for status, *_ in refused] == [403] * len(refused)
    assert bench.draft.is_saved
    policy = ask(port)[2]["Content-Security-Policy"]
    assert all(each in policy for each in ("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'"))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells whose a connection is")
def test_another_account_is_refused(port, monkeypatch):
    with server.listen(0) as listener, socket.create_connection(listener.getsockname()) as client:
        owner = accounts.owner_of(client.getsockname(), client.getpeername())
    if owner is None:
        pytest.skip("this kernel has no sock_diag")
    assert owner == os.geteuid()
    monkeypatch.setattr(accounts, "owner_of", lambda *_: owner + 1)
    assert ask(port)[:2] == (403, "The workbench answers only the account that started it.")


def test_no_path_from_the_browser_is_opened(bench, port, do, rope):
    other = rope.with_name("other.yaml")
    other.write_text("spec: Private\nclauses: [{id: '1', manual: true}]\n")
    answers = [do("audit", value=str(other)), do("start_example", name=str(other)), do("start_kind", name=str(other))]
    assert not any("Private" in text for _, text, _ in answers)
    assert [ask(port, path)[0] for path in ("/static/..%2Fbench.py", "/download/rope.yaml")] == [404, 404]
    before = other.read_bytes()
    address = f"/hand?purpose=design&serial={bench.serial}&name={other.as_posix()}".replace(" ", "%20")
    ask(port, address, rope.read_bytes(), Origin=f"http://127.0.0.1:{port}")
    do("save")
    assert (bench.draft.source.name, other.read_bytes()) == ("other.yaml", before)


def test_a_request_that_the_page_would_not_make_is_refused(port, do):
    odd = [do("_open"), do("type_in"), do("type_in", path="pull", value=["1"]), do("find", value="\ud800")]
    assert [status for status, *_ in odd] == [400] * 4
    assert do("find", value="x" * 60_000)[0] == 413


def test_the_book_is_downloaded_unless_an_entry_is_refused_or_the_page_is_old(bench, port, do):
    status, text, headers = ask(port, old := f"/download/html?serial={bench.serial}")
    assert (status, "FAIL" in text, headers["Content-Disposition"].endswith("rope.html")) == (200, True, True)
    do("type_in", path="pull", value="1 lbf")
    assert ask(port, old)[0] == 409
    do("type_in", path="pull", value="much")
    assert ask(port, f"/download/html?serial={bench.serial}")[0] == 409


def test_a_fault_shows_no_verdict_and_loses_nothing(bench, port, do, monkeypatch):
    do("type_in", path="diameter", value="1 in")
    monkeypatch.setattr("hoistwise.workbench.draft.evaluate", lambda *_: 1 / 0)
    assert "reached no verdict" in do("type_in", path="diameter", value="2 in")[1]
    assert "diameter: 1 in" in ask(port, f"/download/draft?serial={bench.serial}")[1]
