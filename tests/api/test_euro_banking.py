"""The euro-area economy. The reference cases hold Dynare's numbers; these hold properties, refusals and claims."""

import csv
import io

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.daemon import eventually, fault_pointers, warning_codes

FIXED, PROGRESSIVE, BUFFER = ({"type": kind} for kind in ("fixed", "progressive", "countercyclical"))
SHOCKS = ["bank_capital", "technology", "consumption", "housing", "firm_ltv", "firm_markup", "investment", "monetary"]
RANGES = {
    "saver_discount": (0.993, 0.997),
    "borrower_discount": (0.95, 0.975),
    "firm_discount": (0.95, 0.975),
    "habit": (0, 0.9),
    "housing_weight": (0.1, 0.4),
    "inverse_frisch": (0.5, 3),
    "household_ltv": (0.5, 0.85),
    "firm_ltv": (0.2, 0.5),
    "capital_share": (0.2, 0.35),
    "saver_wage_share": (0.7, 0.9),
    "depreciation": (0.015, 0.04),
    "utilisation_curvature": (0.1, 2),
    "investment_cost": (3, 20),
    "price_stickiness": (15, 80),
    "wage_stickiness": (50, 150),
    "price_indexation": (0, 1),
    "deposit_elasticity": (1.3, 3),
    "household_loan_elasticity": (2.5, 4),
    "firm_loan_elasticity": (2.5, 4),
    "household_rate_stickiness": (0, 20),
    "capital_penalty": (5, 20),
    "policy_smoothing": (0.5, 0.85),
    "policy_inflation_response": (1.6, 3),
}


def solve(daemon, analysis, **scenario):
    answer = daemon.solve(f"euro-banking/{analysis}", scenario, check=False)
    assert answer["diagnostics"]["residual"] <= 1e-8
    return answer


def paths(daemon, analysis="impulse-response", **scenario):
    rules = solve(daemon, analysis, **scenario)["result"]["rules"]
    return [{name: np.array(column) for name, column in rule["series"].items()} for rule in rules]


def assert_same(got, want, but=(), tolerance=1e-7):
    assert got.keys() == want.keys()
    for name in want.keys() - set(but):
        assert_allclose(got[name], want[name], rtol=tolerance, atol=tolerance, err_msg=name)


@pytest.fixture(params=range(4))
def economy(request):
    random = np.random.default_rng(request.param)
    parameters = {name: random.uniform(*span) for name, span in RANGES.items()}
    return {"requirement": random.uniform(0.07, 0.16), "parameters": parameters}


@pytest.fixture
def shock(economy):
    return {"name": np.random.default_rng(int(1e6 * economy["requirement"])).choice(SHOCKS), "size": 0.01}


def changed(economy, **parameters):
    return {**economy, "parameters": {**economy["parameters"], **parameters}}


# ---- Properties, on random calibrations


def test_responses_are_linear_in_size(daemon, economy, shock):
    small = paths(daemon, **economy, shock=shock)[1]
    large = paths(daemon, **economy, shock={**shock, "size": -0.03})[1]
    assert abs(small["output_percent"]).max() > 1e-4
    assert_same(large, {name: -3 * column for name, column in small.items()})


def test_the_progressive_rule_is_the_fixed_rule_with_half_the_penalty(daemon, economy, shock):
    [progressive] = paths(daemon, **economy, shock=shock, rules=[PROGRESSIVE])
    halved = changed(economy, capital_penalty=economy["parameters"]["capital_penalty"] / 2)
    assert_same(progressive, paths(daemon, **halved, shock=shock, rules=[FIXED])[0], but=["requirement_bp"])
    assert_allclose(progressive["requirement_bp"], progressive["capital_ratio_bp"] / 2, atol=1e-7)


def test_a_buffer_with_no_response_is_the_fixed_rule(daemon, economy, shock):
    assert_same(*paths(daemon, **economy, shock=shock, rules=[FIXED, {**BUFFER, "response": 0, "smoothing": 0.7}]))


def test_with_no_penalty_a_rule_moves_only_the_requirement(daemon, economy, shock):
    fixed, *others = paths(
        daemon, **changed(economy, capital_penalty=0), shock=shock, rules=[FIXED, PROGRESSIVE, BUFFER]
    )
    for other in others:
        assert_same(other, fixed, but=["requirement_bp"])
        assert abs(other["requirement_bp"]).max() > 1e-3


