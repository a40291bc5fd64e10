"""The command line. Each command is a module of `commands`, with `configure(parser)` and `run(arguments)`."""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from hoistwise import __version__
from hoistwise.commands.options import BAD_INPUT
from hoistwise.facts.errors import InputError
from hoistwise.reports.terminal import plain

COMMANDS = {
    "review": "choose the open sizes of a design, and check it",
    "why": "show how one fact was derived, or why a size was chosen",
    "audit": "judge a design against a specification, clause by clause",
    "fix": "find the smallest change to given sizes that clears each violation",
    "diff": "show what changed between two revisions of a design",
    "sweep": "review a design over a range or grid of values",
    "serve": "open the workbench, to do all this in a browser",
    "new": "write a commented facts file to start from",
    "kinds": "list the kinds of machine and part, or the facts of one",
    "rules": "list the rule sets, or find rules by a word",
    "schema": "print a JSON Schema of facts files, for an editor",
    "kb": "check the knowledge base, or a folder of your own rules",
}
INTERRUPTED = 130
COLLECT_EVERY = 200_000
REPORT_IT = "This is a fault in the program; set HOISTWISE_DEBUG=1 for the details to report."


def main(words: Sequence[str] | None = None) -> int:
    if words is None:
        words = sys.argv[1:]
        gc.set_threshold(COLLECT_EVERY)  # a review builds much and drops little, so collecting often is waste
        atexit.register(gc.freeze)  # and so is a last collection
    parser = argparse.ArgumentParser(
        prog="hoistwise",
        description="Reviews crane and hoist designs, and cites a rule for every conclusion.",
        epilog="Exit status: 0 pass, 1 violation or disputed claim, 2 bad input, 3 could not be decided.",
    )
    parser.add_argument("--version", action="version", version=f"hoistwise {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        command = commands.add_parser(name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}.")
        if name in words:  # the others stay unimported
            import_module(f"hoistwise.commands.{name}").configure(command)
    arguments = parser.parse_args(words)
    try:
        status: int = import_module(f"hoistwise.commands.{arguments.command}").run(arguments)
    except InputError as error:
        for problem in error.problems:
            print(plain(str(problem)), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:  # Python's own status for this, 1, would read as a violation
        if os.environ.get("HOISTWISE_DEBUG"):
            raise
        print(plain(f"Hoistwise failed, and reached no verdict: {error!r}. {REPORT_IT}"), file=sys.stderr)
        return BAD_INPUT
    return status
