"""The sheets of the working as the book sets them: under a name, and with the items of a list side by side."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from statistics import mode

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content.calculation import Sheet
from hoistwise.reports.content.findings import WORST_FIRST
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.schedules import Schedule
from hoistwise.reports.content.steps import Step
from hoistwise.reports.content.wording import in_words

MOST_ITEMS = 10  # that fit side by side
LONGEST_CELL = 30


@dataclass(frozen=True)
class Across:
    """One fact, in each item of a list."""

    step: Step  # of the item that stands for all
    name: str  # within an item
    cells: list[tuple[str, str]]  # each value, and its anchor unless that stands elsewhere
    source: str  # its citation, or which item is worked


@dataclass
class Chapter(Sheet):
    heading: str = ""
    description: str = ""
    is_main: bool = False  # it is in the contents
    items: list[str] = field(default_factory=list)  # the positions that head the columns of `across`
    across: list[Across] = field(default_factory=list)
    unlisted: list[str] = field(default_factory=list)  # the anchors of givens that are too many to print
    remark: str = ""
    leftovers: list[tuple[str, str]] = field(default_factory=list)  # each list, after its lead


def chapters(result: Result, outline: Outline, sheets: list[Sheet], *, in_full: bool) -> Iterator[Chapter]:
    """Lesser parts that follow one another, and have nothing but a table of checks, share a chapter."""

    def sharing(chapter: Chapter) -> str | None:
        is_table = [table.name for table in chapter.tables] == ["others"]
        has_more = chapter.is_main or chapter.drawings or chapter.data or chapter.steps or chapter.checks
        return chapter.path.rpartition(".")[0] if is_table and not has_more else None

    for owner, run in groupby(_one_each(result, outline, sheets, in_full=in_full), sharing):
        found = list(run)
        yield from [_together(outline.name(owner), found)] if owner and found[1:] else found


def _together(owner: str, parts: list[Chapter]) -> Chapter:
    """Each part's name heads its checks."""
    labels = (": ".join(filter(None, (in_words(each.path.rpartition(".")[2]), each.description))) for each in parts)
    tables = [_headed(part.tables[0], label) for part, label in zip(parts, labels, strict=True)]
    verdict = min(filter(None, (part.verdict for part in parts)), key=WORST_FIRST.index, default="")
    heading = f"{owner}: other parts"
    return Chapter(parts[0].anchor, "", "", parts[0].depth, [], tables=tables, verdict=verdict, heading=heading)


def _one_each(result: Result, outline: Outline, sheets: list[Sheet], *, in_full: bool) -> Iterator[Chapter]:
    main = {line.path for line in outline.lines}
    for sheet in sheets:
        part = result.parts.get(sheet.path)
        heading = outline.name(sheet.path)
        chapter = Chapter(
            **vars(replace(sheet, title="" if sheet.title == heading else sheet.title)),
            heading=heading,
            description=outline.described(part) if part else "",
            is_main=sheet.depth <= 1 or sheet.path in main,
        )
        if not (part or in_full):
            _set_side_by_side(chapter)
        if not chapter.checks:
            chapter.tables = [_headed(each, "Check") if each.name == "others" else each for each in chapter.tables]
        yield chapter


def _headed(table: Schedule, first: str) -> Schedule:
    return replace(table, columns=(first, *table.columns[1:]))


def _set_side_by_side(chapter: Chapter) -> None:
    """What the items of a list have alike is one row, and is worked for one of them."""
    steps = [*chapter.data, *chapter.steps]
    items = sorted({_item(step) for step in steps}, key=int)
    if items[MOST_ITEMS:]:
        chapter.unlisted = [step.anchor for step in chapter.data if step.status == "given"]
        chapter.data = [step for step in chapter.data if step.status != "given"]
        remark = f"The input gives the data of these {len(items)}. The book with the whole working lists them."
        chapter.remark = remark if chapter.unlisted else ""
        return
    alike: dict[tuple[str, ...], list[Step]] = {}
    for step in steps:
        alike.setdefault((step.name.partition(".")[2], step.rule, step.status, _formula(step)), []).append(step)
    governing = mode(map(_item, chapter.checks)) if chapter.checks else ""
    names, tabled = {step.name for step in steps}, set[str]()
    for (name, *_), group in alike.items():
        by_item = {_item(step): step for step in group}
        if len(by_item) == len(group) > 1:
            shown = by_item.get(governing, group[0])
            worked = shown if shown.lines else None
            cells = [
                _cell(by_item[item], worked) if item in by_item else ("below" * (f"{item}.{name}" in names), "")
                for item in items
            ]
            source = f"Worked below for {_item(worked)}" if worked else shown.citation
            chapter.across.append(Across(shown, name, cells, source))
            tabled.update(step.anchor for step in group if step is not worked)
    chapter.items = items
    chapter.data = [step for step in chapter.data if step.anchor not in tabled]
    chapter.steps = [step for step in chapter.steps if step.anchor not in tabled]


def _item(step: Step) -> str:
    return step.name.partition(".")[0]


def _formula(step: Step) -> str:
    """In symbols. One rule may take different branches for different items."""
    return "=".join("".join(box.plain for line in step.lines[:1] for box in line).split("=")[:2])


def _cell(step: Step, worked: Step | None) -> tuple[str, str]:
    is_long = step.status == "given" and len(step.value) > LONGEST_CELL
    return "as given" if is_long else step.value, "" if step is worked else step.anchor
