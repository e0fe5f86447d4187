"""Tokens, roles, rates, the guards of the tokenless mode, CORS and TLS."""

import hashlib
import http.client
import re
import signal
import ssl
import stat
import subprocess

import pytest
from support.daemon import Daemon, eventually
from support.service import LONG, QUICK, issue_token, log_lines, long_scenario, quick_scenario, refusal_to_start, run

pytestmark = pytest.mark.threads

DASHBOARD = "https://dashboard.example.org"


@pytest.fixture
def tokens(tmp_path):
    return tmp_path / "tokens"


def test_the_token_command_prints_only_the_token_and_keeps_only_its_hash(tokens):
    issued = run("token", "ada", "analyst", "--token-file", tokens)
    assert re.fullmatch(r"mpd_[0-9a-f]{64}\n", issued.stdout) and not issued.stderr
    assert tokens.read_text() == f"ada analyst {hashlib.sha256(issued.stdout.strip().encode()).hexdigest()}\n"
    assert stat.S_IMODE(tokens.stat().st_mode) == 0o600


@pytest.mark.parametrize("words", [("ada", "king"), ("a b", "admin"), ("a\nb", "admin"), ("a" * 65, "admin"), ("ada",)])
def test_the_token_command_refuses_a_bad_name_or_role(tokens, words):
    refused = run("token", *words, "--token-file", tokens)
    assert refused.returncode != 0 and not refused.stdout and refused.stderr.count("\n") == 1 and not tokens.exists()


def test_roles_decide_what_a_token_may_do_and_the_log_says_who_asked(tmp_path, tokens):
    analyst, admin = issue_token(tokens, "ada"), issue_token(tokens, "root", "admin")
    wrong = {"Authorization": "Bearer " + tokens.read_text().split()[2]}
    with Daemon(tmp_path, "--token-file", tokens) as daemon:
        answer = daemon.post(QUICK, {}, {**analyst, "Host": "policy.example.org"}).json
        result, job = answer["links"]["self"], f"/v1/jobs/{answer['id']}"
        for method, path, expected in [
            *[("GET", path, [200] * 4) for path in ("/", "/openapi.json", "/healthz", "/readyz")],
            *[("GET", path, [401, 401, 200, 200]) for path in (QUICK, "/v1/models", job, result, result + "/scenario")],
            *[("GET", path, [401, 401, 403, 200]) for path in ("/v1/jobs", "/v1/results", "/metrics")],
            ("DELETE", job, [401, 401, 200, 200]),
            ("DELETE", job + "?force=true", [401, 401, 403, 200]),
            ("DELETE", result, [401, 401, 403, 204]),
        ]:
            assert [daemon.request(method, path, None, who).status for who in ({}, wrong, analyst, admin)] == expected
        assert daemon.get(QUICK).headers["WWW-Authenticate"].startswith("Bearer")
    assert (log_lines(daemon)[0]["who"], log_lines(daemon)[0]["id"]) == ("ada", answer["id"])
    assert "mpd_" not in daemon.log


def test_sighup_reloads_the_tokens_and_keeps_them_if_the_file_is_broken(tmp_path, tokens):
    def reload(event):
        daemon.process.send_signal(signal.SIGHUP)
        return eventually(lambda: log_lines(daemon, event))[0]

    old = issue_token(tokens, "old")
    with Daemon(tmp_path, "--token-file", tokens) as daemon:
        tokens.write_bytes(b"\xef\xbb\xbf# saved on Windows\r\n\r\n# with no last line end")
        new = issue_token(tokens, "new")
        assert [daemon.get(QUICK, who).status for who in (old, new)] == [200, 401]
        reload("tokens_reloaded")
        tokens.write_text("\nnew analyst\n")
        assert "line 2" in reload("tokens_kept")["error"]
        assert [daemon.get(QUICK, who).status for who in (old, new)] == [401, 200]
    assert "line 2" in refusal_to_start("--db", daemon.database, "--token-file", tokens)


def test_a_job_stops_only_when_no_token_wants_it_even_after_a_restart(tmp_path, tokens):
    first, second, third = (issue_token(tokens, name) for name in ("first", "second", "third"))
    scenario = long_scenario()
    with Daemon(tmp_path, "--token-file", tokens) as daemon:
        (job_id,) = {daemon.submit(LONG, scenario, who) for who in (first, second)}
        daemon.kill()
        daemon.start().await_job(job_id, "running", headers=first)
        statuses = [daemon.request("DELETE", f"/v1/jobs/{job_id}", None, who) for who in (third, first, first, second)]
        assert [response.json["status"] for response in statuses] == ["running"] * 3 + ["cancelled"]


