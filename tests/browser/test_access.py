"""Tokens, a proxy's path prefix, and the page's policy."""

import http.server
import subprocess
import threading

import pytest
from selenium.webdriver.common.keys import Keys
from support.daemon import BINARY, Daemon

PATH = "capital-rule/path"


@pytest.fixture
def prefixed(daemon):
    """The address of the daemon under /risk/, on a server that has nothing elsewhere."""

    class Proxy(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            if not self.path.startswith("/risk/"):
                return self.send_error(404)
            body = self.rfile.read(int(self.headers.get("Content-Length", 0))) or None
            headers = {name: self.headers[name] for name in ("Content-Type", "Prefer") if name in self.headers}
            reply = daemon.request(self.command, self.path.removeprefix("/risk"), body, headers)
            self.send_response(reply.status)
            self.send_header("Content-Type", reply.headers["Content-Type"])
            self.end_headers()
            self.wfile.write(reply.body)

        do_POST = do_GET

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}/risk"
        server.shutdown()


def test_the_console_asks_for_a_token_when_it_needs_one(page, tmp_path):
    command = [BINARY, "token", "analyst", "analyst", "--token-file", tmp_path / "tokens"]
    token = subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
    with Daemon(tmp_path, "--token-file", tmp_path / "tokens") as guarded:
        page.url = guarded.url
        assert page.visit().all("dialog") == []
        page.visit(PATH).press("Cancel").settle("refused")
        page.press("Solve").type("dialog input", "wrong", Keys.ENTER)
        assert page.find("dialog .fault").text == "That token was not accepted."
        page.type("dialog input", f" {token} ", Keys.ENTER).settle()
        assert page.download("CSV", ".csv")
        assert token not in page.dialog_text("Copy as curl") + page.dialog_text("Share link")
        page.driver.refresh()
        page.settle().press("Forget token").find("dialog input")
        assert page.run("return sessionStorage.length + localStorage.length + document.cookie.length") == 0


def test_the_console_works_under_a_path_prefix(page, prefixed):
    page.url = prefixed
    page.open(PATH)
    assert page.ink()[0][1] > 100 and page.download("CSV", ".csv")
    assert f"{prefixed}/v1/models/{PATH}" in page.dialog_text("Copy as curl")
    fetched = page.run("return performance.getEntriesByType('resource').map(({name}) => name)")
    assert fetched and [url for url in fetched if not url.startswith(f"{prefixed}/")] == []


def test_the_policy_stops_a_script_in_the_page(page):
    page.visit().run("document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}))")
    assert page.run("return window.ran") is None
    assert "Content Security Policy" in page.errors()[0]


def test_a_daemon_that_has_gone_is_named_as_the_cause(page, tmp_path):
    with Daemon(tmp_path) as passing:
        page.url = passing.url
        page.open(PATH)
    assert page.enter("/periods", "5").settle("refused").texts(".problem h2") == ["The server did not answer"]
    assert page.value("/periods") == "5"
