"""What the workbench does, without a browser."""

import io
import re
from functools import partial
from html import unescape

import openpyxl
import pytest

import hoistwise
from hoistwise.facts.errors import InputError, MistakeError
from hoistwise.inputs import knowledge_with
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.outline import Outline
from hoistwise.workbench import page, verdicts
from hoistwise.workbench.bench import Bench
from hoistwise.workbench.draft import as_typed
from support import EXAMPLES, HOIST, write_files

SPECIFICATION = b"""\
spec: Berth 4
clauses:
  - {id: "1", text: Thick enough, fact: diameter, min: 1 in}
  - {id: "2", text: Well greased, manual: true}
"""
SHACKLE = {
    "kinds/shackle.yaml": "kind: shackle\ntitle: Bow shackle\n"
    "facts: {load: {type: force, meaning: Pull}, rating: {type: force, meaning: Its mark}}",
    "rules/yard/rule_set.yaml": "title: Yard rules\nsource: Yard manual\nstanding: handbook",
    "rules/yard/shackle.yaml": "[{id: rating, title: Within its rating, check: load <= rating, cite: p. 1}]",
}


def words(bench):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", page.body(bench))).split())


def control(bench, name):
    return re.search(rf'<(input|select) id="{re.escape(name)}"[^>]*>', page.body(bench))[0]


def topic(bench, verdict):
    return verdicts.topic_of(next(check for check in bench.result.checks if check.verdict == verdict))


