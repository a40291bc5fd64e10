"""The workbench in headless Chromium, on a laptop's screen."""

from contextlib import contextmanager
from threading import Event
from unittest.mock import patch

import pytest
from playwright.sync_api import expect

from hoistwise.workbench.bench import Bench

MARKUP = '<img src=x onerror=alert(1)>"</script>{{ 7*7 }}'


@pytest.fixture(scope="module")
def tab(browser, served):
    """One for all the tests, since it is slow to load; and what it logs, or asks of another address."""
    address, complaints = f"http://127.0.0.1:{served[1]}/", []
    tab = browser.new_page(viewport={"width": 1366, "height": 768})
    tab.on("console", lambda message: complaints.append(str(message)))
    tab.on("pageerror", lambda error: complaints.append(str(error)))
    tab.on("request", lambda request: request.url.startswith(address) or complaints.append(request.url))
    tab.goto(address)
    yield tab, complaints
    tab.close()


@pytest.fixture
def page(tab, bench, port):
    page, complaints = tab
    complaints.clear()
    page.evaluate("serial => send({ words: { do: 'why_close', serial } })", bench.serial)  # draws this test's bench
    yield page
    page.wait_for_function("() => !queue.length")
    assert [each for each in complaints if "status of 503" not in each] == []  # as a test itself answers


@contextmanager
def answers_held_back():
    released, attempt = Event(), Bench.attempt
    with patch.object(Bench, "attempt", lambda *arguments: released.wait() and attempt(*arguments)):
        try:
            yield
        finally:
            released.set()


def test_a_design_is_changed_explained_undone_and_saved_by_keyboard(page, rope):
    verdict, keys, pull = page.locator("#verdict"), page.keyboard, page.get_by_label("Pull", exact=True)
    before = rope.read_text()
    pull.select_text()
    keys.type("10 kN")
    expect(verdict).to_be_hidden()
    keys.press("Shift+Tab")
    keys.press("Tab")
    expect(verdict).to_contain_text("PASS", use_inner_text=True)
    expect(pull).to_be_focused()
    keys.press("F1")
    expect(page.locator("#why")).to_be_focused()
    keys.press("Escape")
    expect(pull).to_be_focused()
    keys.press("Control+z")
    expect(pull).to_have_value("5300 lbf")
    expect(verdict).to_contain_text("FAIL")
    keys.press("Control+y")
    keys.press("Control+s")
    expect(page.locator("#notice")).to_contain_text("Saved rope.yaml")
    assert rope.read_text() == before.replace("5300 lbf", "10 kN")
    assert page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]") == [1366, 768]


def test_neither_an_answer_nor_a_reload_takes_away_what_is_being_typed(page):
    pull, bend = page.get_by_label("Pull", exact=True), page.get_by_label("Bend diameter")
    with answers_held_back():
        pull.fill("5 mm")
        bend.fill("14 i")
    expect(page.locator(".mistake")).to_be_visible()
    expect(bend).to_have_value("14 i")
    page.reload()
    expect(pull).to_have_value("5 mm")
    expect(bend).to_have_value("14 i")
    expect(page.locator("#verdict")).to_be_hidden()
    pull.press("Escape")
    expect(pull).to_have_value("5300 lbf")


def test_an_entry_that_is_lost_on_the_way_stops_the_save_and_is_in_the_next_book(page, rope):
    before, diameter = rope.read_text(), page.get_by_label("Diameter", exact=True)
    page.route("**/do", lambda route: route.fulfill(status=503))
    diameter.fill("3/4 in")
    diameter.press("Control+s")
    expect(page.locator("#trouble")).to_be_visible()
    page.unroute("**/do")
    expect(page.locator("#verdict")).to_be_hidden()
    with page.expect_download() as download:
        page.locator("[data-do=download][data-name=facts]").dispatch_event("click")
    assert "diameter: 3/4 in" in download.value.path().read_text()
    assert (download.value.suggested_filename, rope.read_text()) == ("rope-completed.yaml", before)


def test_a_change_on_another_page_is_shown_and_nothing_is_done_unseen(page, bench, rope):
    before, pull = rope.read_text(), page.get_by_label("Pull", exact=True)
    bench.type_in("pull", "1 t")
    page.evaluate("new BroadcastChannel(location.pathname).postMessage('')")  # as another tab does
    expect(pull).to_have_value("1 t")
    bench.type_in("pull", "50 t")
    page.keyboard.press("Control+s")
    expect(pull).to_have_value("50 t")
    expect(page.locator("#notice")).to_contain_text("out of date")
    assert rope.read_text() == before


def test_a_waiver_is_not_applied_to_a_change_that_was_still_under_way(page, bench):
    page.get_by_role("button", name="Waive").first.click()
    page.locator("#reason").fill("Proof-loaded")
    with answers_held_back():
        page.get_by_label("Pull", exact=True).fill("6000 lbf")
        page.locator("#reason").press("Enter")
    expect(page.locator("#notice")).to_contain_text("look it over")
    expect(page.locator("#reason")).to_have_value("Proof-loaded")
    assert not bench.result.design.waivers


def test_a_specification_is_handed_over_and_its_text_stays_text(page):
    text = f"spec: '{MARKUP}'\nclauses: [{{id: '{MARKUP}', text: '{MARKUP}', manual: true}}]"
    page.get_by_label("Audit to a file").set_input_files({"name": "s.yaml", "mimeType": "", "buffer": text.encode()})
    page.get_by_role("button", name="Attest").click()
    page.locator("#reason:focus").fill(MARKUP)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("PASS")
    expect(page.locator("#words")).to_contain_text(f"Attested {MARKUP} of {MARKUP}: {MARKUP}")
    expect(page.locator("img")).to_have_count(0)
    page.get_by_role("button", name="Download").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="web page").click()
    assert "Compliance matrix" in download.value.path().read_text()


def test_a_choice_that_is_refused_or_undone_does_not_stay_on_the_page(page):
    page.get_by_role("button", name="Rule sets").click()
    (only := page.get_by_role("checkbox", name="hess-1912")).click()
    expect(page.locator("#notice")).to_contain_text("needs a rule set")
    expect(only).to_be_checked()
    (grade := page.get_by_label("Grade", exact=True)).select_option("")
    page.keyboard.press("Control+z")
    expect(grade).to_have_value("plow_steel")


def test_a_new_design_is_drawn_and_saved_as_a_download(page):
    page.get_by_role("button", name="New or open").click()
    page.get_by_role("button", name="Hoist, to fem-1.001").click()
    expect(page.locator("#drawing svg").first).to_be_in_viewport()
    page.get_by_label("Lift", exact=True).fill("11 m")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save").click()
    assert "lift: 11 m" in download.value.path().read_text()
