"""The real script and pane in Chromium, against the real server, with a stand-in for the Office runtime."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import rcxl
from rcxl.catalogue.search import search
from rcxl.catalogue.working import working
from rcxl.functions import catalogue, example_arguments
from rcxl.hosts.officejs.batch import MOST_CALLS
from tests.hosts.cells import grid, same, shown
from tests.tools import chromium

pytestmark = pytest.mark.slow

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"
        browser = playwright.chromium.launch(executable_path=chromium(), args=[offline])
        yield browser.new_context(ignore_https_errors=True, permissions=["clipboard-read", "clipboard-write"])
        browser.close()


@pytest.fixture
def page(browser):
    page, errors = browser.new_page(), []
    page.set_viewport_size({"width": 350, "height": 700})
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert errors == []


@pytest.fixture
def excel(page, server):
    page.route("**/office.js", lambda route: route.fulfill(path=Path(__file__).with_name("office_stand_in.js")))
    page.goto(f"{server.origin}/taskpane.html")
    page.batches = []
    page.on("request", lambda request: request.url.endswith("/calculate") and page.batches.append(request))
    return page


def cells(excel, *calls):
    return excel.evaluate("calls => Promise.all(calls.map((call) => cell(...call)))", [list(call) for call in calls])


def test_every_example_in_one_request(excel):
    calls = [(name, example_arguments(function)) for name, function in catalogue().items()]
    for (name, given), got in zip(calls, cells(excel, *calls), strict=True):
        assert same(got, shown(grid(catalogue()[name].cells(*given)))), name
    assert len(excel.batches) == 1


def test_errors_go_in_and_come_out(excel):
    column = [[20], [4000], [None], [{"error": "#DIV/0!"}], [{"error": "#REF!"}]]
    assert cells(excel, ("RC_BETA1", [column])) == [[[0.85], ["#NUM!"], [""], ["#DIV/0!"], ["#VALUE!"]]]
    assert cells(excel, ("RC_BETA1", ["soft"])) == [[["#VALUE!"]]]
    assert 'fc = "soft" cannot be read' in excel.evaluate("lastMessage")


def test_a_blank_that_arrives_as_zero_is_a_blank(excel):
    excel.evaluate("""book["Ali's sheet"] = {formulas: [[""], [0]]}""")
    addresses = ["'Ali''s sheet'!A1", "'Ali''s sheet'!A2", "", "[closed.xlsx]Other!A1"]
    got = cells(excel, *(("RC_PHI", [0, 420], [address]) for address in addresses))
    assert got == [[["#VALUE!"]], [[0.65]], [[0.65]], [["#VALUE!"]]]
    assert cells(excel, ("RC_PHI", [[[0], [0]], 420], ["'Ali''s sheet'!A1:A2"])) == [[[""], [0.65]]]


def test_many_calls_are_split_to_the_servers_limit(excel):
    assert cells(excel, *[("RC_BETA1", [20])] * (MOST_CALLS + 1)) == [[[0.85]]] * (MOST_CALLS + 1)
    assert len(excel.batches) == 2


def test_without_the_server_cells_say_so_and_later_recover(excel):
    excel.route("**/calculate", lambda route: route.abort(), times=1)
    assert cells(excel, ("RC_BETA1", [20])) == [[["#N/A"]]]
    assert "rcxl doctor" in excel.evaluate("lastMessage")
    assert cells(excel, ("RC_BETA1", [20])) == [[[0.85]]]


def test_search_try_and_copy_on_a_plain_page(page, server):
    page.goto(server.origin)
    expect(page.locator("nav a")).to_have_count(len(catalogue()))
    page.fill("#search", "design moment resistance beam")
    page.click("nav a[href='#RC_MR']")
    page.fill("[name=d]", "500")
    expect(page.locator("#result")).to_have_text(f"{rcxl.RC_MR(250, 500, '3Ø18', 25, 420, 'TS500'):.5g} kN·m")
    expect(page.locator("#result")).to_be_in_viewport()
    expect(page.locator("#working")).to_contain_text("TS 500")
    page.select_option("#across", label="d")
    expect(page.locator("#plot svg")).to_have_attribute("aria-label", "RC_MR (kN·m) against d (mm)")
    page.select_option("#across", label="As")
    expect(page.locator("#plot svg")).to_have_attribute("aria-label", "RC_MR (kN·m) against As (mm²)")
    expect(page.locator("#insert")).to_be_hidden()
    page.click("#copy")
    expect(page.locator("#notice")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == '=RC_MR(250, 500, "3Ø18", "C25", "S420", "TS500")'

    page.fill("[name=fc]", "<b>x</b>")
    expect(page.locator("#result .error")).to_contain_text('fc = "<b>x</b>" cannot be read')
    expect(page.locator("#figure")).to_be_hidden()


def test_the_pane_shows_each_kind_of_example(page, server):
    page.route("**/calculate", lambda route: route.abort())
    page.goto(server.origin)
    expect(page.locator("nav a")).to_have_count(len(catalogue()))
    show = """async (names) => {
        const failed = [];
        for (const name of names) {
            await new Promise((done) => {
                const result = document.getElementById("result");
                new MutationObserver(() => result.firstChild && done()).observe(result, { childList: true });
                location.hash = name;
            });
            if (document.querySelector("#result .error")) failed.push(name);
        }
        return failed;
    }"""
    kinds = {(function.category, function.result.name): name for name, function in reversed(catalogue().items())}
    assert page.evaluate(show, list(kinds.values())) == []


def test_a_table_is_plotted(page, server):
    page.goto(f"{server.origin}/#COL_DIAGRAM")
    expect(page.locator("#plot svg")).to_have_attribute("aria-label", "N (kN) against M (kN·m)")
    expect(page.locator("#plot .curve")).to_have_attribute("d", re.compile(r"^M[\d. ]+(L[\d. ]+){9,}$"))


def test_insert_fills_only_an_empty_cell(excel):
    excel.click("nav a[href='#RC_BETA1']")
    excel.fill("[name=fc]", "C30")
    excel.fill("[name=code]", "")
    excel.click("#insert")
    expect(excel.locator("#notice")).to_have_text("Inserted in Sheet1!A1.")
    excel.click("#insert")
    expect(excel.locator("#notice")).to_contain_text("is not empty")
    assert excel.evaluate("entered") == ['=RC_BETA1("C30")']


def test_rebind(excel):
    table, text = "=_xludf.RC_BETA1(C1:C2)", "=RC_BETA1(is text)"
    formulas = [
        ["=2*RC_BETA1(20)", table, 20],
        ["='C:\\a\\rcxl.xlam'!RC_EC(25,code)", table, 30],
        [text, "=my_name", ""],
    ]
    sheet = {"formulas": formulas, "values": [[1, 1, 20], [1, 1, 30], [text, 1, ""]], "arrays": ["0,1", "1,1"]}
    excel.evaluate(
        "sheets => { window.book = sheets }", {"Locked": {"formulas": [[table]], "locked": True}, "Beam": sheet}
    )
    excel.click("#rebind")
    expect(excel.locator("#notice")).to_have_text(
        "Entered 3 formulas again. Sheet Locked could not be rebound: The sheet is protected."
    )
    assert excel.evaluate("entered") == ["=2*RC_BETA1(20)", *["=RC_BETA1(C1:C2)"] * 2, "=RC_EC(25,code)"]


@pytest.mark.parametrize(("prefix", "shows"), [("_xludf.", 1), ("", "#NAME?")])
def test_an_array_formula_that_replace_leaves_unbound_is_reported(excel, prefix, shows):
    sheet = {"formulas": [[f"={prefix}RC_BETA1(C1:C2)"]] * 2, "values": [[shows]] * 2, "ignoresReplace": True}
    excel.evaluate("sheets => { window.book = sheets }", {"Beam": sheet})
    excel.click("#rebind")
    expect(excel.locator("#notice")).to_have_text(
        "Entered 0 formulas again. These array formulas must be entered again by hand: Beam!A1."
    )


def test_the_pane_finds_what_rcxl_help_finds(page, server):
    page.goto(server.origin)
    for query in ("lap splice", "zımbalama", "rc_m"):
        page.fill("#search", query)
        expect(page.locator("nav a b")).to_have_text([f.name for f in search(catalogue().values(), query)])
    page.fill("#search", "")
    expect(page.locator("nav a")).to_have_count(len(catalogue()))


def test_the_working_shows_each_formula_with_its_numbers(page, server):
    function = catalogue()["RC_MR"]
    page.goto(f"{server.origin}/#RC_MR")
    lines = working(function, example_arguments(function))
    expect(page.locator("#working .numbers")).to_have_text([line.numbers for line in lines if not line.heading])