def test_the_loss_is_the_sum_of_its_shocks_and_of_its_weighted_variances(daemon, economy):
    weights = {"output_percent": 2, "inflation_bp": 0.001, "house_price_percent": 0.5}
    result = solve(daemon, "compare-rules", **economy, weights=weights)["result"]
    for rule in result["rules"]:
        assert sum(rule["loss_by_shock"].values()) == pytest.approx(rule["loss"], rel=1e-9)
        assert sum(w * rule["std_dev"][name] ** 2 for name, w in weights.items()) == pytest.approx(rule["loss"])
    ranked = sorted(result["rules"], key=lambda rule: rule["loss"])
    assert [rule["rank"] for rule in ranked] == [1, 2, 3] and result["best"] == ranked[0]["name"]


def test_a_transition_with_no_change_is_flat(daemon, economy):
    still = {"initial_requirement": economy["requirement"], "horizon": 200, "rules": [PROGRESSIVE, BUFFER]}
    for payout in ("adjusts", "unchanged"):
        for path in paths(daemon, "transition", **economy, **still, bank_payout=payout):
            assert_allclose(list(path.values()), 0, atol=1e-7)


def test_a_small_shock_in_a_transition_tends_to_the_response(daemon, economy, shock):
    common = {**economy, "shock": {**shock, "size": 1e-6}, "rules": [{**PROGRESSIVE, "lag": 1}], "periods": 20}
    [linear] = paths(daemon, **common)
    [exact] = paths(daemon, "transition", **common, initial_requirement=economy["requirement"])
    for name, column in linear.items():
        assert_allclose(exact[name][1:], column, atol=2e-3 * abs(column).max(), err_msg=name)


def test_no_rule_in_the_box_beats_the_optimal_one(daemon, economy):
    best = solve(daemon, "optimal-rule", **economy)["result"]
    random = np.random.default_rng(0)
    nearby = random.normal([best["rule"]["response"], best["rule"]["smoothing"]], 0.01, (7, 2))
    points = np.clip([*nearby, *random.uniform([0, 0], [5, 0.99], (12, 2))], 0, [5, 0.99])
    rivals = [{**BUFFER, "name": str(i), "response": r, "smoothing": s} for i, (r, s) in enumerate(points)]
    resent, *others = solve(daemon, "compare-rules", **economy, rules=[best["rule"], *rivals])["result"]["rules"]
    assert resent["loss"] == best["loss"]
    assert best["loss"] <= min(rule["loss"] for rule in others if rule["loss"]) * (1 + 1e-6)


def test_banks_that_keep_their_payout_settle_between_the_requirements(daemon, economy):
    initial = economy["requirement"] * 0.9
    before = solve(daemon, "steady-state", **{**economy, "requirement": initial})["result"]
    answer = solve(daemon, "steady-state", **economy, initial_requirement=initial)
    after = answer["result"]["variables"]
    assert initial < after["capital_ratio"] < economy["requirement"]
    assert after["bank_profit"] / after["bank_capital"] == pytest.approx(before["constants"]["bank_payout"], rel=1e-12)
    assert warning_codes(answer) == {"requirement_not_met"}


# ---- The source


def test_the_source_gives_the_same_responses_in_dsge(daemon):
    source = daemon.get("/v1/models/euro-banking/source").text
    edited = source.replace("rule_progressive = 0;", "rule_progressive = 1;")
    steady = solve(daemon, "steady-state")["result"]["variables"]
    for text, rule in ((source, FIXED), (edited, PROGRESSIVE)):
        general = daemon.solve("dsge/impulse-response", {"model": text}, check=False)["result"]
        assert general["steady_state"] == pytest.approx(steady, rel=1e-12)
        assert len(general["irf"]) == 13
        for shock, responses in general["irf"].items():
            [ours] = paths(daemon, shock={"name": shock.removeprefix("e_")}, rules=[rule])
            for name in ("output", "credit", "bank_capital", "house_price"):
                assert_allclose(100 * np.array(responses[name]) / steady[name], ours[f"{name}_percent"], 1e-7, 1e-9)
            assert_allclose(40000 * np.array(responses["firm_rate"]), ours["firm_rate_bp"], 1e-7, 1e-8)


# ---- What the manual says of the paper


def test_the_progressive_rule_softens_a_loss_of_capital_but_not_the_fall_of_house_prices(daemon):
    fixed, progressive = paths(daemon)
    for name in ("output_percent", "credit_percent", "investment_percent", "capital_price_percent"):
        assert fixed[name].min() < progressive[name].min() < 0
    assert progressive["house_price_percent"][2] < fixed["house_price_percent"][2] < 0
    assert progressive["consumption_percent"][0] < 0


# ---- Edges


