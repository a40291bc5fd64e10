import gc
import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

# Tests must neither read nor fill the user's own cache.
os.environ.setdefault("HOISTWISE_CACHE", tempfile.mkdtemp(prefix="hoistwise-cache-"))
os.environ["HOISTWISE_DEBUG"] = "1"  # so that a fault cannot pass for a refusal

gc.set_threshold(500_000, 50, 100)  # the plans that are kept make every collection slow

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionfinish():
    gc.freeze()  # or pytest's last collections outlast the time that a worker is given to stop


@pytest.fixture(scope="session")
def reach(tmp_path_factory):
    from support import Reach

    own = tmp_path_factory.getbasetemp()
    return Reach((own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "reach")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("HOISTWISE_CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    chromium = next(filter(None, map(shutil.which, names)), None)
    if not chromium:
        pytest.skip("no Chromium on PATH; install it, or set HOISTWISE_CHROMIUM")
    quiet = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[*quiet.split(), "--disable-sync"])


@pytest.fixture
def link():
    def make(path, target):
        try:
            path.symlink_to(target)
        except OSError:
            pytest.skip("Windows lets only some accounts make links")

    return make


@pytest.fixture
def run(capsys):
    """Runs a command, and gives its exit status, output and errors."""
    from hoistwise.cli import main

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
