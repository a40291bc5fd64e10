"""What several test files share."""

from hashlib import sha256
from pathlib import Path

import hoistwise
from hoistwise.facts.document import read_document
from hoistwise.facts.units import unit
from hoistwise.kb.cache import load_knowledge

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
HOIST = EXAMPLES / "hoist-20-ton.yaml"


def fits_one_screen(result):
    """Asked of the reviews that other tests make anyway."""
    return result.verdict != "pass" or len(hoistwise.report(result).splitlines()) <= 60


def example_files():
    return sorted(EXAMPLES.glob("*.yaml"))


def problems():
    """Every worked problem, with an id made of its file and its name."""
    for file in sorted((ROOT / "tests" / "problems").rglob("*.yaml")):
        for problem in read_document(file).tree:
            yield f"{file.parent.name}/{file.stem}: {problem['name']}", problem


def solve(problem):
    source = ROOT / problem["file"] if "file" in problem else problem["facts"]
    if "spec" in problem:
        return hoistwise.audit(source, problem["spec"], overrides=problem.get("set"))
    return hoistwise.review(source, overrides=problem.get("set"))


def reached(result):
    facts = (fact for path in result.paths for fact in result.variants(path).values() if fact.unknown is None)
    facts = (each for fact in facts for each in (fact, *(fact.cases if fact.at else ())))
    checks = (check for check in result.checks if check.holds is not None or check.definition.action == "manual")
    bounds = (claim.bound.id for claim in result.claims if claim.bound)
    return {*(fact.rule for fact in facts), *(name for each in checks for name in (each.rule, *each.twins)), *bounds}


class Reach:
    """The rules that the reviews of this run have reached, in any worker, so that none is made twice."""

    def __init__(self, folder):
        self._folder, self._counted = folder, set()
        folder.mkdir(exist_ok=True)

    def _file(self, name):
        return self._folder / f"{sha256(name.encode()).hexdigest()}.txt"

    def note(self, name, result):
        draft = self._file(name).with_suffix(".draft")
        draft.write_text("\n".join(filter(None, reached(result))), encoding="utf-8")
        draft.replace(self._file(name))

    def has(self, name):
        return self._file(name) in self._counted

    def rules(self):
        self._counted = set(self._folder.glob("*.txt"))
        return {rule for file in self._counted for rule in file.read_text(encoding="utf-8").splitlines()}


def given_back(result, folder):
    """The review of the facts file that `--format facts` writes, in which no size may be left to choose."""
    file = folder / "completed.yaml"
    file.write_text(hoistwise.report(result, "facts"), encoding="utf-8")
    adopted = hoistwise.review(file)
    chosen_again = [path for path, fact in adopted.facts.items() if fact.origin == "selected"]
    assert not chosen_again, chosen_again
    return adopted


def table_rows(name):
    """The rows of a table, in the units of its columns."""
    table = load_knowledge().tables[name]

    def shown(column, cell):
        return cell / unit(table.unit_of(column)).factor if isinstance(cell, float) else cell

    return [{column: shown(column, cell) for column, cell in row.items()} for row in table.rows]


def write_files(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
