"""`optimum` and `incentives`: their bounds against brute force, and the theory's properties."""

import numpy as np
import pytest
from pytest import approx

from support.daemon import eventually, fault_pointers, warning_codes
from support.systemic_tax import THESIS_BANKS, System, decisions, market_system, small_system, with_decisions


def solve(daemon, analysis, scenario):
    return daemon.solve(f"systemic-tax/{analysis}", scenario, check=False)


def test_the_brute_force_is_keen_enough_to_expose_a_bound_that_is_too_low():
    system = System({})
    assert system.brute_force(system.welfare, np.random.default_rng(0)) == approx(950.083746, abs=1e-3)


@pytest.mark.parametrize("seed", range(20))
def test_no_feasible_point_beats_the_bound(daemon, seed):
    scenario = small_system(seed)
    system, result = System(scenario), solve(daemon, "optimum", scenario)["result"]
    x, f = decisions(result["banks"])
    assert system.is_feasible(x, f) and system.welfare(x, f) == approx(result["welfare"], rel=1e-12)
    assert result["certified"] and 0 <= result["upper_bound"] - result["welfare"] <= 1e-6 * system.scale(x)
    assert system.brute_force(system.welfare, np.random.default_rng(seed)) <= result["upper_bound"]
    assert solve(daemon, "assess", with_decisions(scenario, x, f))["result"]["welfare"] == result["welfare"]
    assert result["banks"]["at_limit"] == list(x.sum(1) > system.limit * (1 - 1e-6))
    kappa = system.c * (1 - system.alpha) + system.alpha * system.g
    assert result["concave"] == (kappa >= system.slope + system.bonus / system.t).all()


@pytest.mark.parametrize("seed", range(5))
def test_welfare_never_rises_with_a_cost_nor_falls_with_a_limit(daemon, seed):
    scenario = small_system(seed) | {"capital_threshold": 0.3}
    base = solve(daemon, "optimum", scenario)["result"]
    for field in ("crisis_cost", "bailout_cost", "capital_threshold"):
        dearer = solve(daemon, "optimum", {**scenario, field: scenario[field] + 0.3})["result"]
        assert dearer["welfare"] <= base["upper_bound"]
    scenario["banks"][0]["max_assets"] *= 2
    assert solve(daemon, "optimum", scenario)["result"]["upper_bound"] >= base["welfare"]


def test_a_search_out_of_nodes_gives_its_best_point_and_a_valid_bound(daemon):
    scenario = market_system(3, 3, 20, concave=False)
    cut, whole = (solve(daemon, "optimum", {**scenario, "max_nodes": nodes}) for nodes in (2, 2000))
    assert whole["result"]["certified"] and not cut["result"]["certified"] and "not_certified" in warning_codes(cut)
    assert cut["diagnostics"]["nodes"] == 2 and cut["diagnostics"]["relative_gap"] > 1e-6
    assert cut["result"]["welfare"] <= whole["result"]["upper_bound"] < cut["result"]["upper_bound"]


@pytest.mark.parametrize(
    "scenario",
    [
        market_system(4, 3, 1000) | {"gap_tolerance": 1e-8},
        {"banks": [{**bank, "max_assets": 1e12} for bank in THESIS_BANKS]},
        {"probabilities": [1e-300, 1]},
        {"banks": [{"returns": [[2, 0.01], [0.01, 0.9]], "max_assets": 0.92}]},
    ],
    ids=["concave", "distress is a wall", "a negligible scenario", "only a hedged portfolio is feasible"],
)
def test_hard_systems_are_certified(daemon, scenario):
    result = solve(daemon, "optimum", scenario)["result"]
    assert result["certified"] and System(scenario).is_feasible(*decisions(result["banks"]))


def test_a_limit_too_small_for_any_portfolio_is_infeasible(daemon):
    banks = [{"name": "Tiny", "returns": [[2, 0.01], [0.01, 0.9]], "max_assets": 0.9}]
    detail = daemon.refuse("systemic-tax/optimum", {"banks": banks}, "infeasible")["detail"]
    assert "Tiny" in detail and f"{0.5671432904 * 2.88 / 1.7999:.6g}" in detail


@pytest.mark.parametrize("seed", range(16))
def test_growth_is_refused_exactly_when_the_linear_program_gains(daemon, seed):
    scenario = small_system(seed, scenarios=12) | {"crisis_cost": 1 + seed % 3}
    for bank in scenario["banks"][-2:]:
        del bank["max_assets"]
    system, answer = System(scenario), daemon.ask("systemic-tax/optimum", scenario, check=False).json
    gain = system.growth()
    if gain < 0:
        assert (
            system.brute_force(system.welfare, np.random.default_rng(seed), rounds=10)
            <= answer["result"]["upper_bound"]
        )
        assert not any(answer["result"]["banks"]["at_limit"][-2:])
        return
    assert answer["code"] == "unbounded" and "max_assets" in answer["detail"]
    x, f = decisions(answer["ray"])
    near, far = (system.welfare(10 + size * x, size * f) for size in (1e7, 2e7))
    assert (
        x.sum() == approx(1)
        and not x[:-2].any()
        and (f <= np.minimum(x.sum(1), system.payoffs(x).min(1)) + 1e-12).all()
    )
    assert answer["gain_per_unit"] == approx(gain, abs=1e-9) == (far - near) / 1e7


