"""The commands and code that the docs show, their links, and the generated reference."""

import os
import re
import shlex
import shutil

import pytest

import hoistwise
from hoistwise.kb.cache import load_knowledge
from hoistwise.reports.answers import browsing
from hoistwise.reports.content import summary
from support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", EXAMPLES / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
STATUSES = {"passes": (0,), "fails": (1,), "cannot tell": (3,)}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def commands(page):
    """Each with the exit statuses that it may have, which a comment such as `# passes` narrows to one."""
    lines = (line for block in blocks(page, "(?:sh|console|bash)") for line in block.replace("\\\n", "").splitlines())
    return [
        (shlex.split(line, comments=True)[1:], STATUSES.get(line.partition("# ")[2], (0, 1, 3)))
        for line in lines
        if line.startswith("hoistwise ")
    ]


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with a copy of the examples, to work in."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=name)
def test_the_commands_of_a_page_run(page, desk, run):
    for words, statuses in commands(page):
        status, output, errors = run(*words)
        assert status in statuses, (words, errors)
        assert output or (desk / words[words.index("--output") + 1]).stat().st_size


def test_the_readme_shows_what_its_commands_print(desk, run):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    shown = re.findall(r"hoistwise ([^\n]*)\n```\n\n```text\n(.*?)^```", readme, re.MULTILINE | re.DOTALL)
    assert len(shown) == 2
    for command, text in shown:
        assert run(*shlex.split(command))[1].startswith(text)


@pytest.mark.parametrize("page", ["README.md", "docs/design-from-a-duty.md", "docs/check-a-runway.md"])
def test_the_design_that_opens_a_page_passes(page, desk):
    (desk / "crane.yaml").write_text(blocks(ROOT / page, "yaml")[0], encoding="utf-8")
    assert hoistwise.review("crane.yaml").verdict == "pass"


def test_the_thin_rope_of_the_first_review_passes_only_on_more_falls(desk, run):
    run("new", "hoist", "--output", "hoist.yaml")
    chosen, thin = (hoistwise.review("hoist.yaml", overrides=each) for each in ({}, {"rope.diameter": "1/2 in"}))
    assert chosen.facts["parts"].value == 4 < thin.facts["parts"].value


def test_the_code_of_the_api_page_runs(desk, capsys):
    exec(blocks(ROOT / "docs" / "api.md", "python")[0], {})
    assert capsys.readouterr().out.startswith("pass 0.0222")


def test_the_files_that_the_docs_show_are_read(desk):
    page = ROOT / "docs" / "facts-file.md"
    (desk / "crane.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
    (desk / "spec.yaml").write_text(
        blocks(ROOT / "docs" / "audit-against-a-specification.md", "yaml")[0], encoding="utf-8"
    )
    verdicts = [check.verdict for check in hoistwise.audit("crane.yaml", "spec.yaml").checks]
    assert verdicts == ["undetermined", "pass", "undetermined", "not_applicable", "pass"]
    for number, sheet in enumerate(blocks(page, "csv")):
        (desk / f"{number}.csv").write_text(sheet, encoding="utf-8")
    assert [each.verdict for each in hoistwise.review_many(["0.csv", "1.csv"])] == ["pass"] * 3


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_the_links_of_a_page_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    assert not [link for link in re.findall(r"\]\((?!http)([^)#]+)", prose) if not (page.parent / link).exists()]


def reference():
    knowledge = load_knowledge()
    lines = [
        "# Reference",
        "",
        "Generated from the knowledge base. `hoistwise kinds KIND` and `hoistwise rules WORD` give the details.",
    ]
    lines += ["", "## Rule sets", "", "| Name | Rules | Is |", "|---|---|---|"]
    for key, each in sorted(knowledge.rule_sets.items()):
        lines.append(f"| `{key}` | {sum(map(len, each.rules.values()))} | {summary.scope(each)} |")
    lines += ["", "## Specifications", "", *(f"- `{key}`" for key in sorted(knowledge.specifications))]
    lines += ["", "## Kinds", "", "| Kind | Is | Checked by |", "|---|---|---|"]
    for key, kind in sorted(knowledge.kinds.items()):
        lines.append(f"| `{key}` | {kind.title} | {', '.join(browsing.checked_by(knowledge, kind))} |")
    return "\n".join(lines) + "\n"


def test_the_reference_is_current():
    page = ROOT / "docs" / "reference.md"
    if os.environ.get("HOISTWISE_REWRITE"):
        page.write_text(reference(), encoding="utf-8")
    assert page.read_text(encoding="utf-8") == reference(), "run this test with HOISTWISE_REWRITE=1"
