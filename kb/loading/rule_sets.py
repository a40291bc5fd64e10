"""Reading what each rule set says of itself."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from hoistwise.facts.document import read_document
from hoistwise.facts.errors import MistakeError, Place, Problems, suggestion
from hoistwise.facts.facts_file import FORMAT, Format
from hoistwise.facts.validation import Names, Strict, validate
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import MECHANICS, RuleSet, Standing

MANIFEST = "rule_set.yaml"


class Manifest(Strict):
    format: Format = FORMAT
    title: str | None = None
    source: str | None = None
    standing: Standing = "standard"  # the safe side: givens cannot loosen its limits
    edition: str | None = None
    caveat: str | None = None
    leaves_out: Names = []
    leaves_out_of: dict[str, Names] = {}
    builds_on: Names = []
    sets_limits: bool = True
    reserved: bool = False  # for names that no folder was ever free to take


def load_rule_sets(knowledge: Knowledge, folders: Iterable[Path], problems: Problems) -> None:
    manifests: dict[str, Manifest] = {}
    places: dict[str, Place] = {}
    for folder in folders:
        with problems.at(Place(str(folder))):
            if folder.name in manifests or folder.name in knowledge.rule_sets:
                raise MistakeError(f"there is a rule set {folder.name} already. Give yours a name of its own")
            places[folder.name] = Place(str(folder / MANIFEST))
            document = read_document(folder / MANIFEST) if (folder / MANIFEST).exists() else None
            manifests[folder.name] = validate(Manifest, document.tree, document) if document else Manifest()
    bases = {name: each.layers[1:] for name, each in knowledge.rule_sets.items()}
    bases |= {name: tuple(manifest.builds_on) for name, manifest in manifests.items()}
    for name, manifest in manifests.items():
        with problems.at(places[name], "builds_on"):
            title = manifest.title or name
            knowledge.rule_sets[name] = RuleSet(
                name,
                title,
                manifest.source or title,
                manifest.standing,
                _layers(name, bases),
                manifest.edition,
                manifest.caveat,
                tuple(manifest.leaves_out),
                {kind: tuple(gaps) for kind, gaps in manifest.leaves_out_of.items()},
                sets_limits=manifest.sets_limits,
                added=knowledge.base is not None,
                reserved=manifest.reserved,
            )


def check_gaps(knowledge: Knowledge, folders: Iterable[Path], problems: Problems) -> None:
    """Once the kinds are known. A misspelt one would hide what a rule set leaves out."""
    for folder in folders:
        rule_set = knowledge.rule_sets.get(folder.name)
        for kind in rule_set.leaves_out_of if rule_set else ():
            with problems.at(Place(str(folder / MANIFEST)), "leaves_out_of"):
                if kind not in knowledge.kinds:
                    raise MistakeError(f"unknown kind {kind!r}.{suggestion(kind, knowledge.kinds)}")


def _layers(name: str, bases: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
    layers = [name]
    for layer in layers:
        for base in bases[layer]:
            if base not in bases:
                raise MistakeError(f"unknown rule set {base!r}.{suggestion(base, bases)}")
            if base not in layers and base != MECHANICS:
                layers.append(base)
    return tuple(dict.fromkeys([*layers, MECHANICS]))
