"""Sweeps. A point's expected outputs come from sending its scenario to the analysis itself."""

import csv
import io
import itertools

import numpy as np
import pytest
from scipy import stats
from support.contract import ANALYSES, CONTRACT
from support.daemon import Daemon, eventually, fault_pointers, warning_codes

pytestmark = pytest.mark.threads

SWEEPS = "/v1/sweeps"
RULE = {"model": "capital-rule", "analysis": "requirement", "outputs": {"required": "/result/required_ratio"}}
PATH = {"model": "capital-rule", "analysis": "path", "outputs": {"ratio": "/result/path/capital_ratio"}}
ROSTER = {
    "model": "size-ceiling",
    "analysis": "roster",
    "scenario": {"banks": [{"name": "A", "loans": {"homes": 40}}, {"name": "B", "loans": {"homes": 90}}]},
    "outputs": {"books": "/result"},
}
RATIOS = {"/capital_ratio": [0.08, 0.09]}


def span(low, high, count):
    return {"from": low, "to": high, "count": count}


def draws(count, inputs, **others):
    return {"draws": {"count": count, "inputs": inputs, **others}}


@pytest.mark.parametrize(
    "example", CONTRACT["paths"][SWEEPS]["post"]["requestBody"]["content"]["application/json"]["examples"].values()
)
def test_the_examples_solve_and_their_stored_scenarios_keep_their_id(daemon, example):
    answer = daemon.solve(SWEEPS, example["value"])
    assert set(answer["result"]["status"]) == {"succeeded"}
    assert daemon.solve(SWEEPS, daemon.get(answer["links"]["scenario"]).json)["id"] == answer["id"]


def test_a_grid_is_sorted_by_pointer_with_the_last_fastest(daemon):
    grid = {"/target_ratio": [0.105, 0.08], "/capital_ratio": span(0.07, 0.1, 4)}
    result = daemon.solve(SWEEPS, {**RULE, "grid": grid})["result"]
    points = list(itertools.product([0.07, 0.08, 0.09, 0.1], [0.105, 0.08]))
    assert list(result["inputs"]) == ["/capital_ratio", "/target_ratio"]
    assert list(zip(*result["inputs"].values())) == points
    direct = [daemon.solve("capital-rule/requirement", {"capital_ratio": c, "target_ratio": t}) for c, t in points]
    assert result["outputs"]["required"] == [answer["result"]["required_ratio"] for answer in direct]


@pytest.mark.parametrize("analysis", ANALYSES)
def test_a_point_of_any_analysis_equals_its_own_answer(daemon, analysis):
    scenario = next(iter(ANALYSES[analysis]["requestBody"]["content"]["application/json"]["examples"].values()))[
        "value"
    ]
    model, name = analysis.split("/")
    sweep = {"model": model, "analysis": name, "scenario": scenario, "points": [{}], "outputs": {"all": "/result"}}
    swept = daemon.solve(SWEEPS, sweep, check=False)["result"]["outputs"]["all"]
    assert swept == [daemon.solve(analysis, scenario, check=False)["result"]]


def test_a_default_follows_the_input_that_it_depends_on(daemon):
    targets = list(np.linspace(0.08, 0.12, 1100))
    sweep = {**PATH, "grid": {"/target_ratio": targets}, "outputs": {"start": "/result/path/capital_ratio/0"}}
    assert daemon.solve(SWEEPS, sweep, check=False)["result"]["outputs"]["start"] == pytest.approx(
        np.array(targets) / 1.1
    )


def test_inputs_reach_into_records_maps_and_default_arrays(daemon):
    grid = {"/banks/1/loans/homes": [70], "/markets/homes/critical_size": [150]}
    banks = [{"name": "A", "loans": {"homes": 40}}, {"name": "B", "loans": {"homes": 70}}]
    direct = daemon.solve("size-ceiling/roster", {"banks": banks, "markets": {"homes": {"critical_size": 150}}})
    assert daemon.solve(SWEEPS, {**ROSTER, "grid": grid})["result"]["outputs"]["books"] == [direct["result"]]

    payoffs = daemon.get(daemon.solve("risk-constraint/equilibrium", {})["links"]["scenario"]).json["expected_payoffs"]
    direct = daemon.solve("risk-constraint/equilibrium", {"expected_payoffs": [payoffs[0], 1.9]})
    sweep = {"model": "risk-constraint", "analysis": "equilibrium", "outputs": {"all": "/result"}}
    assert daemon.solve(SWEEPS, {**sweep, "grid": {"/expected_payoffs/1": [1.9]}})["result"]["outputs"]["all"] == [
        direct["result"]
    ]


