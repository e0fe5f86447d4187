"""deploy/nginx.conf in a real nginx, with only its addresses and files changed."""

import http.client
import json
import os
import shutil
import socket
import ssl
import subprocess
from contextlib import closing, contextmanager

import pytest
from browser.page import Page, start_chromium
from deploy.commands import output_of
from selenium.webdriver.common.keys import Keys
from support.contract import ROOT
from support.daemon import PATIENCE, Daemon, Response, eventually
from support.service import LONG, QUICK, issue_token, long_scenario, quick_scenario

PREFIX = "/macroprud"
SECRET = "0.0123454321"

# The logs are as Debian's nginx.conf has them: whatever the example leaves to them shows there.
SURROUNDINGS = """
daemon off; master_process off; pid nginx.pid; error_log error.log;
events {}
http {
    access_log access.log;
    client_body_temp_path body; proxy_temp_path proxy;
    fastcgi_temp_path other; uwsgi_temp_path other; scgi_temp_path other;
    include example.conf;
}
"""


class Proxy:
    def __init__(self, folder, daemon_port):
        self.folder = folder
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        example = (ROOT / "deploy/nginx.conf").read_text()
        for old, new in {
            "127.0.0.1:8080": f"127.0.0.1:{daemon_port}",
            "listen 443": f"listen 127.0.0.1:{self.port}",
            "/etc/ssl/certs/risk.example.org.pem": "certificate.pem",
            "/etc/ssl/private/risk.example.org.key": "key.pem",
            "/var/log/nginx/": "",
        }.items():
            assert old in example
            example = example.replace(old, new)
        (folder / "example.conf").write_text(example)
        (folder / "nginx.conf").write_text(SURROUNDINGS)
        make_certificate = (
            "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out certificate.pem "
            "-subj /CN=localhost -addext subjectAltName=IP:127.0.0.1"
        )
        output_of(*make_certificate.split(), cwd=folder)

    @contextmanager
    def running(self):
        nginx = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
        with subprocess.Popen([nginx, "-p", self.folder, "-c", "nginx.conf", "-e", "error.log"]) as process:
            try:
                eventually(lambda: process.poll() is not None or (self.folder / "nginx.pid").exists(), "nginx")
                assert process.poll() is None, self.logs
                yield self
            finally:
                process.kill()

    @property
    def logs(self):
        return "".join(log.read_text() for log in self.folder.glob("*.log"))

    def request(self, method, path, body=None, headers=None):
        trust = ssl.create_default_context(cafile=self.folder / "certificate.pem")
        with closing(http.client.HTTPSConnection("127.0.0.1", self.port, timeout=PATIENCE, context=trust)) as client:
            client.request(method, path, json.dumps(body) if isinstance(body, dict) else body, headers or {})
            reply = client.getresponse()
            return Response(reply.status, reply.headers, reply.read())


@pytest.fixture(scope="module")
def token_file(tmp_path_factory):
    return tmp_path_factory.mktemp("guarded") / "tokens"


@pytest.fixture(scope="module")
def token(token_file):
    return issue_token(token_file, "ada")


@pytest.fixture(scope="module")
def proxy(tmp_path_factory, token_file, token):
    with Daemon(token_file.parent, "--token-file", token_file) as daemon:
        with Proxy(tmp_path_factory.mktemp("nginx"), daemon.port).running() as running:
            yield running


def test_the_api_is_under_the_prefix_and_nowhere_else(proxy, token):
    assert proxy.request("POST", PREFIX + QUICK, {}).status == 401
    answer = proxy.request("POST", PREFIX + QUICK, {}, token).json
    assert proxy.request("GET", PREFIX + answer["links"]["self"], None, token).json == answer
    assert proxy.request("POST", QUICK, {}, token).status == 404
    assert proxy.request("GET", PREFIX).headers["Location"] == PREFIX + "/"


def test_a_job_is_at_its_location(proxy, token):
    accepted = proxy.request("POST", PREFIX + LONG, long_scenario(), token | {"Prefer": "respond-async"})
    assert accepted.headers["Location"] == f"{PREFIX}/v1/jobs/{accepted.json['id']}"
    assert proxy.request("DELETE", accepted.headers["Location"], None, token).json["id"] == accepted.json["id"]


def test_the_daemon_s_largest_body_and_longest_query_get_through(proxy, token):
    body = json.dumps(quick_scenario()).encode().ljust(64 << 20)
    assert proxy.request("POST", PREFIX + QUICK, body, token).status == 200
    refused = proxy.request("POST", PREFIX + QUICK, None, token | {"Content-Length": str(len(body) + 1)})
    assert refused.json["code"] == "too_large" and refused.headers["Content-Type"] == "application/problem+json"
    assert proxy.request("GET", PREFIX + f"{QUICK}?periods=4.".ljust(16 << 10, "0"), None, token).status == 200


def test_host_is_passed_on_with_its_port(tmp_path):
    (tmp_path / "nginx").mkdir()
    with Daemon(tmp_path, "--no-auth") as daemon, Proxy(tmp_path / "nginx", daemon.port).running() as proxy:
        for origin, status in (("https://risk.example.org:8443", 200), ("https://risk.example.org", 403)):
            headers = {"Host": "risk.example.org:8443", "Origin": origin}
            assert proxy.request("POST", PREFIX + QUICK, {}, headers).status == status


def test_no_log_has_a_query_whatever_goes_wrong(tmp_path):
    (tmp_path / "nginx").mkdir()
    query = f"?tolerance={SECRET}"
    target = PREFIX + QUICK + query
    with Daemon(tmp_path, "--no-auth") as daemon, Proxy(tmp_path / "nginx", daemon.port).running() as proxy:
        assert proxy.request("GET", target, None, {"Referer": target, "X-Request-Id": "first"}).status == 200
        assert proxy.request("GET", PREFIX + query).status == 301
        assert proxy.request("GET", QUICK + query).status == 404
        assert proxy.request("GET", "/.." + target).status == 400
        assert proxy.request("GET", target.ljust(33 << 10, "&")).status == 414
        assert proxy.request("POST", target, None, {"Content-Length": str(1 << 30)}).status == 413
        daemon.stop()
        assert proxy.request("GET", target).status == 502
        eventually(lambda: "upstream=502" in proxy.logs, "the last line")
        assert "request_id=first" in proxy.logs and SECRET not in proxy.logs + daemon.log


def test_the_console_works_under_the_prefix(proxy, token, tmp_path):
    with start_chromium() as chromium:
        chromium.execute_cdp_cmd("Security.setIgnoreCertificateErrors", {"ignore": True})
        page = Page(chromium, f"https://127.0.0.1:{proxy.port}{PREFIX}", tmp_path)
        page.visit("capital-rule/path").type("dialog input", token["Authorization"].split()[1], Keys.ENTER).settle()
        assert page.ink()[0][1] > 100 and page.download("CSV", ".csv")
        assert page.url + QUICK in page.dialog_text("Copy as curl")
        assert page.errors() == []
