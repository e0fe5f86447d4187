"""The Debian package, which is unpacked but never installed."""

import pytest
from deploy.commands import make, output_of


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    make("deb", f"DEB_FOLDER={folder}", umask=0o077)
    [built] = folder.glob("macroprud_*.deb")
    return built


def test_lintian_has_no_error_or_warning(package):
    assert output_of("lintian", "--allow-root", "--no-cfg", "--fail-on", "error,warning", package) == ""


def test_it_names_what_it_links_and_embeds(package):
    fields = output_of("dpkg-deb", "--field", package, "Depends", "Built-Using")
    assert all(name in fields for name in ("libmicrohttpd12", "libopenblas0-pthread", "node-chart.js (= "))
    assert output_of("dpkg-deb", "--info", package, "conffiles") == "/etc/macroprud/macroprud.conf\n"


def test_a_purge_keeps_the_data_and_says_so(package, tmp_path):
    output_of("dpkg-deb", "--control", package, tmp_path / "control")
    database, tokens = tmp_path / "var/lib/macroprud/macroprud.db", tmp_path / "etc/macroprud/tokens"
    for file in (database, tokens):
        file.parent.mkdir(parents=True)
        file.touch()
    environment = {"DPKG_ROOT": str(tmp_path), "DPKG_MAINTSCRIPT_PACKAGE": "macroprud"}
    said = output_of(tmp_path / "control/postrm", "purge", env=environment)
    assert database.exists() and "kept /var/lib/macroprud" in said
    assert not tokens.exists() and "deleted /etc/macroprud/tokens" in said