def test_a_refused_point_has_its_code_and_the_others_go_on(daemon):
    points = [{"/capital_ratio": 7}, {}, {"/capital_ratio": "high"}, {"/capital_ratio": 0.01}]
    outputs = {"required": "/result/required_ratio", "standing": "/result/status"}
    answer = daemon.solve(SWEEPS, {**RULE, "points": points, "outputs": outputs})
    result = answer["result"]
    assert result["status"] == ["invalid_scenario", "succeeded", "invalid_scenario", "succeeded"]
    assert result["inputs"]["/capital_ratio"] == [7, None, "high", 0.01]
    assert all([cell is None for cell in column] == [True, False, True, False] for column in result["outputs"].values())
    assert answer["diagnostics"] == {"points": 4, "succeeded": 2}
    messages = {warning["code"]: warning["message"] for warning in answer["warnings"]}
    assert "2 of 4 points. The first, point 0: /capital_ratio must be" in messages["points_refused"]
    assert messages["below_minimum"].startswith("At 1 of 4 points. The first, point 3")


def test_a_sweep_whose_every_value_is_out_of_range_still_answers(daemon):
    assert daemon.solve(SWEEPS, {**RULE, "grid": {"/capital_ratio": [7]}})["result"]["status"] == ["invalid_scenario"]


def test_an_output_that_only_some_points_have_is_null_at_the_others(daemon):
    answer = daemon.solve(
        SWEEPS, {**PATH, "grid": {"/periods": span(1, 30, 30)}, "outputs": {"late": "/result/path/period/30"}}
    )
    assert answer["result"]["outputs"]["late"] == [None] * 29 + [30] and "output_absent" in warning_codes(answer)


def test_draws_follow_their_distributions_and_numpy_agrees_on_the_quantiles(daemon):
    inputs = {"/capital_ratio": {"normal": [0.09, 0.01]}, "/target_ratio": {"uniform": [0.08, 0.12]}}
    result = daemon.solve(SWEEPS, {**RULE, **draws(5000, inputs, probabilities=[0, 0.123, 0.5, 1])}, check=False)[
        "result"
    ]
    ratios, targets = result["inputs"].values()
    assert stats.kstest(ratios, stats.norm(0.09, 0.01).cdf).pvalue > 0.001
    assert stats.kstest(targets, stats.uniform(0.08, 0.04).cdf).pvalue > 0.001
    assert abs(np.corrcoef(ratios, targets)[0, 1]) < 0.05
    expected = np.quantile(result["outputs"]["required"], result["probabilities"])
    assert result["quantiles"]["required"] == pytest.approx(expected, rel=1e-14)

    alone = {"/capital_ratio": inputs["/capital_ratio"]}
    assert daemon.solve(SWEEPS, {**RULE, **draws(9, alone)})["result"]["inputs"]["/capital_ratio"] == ratios[:9]
    assert daemon.solve(SWEEPS, {**RULE, **draws(9, alone, seed=2)})["result"]["inputs"]["/capital_ratio"] != ratios[:9]


def test_a_series_gives_a_fan_over_the_draws_that_were_solved(daemon):
    answer = daemon.solve(
        SWEEPS, {**PATH, **draws(200, {"/capital_ratio": {"uniform": [0.05, 1.2]}, "/periods": {"uniform": [2, 4]}})}
    )
    result = answer["result"]
    assert set(result["inputs"]["/periods"]) == {2, 3, 4} and "quantiles_conditional" in warning_codes(answer)
    paths = [path + [np.nan] * (5 - len(path)) for path in result["outputs"]["ratio"] if path]
    assert np.allclose(
        result["quantiles"]["ratio"], np.nanquantile(paths, result["probabilities"], axis=0), rtol=1e-14, atol=0
    )


