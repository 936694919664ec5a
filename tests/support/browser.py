"""Chromium, driven by Playwright. A page that logs an error or breaks the content security policy fails its test."""

import os
import shutil

import pytest

# The headless shell comes first: it does not draw a browser window around each page, which costs a second.
CHROMIUM_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
QUIET_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 390, "height": 844}


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    # Once started, Playwright keeps an event loop running in this thread, which other tests should not meet.
    items.sort(key=lambda item: "browser" in item.fixturenames)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    path = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if not path:
        pytest.skip("Chromium is not on PATH")
    # On a busy machine a page can take longer than Playwright's five seconds.
    expect.set_options(timeout=30_000)
    # Django takes that event loop for async code, and would refuse to make queries.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET_FLAGS)
    del os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"]


@pytest.fixture
def console_errors():
    """What the test's pages have logged. A test that expects an error, such as a 404, checks it and clears it."""
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def open_page(browser, server, console_errors):
    """Opens a page in a new context, with any of Playwright's context options. URLs may be relative to `server`."""
    contexts = []

    def note(message):
        if message.type == "error":
            console_errors.append(f"{message.text} ({message.location['url']})")

    def open_(**options):
        context = browser.new_context(**{"base_url": server.url, "viewport": DESKTOP, "locale": "en-GB"} | options)
        contexts.append(context)
        context.on("console", note)
        context.on("weberror", lambda error: console_errors.append(str(error.error)))
        return context.new_page()

    yield open_
    for context in contexts:
        context.close()


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture
def phone_page(open_page):
    return open_page(viewport=PHONE, has_touch=True, is_mobile=True)


@pytest.fixture
def no_js_page(open_page):
    return open_page(java_script_enabled=False)
