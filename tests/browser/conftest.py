import pytest
from browser.page import Page, start_chromium


@pytest.fixture(scope="session")
def chromium():
    driver = start_chromium()
    yield driver
    driver.quit()


@pytest.fixture
def page(chromium, daemon, tmp_path):
    """A console that must end the test with no error in the browser's log, a breach of its policy included."""
    (tmp_path / "downloads").mkdir()
    opened = Page(chromium, daemon.url, tmp_path / "downloads")
    opened.errors()
    yield opened
    assert opened.errors() == []