def test_banks_that_hedge_each_other_are_unbounded_only_together(daemon):
    scenario = {"consumption_value": 1.05, "crisis_cost": 5, "capital_threshold": 0.6}
    banks = [{"returns": [[1.8, 0.5]]}, {"returns": [[0.5, 1.8]]}]
    assert solve(daemon, "optimum", {**scenario, "banks": banks[:1]})["result"]["certified"]
    problem = daemon.refuse("systemic-tax/optimum", {**scenario, "banks": banks}, "unbounded")
    assert min(problem["ray"]["investments"])[0] > 0.05


def test_a_gain_of_nothing_is_refused_too(daemon):
    scenario = {"crisis_cost": 0, "banks": [{"returns": [[1]]}]}
    problem = daemon.refuse("systemic-tax/optimum", scenario, "unbounded")
    assert problem["gain_per_unit"] == approx(0, abs=1e-12) and "not determined" in problem["detail"]


def test_of_equally_good_points_the_smallest_is_chosen(daemon):
    """Borrowing to hold a safe asset gains nothing, so the bank has no debt, however high its limit."""
    scenario = {"crisis_cost": 0, "consumption_value": 1.3, "banks": [{"returns": [[1]], "max_assets": 1e6}]}
    result = solve(daemon, "optimum", scenario)["result"]
    assert result["certified"] and result["banks"]["debt"][0] < 1e-3 and result["banks"]["assets"][0] < 5
    untaxed = solve(daemon, "incentives", scenario)["result"]["rules"]["none"]["banks"]
    assert untaxed["certified"] == [True] and untaxed["debt"][0] < 1e-3


@pytest.mark.parametrize(
    "seed, reference", [*((seed, "optimum") for seed in (0, 1, 2, 3, 785)), (5, "given"), (6, "given")]
)
def test_responses_earn_their_payoffs_and_none_beats_its_bound(daemon, seed, reference):
    scenario = small_system(seed) | {"reference": reference, "event_tolerance": {2: 0, 3: 1e-3}.get(seed, 1e-7)}
    answer = solve(daemon, "incentives", scenario)
    system, result, rng = System(scenario), answer["result"], np.random.default_rng(seed)
    x, f = decisions(result["reference"]["banks"])
    crises, rules = system.crises(x, f), result["rules"]
    assert not answer["warnings"] and (reference == "given" or rules["marginal"]["is_equilibrium"])
    assert system.welfare(*decisions(rules["none"]["banks"])) == approx(result["untaxed"]["welfare"])
    for rule, outcome in rules.items():
        banks = outcome["banks"]
        assert outcome["is_equilibrium"] == (max(banks["gain"]) <= 1e-5 * system.scale(x))
        for i in range(len(f)):
            moved_x, moved_f = x.copy(), f.copy()
            moved_x[i], moved_f[i] = banks["investments"][i], banks["debt"][i]
            assert system.is_feasible(moved_x, moved_f)
            assert banks["reference_payoff"][i] == approx(system.payoff(rule, i, x, f, crises), rel=1e-10)
            assert banks["payoff"][i] == approx(system.payoff(rule, i, moved_x, moved_f, crises), rel=1e-10)
            assert banks["welfare_after"][i] == approx(system.welfare(moved_x, moved_f), abs=1e-9)
            best = system.brute_force(lambda *point: system.payoff(rule, i, *point, crises), rng, i, (x, f), 100, 12)
            assert best <= banks["reference_payoff"][i] + banks["gain_bound"][i]
    ses, marginal = rules["ses"]["banks"], rules["marginal"]["banks"]
    slack = system.e * system.eps * (system.limit.sum() + x.sum())
    assert (np.array(ses["payoff"]) <= np.add(marginal["reference_payoff"], marginal["gain_bound"]) + slack).all()


def test_an_equilibrium_that_is_neither_proven_nor_refuted_is_null(daemon):
    answer = daemon.solve("systemic-tax/incentives", market_system(2, 3, 100, concave=False) | {"max_nodes": 1})
    marginal = answer["result"]["rules"]["marginal"]
    assert marginal["is_equilibrium"] is None and not all(marginal["banks"]["certified"])
    assert "not_certified" in warning_codes(answer)


def test_incentives_need_limits_and_decisions_within_them(daemon):
    banks = [THESIS_BANKS[0], {"returns": THESIS_BANKS[1]["returns"]}]
    assert fault_pointers(daemon.refuse("systemic-tax/incentives", {"banks": banks})) == ["/banks/1/max_assets"]
    banks[1] = {**THESIS_BANKS[1], "max_assets": 710}
    problem = daemon.refuse("systemic-tax/incentives", {"banks": banks, "reference": "given"}, "infeasible")
    assert "Bank 2" in problem["detail"] and "710" in problem["detail"]


def test_the_table_of_responses_has_a_row_for_each_rule_and_bank(daemon):
    rows = [
        line.split(",")[:2] for line in daemon.get("/v1/models/systemic-tax/incentives?format=csv").text.splitlines()
    ]
    assert rows[1:] == [[rule, f"Bank {i}"] for rule in ("none", "ses", "ses_fixed", "marginal") for i in (1, 2)]


def test_a_long_search_shows_its_stage_and_can_be_cancelled(daemon):
    job = daemon.submit("systemic-tax/optimum", market_system(10, 3, 100, concave=False) | {"max_nodes": 100_000})
    eventually(lambda: daemon.job(job).get("stage") == "branching on defaults")
    assert 0 < daemon.job(job)["progress"] < 1
    daemon.request("DELETE", f"/v1/jobs/{job}")
    assert daemon.await_job(job, "cancelled")
