"""A failed allocation fails its own request, and nothing else. Under AddressSanitizer a leak fails these too."""

import pytest
from support.contract import OPERATIONS, examples
from support.daemon import Daemon
from support.service import QUICK, FaultyDaemon

pytestmark = pytest.mark.threads

FIRST_EXAMPLES = {path: next(iter(examples(path).values())) for path in OPERATIONS}
AFRESH = {"Cache-Control": "no-store"}


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    with FaultyDaemon(tmp_path_factory.mktemp("faulty")) as daemon:
        yield daemon


@pytest.mark.parametrize("fault", ["allocation", "json-allocation"])
@pytest.mark.parametrize("path", FIRST_EXAMPLES)
def test_a_failed_allocation_gives_a_refusal_or_the_right_answer(faulty, path, fault):
    outcomes = []
    for number in (1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 377, 987):
        with faulty.fault(fault, number):
            outcomes.append(faulty.post(path, FIRST_EXAMPLES[path], AFRESH).json)
        if "result" in outcomes[-1]:
            break
    expected = faulty.post(path, FIRST_EXAMPLES[path], AFRESH).json["result"]
    assert outcomes[0]["code"] == "out_of_memory"
    assert all(outcome.get("code") == "out_of_memory" or outcome.get("result") == expected for outcome in outcomes)


def test_a_solve_past_its_memory_limit_is_too_large(tmp_path):
    with Daemon(tmp_path, "--solve-memory", "1M") as daemon:
        scenario = {"banks": [{"name": str(i), "capital": 8, "risk_weighted_assets": 100} for i in range(30000)]}
        assert "--solve-memory" in daemon.refuse("capital-rule/roster", scenario, "too_large")["detail"]
        assert daemon.solve(QUICK, {})
