"""hoistwise audit FILE --spec NAME_OR_FILE"""

import argparse

from hoistwise import api
from hoistwise.commands import options
from hoistwise.output import deliver
from hoistwise.reports.formats import AUDIT_FORMATS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a facts file")
    parser.add_argument("--spec", required=True, metavar="NAME_OR_FILE", help="a specification, or a rule set")
    options.add_report_options(parser, AUDIT_FORMATS)
    options.add_design_options(parser)


def run(arguments: argparse.Namespace) -> int:
    result = api.audit(arguments.file, arguments.spec, overrides=dict(arguments.set), **options.additions(arguments))
    report = api.report(
        result, options.chosen_format(arguments, AUDIT_FORMATS), units=arguments.units, everything=arguments.all
    )
    deliver(report, arguments.output, [arguments.file, arguments.spec, *options.added_files(arguments)])
    return options.EXIT_STATUS[result.verdict]
