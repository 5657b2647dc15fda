import re

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import tool

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        made = playwright.chromium.launch(executable_path=tool("chromium"), args=["--disable-background-networking"])
        yield made
        made.close()


@pytest.fixture
def page(browser):
    """Fails the test on any console error, but for a refusal's status, and on any request to another host."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    made, problems = context.new_page(), []

    def logged(message):
        if message.type == "error" and not re.search(r"status of (400|401|422)", message.text):
            problems.append(message.text)

    def requested(request):
        if not request.url.startswith(("http://127.0.0.1:", "blob:http://127.0.0.1:", "file:", "data:")):
            problems.append(request.url)

    made.on("console", logged)
    made.on("pageerror", lambda error: problems.append(error))
    made.on("request", requested)
    yield made
    context.close()
    assert problems == []
