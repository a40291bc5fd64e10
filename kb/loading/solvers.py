"""Reading the signatures of the solvers."""

from collections.abc import Iterable
from pathlib import Path

from pydantic import RootModel

from hoistwise.facts.document import read_document
from hoistwise.facts.errors import Place, Problems
from hoistwise.facts.validation import Strict, validate
from hoistwise.kb.knowledge import Knowledge, Solver
from hoistwise.kb.language.functions import Signature


class SolverEntry(Strict):
    meaning: str
    takes: dict[str, str]
    gives: str


def load_solvers(knowledge: Knowledge, files: Iterable[Path], problems: Problems) -> None:
    for file in files:
        with problems.at(Place(str(file))):
            document = read_document(file)
            for name, entry in validate(RootModel[dict[str, SolverEntry]], document.tree, document).root.items():
                knowledge.solvers[name] = Solver(
                    file.stem, Signature(tuple(entry.takes.values()), entry.gives), entry.meaning, tuple(entry.takes)
                )