def test_coefficients_of_zero_leave_a_solution(daemon):
    costs = "habit investment_cost deposit_rate_stickiness household_rate_stickiness firm_rate_stickiness"
    zeros = dict.fromkeys([*costs.split(), "policy_smoothing", "price_indexation", "wage_indexation"], 0)
    [path] = paths(daemon, parameters=zeros, rules=[FIXED])
    # With no stickiness a loan rate is its markup times the wholesale rate, and capital has no price of its own.
    assert_allclose(path["firm_rate_bp"], path["wholesale_rate_bp"] * 2.932806 / 1.932806, atol=1e-7)
    assert_allclose(path["capital_price_percent"], 0, atol=1e-9)


def test_with_no_penalty_banks_keep_their_old_ratio(daemon):
    scenario = {"initial_requirement": 0.08, "parameters": {"capital_penalty": 0}}
    assert solve(daemon, "steady-state", **scenario)["result"]["variables"]["capital_ratio"] == pytest.approx(0.08)


def test_a_stiff_penalty_has_a_long_run_close_to_where_borrowing_would_stop(daemon):
    scenario = {"initial_requirement": 0.2, "requirement": 0.3, "parameters": {"capital_penalty": 1000}}
    assert 0.2999 < solve(daemon, "steady-state", **scenario)["result"]["variables"]["capital_ratio"] < 0.3


def test_equal_losses_rank_in_order(daemon):
    rules = [{**FIXED, "name": name} for name in "ba"]
    result = solve(daemon, "compare-rules", rules=rules)["result"]
    assert result["best"] == "b" and [rule["rank"] for rule in result["rules"]] == [1, 2]


@pytest.mark.parametrize("rules", [[BUFFER, PROGRESSIVE, FIXED], [FIXED, PROGRESSIVE, BUFFER]])
def test_rounding_does_not_break_a_tie(daemon, rules):
    toothless = {"parameters": {"capital_penalty": 0}, "weights": {"output_percent": 1}}
    result = solve(daemon, "compare-rules", rules=rules, **toothless)["result"]
    assert [rule["rank"] for rule in result["rules"]] == [1, 2, 3]


@pytest.mark.parametrize("least", [0, -0.1])
def test_a_best_response_of_zero_comes_with_the_least_smoothing(daemon, least):
    box = {"response": {"min": least, "max": 1}, "smoothing": {"min": 0.2}}
    answer = solve(daemon, "optimal-rule", weights={"requirement_bp": 1}, **box)
    assert (answer["result"]["rule"]["response"], answer["result"]["rule"]["smoothing"]) == (0, 0.2)
    assert warning_codes(answer) == {"bound_binds"}


def test_smoothing_counts_without_a_response_if_the_requirement_has_shocks(daemon):
    scenario = {"shocks": {"requirement": {"std_dev": 0.01}}, "weights": {"requirement_bp": 1}, "response": {"max": 0}}
    result = solve(daemon, "optimal-rule", **scenario)["result"]
    # The variance of an AR(2) with roots a and b, whose innovation is 100 bp times (1 - b).
    a, b = 0.9, 0.99
    assert result["rule"]["smoothing"] == b
    assert result["loss"] == pytest.approx(
        (100 * (1 - b)) ** 2 * (1 + a * b) / ((1 - a * b) * (1 - a * a) * (1 - b * b))
    )


def test_a_loss_that_falls_up_to_a_unit_root_gives_a_rule_just_short_of_it(daemon):
    box = {"response": {"min": -1, "max": 0}, "smoothing": {"max": 0}}
    answer = solve(daemon, "optimal-rule", weights={"inflation_bp": 1}, **box)
    assert warning_codes(answer) == {"determinacy_boundary"}
    best = answer["result"]["rule"]
    beyond = {**best, "name": "beyond", "response": best["response"] - 1e-3}
    rules = solve(daemon, "compare-rules", rules=[best, beyond])["result"]["rules"]
    assert [rule["status"] for rule in rules] == ["determinate", "no_stable_solution"]


def test_a_large_loss_warns_only_of_the_progressive_rules_minimum(daemon):
    warnings = solve(daemon, "impulse-response", shock={"size": 0.3})["warnings"]
    [message] = [warning["message"] for warning in warnings if warning["code"] == "below_minimum"]
    assert '"progressive"' in message


def test_a_shock_with_no_size_is_pointed_out(daemon):
    assert warning_codes(solve(daemon, "impulse-response", shock={"name": "requirement"})) == {"no_shocks"}