def test_one_token_cannot_take_the_whole_queue_or_rate(tmp_path, tokens):
    greedy, other = issue_token(tokens, "greedy"), issue_token(tokens, "other")
    with Daemon(tmp_path, "--token-file", tokens, "--queue-share", 1, "--rate-limit", 3) as daemon:
        daemon.submit(LONG, long_scenario(), greedy)
        assert "--queue-share" in daemon.post(QUICK, quick_scenario(), greedy).json["detail"]
        limited = eventually(lambda: (response := daemon.get("/v1/models", greedy)).status == 429 and response)
        assert limited.json["code"] == "rate_limited" and limited.headers["Retry-After"] == "1"
        assert daemon.post(QUICK, quick_scenario(), other).status == 200
        eventually(lambda: daemon.get("/v1/models", greedy).status == 200)


@pytest.mark.parametrize(
    "headers, status",
    [
        ({"Host": "localhost:8080", "Origin": "http://localhost:8080"}, 200),
        ({"Host": "[::1]:8080", "Sec-Fetch-Site": "same-origin"}, 200),
        ({"Host": "other.example.org"}, 403),
        ({"Host": "localhost.example.org"}, 403),
        ({"Host": "127.0.0.1.example.org:8080"}, 403),
        ({"Host": "localhost:80@example.org"}, 403),
        ({"Origin": DASHBOARD}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "localhost:8080", "Origin": "http://localhost:3000"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_without_tokens_a_foreign_page_is_turned_away(daemon, headers, status):
    assert daemon.get(QUICK, headers).status == daemon.post(QUICK, {}, headers).status == status


def test_a_link_from_another_site_may_open_the_console(daemon):
    assert daemon.get("/", {"Sec-Fetch-Site": "cross-site"}).status == 200


def test_another_address_needs_tokens_or_no_auth(tmp_path):
    assert "--token-file" in refusal_to_start("--db", tmp_path / "unused.db", "--listen", "0.0.0.0:0")
    with Daemon(tmp_path, "--no-auth") as daemon:
        proxied = {"Host": "policy.example.org", "Origin": "https://policy.example.org"}
        assert daemon.get(QUICK, proxied).status == 200
        assert daemon.get(QUICK, {**proxied, "Origin": DASHBOARD}).status == 403


@pytest.mark.parametrize("with_tokens", [False, True])
def test_a_named_origin_gets_its_preflight_and_sees_the_headers(tmp_path, tokens, with_tokens):
    page = {"Origin": DASHBOARD, "Sec-Fetch-Site": "cross-site"}
    token = issue_token(tokens, "page")
    with Daemon(tmp_path, "--cors-origin", DASHBOARD + "/", *["--token-file", tokens] * with_tokens) as daemon:
        preflight = daemon.request("OPTIONS", QUICK, None, {**page, "Access-Control-Request-Method": "POST"})
        assert preflight.status == 204 and "Authorization" in preflight.headers["Access-Control-Allow-Headers"]
        for scenario, status in (({}, 200), ({"periods": 0}, 422)):
            response = daemon.post(QUICK, scenario, {**page, **token})
            assert (response.status, response.headers["Access-Control-Allow-Origin"]) == (status, DASHBOARD)
            assert "Cache-Status" in response.headers["Access-Control-Expose-Headers"]
            assert "Origin" in response.headers["Vary"]
        foreign = daemon.get(QUICK, {"Origin": DASHBOARD + ".example.net", **token})
        assert "Access-Control-Allow-Origin" not in foreign.headers


def test_tls_serves_small_and_large_exchanges(tmp_path):
    certificate, key = tmp_path / "certificate.pem", tmp_path / "key.pem"
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost".split()
    names = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run(request + names, check=True, capture_output=True)
    with Daemon(tmp_path, "--tls-cert", certificate, "--tls-key", key) as daemon:
        context = ssl.create_default_context(cafile=certificate)
        connection = http.client.HTTPSConnection("127.0.0.1", daemon.port, context=context, timeout=60)
        for body in (b"{}", b'{"periods": 10000}'.rjust(500000), b"{}"):
            connection.request("POST", QUICK, body)
            assert b'"status":"succeeded"' in connection.getresponse().read()
    assert "TLS" in refusal_to_start("--db", daemon.database, "--tls-cert", key, "--tls-key", certificate)


def test_a_token_file_saved_as_utf_16_is_refused_by_that_cause(tmp_path):
    (tmp_path / "tokens").write_text(f"ada admin {'0' * 64}\n", encoding="utf-16")
    assert "UTF-8" in refusal_to_start("--db", tmp_path / "x.db", "--token-file", tmp_path / "tokens")
