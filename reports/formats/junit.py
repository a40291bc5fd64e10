"""The checks and claims as JUnit XML. A build that reads it is green only when the verdict is a pass."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.findings import Finding, findings, of_unchecked_parts
from hoistwise.reports.terminal import plain

OUTCOMES = {
    "fail": "failure",
    "disputed": "failure",
    "undetermined": "error",
    "waived": "skipped",
    "not_applicable": "skipped",
}
COUNTERS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render(result: Result, options: summary.Options) -> str:
    figures, title = options.plain_figures(result), plain(summary.title(result))
    suites = Element("testsuites", name=title)
    suite = SubElement(suites, "testsuite", name=title)
    properties = SubElement(suite, "properties")
    for name, value in {**summary.record(result), "Verdict": result.verdict, **summary.totals(result)}.items():
        SubElement(properties, "property", name=name, value=plain(str(value)))

    found = [*findings(result, figures), *of_unchecked_parts(result)]
    if result.verdict == "incomplete" and all(each.verdict != "undetermined" for each in found):
        found.append(Finding("undetermined", "", "Nothing was checked", rule="hoistwise"))
    suite.extend(map(_case, found))
    SubElement(suite, "system-out").text = "\n".join(
        map(plain, [summary.headline(result), *summary.notes(result, figures)])
    )

    counts = {counter: str(len(suite.findall(f"testcase/{tag}"))) for counter, tag in COUNTERS.items()}
    for element in (suites, suite):
        element.attrib |= {"tests": str(len(found)), **counts}
    del suites.attrib["skipped"]  # Jenkins's schema allows it on a suite only
    indent(suites)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(suites, encoding="us-ascii").decode()}\n'


def _case(finding: Finding) -> Element:
    name = ": ".join(filter(None, (finding.subject, finding.title)))
    case = Element("testcase", classname=plain(finding.rule or "claim"), name=plain(name))
    values = finding.actual and f"actual {finding.actual}; required {finding.required}"
    message = plain(". ".join(filter(None, (finding.label.capitalize(), values, finding.remark, finding.citation))))
    if finding.verdict in OUTCOMES:
        SubElement(case, OUTCOMES[finding.verdict], message=message, type=finding.verdict)
    else:
        SubElement(case, "system-out").text = message
    return case
