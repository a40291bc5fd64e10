"""hoistwise serve [FILE]"""

import argparse
import webbrowser
from contextlib import suppress
from pathlib import Path
from secrets import token_hex
from threading import Thread

from hoistwise.commands import options
from hoistwise.facts.errors import Place, refusal
from hoistwise.inputs import knowledge_with, load, override_trees


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", type=Path, help="a facts file, a workbook, or a new name")
    parser.add_argument("--port", metavar="N", type=int, help="default: any that is free, and a secret address")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    options.add_design_options(parser)


def run(arguments: argparse.Namespace) -> int:
    from hoistwise.workbench import server  # slow to import
    from hoistwise.workbench.bench import Bench

    added, overrides = options.additions(arguments), dict(arguments.set)
    bench = Bench(knowledge_with(**added), arguments.file)
    if overrides:
        if bench.is_empty:
            raise refusal(Place("--set"), "name the FILE whose facts it changes")
        load(arguments.file, overrides, added)  # so that a mistake is refused as by any other command
        bench.preset(override_trees(overrides))
    # Other accounts can reach loopback too. But whoever names the port expects to know the address.
    prefix = f"/{token_hex(16)}" if arguments.port is None else ""
    with server.listen(arguments.port or 0) as listener, suppress(KeyboardInterrupt):
        address = "http://{}:{}{}/".format(*listener.getsockname(), prefix)
        print(f"The workbench is at {address}\nPress Ctrl+C here to stop it.", flush=True)
        if arguments.file and bench.is_empty:
            print(f"There is no {arguments.file} yet. Save will write it.", flush=True)
        if not arguments.no_browser:
            Thread(target=webbrowser.open, args=[address], daemon=True).start()  # some browsers do not return
        server.server_for(bench, listener, prefix).run([listener])
    if not bench.is_empty and not bench.draft.is_saved:
        print("Stopped. The last changes were not saved.")
    return 0
