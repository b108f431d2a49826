"""The web page's speed, as CPU time of the server and of Chromium's main thread. Run: python benchmarks/web.py"""

from __future__ import annotations

import json
import shutil
import statistics
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import workloads
from playwright.sync_api import Page, sync_playwright

from rcrules.web.server import open_server, tune_collector

EDIT_BUDGET = 300  # ms
MEMBERS, COMBINATIONS, RUNS = 2000, 30, 7
PAINTED = "() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))"


class Meter:
    def __init__(self, page: Page) -> None:
        self.page, self.session = page, page.context.new_cdp_session(page)
        self.session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def _clocks(self) -> tuple[float, float, float]:
        metrics = {each["name"]: each["value"] for each in self.session.send("Performance.getMetrics")["metrics"]}
        # This thread drives the browser. The others are the server's.
        return time.process_time() - time.thread_time(), metrics["ThreadTime"], time.perf_counter()

    def once(self, action: Callable[[], Any]) -> list[float]:
        start = self._clocks()
        action()
        self.page.evaluate(PAINTED)
        return [1000 * (after - before) for before, after in zip(start, self._clocks(), strict=True)]

    def show(self, title: str, runs: list[list[float]]) -> float:
        server, browser, wall = (statistics.median(each) for each in zip(*runs, strict=True))
        print(f"{title:<44}{server:8.0f}{browser:9.0f}{server + browser:7.0f}{wall:9.0f}", flush=True)
        return server + browser

    def edits(self, title: str, path: list[str], values: tuple[str, str]) -> float:
        """From leaving the field to the painted sheet."""
        page, runs = self.page, []
        script = """([path, value]) => new Promise(done => {
          const field = [...document.querySelectorAll("[data-path]")].find(each => each.dataset.path === path);
          new MutationObserver(done).observe(document.getElementById("sheet").parentElement, { childList: true });
          field.value = value;
          field.dispatchEvent(new Event("change", { bubbles: true }));
        }).then(() => null)"""
        for run in range(RUNS):
            page.wait_for_selector("#unsettled", state="detached")
            page.evaluate(PAINTED)
            edit = [json.dumps(path, ensure_ascii=False), values[run % 2]]
            runs.append(self.once(lambda edit=edit: page.evaluate(script, edit)))
        page.wait_for_selector("#unsettled", state="detached")
        return self.show(title, runs)


def measure(page: Page, folder: Path) -> list[float]:
    meter = Meter(page)
    print(f"{'ms, median':<44}{'server':>8}{'browser':>9}{'both':>7}{'elapsed':>9}")
    page.goto("/")
    page.click("#example")
    page.wait_for_selector("#go")
    edits = []
    for member, path, values in (
        ("2G1", ["sections", "단부", "top"], ("5-SHD22", "4-SHD22")),
        ("1C1", ["size"], ("550x550", "500x500")),
    ):
        page.goto(f"/project/member?id={member}")
        edits.append(meter.edits(f"Edit {member} of the example building", path, values))

    page.goto("/")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("#clear")
    page.wait_for_selector("#example")
    page.set_input_files("#upload", workloads.beams(folder, MEMBERS, COMBINATIONS))
    page.get_by_label("Edition").select_option("kds-2022")
    page.wait_for_selector("#go")
    # A navigation would restart the browser's clock, so the page is fetched in place, as after an undo.
    page.evaluate("history.replaceState(null, '', 'results')")
    fetch = "import('/static/requests.js').then(module => module.refresh())"
    meter.show(f"Check {MEMBERS:,} beams and show the table", [meter.once(lambda: page.evaluate(fetch))])
    meter.show("Show it again", [meter.once(lambda: page.evaluate(fetch)) for _ in range(3)])
    sort = "document.querySelector('#summary th button').click()"
    meter.show("Sort it", [meter.once(lambda: page.evaluate(sort)) for _ in range(RUNS)])
    meter.show("Filter it", [meter.once(lambda n=n: page.fill("[name=member]", f"G{n}")) for n in range(1, RUNS + 1)])
    page.goto("/project/member?id=G1000")
    return [*edits, meter.edits(f"Edit one of {MEMBERS:,} beams", ["h"], ("700", "750"))]


def main() -> int:
    server, address = open_server(None, 0, "en")
    tune_collector()
    threading.Thread(target=server.run, daemon=True).start()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(base_url=address, viewport={"width": 1440, "height": 900})
        page.set_default_timeout(120_000)
        return int(max(measure(page, Path(folder))) > EDIT_BUDGET)


if __name__ == "__main__":
    sys.exit(main())