def test_the_answer_does_not_depend_on_the_number_of_workers(tmp_path_factory):
    outputs = {**PATH["outputs"], "residual": "/diagnostics/residual"}
    sweep = {**PATH, **draws(3000, {"/capital_ratio": {"normal": [0.5, 0.4]}}), "outputs": outputs}
    answers = []
    for workers in 1, 5:
        with Daemon(tmp_path_factory.mktemp("workers"), "--workers", workers) as own:
            answers.append({**own.solve(SWEEPS, sweep, check=False), "provenance": None})
    assert answers[0] == answers[1] and "points_refused" in warning_codes(answers[0])


def table(daemon, sweep, query):
    return list(csv.reader(io.StringIO(daemon.ask(f"{SWEEPS}?format=csv{query}", sweep).text)))


def test_a_sweep_comes_as_csv(daemon):
    sweep = {**PATH, "scenario": {"periods": 1}, "grid": {"/capital_ratio": [0.09, 7]}}
    sweep["outputs"] = {"=ratio": "/result/path/capital_ratio", "status": "/result/path/period/1"}
    path = daemon.solve(SWEEPS, sweep)["result"]["outputs"]["=ratio"][0]
    assert table(daemon, sweep, "") == [
        ["/capital_ratio", "'=ratio_1", "'=ratio_2", "status", "status (2)"],
        ["0.09", *map(repr, path), "1", "succeeded"],
        ["7", "", "", "", "invalid_scenario"],
    ]
    rows = table(daemon, {**RULE, **draws(5, {"/capital_ratio": {"normal": [0.09, 0]}})}, "&table=quantiles")
    assert rows[0] == ["probability", "required"] and [row[0] for row in rows[1:]] == [
        "0.05",
        "0.25",
        "0.5",
        "0.75",
        "0.95",
    ]
    assert table(daemon, {**ROSTER, "grid": {"/banks/0/loans": [{"homes": 5}]}}, "")[1][0] == '{"homes":5}'


@pytest.mark.parametrize(
    "sweep, pointer, words",
    [
        ({**RULE, "grid": RATIOS, "model": "sweeps"}, "/model", "capital-rule"),
        ({**RULE, "grid": RATIOS, "analysis": "paths"}, "/analysis", "requirement"),
        (RULE, "/grid", "is required"),
        ({**RULE, "grid": RATIOS, "points": [{}]}, "/points", "give one"),
        ({**RULE, "grid": {"/capital_ration": [1]}}, "/grid/~1capital_ration", 'did you mean "capital_ratio"'),
        ({**RULE, "grid": {"capital_ratio": [1]}}, "/grid/capital_ratio", "JSON Pointer"),
        ({**RULE, "grid": {"": [1]}}, "/grid/", "JSON Pointer"),
        ({**RULE, "points": [{}, {"/capital_ratio/0": 1}]}, "/points/1/~1capital_ratio~10", "names nothing"),
        ({**ROSTER, "grid": {"/banks/2/name": ["C"]}}, "/grid/~1banks~12~1name", "lacks"),
        ({**ROSTER, "grid": {"/banks/0": [{}], "/banks/0/name": ["C"]}}, "/grid/~1banks~10~1name", "overlaps"),
        ({**ROSTER, "grid": {"/banks/0/name": span(0, 1, 2)}}, "/grid/~1banks~10~1name", "must name a number"),
        ({**RULE, "grid": RATIOS, "scenario": {"target_ratio": -1}}, "/scenario/target_ratio", "must be"),
        ({**RULE, "grid": RATIOS, "outputs": {"a": "/required_ratio"}}, "/outputs/a", "starts with /result"),
        ({**RULE, "grid": RATIOS, "outputs": {"a": "/result/gaps"}}, "/outputs/a", 'did you mean "gap"'),
        ({**RULE, "grid": RATIOS, "outputs": {"a": "/result/gap/0"}}, "/outputs/a", "names nothing"),
        (
            {**RULE, **draws(2, {"/capital_ratio": {"normal": [0, -1]}})},
            "/draws/inputs/~1capital_ratio/normal/1",
            "at least 0",
        ),
        (
            {**RULE, **draws(2, {"/capital_ratio": {"uniform": [1, 0]}})},
            "/draws/inputs/~1capital_ratio/uniform",
            "lower first",
        ),
    ],
)
def test_a_fault_is_refused_before_there_is_a_job(daemon, sweep, pointer, words):
    response = daemon.post(SWEEPS, sweep, {"Prefer": "respond-async"})
    assert response.status == 422 and fault_pointers(response.json) == [pointer]
    assert words in response.json["errors"][0]["message"]


