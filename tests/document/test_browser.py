import pytest

from tests.support import example_html


@pytest.mark.parametrize("width", [360, 800, 1400])
def test_the_page_is_offline_and_never_scrolls_sideways(browser, save, width):
    address = save(example_html("ferry"), "cuaderno2.html").as_uri()
    page = browser.new_page(viewport={"width": width, "height": 800})
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.goto(address)
    page.evaluate("document.fonts.ready")
    assert [url for url in requests if not url.startswith("data:")] == [address]
    assert not complaints
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate("[...document.fonts].some(font => font.status == 'loaded')")
    sidebar = page.evaluate("getComputedStyle(document.querySelector('nav')).position") == "fixed"
    assert sidebar == (width == 1400)
    page.close()
