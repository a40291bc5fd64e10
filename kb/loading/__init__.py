"""Reading knowledge from its files. What cannot be right is refused here, with file and line."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hoistwise.facts.errors import Problems
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.loading.folders import files_in, rule_folders_in
from hoistwise.kb.loading.kinds import load_kinds, load_part_formulas
from hoistwise.kb.loading.ownership import make_way, open_copy
from hoistwise.kb.loading.rule_sets import check_gaps, load_rule_sets
from hoistwise.kb.loading.rules import load_rules
from hoistwise.kb.loading.solvers import load_solvers
from hoistwise.kb.loading.tables import load_tables


def read_built_in(folder: Path) -> Knowledge:
    """Only the built-in knowledge may declare solvers."""
    knowledge, problems = Knowledge(), Problems()
    load_solvers(knowledge, sorted((folder / "solvers").glob("*.yaml")), problems)
    problems.raise_any()
    return _read(knowledge, [folder])


def extended(built_in: Knowledge, folders: Sequence[Path]) -> Knowledge:
    """A copy, with what a user's folders add."""
    base, remarks = make_way(built_in, folders)
    knowledge = replace(open_copy(base), remarks=remarks)
    return _read(knowledge, folders)


def _read(knowledge: Knowledge, folders: Sequence[Path]) -> Knowledge:
    knowledge.specifications.update({file.stem: file for file in files_in(folders, "specs")})
    problems = Problems()
    load_rule_sets(knowledge, rule_folders_in(folders), problems)
    load_tables(knowledge, files_in(folders, "tables"), files_in(folders, "tables", "csv"), problems)
    kind_files = load_kinds(knowledge, files_in(folders, "kinds"), problems)
    check_gaps(knowledge, rule_folders_in(folders), problems)
    problems.raise_any()  # rules cannot be judged against a broken vocabulary
    load_part_formulas(knowledge, kind_files, problems)
    load_rules(knowledge, rule_folders_in(folders), problems)
    problems.raise_any()
    return knowledge