TWINS = {"banks": [{"name": "A", "loans": {"homes": 40}}] * 2}


@pytest.mark.parametrize(
    "sweep, pointer",
    [
        ({**PATH, "grid": RATIOS, "outputs": {"a": "/result/path/period/99"}}, "/outputs/a"),
        ({**ROSTER, "grid": {"/markets/hones/critical_size": span(100, 200, 1000)}}, "/scenario/markets/hones"),
        ({**ROSTER, "scenario": TWINS, "grid": {"/banks/0/loans/homes": span(1, 2, 50)}}, "/scenario/banks/1/name"),
    ],
)
def test_a_fault_that_only_a_solve_shows_refuses_the_sweep(daemon, sweep, pointer):
    assert fault_pointers(daemon.refuse(SWEEPS, sweep)) == [pointer]


MILLION = {"/capital_ratio": span(0.06, 0.2, 10**6)}


@pytest.mark.parametrize(
    "sweep, limit",
    [
        ({**RULE, "grid": {"/capital_ratio": span(0, 1, 101), "/target_ratio": span(0, 1, 9901)}}, "1000000"),
        ({**RULE, "grid": {"/capital_ratio": span(0, 1, 2**53), "/target_ratio": span(0, 1, 2**53)}}, "1000000"),
        ({**RULE, **draws(10**6 + 1, {"/capital_ratio": {"uniform": [0, 1]}})}, "1000000"),
        ({**RULE, "grid": MILLION, "outputs": {str(i): "/result/gap" for i in range(21)}}, "20000000"),
        ({**PATH, "grid": MILLION, "scenario": {"periods": 20}}, "20000000"),
        ({**RULE, "grid": {**MILLION, "/target_ratio": [[0] * 20]}}, "20000000"),
        ({**RULE, "grid": RATIOS, "outputs": {str(i): "/result/gap" for i in range(1001)}}, "1000"),
        ({**ROSTER, "points": [{f"/banks/0/loans/{i}": 1} for i in range(65)]}, "64"),
    ],
)
def test_a_sweep_past_a_limit_is_refused(capped, sweep, limit):
    assert limit in capped.refuse(SWEEPS, sweep, "too_large")["detail"]


def test_a_long_sweep_shows_progress_lets_others_pass_and_can_be_cancelled(tmp_path):
    sweep = {**PATH, "scenario": {"periods": 2000}, "grid": MILLION, "outputs": {"end": "/result/path/capital_ratio/9"}}
    with Daemon(tmp_path, "--workers", 1) as own:
        job = own.submit(SWEEPS, sweep)
        eventually(lambda: own.job(job)["progress"] > 0, "progress")
        own.solve("capital-rule/requirement", {})
        assert (own.job(job)["status"], own.job(job)["stage"]) == ("running", "solving the points")
        own.request("DELETE", f"/v1/jobs/{job}")
        own.await_job(job, "cancelled")
        assert own.solve(SWEEPS, {**RULE, "grid": RATIOS})["diagnostics"]["succeeded"] == 2


MODEL = "var y; varexo e; parameters rho; rho = 0.5; model; y = rho*y(-1) + e; end; shocks; var e; stderr 1; end;"
OWN = {
    "model": "dsge",
    "analysis": "moments",
    "scenario": {"model": MODEL},
    "grid": {"/parameters/rho": [0, 0.6, 1.5]},
    "outputs": {"volatility": "/result/std_dev/y"},
}


def test_a_clients_model_is_swept_past_its_stable_region(daemon):
    result = daemon.solve(SWEEPS, OWN)["result"]
    assert result["outputs"]["volatility"] == [pytest.approx(1), pytest.approx((1 - 0.6**2) ** -0.5), None]
    assert result["status"][2] == "no_stable_solution"


def test_names_and_syntax_in_a_clients_model_refuse_the_sweep(daemon):
    assert fault_pointers(daemon.refuse(SWEEPS, {**OWN, "grid": {"/parameters/rh": [0, 1]}})) == [
        "/grid/~1parameters~1rh"
    ]
    assert 'did you mean "y"' in daemon.refuse(SWEEPS, {**OWN, "outputs": {"a": "/result/std_dev/yy"}})["detail"]
    assert daemon.refuse(SWEEPS, {**OWN, "scenario": {"model": MODEL.replace("+", "+*")}}, "model_syntax")["line"] == 1
