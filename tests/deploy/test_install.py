"""`make install`, with its manual page and its systemd unit."""

import os
import re

import pytest
from deploy.commands import make, output_of
from support.daemon import Daemon


def files_in(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    make("install", f"PREFIX={folder}")
    return folder


def test_the_installed_program_serves_with_the_installed_settings(prefix, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    program = prefix / "bin/macroprud"
    settings = dict(re.findall(r"^(\w+)=(.*)", (prefix / "etc/macroprud/macroprud.conf").read_text(), re.MULTILINE))
    token = output_of(program, "token", "ada", "analyst", env=settings).strip()
    with Daemon(tmp_path, binary=program, env=settings) as daemon:
        path = "/v1/models/capital-rule/path"
        assert daemon.post(path, {}).status == 401
        assert daemon.post(path, {}, {"Authorization": f"Bearer {token}"}).json["status"] == "succeeded"
        assert "Chart.js" in daemon.get("/console/chart.js").text


def test_the_manual_and_the_settings_name_the_real_flags(prefix):
    flags = set(re.findall(r"--[a-z-]+", output_of(prefix / "bin/macroprud", "--help")))
    manual = output_of("man", "--warnings", "-l", prefix / "share/man/man8/macroprud.8", env={"MANWIDTH": "200"})
    assert set(re.findall(r"--[a-z-]+", manual)) == flags and "@" not in manual
    variables = re.findall(r"MACROPRUD_(\w+)=", (prefix / "etc/macroprud/macroprud.conf").read_text())
    assert variables and {"--" + name.lower().replace("_", "-") for name in variables} <= flags


def test_systemd_accepts_the_unit_and_finds_it_hardened(prefix):
    unit = prefix / "lib/systemd/system/macroprud.service"
    # A directive that it does not know is only a warning, so there must be no output at all.
    assert output_of("systemd-analyze", "verify", unit, env={"MANPATH": str(prefix / "share/man")}) == ""
    assert " OK" in output_of("systemd-analyze", "security", "--offline=true", "--threshold=20", unit)


def test_a_staged_install_keeps_edited_settings_and_can_be_undone(tmp_path):
    where = f"DESTDIR={tmp_path}", "PREFIX=/usr"
    make("install", *where, umask=0o077)
    assert all(path.stat().st_mode & 0o444 == 0o444 for path in tmp_path.rglob("*"))
    assert os.access(tmp_path / "usr/bin/macroprud", os.X_OK)
    assert "ExecStart=/usr/bin/macroprud\n" in (tmp_path / "usr/lib/systemd/system/macroprud.service").read_text()
    settings = tmp_path / "etc/macroprud/macroprud.conf"
    settings.write_text("MACROPRUD_WORKERS=3\n")
    make("install", *where)
    make("uninstall", *where)
    assert files_in(tmp_path) == {"etc/macroprud/macroprud.conf"} and settings.read_text() == "MACROPRUD_WORKERS=3\n"
