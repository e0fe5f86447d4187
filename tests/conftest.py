import math
import resource

import pytest
from support.daemon import SANITIZED, Daemon

CAP_BYTES = 600 << 20  # beyond what an idle daemon has
CAP_SECONDS = 10  # of the processor, for each test


@pytest.fixture(scope="session")
def daemon(tmp_path_factory):
    """One daemon with the default settings, for tests that need no other."""
    with Daemon(tmp_path_factory.mktemp("daemon")) as running:
        yield running


@pytest.fixture(scope="session")
def confined(tmp_path_factory):
    """A sanitizer reserves terabytes of addresses and is many times slower, so it runs without the caps."""
    one_heap = {"MALLOC_ARENA_MAX": "1"}  # or glibc reserves 64 MB of addresses for each thread
    with Daemon(tmp_path_factory.mktemp("confined"), "--workers", 1, env=one_heap) as running:
        if not SANITIZED:
            resource.prlimit(running.process.pid, resource.RLIMIT_AS, (running.memory("VmSize") + CAP_BYTES,) * 2)
            resource.prlimit(running.process.pid, resource.RLIMIT_CORE, (0, 0))
        yield running


@pytest.fixture
def capped(confined):
    """A daemon for the tests of limits. It gets no more memory than the cap, and dies if a test takes it too long."""
    if not SANITIZED:
        soft_limit = math.ceil(confined.processor_seconds() + CAP_SECONDS)
        resource.prlimit(confined.process.pid, resource.RLIMIT_CPU, (soft_limit, resource.RLIM_INFINITY))
    return confined