def workbook(*rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (("fact", "value"), *rows):
        book.active.append(row)
    book.save(content)
    return content.getvalue()


@pytest.fixture
def hoist():
    bench = Bench(knowledge_with())
    bench.start_example(HOIST.name)
    return bench


def test_an_open_size_is_greyed_and_typing_over_it_gives_it(hoist):
    hoist.go_to("rope.diameter")
    assert 'value="" placeholder="7/8 in"' in control(hoist, "main:rope.diameter")  # as the handbook has it
    hoist.type_in("rope.diameter", "12 mm")
    assert (hoist.result.facts["rope.diameter"].origin, hoist.result.verdict) == ("given", "fail")
    hoist.type_in("rope.diameter", " ")
    assert hoist.draft.content == HOIST.read_bytes()


def test_a_mistake_stays_at_its_field_and_withholds_the_verdict_and_the_save(bench, rope):
    before = rope.read_bytes()
    bench.type_in("pull", "5 mm")
    bench.type_in("diameter", "1 in")
    assert 'aria-invalid="true" value="5 mm"' in control(bench, "main:pull")
    assert "NO VERDICT" in words(bench)
    for step in (bench.save, bench.keep_sizes, partial(bench.download, "draft"), partial(bench.fix, "")):
        bench.attempt(bench.serial, step)
        assert (bench.reply.focus, bench.reply.is_halt, bench.reply.download) == ("main:pull", True, "")
    assert rope.read_bytes() == before
    bench.take_back("pull")
    bench.save()
    assert rope.read_bytes() == before.replace(b"9/16 in", b"1 in")


def test_a_file_with_a_mistake_opens_with_it_at_its_field(rope):
    rope.write_text(rope.read_text().replace("5300 lbf", "5300") + "colour: red\n")
    bench = Bench(knowledge_with(), rope)
    assert 'aria-invalid="true" value="5300"' in control(bench, "main:pull")
    assert 'value="red"' in control(bench, "main:colour")
    bench.type_in("pull", "much")
    bench.take_back("pull")
    assert 'aria-invalid="true" value="5300"' in control(bench, "main:pull")
    bench.type_in("pull", "1000 lbf")
    bench.type_in("colour", "")
    bench.save()
    assert hoistwise.review(rope).facts["pull"].value == pytest.approx(4448.2, rel=1e-4)
    assert "# from the drum" in rope.read_text()


def test_a_list_takes_decimal_commas_only_where_they_cannot_be_misread():
    bench = Bench(knowledge_with())
    bench.take("design", "a.yaml", b"kind: hoist\nbasis: fem-1.001\n")
    for typed, values in (("1; 0,5", (1, 0.5)), ("0,5;", (0.5,)), ("1,0.5", (1, 0.5))):
        bench.type_in("spectrum_loads", typed)
        bench.type_in("spectrum_loads", as_typed(bench.draft.written["spectrum_loads"]))  # as its field shows it
        assert (bench.result.design.givens["spectrum_loads"], bench.draft.state.mistakes) == (values, {})
    bench.type_in("spectrum_loads", "0,1")
    assert "could be within a number" in bench.draft.state.mistakes["spectrum_loads"].cause


def test_what_is_no_design_is_refused_with_its_line(rope):
    rope.write_text("kind: wire_rope\nbasis: nobody\n")
    with pytest.raises(InputError, match=r"rope\.yaml:2: basis"):
        Bench(knowledge_with(), rope)
    rope.write_text("kind: [wire_rope\n")
    with pytest.raises(InputError, match=r"rope\.yaml:1: this is not valid YAML"):
        Bench(knowledge_with(), rope)


def test_undo_and_redo_go_through_changes_and_mistakes(bench):
    states = [bench.draft.state]
    for path, value in (("diameter", "1 in"), ("pull", "much"), ("title", "Spare")):
        bench.type_in(path, value)
        states.append(bench.draft.state)
    for state in states[-2::-1]:
        bench.undo()
        assert bench.draft.state == state
    assert (bench.result.verdict, bench.draft.is_saved) == ("fail", True)
    assert bench.reply.notice == "Undone. Diameter is now 9/16 in."
    bench.redo()
    assert bench.result.facts["diameter"].value == pytest.approx(0.0254)


def test_a_fix_is_offered_made_and_not_offered_for_another_design(hoist):
    hoist.type_in("rope.diameter", "3/4 in")
    failed = topic(hoist, "fail")
    hoist.fix(failed)
    assert "Change rope diameter from 3/4 in to 7/8 in" in words(hoist)
    hoist.apply_fix(failed)
    assert hoist.draft.written["rope.diameter"] == "7/8 in"
    hoist.type_in("rope.diameter", "5/8 in")
    assert hoist.fix_for(failed) is None


def test_an_undetermined_check_leads_to_the_fact_that_it_needs(bench):
    bench.type_in("pull", "")
    assert "INCOMPLETE" in words(bench)
    assert re.search(r'data-do="go_to" data-path="pull">Give pull<', page.body(bench))
    assert 'class="field needed" id="row:main:pull"' in page.body(bench)


def test_every_link_of_a_why_opens_another(bench):
    waiting = [topic(bench, "fail")]
    for each in waiting:
        bench.why(each)
        bench.fold(":derivation")
        why = page.body(bench).partition('id="why"')[2]
        assert "<pre" in why
        waiting += sorted(set(re.findall(r'href="#((?:fact|check):[^"]+)', why)).difference(waiting))
    assert any(each.startswith("fact:pull:") for each in waiting)


def test_the_items_of_a_list_come_and_go(hoist):
    hoist.fold("stages")
    hoist.add_item("stages")
    hoist.type_in("stages.4.pinion_teeth", "20")
    assert 'value="20"' in control(hoist, "in:stages.4.pinion_teeth")
    hoist.remove_item("stages")
    assert hoist.draft.content == HOIST.read_bytes()


def test_a_list_whose_length_is_undetermined_leads_to_what_decides_it():
    bench = Bench(knowledge_with())
    bench.take("design", "a.yaml", b"kind: hoist\nbasis: fem-1.001\ncapacity: 5 t\nspeed: 8 m/min\n")
    bench.fold("stages")
    assert re.search(r"Stages: undetermined .*? Give \w+", words(bench))
    bench.add_item("stages")
    assert "Stages: 1 " in words(bench)


def test_an_optional_part_is_there_until_it_is_removed(hoist):
    hoist.add_part("input_coupling")
    hoist.type_in("input_coupling.torque", "100 N*m")
    hoist.type_in("input_coupling.torque", "")
    assert ("input_coupling" in hoist.result.parts, len(hoist.draft.past)) == (True, 3)
    hoist.remove_part("input_coupling")
    assert hoist.draft.content == HOIST.read_bytes()


def test_giving_a_fact_of_one_item_keeps_the_others_that_rules_chose():
    bench = Bench(knowledge_with())
    bench.take("design", "a.yaml", b"kind: gear_train\nbasis: hess-1912\nstage_count: 3\n")
    bench.type_in("stages.1.pinion_teeth", "15")
    assert not bench.draft.state.mistakes
    assert "stages.3" in bench.result.parts
    bench.type_in("stages.1.pinion_teeth", "")
    assert "stages" not in bench.draft.written


def test_a_clause_is_waived_and_attested_for_its_own_specification(bench, rope, tmp_path):
    bench.take("specification", "berth.yaml", SPECIFICATION)
    with pytest.raises(MistakeError, match="reason"):
        bench.vouch(topic(bench, "fail"), " ")
    bench.vouch(topic(bench, "fail"), "Agreed: see letter #4")
    bench.vouch(topic(bench, "undetermined"), "Seen")
    bench.save()
    (file := tmp_path / "berth.yaml").write_bytes(SPECIFICATION)
    assert [check.verdict for check in hoistwise.audit(rope, file).checks] == ["waived", "pass"]
    file.write_bytes(SPECIFICATION.replace(b"Berth 4", b"Berth 5"))
    assert [check.verdict for check in hoistwise.audit(rope, file).checks] == ["fail", "undetermined"]


def test_a_waiver_that_is_withdrawn_twice_takes_no_other_with_it(bench):
    bench.type_in("pull", "50 t")
    for reason in ("First", "Second"):
        bench.vouch(topic(bench, "fail"), reason)
    first = unescape(re.search(r'data-word="([^"]*)"', page.body(bench))[1])
    bench.withdraw("waivers", first)
    bench.withdraw("waivers", first)
    assert ([each.reason for each in bench.result.design.waivers], bench.result.verdict) == (["Second"], "fail")


def test_an_audit_that_undo_leads_back_to_is_not_shown_as_the_review(bench):
    for title in (b"Berth 4", b"Berth 5"):
        bench.take("specification", "berth.yaml", SPECIFICATION.replace(b"Berth 4", title).replace(b"1 in", b"1 mm"))
    bench.undo()
    assert " selected>Audit: Berth 4<" in page.body(bench)
    assert "AUDIT INCOMPLETE" in words(bench)


def test_an_audit_that_passes_says_so_if_the_review_does_not(bench):
    bench.take("specification", "s.yaml", b"spec: Any\nclauses: [{id: '1', fact: diameter, min: 1 mm}]")
    assert "AUDIT PASS: 1 passed But the review is FAIL" in words(bench)
    bench.type_in("pull", "100 lbf")
    assert "But the review" not in words(bench)


def test_the_chosen_sizes_are_given_for_an_audit_in_one_step(hoist):
    hoist.take("specification", "s.yaml", (EXAMPLES / "specs" / "hoist-purchase.yaml").read_bytes())
    assert [path for path, _ in hoist.result.wanted] == ["rope.diameter"]
    hoist.keep_sizes()
    assert (hoist.result.wanted, hoist.draft.written["rope.diameter"]) == ([], "7/8 in")
    assert "# the handbook leaves the block out" in hoist.draft.state.text
    hoist.undo()
    assert hoist.draft.content == HOIST.read_bytes()


def test_sizes_are_given_with_the_assumptions_that_hold_only_while_they_are_open():
    bench = Bench(knowledge_with())
    bench.start_kind("girder")
    before = {path: fact.value for path, fact in bench.result.facts.items() if fact.declaration.physical}
    bench.keep_sizes()
    assert {path: bench.result.facts[path].value for path in before} == pytest.approx(before)
    assert (bench.result.verdict, bench.result.sizes) == ("pass", [])
    assert "Confirm them: " in bench.reply.notice


def test_the_assumptions_are_listed_and_lead_to_their_fields(bench):
    bench.type_in("drive", "")
    bench.fold(":assumed")
    assert 'data-do="go_to" data-path="drive"' in page.body(bench).partition('id="assumed"')[2]


def test_a_given_that_no_rule_reads_says_so_at_its_field(bench):
    bench.type_in("mechanism_group", "M5")
    assert 'id="about:main:mechanism_group" class="remark"' in page.body(bench)


def test_a_check_of_a_review_is_waived(bench):
    bench.vouch(failed := topic(bench, "fail"), "Proof-loaded")
    assert topic(bench, "waived") == failed


def waive_all(bench):
    while bench.result.verdict == "fail":
        bench.vouch(topic(bench, "fail"), "Proof-loaded")


def test_a_waiver_does_not_cover_a_fault_that_has_grown_until_it_is_confirmed(bench, rope):
    before = rope.read_bytes()
    waive_all(bench)
    for pull, verdict in (("5200 lbf", "PASS:"), ("5400 lbf", "NO VERDICT"), ("100 lbf", "PASS:")):
        bench.type_in("pull", pull)
        assert (verdict in words(bench), "still hold" in words(bench)) == (True, verdict != "PASS:")
    bench.undo()
    assert "PASS:" not in words(bench)
    for step in (bench.save, partial(bench.download, "pdf")):
        bench.attempt(bench.serial, step)
        assert (bench.reply.focus, bench.reply.download, rope.read_bytes()) == ("doubts", "", before)
    bench.confirm()
    bench.save()
    assert ("PASS:" in words(bench), hoistwise.review(rope).verdict) == (True, "pass")
    reopened = Bench(knowledge_with(), rope)
    assert not reopened.draft.doubts
    reopened.type_in("pull", "5500 lbf")
    assert "NO VERDICT" in words(reopened)


def test_an_attestation_is_asked_for_again_when_the_design_or_its_clause_changes(bench):
    met = SPECIFICATION.replace(b"1 in", b"1 mm")
    bench.take("specification", "berth.yaml", met)
    bench.vouch(topic(bench, "undetermined"), "Seen")
    bench.type_in("job", "1042")
    assert "AUDIT PASS" in words(bench)
    bench.type_in("diameter", "1 in")
    assert "NO VERDICT" in words(bench)
    bench.audit("")
    assert [each.is_relied_on for each in bench.draft.doubts] == [False]  # but Save would write it
    bench.confirm()
    bench.audit(":own")
    assert "AUDIT PASS" in words(bench)
    bench.take("specification", "berth.yaml", met.replace(b"Well greased", b"Galvanised"))
    assert "NO VERDICT" in words(bench)


def test_saving_keeps_the_line_endings_and_the_book_names_the_saved_file(rope):
    rope.write_bytes(before := b"\xef\xbb\xbf" + rope.read_bytes().replace(b"\n", b"\r\n"))
    bench = Bench(knowledge_with(), rope)
    bench.type_in("pull", "20 kN")
    bench.save()
    assert rope.read_bytes() == before.replace(b"5300 lbf", b"20 kN")
    assert hoistwise.report(bench.result, "html") == hoistwise.report(hoistwise.review(rope), "html")


def test_a_change_made_outside_is_not_overwritten(bench, rope):
    bench.type_in("diameter", "1 in")
    rope.write_bytes(outside := rope.read_bytes() + b"# Seen by the checker.\n")
    assert "has been changed by something else" in words(bench)
    with pytest.raises(MistakeError, match="Not saved"):
        bench.save()
    assert (rope.read_bytes(), bench.draft.is_saved) == (outside, False)
    bench.read_again()
    assert (bench.draft.content, "something else" in words(bench)) == (outside, False)
    bench.undo()
    assert bench.draft.written["diameter"] == "1 in"


def test_a_save_that_fails_leaves_the_file_whole(bench, rope, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    before = rope.read_bytes()
    bench.type_in("diameter", "1 in")
    monkeypatch.setattr("pathlib.Path.replace", full)
    bench.attempt(bench.serial, bench.save)
    assert "No space left" in bench.reply.notice
    assert (rope.read_bytes(), list(rope.parent.iterdir()), bench.draft.is_saved) == (before, [rope], False)


def test_another_design_is_never_saved_over_the_file_nor_changed_from_an_old_page(bench, rope):
    before, serial = rope.read_bytes(), bench.serial
    bench.start_kind("hook")
    bench.attempt(serial, lambda: bench.type_in("title", "Old"))
    bench.save()
    assert (rope.read_bytes(), bench.reply.download) == (before, "draft")
    assert not bench.draft.past


def test_a_page_that_missed_a_change_saves_nothing(bench, rope):
    before = rope.read_bytes()
    for change in (partial(bench.type_in, "pull", "50 t"), bench.undo, bench.redo):
        serial = bench.serial
        change()
        bench.attempt(serial, bench.save)
        assert (rope.read_bytes(), bench.reply.is_halt) == (before, True)


def test_a_new_name_is_written_on_the_first_save(tmp_path):
    bench = Bench(knowledge_with(), file := tmp_path / "new.yaml")
    assert "Start a new design" in words(bench)
    bench.start_kind("hoist", "fem-1.001")
    assert "not saved" in words(bench)
    bench.save()
    assert hoistwise.review(file).design.basis == ("fem-1.001",)


def test_a_workbook_is_read_and_never_written(tmp_path):
    content = workbook(("kind", "wire_rope"), ("basis", "hess-1912"), ("pull", "5300 lbf"))
    (file := tmp_path / "rope.xlsx").write_bytes(content)
    bench = Bench(knowledge_with(), file)
    bench.type_in("pull", "1000 lbf")
    bench.save()
    assert (file.read_bytes(), list(tmp_path.iterdir()), bench.reply.download) == (content, [file], "draft")
    assert b"pull: 1000 lbf" in bench.draft.content
    bench.take("design", "Copy.xlsx", content)
    assert (bench.draft.source.name, bench.draft.written["pull"]) == ("Copy.yaml", "5300 lbf")
    with pytest.raises(InputError, match=r"^Copy\.xlsx:3: basis"):
        bench.take("design", "Copy.xlsx", workbook(("kind", "wire_rope"), ("basis", "nobody")))


def test_a_firms_own_facts_and_rules_need_no_page_code():
    bench = Bench(knowledge_with(EXAMPLES / "house-rules"))
    bench.take("design", "rope.yaml", b"kind: wire_rope\nbasis: house\n")
    bench.fold(":basis")
    assert "checked" in control(bench, "basis:house")
    bench.find("construction")
    assert '<option value="8x26_compacted"' in page.body(bench)
    bench.apply_rules("fem-1.001")
    bench.apply_rules("house")
    assert "Your rule set house was not applied" in words(bench)


def test_a_firms_own_kind_is_offered_and_asks_for_what_its_checks_need(tmp_path):
    bench = Bench(knowledge_with(write_files(tmp_path, SHACKLE)))
    assert "Your own Shackle" in words(bench)
    bench.start_kind("shackle")
    assert all(control(bench, f"main:{name}") for name in ("load", "rating"))
    bench.draft.give({"load": "3 t", "rating": "2 t"})
    assert "Within its rating 1.50 fail" in words(bench)


def test_set_makes_the_first_changes(bench):
    bench.preset({"diameter": "1 in", "bend_diameter": None})
    assert (bench.draft.written["diameter"], bench.draft.is_saved) == ("1 in", False)
    assert "bend_diameter" not in bench.result.design.givens


def test_set_is_read_whole_as_a_review_reads_it(tmp_path):
    write_files(tmp_path, {"train.yaml": "kind: gear_train\nbasis: hess-1912\nstage_count: 2\n"})
    bench = Bench(knowledge_with(), tmp_path / "train.yaml")
    bench.preset({"stages.3.pinion_teeth": "15", "stage_count": "3"})
    assert bench.result.design.givens == {"stage_count": 3, "stages.3.pinion_teeth": 15}


def test_a_firms_own_kind_is_not_offered_the_drawing_of_its_built_in_namesake(tmp_path):
    kinds = {
        "kinds/runway.yaml": "{kind: runway, title: Airstrip, facts: {tag: {type: text, meaning: Its tag}}}",
        "kinds/rope.yaml": "{kind: hoist, parts: {strip: {kind: runway, meaning: Its strip}}}",
    }
    result = hoistwise.review(HOIST, rules=write_files(tmp_path, kinds))
    figures = Figures("si")
    offered = [part.path for part in verdicts.drawn(result, Outline(result, figures), figures, None).parts]
    assert ("" in offered, "strip" in result.parts, "strip" in offered) == (True, True, False)
