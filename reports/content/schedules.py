"""The lists that a signed report carries besides its checks, as tables of text."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import Check, Fact, same
from hoistwise.engine.questions.result import Result
from hoistwise.kb.language import syntax
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.findings import of_check, verdict_within
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.wording import first_sentence, in_passing, in_words, words_in

FACT = "Fact"  # the heading of a column of paths
PART = "Part"
CAUTIONS = {  # on the lists that are handed on by themselves
    "fail": " The design fails, so these may change.",
    "incomplete": " The design is incomplete, so these may change and some may be missing.",
}
LONGEST_HEADING = 30
MOST_DESIGN_DATA = 30  # more givens than this stand only with their parts


@dataclass(frozen=True)
class Schedule:
    name: str
    heading: str
    lead: str
    columns: tuple[str, ...]
    rows: list[tuple[str, ...]]
    always: bool = False  # that there are none is worth saying


def leading(result: Result, outline: Outline, figures: Figures) -> list[Schedule]:
    """What a checker looks for first: design data, load combinations, and what the building and the buyer need."""

    def value(fact: Fact) -> str:
        """A given that was overruled is not passed over in silence."""
        given = result.design.givens.get(fact.path)
        if given is None or same(given, fact.value):
            return figures.listed(fact)
        return f"{figures.listed(fact)}, though given as {figures.value(given, fact.declaration)}"

    def listed(facts: Iterable[Fact]) -> list[tuple[str, ...]]:
        return [
            (fact.path, words_in(first_sentence(fact.declaration.meaning)), value(fact), fact.origin) for fact in facts
        ]

    root, columns = result.root, (FACT, "Meaning", "Value", "Origin")
    usual = [outline.path(root, name) for name in root.kind.outline.given]
    classes = [fact.path for each in outline.everywhere("classes") for fact in outline.facts(*each)]
    are_few = len(result.design.givens) <= MOST_DESIGN_DATA
    givens = [path for path in result.design.givens if are_few or "." not in path]
    data = filter(None, map(result.facts.get, dict.fromkeys([*usual, *classes, *givens])))
    loads = (fact for each in outline.everywhere("supports") for fact in outline.facts(*each))
    caution = CAUTIONS.get(result.verdict, "")
    bought = _named(equipment(outline, figures), result, outline)
    every = [
        Schedule("data", "Design data and classification", "", columns, listed(data)),
        *_combinations(result, outline, figures),
        Schedule(
            "supports",
            "Loads on the supports",
            f"For the engineer of what carries it.{caution}",
            columns,
            listed(loads),
        ),
        replace(bought, lead=bought.lead + caution),
    ]
    return [schedule for schedule in every if schedule.rows and not result.audited]


def _combinations(result: Result, outline: Outline, figures: Figures) -> Iterator[Schedule]:
    """The tables that the axes of cases are read from."""
    axes = (
        fact for path, main in result.facts.items() if main.declaration.axis for fact in result.variants(path).values()
    )
    readers: dict[str, set[str]] = {}
    for axis in axes:
        for each in syntax.walk(axis.working.formula.tree) if axis.working else ():
            if isinstance(each, syntax.Lookup):
                readers.setdefault(each.table, set()).add(axis.path)
    decided = (cell for check in result.checks for cell in check.cases if cell.holds is not None)
    cases = [case for cell in decided for case in cell.at] if readers else []
    for name, paths in readers.items():
        table = result.knowledge.tables[name]
        order = [each for row in table.rows for each in row.values()]
        found = {case.label: case for case in cases if case.path in paths and case.label in order}
        tried = ", ".join(figures.value(label, found[label].declaration) for label in sorted(found, key=order.index))
        lead = f" Checked in this design: {tried}." if tried else ""
        rows = [tuple(figures.cell(table, column, row[column]) for column in table.columns) for row in table.rows]
        headings = tuple(column.replace("_", " ").capitalize() for column in table.columns)
        if factors := _factors(result, paths):
            lead += (
                f" The last figures are those of the {in_passing(outline.name(result.part_of(factors[0].path).path))}."
            )
        for fact in factors:
            values = {each.at[0].label: figures.fact(each) for each in fact.cases if each.value is not None}
            cells = (next((values[each] for each in row.values() if each in values), "") for row in table.rows)
            rows = [(*row, cell) for row, cell in zip(rows, cells, strict=True)]
            meaning = re.split(r",| in a combination", fact.declaration.meaning)[0]
            headings += (meaning if len(meaning) <= LONGEST_HEADING else in_words(fact.path.rpartition(".")[2]),)
        yield Schedule(f"table-{name}", table.title, f"{table.citation}.{lead}", headings, rows)


def _factors(result: Result, axes: Container[str]) -> list[Fact]:
    """The factors and the allowable stress in each combination, of the outermost part that has such factors."""
    by_part: dict[Part, list[Fact]] = {}
    for path, fact in result.facts.items():
        is_wanted = path.endswith(("_factor", "allowable_stress"))
        if is_wanted and len(fact.at) == 1 and fact.at[0].path in axes:
            by_part.setdefault(result.part_of(path), []).append(fact)
    factored = (part for part, facts in by_part.items() if any(fact.path.endswith("_factor") for fact in facts))
    outermost = min(factored, key=lambda part: part.depth, default=None)
    return by_part[outermost] if outermost else []


def equipment(outline: Outline, figures: Figures) -> Schedule:
    def required(part: Part) -> str:
        return "; ".join(
            f"{check.subject.removeprefix(part.prefix).replace('_', ' ')} {figures.required(check)}"
            for check in outline.main_checks(part)
        )

    rows: list[tuple[str, ...]] = [
        (part.path, part.kind.title, required(part), outline.described(part)) for part in outline.bought
    ]
    lead = "The parts that are bought. Where no model is named, the figures are what to ask a supplier for."
    return Schedule("equipment", "Equipment list", lead, (PART, "Is", "Required", "Chosen"), rows)


def _named(listed: Schedule, result: Result, outline: Outline) -> Schedule:
    """The main parts come first, and those of one assembly that are alike share a row.

    Orders are written from this list alone, so it says if a part did not pass.
    """
    main = {line.path for line in outline.lines}
    alike: dict[tuple[str, ...], list[str]] = {}
    for path, title, required, chosen in sorted(listed.rows, key=lambda row: row[0] not in main):
        owner, _, name = path.rpartition(".")
        names = alike.setdefault((owner, title, chosen, required, verdict_within(result, path)), [])
        names.append(in_passing(in_words(name)) if names else outline.name(path))
    rows: list[tuple[str, ...]] = [(", ".join(names), *key[2:]) for key, names in alike.items()]
    columns = (PART, "Chosen", "Required", "Verdict")
    width = len(columns) - all(row[-1] in ("pass", "advisory", "") for row in rows)
    return replace(listed, columns=columns[:width], rows=[row[:width] for row in rows])


def like_parts(parts: Iterable[Part], outline: Outline, figures: Figures) -> Schedule:
    rows: list[tuple[str, ...]] = [
        (outline.name(part.path), outline.described(part), *_checked(check, figures))
        for part in parts
        if (check := outline.governing([part]))
    ]
    lead = "Each of these parts, with the check that governs it."
    return Schedule("alike", "", lead, (PART, "Is", "Check", "Actual", "Required", "Use"), rows)


def other_checks(checks: Iterable[Check], figures: Figures) -> Schedule:
    rows: list[tuple[str, ...]] = [
        (*_checked(check, figures), str(check.definition.citation.source)) for check in checks
    ]
    return Schedule("others", "", "", ("Other checks", "Actual", "Required", "Use", "From"), rows)


def _checked(check: Check, figures: Figures) -> tuple[str, ...]:
    finding = of_check(check, figures)
    use = " ".join(
        filter(None, (finding.utilisation, "" if check.verdict == "pass" and finding.utilisation else finding.label))
    )
    required = finding.required if check.limits else ""
    return finding.title, figures.actual(check) if finding.actual and required else "", required, use


def schedules(result: Result, figures: Figures, assumed: Sequence[Fact] | None = None) -> list[Schedule]:
    """With `assumed`, only those are listed, and no sizes: the rest stand where they are used."""

    def cited(facts: Iterable[Fact]) -> list[tuple[str, ...]]:
        return [
            (
                fact.path,
                words_in(fact.declaration.meaning),
                figures.listed(fact),
                figures.quoted(str(rule.citation), rule),
            )
            for fact in facts
            if (rule := fact.definition)
        ]

    design = result.design
    every = [
        Schedule(
            "missing",
            "Missing facts",
            "Those that would settle the most checks come first.",
            (FACT, "Meaning", "Waiting"),
            [(path, result.meaning(path), str(count)) for path, count in result.wanted],
        ),
        Schedule(
            "waivers",
            "Waivers",
            "Each accepts one failed check, for the reason given.",
            (FACT, "Rule", "Reason"),
            [(each.subject or "", _of(each.rule or each.clause, each.spec), each.reason) for each in design.waivers],
            always=True,
        ),
        Schedule(
            "attestations",
            "Attestations",
            "A person's word, which Hoistwise has not checked.",
            ("Clause", "Note"),
            [(_of(each.clause, each.spec), each.note) for each in design.attestations],
        ),
        Schedule(
            "sizes",
            "Sizes chosen",
            "The facts file left these open.",
            (FACT, "Meaning", "Size", "Source"),
            cited(result.sizes if assumed is None else ()),
        ),
        Schedule(
            "assumptions",
            "Assumptions",
            f"{'The verdict rests' if assumed is None else 'Most rests'} on these. Give a fact to replace one.",
            (FACT, "Meaning", "Value", "Source"),
            cited(result.assumptions if assumed is None else assumed),
            always=True,
        ),
    ]
    return [schedule for schedule in every if schedule.rows or schedule.always]


def sources(result: Result) -> Schedule:
    rows: list[tuple[str, ...]] = [
        (each.name, summary.scope(each, with_gaps=False)) for each in summary.rule_sets(result)
    ]
    return Schedule(
        "sources", "Sources", "A pass means no more than these rule sets cover.", ("Rule set", "Scope"), rows
    )


def _of(clause: str | None, specification: str | None) -> str:
    return " of ".join(filter(None, (clause, specification)))
