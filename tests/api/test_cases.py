"""The reference cases of tests/cases. Each names the paper or the independent computation that its values come from.

A case has `post`, `body` and `status`; `expect`, `at_least` and `at_most` map JSON Pointers to values; `warns` lists
codes. Numbers match within `atol + rtol * |want|`, arrays element by element, and objects on the keys that they name.
"""

import json

import pytest
from support.contract import ROOT
from support.daemon import warning_codes

CASES = [
    pytest.param(case, id=f"{file.stem}: {case['name']}")
    for file in sorted((ROOT / "tests/cases").glob("*.json"))
    for case in json.loads(file.read_text())
]


def at(document, pointer):
    for step in pointer.split("/")[1:]:
        document = document[int(step) if isinstance(document, list) else step.replace("~1", "/").replace("~0", "~")]
    return document


def assert_matches(got, want, where, rtol, atol):
    if isinstance(want, list):
        assert len(got) == len(want), where
        want = dict(enumerate(want))
    if isinstance(want, dict):
        for key, item in want.items():
            assert_matches(got[key], item, f"{where}/{key}", rtol, atol)
    elif type(want) in (int, float):
        assert type(got) in (int, float) and abs(got - want) <= atol + rtol * abs(want), f"{where}: {got}, not {want}"
    else:
        assert got == want and type(got) is type(want), where


@pytest.mark.parametrize("case", CASES)
def test_case(daemon, case):
    response = daemon.ask(case["post"], case["body"])
    assert response.status == case.get("status", 200), response.text[:1000]
    answer = response.json
    for pointer, want in case.get("expect", {}).items():
        assert_matches(at(answer, pointer), want, pointer, case.get("rtol", 1e-9), case.get("atol", 1e-12))
    for pointer, bound in case.get("at_least", {}).items():
        assert at(answer, pointer) >= bound, pointer
    for pointer, bound in case.get("at_most", {}).items():
        assert at(answer, pointer) <= bound, pointer
    for code in case.get("warns", []):
        assert code in warning_codes(answer)
