import os
import re

import pytest
from support.contract import ROOT
from support.daemon import Daemon
from support.service import metric, refusal_to_start, run


def test_the_version_names_the_release_and_the_solver(daemon):
    health = daemon.get("/healthz").json
    assert run("--version").stdout == f"macroprud {health['software']} (solver {health['solver_version']})\n"


def test_every_flag_of_the_help_is_in_the_manual():
    flags = set(re.findall(r"^  (--[a-z-]+)", run("--help").stdout, re.MULTILINE))
    assert {"--listen", "--db", "--workers"} < flags
    assert {flag for flag in flags if flag not in (ROOT / "docs/operations.md").read_text()} == set()


def test_a_variable_sets_what_a_flag_does_and_the_flag_wins(tmp_path):
    environment = {"MACROPRUD_WORKERS": "3", "MACROPRUD_MAX_STORE": "1.5MiB", "MACROPRUD_QUEUE": "nonsense"}
    with Daemon(tmp_path, "--queue=7", env=environment) as daemon:
        names = ("macroprud_workers", "macroprud_store_limit_bytes", "macroprud_queue_limit")
        assert [metric(daemon, name) for name in names] == [3, 1.5 * 2**20, 7]
    assert "MACROPRUD_QUEUE must be a whole number" in run(env={**os.environ, **environment}).stderr


@pytest.mark.parametrize(
    "flags, words",
    [
        (["--wrokers", "2"], "--workers"),
        (["--workers", "0"], "from 1 to 64"),
        (["--workers", "1.5"], "whole number"),
        (["--workers"], "needs"),
        (["--max-body", "64X"], "size"),
        (["--keep", "-1"], "time"),
        (["--listen", "8080"], "HOST:PORT"),
        (["--cors-origin", "*"], "origin"),
        (["--tls-cert", "a.pem"], "--tls-key"),
        (["--token-file", "/nonexistent/tokens"], "No such file"),
        (["--db", "/nonexistent/folder/a.db"], "/nonexistent/folder/a.db"),
        (["--db", "/"], "directory"),
        (["serve"], "no command"),
    ],
)
def test_a_wrong_setting_gives_one_clear_line(tmp_path, flags, words):
    assert words in refusal_to_start("--db", tmp_path / "a.db", *flags)


def test_a_port_in_use_gives_one_clear_line_and_no_database(tmp_path, daemon):
    address = f"127.0.0.1:{daemon.port}"
    assert f"{address}: Address already in use" in refusal_to_start("--db", tmp_path / "a.db", "--listen", address)
    assert not list(tmp_path.iterdir())
