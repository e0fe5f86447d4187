import pytest
from support.daemon import Daemon


@pytest.fixture(scope="session")
def daemon(tmp_path_factory):
    """One daemon with the default settings, for tests that need no other."""
    with Daemon(tmp_path_factory.mktemp("daemon")) as running:
        yield running
