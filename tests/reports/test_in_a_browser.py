"""The HTML report in Chromium."""

import shutil

import pytest
from building import beam, project

import rcrules

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge"))), None)
pytestmark = pytest.mark.skipif(not BROWSER, reason="needs Chromium on the PATH")


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    path = tmp_path_factory.mktemp("browser") / "report.html"
    moments = {"G10": 100, "G2": 280, "<b>G3": 200}
    members = [beam(id=name, span=6000, support="simple", factored=[{"M": m, "V": 50}]) for name, m in moments.items()]
    rcrules.check(project(*members, beam(id="G4"))).write(path)
    return path.as_uri()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER)


def listed(page):
    return page.locator("#summary tbody tr:visible td:first-child").all_inner_texts()


def test_sorting_filters_and_links_work_offline_without_errors(browser, report):
    page, requests, errors = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: errors.append(message.text))
    page.on("pageerror", errors.append)
    page.goto(report)
    assert listed(page) == ["G2", "G4", "G10", "<b>G3"]

    page.click("#summary th:nth-child(4) button")
    assert listed(page) == ["G4", "G10", "<b>G3", "G2"]
    page.check("[name=verdict][value=fail]")
    assert (listed(page), page.locator("article:visible").count()) == (["G2"], 1)
    page.check("[name=verdict][value=all]")
    page.fill("[name=member]", "g1")
    assert listed(page) == ["G10"]

    assert page.locator(".check:visible").count() == 0
    page.locator("#m1 a.line", has_text="Design moment strength").click()
    assert "Design moment strength" in page.locator(":target").inner_text()
    page.locator(".check:visible .decision math a").first.click()
    assert (page.locator(":target").is_visible(), page.locator(".check:visible").count()) == (True, 1)
    page.locator(".close:visible").click()
    assert page.locator(".check:visible").count() == 0
    assert ([url for url in requests if not url.startswith((report, "data:"))], errors) == ([], [])


def test_it_reads_without_javascript(browser, report):
    page = browser.new_context(java_script_enabled=False).new_page()
    page.goto(report)
    assert (len(listed(page)), page.locator("#filters").is_visible()) == (4, False)
    page.locator("#m1 a.line", has_text="Strain of the outermost").click()
    assert page.locator(":target mfrac").first.bounding_box()["height"] > 20
