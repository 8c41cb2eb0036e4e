import pytest

from tests.support import HULL, MINIMAL

LPP = '[data-cell="vessel Lpp"]'
# Watson's formula for the same ship at 190 m, with its paint, cranes and margin.
LONGER = 0.031 * (190 * 45 + 0.85 * 190 * 5.2) ** 1.36 * (1 + 0.5 * (0.85625 - 0.7))
BEFORE, AFTER = ((hull * 1.007 + 4 * 42) * 1.05 for hull in (HULL, LONGER))


@pytest.fixture
def page(browser, serve, save):
    opened, requests, faults = browser.new_page(viewport={"width": 1300, "height": 700}), [], []
    opened.on("request", lambda request: requests.append(request.url))
    opened.on("pageerror", faults.append)
    opened.goto(address := serve(save(MINIMAL)))
    opened.evaluate("window.neverReloaded = true")
    yield opened
    assert opened.evaluate("window.neverReloaded") and not faults
    own = address.partition("?")[0]
    assert all(url.startswith((own, "data:", "blob:")) for url in requests)
    opened.close()


def shows(page, part, text):
    page.locator(f"#live-{part}", has_text=text).wait_for()


def test_an_edit_of_lpp_reaches_the_page_and_the_file_and_is_undone(page, tmp_path):
    file = tmp_path / "ship.yaml"
    shows(page, "status", f"{BEFORE:.2f} t")
    page.locator(LPP).first.click()
    shows(page, "where", "ship.yaml:6")
    assert page.input_value("#live-text") == "183"
    page.fill("#live-text", "190")
    page.click("#live-save")
    shows(page, "status", f"{AFTER:.2f} t +{AFTER - BEFORE:.2f}")
    assert f"{AFTER:.2f}".replace(".", ",") in "".join(page.inner_text("#live-report").split())
    assert file.read_text("utf-8") == MINIMAL.replace("Lpp: 183", "Lpp: 190")
    page.click("#live-undo")
    shows(page, "status", f"{BEFORE:.2f} t")
    assert file.read_text("utf-8") == MINIMAL


def test_the_keyboard_is_enough(page, tmp_path):
    while page.evaluate("document.activeElement.dataset.cell") != "vessel Lpp":
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    shows(page, "where", "ship.yaml:6")
    page.keyboard.type("-5\n")
    shows(page, "fault", "Nothing was changed")
    page.keyboard.press("Control+a")
    page.keyboard.type("190\n")
    shows(page, "status", f"{AFTER:.2f} t")
    page.wait_for_selector(f"{LPP}:focus")
    page.keyboard.press("Control+z")
    shows(page, "status", f"{BEFORE:.2f} t")


def test_an_error_comes_and_goes_and_the_page_stays_where_it_was(page, save):
    page.evaluate("scrollTo({top: 2000, behavior: 'instant'})")
    save(MINIMAL.replace("weight: 42", "weight: 4x2"))
    shows(page, "lists", "ship.yaml:28:")
    assert "Grúas de cubierta" in page.inner_text("#live-report")
    assert page.locator("[data-download]").first.is_disabled()
    assert page.evaluate("scrollY") == 2000
    save(MINIMAL.replace("Lpp: 183", "Lpp: 190"))
    shows(page, "status", f"{AFTER:.2f} t")
    assert not page.locator("#live-lists .errors").count()
    assert page.evaluate("scrollY") == 2000


def test_a_warning_leads_to_its_item(page, save):
    save(MINIMAL.replace("kg: 27", "kg: 270"))
    shows(page, "lists", "Grúas de cubierta")
    page.click("#live-lists summary")
    page.locator("#live-lists a", has_text="Grúas de cubierta").click()
    assert "Grúas de cubierta" in page.inner_text(":target")


def test_a_button_downloads_its_file(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Excel").click()
    assert download.value.suggested_filename == "cuaderno2.xlsx"
    assert download.value.path().read_bytes()[:2] == b"PK"


def test_without_the_token_there_is_no_page(browser, serve, save):
    with browser.new_page() as stranger:
        assert stranger.goto(serve(save(MINIMAL)).partition("?")[0]).status == 403
        assert "Granelero" not in stranger.content()


def test_the_editor_closes_by_escape_or_a_click_elsewhere(page, tmp_path):
    for leave in (lambda: page.keyboard.press("Escape"), page.locator("#live-status").click):
        page.locator(LPP).first.click()
        page.fill("#live-text", "190")
        leave()
        page.locator("#live-editor").wait_for(state="hidden")
    assert (tmp_path / "ship.yaml").read_text("utf-8") == MINIMAL


def test_a_page_patched_in_place_is_the_page_loaded_anew(page, browser, save):
    longer = MINIMAL.replace("    cranes:", "    mast: {weight: 9, xg: 20, kg: 30}\n    cranes:")
    fresh = browser.new_page()
    for text in (longer, MINIMAL.replace("weight: 42", "weight: 420"), MINIMAL):
        before = page.inner_html("#live-report")
        save(text)
        page.locator("#live-report").evaluate(
            """(report, before) => new Promise((done) =>
              setInterval(() => report.innerHTML !== before && done(), 20))""",
            before,
        )
        fresh.goto(page.url)
        assert page.inner_html("#live-report").strip() == fresh.inner_html("#live-report").strip()
    fresh.close()
