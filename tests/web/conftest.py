import shutil
import subprocess
import sys

import pytest

from zeichnung.web.app import create_app


@pytest.fixture(scope="session")
def client():
    return create_app().test_client()


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    """That of a real `zeichnung serve`, which must leave its folder empty."""
    folder = tmp_path_factory.mktemp("served")
    command = [sys.executable, "-m", "zeichnung", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()
    assert not list(folder.iterdir())


@pytest.fixture(scope="module")
def browser():
    """Kept for one module only: while Playwright runs, no other test could start it."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not on the PATH")
    sync_api = pytest.importorskip("playwright.sync_api")
    sync_api.expect.set_options(timeout=30_000)
    with sync_api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, address):
    """Opens the page. A fault in its script, or a request for any other address, fails the test."""
    pages, faults = [], []

    def opened(fragment="", width=1440, height=900, **options):
        page = browser.new_page(viewport={"width": width, "height": height}, **{"locale": "en-GB", **options})
        pages.append(page)
        page.on("pageerror", faults.append)
        page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
        page.on("request", lambda r: r.url.startswith((address, "data:", "blob:")) or faults.append(r.url))
        page.goto(f"{address}#{fragment}")
        page.wait_for_selector("#stage[aria-busy=false]")
        return page

    yield opened
    for page in pages:
        page.close()
    assert not faults