def test_a_long_transition_reports_progress_and_can_be_cancelled(daemon):
    rules = [{**FIXED, "name": str(i)} for i in range(20)]
    job = daemon.submit("euro-banking/transition", {"rules": rules, "horizon": 2000})
    eventually(lambda: daemon.job(job)["progress"] > 0, "progress")
    daemon.request("DELETE", f"/v1/jobs/{job}")
    daemon.await_job(job, "cancelled")


@pytest.mark.parametrize(
    "analysis, start, rows",
    [
        ("steady-state", ["name", "value"], 57),
        ("impulse-response", ["rule", "period", "output_percent"], 80),
        ("transition", ["rule", "period", "output_percent"], 81),
        ("compare-rules", ["name", "status", "rank", "loss", "output_percent"], 3),
        ("optimal-rule", ["response", "smoothing", "loss", "fixed", "progressive"], 1),
    ],
)
def test_main_tables(daemon, analysis, start, rows):
    header, *body = csv.reader(io.StringIO(daemon.ask(f"euro-banking/{analysis}?format=csv", {}).text))
    assert header[: len(start)] == start and len(body) == rows


# ---- Refusals


@pytest.mark.parametrize(
    "analysis, scenario, pointer",
    [
        ("impulse-response", {"rules": [FIXED, FIXED]}, "/rules/1/name"),
        ("impulse-response", {"rules": [{**FIXED, "response": 1}]}, "/rules/0/response"),
        ("impulse-response", {"rules": [{**FIXED, "name": "x" * 61}]}, "/rules/0/name"),
        ("impulse-response", {"rules": [{**FIXED, "name": str(i)} for i in range(21)]}, "/rules"),
        ("impulse-response", {"periods": 401}, "/periods"),
        ("impulse-response", {"shocks": {"monetary": {"persistence": 0.5}}}, "/shocks/monetary/persistence"),
        ("steady-state", {"rule": {**PROGRESSIVE, "response": 0}}, "/rule/response"),
        ("steady-state", {"initial_requirement": 0.2101}, "/initial_requirement"),
        ("steady-state", {"shocks": {}}, "/shocks"),
        ("transition", {"requirement": 0.1601}, "/initial_requirement"),
        ("transition", {"periods": 201}, "/periods"),
        ("transition", {"horizon": 2001}, "/horizon"),
        ("compare-rules", {"weights": {"output_percent": 0}}, "/weights"),
        ("compare-rules", {"weights": {"output_percent": 1, "gdp": 1}}, "/weights/gdp"),
        ("compare-rules", {"only_shocks": []}, "/only_shocks"),
        ("optimal-rule", {"response": {"min": 2, "max": 1}}, "/response/max"),
    ],
)
def test_faults(daemon, analysis, scenario, pointer):
    assert fault_pointers(daemon.refuse(f"euro-banking/{analysis}", scenario)) == [pointer]


@pytest.mark.parametrize(
    "analysis, scenario, code, words",
    [
        ("steady-state", {"parameters": {"firm_discount": 0.99}}, "no_steady_state", "firm_discount"),
        (
            "steady-state",
            {"requirement": 0.02, "parameters": {"firm_discount": 0.9, "firm_loan_elasticity": 1.15}},
            "no_steady_state",
            "payout",
        ),
        (
            "steady-state",
            {"initial_requirement": 0.08, "requirement": 0.16, "parameters": {"borrower_discount": 0.985}},
            "no_steady_state",
            "no capital ratio between 0.08 and 0.16",
        ),
        ("compare-rules", {"parameters": {"policy_inflation_response": 0.5}}, "indeterminate", '"fixed"'),
        ("transition", {"rules": [{**BUFFER, "response": -2, "name": "odd"}]}, "no_stable_solution", '"odd"'),
        ("transition", {"shock": {"name": "technology", "size": -2}, "horizon": 200}, "not_converged", "%"),
        ("optimal-rule", {"response": {"min": -5, "max": -3}, "smoothing": {"max": 0}}, "infeasible", "-5 to -3"),
    ],
)
def test_refusals_name_the_cause(daemon, analysis, scenario, code, words):
    assert words in daemon.refuse(f"euro-banking/{analysis}", scenario, code)["detail"]


def test_a_horizon_short_enough_to_bend_the_path_is_warned_of(daemon):
    short, long = (
        daemon.solve(
            "euro-banking/transition", {"bank_payout": "unchanged", "horizon": horizon, "rules": [{"type": "fixed"}]}
        )
        for horizon in (200, 400)
    )
    assert "short_horizon" in warning_codes(short) - warning_codes(long)
