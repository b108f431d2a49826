"""The whole way in Chromium, from dropped files to the downloaded PDF."""

import shutil
import threading

import pytest
from pypdf import PdfReader

from rcrules.web.server import open_server

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge"))), None)
pytestmark = pytest.mark.skipif(not BROWSER, reason="needs Chromium on the PATH")

BEAM = ",beam,400,600,27,400,40,6000,simple,3-D22,4-D22,2-D10@200\n"
FILES = {
    "보.csv": "id,type,b,h,fck,fy,cover,span,support,top,bottom,stirrups\n" + f"G10{BEAM}G2{BEAM}G3{BEAM}",
    "forces.csv": "member,combination,M,V\nG10,LCB1,150,90\nG2,LCB1,100,90\nG3,LCB1,300,90\n",
}
DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def page():
    from playwright.sync_api import sync_playwright

    server, address = open_server(None, 0, "en")
    threading.Thread(target=server.run, daemon=True).start()
    with sync_playwright() as playwright:
        page, faults = playwright.chromium.launch(executable_path=BROWSER).new_page(base_url=address), []
        page.set_default_timeout(60_000)
        page.on("pageerror", faults.append)
        page.on(
            "request", lambda request: request.url.startswith((address, "blob:", "data:")) or faults.append(request)
        )
        yield page
    server.task_dispatcher.shutdown()
    assert faults == []


def listed(page):
    page.wait_for_selector("#summary tbody tr")
    return page.locator("#summary tbody a").all_inner_texts()


def test_from_dropped_files_to_the_pdf(page):
    page.goto("/")
    page.evaluate(DROP, FILES)
    page.get_by_label("Edition").select_option("kds-2022")
    page.click("#go")
    assert listed(page) == ["G3", "G10", "G2"]
    page.get_by_role("button", name="Member").press("Enter")
    assert listed(page) == ["G2", "G3", "G10"]
    page.check("[name=verdict][value=fail]")
    assert listed(page) == ["G3"]

    page.press("#summary tbody a", "Enter")
    page.click(".offer button")
    page.wait_for_selector("#verdict .pass")
    depth = page.locator("""[data-path='["h"]']""")
    depth.fill("7")
    page.wait_for_selector("#refusal li")
    depth.fill("650")
    page.wait_for_selector("#sheet :text('400 × 650')")
    page.reload()
    assert (depth.input_value(), page.locator("#changes tr").count()) == ("650", 2)

    page.click("#language")
    page.get_by_role("link", name="내려받기").click()
    page.wait_for_selector("#xlsx")
    with page.expect_download() as download:
        page.click("#pdf")
    text = "".join(each.extract_text() for each in PdfReader(download.value.path()).pages)
    assert download.value.suggested_filename == "보-report.pdf"
    assert all(words in text for words in ("5-D22", "650", "적합 3"))


def test_one_member_follows_its_typed_forces(page):
    page.goto("/beam/member")
    page.wait_for_selector("#verdict .pass")
    page.locator("[data-add-row]").last.click()
    row = page.locator("#form tbody tr").last
    row.get_by_label("V", exact=True).fill("50")
    row.get_by_label("M", exact=True).fill("900")
    page.wait_for_selector("#verdict .fail")
    row.get_by_label("M", exact=True).fill("90")
    page.wait_for_selector("#verdict .pass")
