"""Searches. Expected inputs come from the analysis's own answers, asked directly."""

import pytest
from scipy import optimize
from support.contract import CONTRACT
from support.daemon import fault_pointers, warning_codes

pytestmark = pytest.mark.threads

SEARCHES = "/v1/searches"
RULE = {
    "model": "capital-rule",
    "analysis": "requirement",
    "vary": {"/capital_ratio": [0.06, 0.2]},
    "output": "/result/required_ratio",
    "goal": 0.09,
}
PATH = {**RULE, "analysis": "path"}


def required(daemon, ratio):
    return daemon.solve("capital-rule/requirement", {"capital_ratio": ratio}, check=False)["result"]["required_ratio"]


@pytest.mark.parametrize(
    "example", CONTRACT["paths"][SEARCHES]["post"]["requestBody"]["content"]["application/json"]["examples"].values()
)
def test_a_search_links_to_the_full_result_of_what_it_found(daemon, example):
    result = daemon.solve(SEARCHES, example["value"])["result"]
    linked = daemon.get(result["link"]).json
    direct = daemon.solve("capital-rule/requirement", {"capital_ratio": result["inputs"]["/capital_ratio"]})
    assert (linked["id"], linked["result"]) == (direct["id"], direct["result"])
    assert result["output"] == linked["result"]["required_ratio"]


@pytest.mark.parametrize("span", [[0.06, 0.2], [-3, 2]], ids=["plain", "mostly refused"])
def test_a_target_is_met_where_the_analysis_gives_it(daemon, span):
    answer = daemon.solve(SEARCHES, {**RULE, "vary": {"/capital_ratio": span}, "goal": required(daemon, 0.0831)})
    assert answer["result"]["inputs"] == {"/capital_ratio": pytest.approx(0.0831, rel=1e-12)}
    assert answer["diagnostics"]["residual"] < 1e-14
    assert ("points_refused" in warning_codes(answer)) == (span[0] < 0)


def test_a_peak_agrees_with_scipy(daemon):
    def elasticity(ratio):
        return daemon.solve("capital-rule/requirement", {"capital_ratio": ratio}, check=False)["result"]["elasticity"]

    peer = optimize.minimize_scalar(
        lambda ratio: -elasticity(ratio), bounds=(0.06, 0.2), method="bounded", options={"xatol": 1e-9}
    )
    answer = daemon.solve(
        SEARCHES, {**RULE, "vary": {"/capital_ratio": [0.06, 0.2]}, "output": "/result/elasticity", "goal": "max"}
    )
    assert answer["result"]["output"] == pytest.approx(-peer.fun, rel=1e-10)
    assert answer["result"]["inputs"]["/capital_ratio"] == pytest.approx(peer.x, rel=1e-5)
    assert "bound_binds" not in warning_codes(answer)


def test_an_extreme_at_the_ends_of_the_ranges_says_so(daemon):
    vary = {"/capital_ratio": [0.07, 0.12], "/target_ratio": [0.08, 0.11]}
    answer = daemon.solve(SEARCHES, {**RULE, "vary": vary, "goal": "max"})
    assert answer["result"]["inputs"] == {"/capital_ratio": 0.12, "/target_ratio": 0.11}
    assert "bound_binds" in warning_codes(answer)
    assert daemon.ask(SEARCHES + "?format=csv", {**RULE, "vary": vary, "goal": "max"}).text.startswith(
        "/capital_ratio,/target_ratio,output\r\n0.12,0.11,"
    )


def test_an_input_that_does_not_matter_is_pointed_out(daemon):
    search = {**PATH, "vary": {"/periods": [0.5, 9.5]}, "output": "/result/path/capital_ratio/1", "goal": "min"}
    answer = daemon.solve(SEARCHES, search)
    assert answer["result"]["inputs"]["/periods"] in range(1, 10) and "constant_output" in warning_codes(answer)


def test_a_goal_out_of_reach_is_infeasible_with_the_range_that_was_seen(daemon):
    problem = daemon.refuse(SEARCHES, {**RULE, "goal": 0.9}, "infeasible")
    assert problem["output_range"] == pytest.approx([required(daemon, 0.06), required(daemon, 0.2)], rel=1e-15)


@pytest.mark.parametrize(
    "changes, pointer, words",
    [
        ({"vary": {"/capital": [0, 1]}}, "/vary/~1capital", "names nothing"),
        ({"vary": {"/capital_ratio": [0.2, 0.1]}}, "/vary/~1capital_ratio", "low below high"),
        ({"vary": {"/capital_ratio": [2, 3]}}, "/vary/~1capital_ratio", "must be from"),
        ({"vary": {"/capital_ratio": [0, 1], "/target_ratio": [0, 1]}}, "/vary", "one input"),
        ({"vary": {f"/{i}": [0, 1] for i in range(9)}, "goal": "max"}, "/vary", "at most 8"),
        ({"goal": "highest"}, "/goal", '"max"'),
        ({"output": "/result/require_ratio"}, "/output", 'did you mean "required_ratio"'),
        ({"output": "/result/status"}, "/output", "single number"),
        ({"output": "/result/curve/required_ratio"}, "/output", "not a series"),
        ({"output": "/result/curve/required_ratio/99999"}, "/output", "counted from 0"),
        ({"scenario": {"target": 1}}, "/scenario/target", "not a known field"),
    ],
)
def test_a_fault_names_its_field(daemon, changes, pointer, words):
    problem = daemon.refuse(SEARCHES, {**RULE, **changes})
    assert fault_pointers(problem) == [pointer] and words in problem["errors"][0]["message"]


def test_the_country_spread_that_uses_up_the_open_economys_buffer_is_808_bp(daemon):
    search = {
        "model": "open-economy",
        "analysis": "simulate",
        "scenario": {"shocks": [{"name": "country_spread"}]},
        "vary": {"/shocks/0/size": [0.08, 0.2]},
        "output": "/result/summary/lowest_capital_ratio",
        "goal": 0.08,
    }
    assert daemon.solve(SEARCHES, search)["result"]["inputs"]["/shocks/0/size"] == pytest.approx(0.0808, abs=5e-5)


@pytest.mark.parametrize("span", [[1, 50000], [0, 1e6]])
def test_a_narrow_valley_at_the_foot_of_a_wide_range_is_found(daemon, span):
    safest = daemon.solve("risk-constraint/policy", {}, check=False)["result"]["safest"]
    search = {"model": "risk-constraint", "analysis": "equilibrium", "vary": {"/variance_limit": span}, "goal": "min"}
    result = daemon.solve(SEARCHES, {**search, "output": "/result/total_failure_probability"})["result"]
    assert result["output"] == pytest.approx(safest["total_failure_probability"], rel=1e-9)
    assert result["inputs"]["/variance_limit"] == pytest.approx(safest["variance_limit"], rel=1e-6)
