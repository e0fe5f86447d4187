"""The systemic tax at given decisions: `assess` and `slice` against the thesis and NumPy; bad input; limits."""

import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.systemic_tax import THESIS_BANKS, System, given_decisions, market_system, small_system, with_decisions


def solve(daemon, analysis, scenario):
    return daemon.solve(f"systemic-tax/{analysis}", scenario, check=False)


def thesis(**changes):
    return {"banks": [THESIS_BANKS[0], {**THESIS_BANKS[1], "name": "Summit", **changes}]}


def flat(banks, assets, scenarios):
    bank = {"investments": [5] * assets, "debt": 1, "max_assets": 1000}
    return {"returns": [[1] * scenarios] * assets, "banks": [bank] * banks}


@pytest.mark.parametrize("seed", range(12))
def test_assess_agrees_with_the_equations(daemon, seed):
    scenario = small_system(seed, scenarios=6)
    system, (x, f), result = System(scenario), given_decisions(scenario), solve(daemon, "assess", scenario)["result"]
    banks, crises = result["banks"], system.crises(x, f)
    own, _, surplus = system.parts(x, f)
    assert result["welfare"] == approx(system.welfare(x, f), rel=1e-12)
    assert sum(result["welfare_parts"].values()) == approx(result["welfare"], rel=1e-12)
    assert sum(banks["total_tax"]) == approx(10, rel=1e-12)
    assert result["scenarios"]["crisis"] == list(crises)
    assert np.array(banks["capital_surplus"]) == approx(surplus, abs=1e-12)
    assert banks["undercapitalisation_probability"] == approx((surplus < 0) @ system.p)
    assert banks["default_probability"] == approx((system.worths(x, f) < 0) @ system.p)
    for i in range(len(f)):
        assert banks["payoff"][i] == approx(system.payoff("ses", i, x, f, crises), rel=1e-12)
        assert own[i] - system.c * banks["marginal_tax"][i] == approx(system.payoff("marginal", i, x, f, crises))
    if crises.any():
        assert result["crisis_probability"] * sum(banks["ses"]) == approx(-(surplus.sum(0) * crises) @ system.p)


def rearranged(scenario):
    """Banks, assets and scenarios reversed, and one scenario split in two."""
    p = scenario["probabilities"][::-1]
    banks = [
        {**bank, "investments": bank["investments"][::-1], "returns": [r[::-1] + r[-1:] for r in bank["returns"][::-1]]}
        for bank in scenario["banks"][::-1]
    ]
    return {**scenario, "banks": banks, "probabilities": [0.3 * p[0], *p[1:], 0.7 * p[0]]}


def in_other_money(scenario, unit):
    def scaled(record, *keys):
        return {**record, **{key: (unit * np.array(record[key])).tolist() for key in keys}}

    return scaled(scenario, "tax_revenue") | {
        "distress": scaled(scenario["distress"], "level", "width"),
        "utility": scaled(scenario["utility"], "bonus", "width"),
        "banks": [scaled(bank, "endowment", "investments", "debt", "max_assets") for bank in scenario["banks"]],
    }


@pytest.mark.parametrize("analysis, tolerance", [("assess", 1e-10), ("optimum", 2e-3)])
@pytest.mark.parametrize("seed", range(6))
def test_order_and_the_unit_of_money_change_nothing(daemon, analysis, tolerance, seed):
    scenario = small_system(seed, banks=2, scenarios=3)
    welfare = approx(solve(daemon, analysis, scenario)["result"]["welfare"], abs=tolerance)
    assert solve(daemon, analysis, rearranged(scenario))["result"]["welfare"] == welfare
    for unit in (1e-6, 1e9):
        assert solve(daemon, analysis, in_other_money(scenario, unit))["result"]["welfare"] / unit == welfare


def test_a_large_system_loses_its_detail_but_no_figure(daemon):
    scenario = market_system(101, 2, 1000)
    answer = solve(daemon, "assess", scenario)
    system, (x, f) = System(scenario), given_decisions(scenario)
    assert answer["result"]["banks"]["net_worth"] is None and "detail_omitted" in warning_codes(answer)
    assert answer["result"]["banks"]["payoff"][100] == approx(system.payoff("ses", 100, x, f, None), rel=1e-12)


def test_the_table_of_banks_spreads_investments_and_leaves_scenarios_out(daemon):
    heading, _, second = daemon.get("/v1/models/systemic-tax/assess?format=csv").text.splitlines()
    assert heading.startswith("name,investments_1,investments_2,debt,") and "net_worth" not in heading
    assert second.startswith("Bank 2,0,711,709,")


@pytest.mark.parametrize(
    "bank, variable, asset, lower, kinks, peak",
    [
        (0, "investment", 0, 0, [-527.433, -4.297, 0.567, 269.838], 0),
        (1, "investment", 0, 0, [-712.433, -185.5, -1.433, 269.5], 0),
        (0, "investment", 1, 341.7183, [88.284, 343.337, 353.134, 429.097, 1104], 350.978),
    ],
)
def test_slices_of_appendix_c2(daemon, bank, variable, asset, lower, kinks, peak):
    result = solve(daemon, "slice", {"bank": bank, "variable": variable, "asset": asset})["result"]
    assert result["domain"] == {"lower": approx(lower, abs=1e-4)}
    assert result["kinks"]["value"] == approx(kinks, abs=1e-3)
    assert result["maximum"]["value"] == approx(peak, abs=1e-3)
    assert result["curve"]["value"][-1] == approx(1.25 * kinks[-1], abs=1e-2)


@pytest.mark.parametrize("variable", ["debt", "investment"])
@pytest.mark.parametrize("seed", range(8))
def test_a_slice_finds_every_kink_and_the_highest_point(daemon, seed, variable):
    scenario = small_system(seed, scenarios=9)
    answer = solve(daemon, "slice", {**scenario, "variable": variable, "points": 801})
    result, system, (x, f) = answer["result"], System(scenario), given_decisions(scenario)
    grid = np.array(result["curve"]["value"])
    xs, fs = np.repeat([x], 802, 0), np.repeat([f], 802, 0)
    (fs[:, 0] if variable == "debt" else xs[:, 0, 0])[:] = [*grid, result["maximum"]["value"]]
    welfare = system.welfare(xs, fs)
    objective = (welfare + 10 * system.c) / len(f)
    assert result["curve"]["welfare"] == approx(welfare[:-1], rel=1e-9)
    assert system.p @ result["scenarios"]["objective"] == approx(objective[:-1], rel=1e-9)
    assert result["maximum"]["objective"] == approx(objective[-1], rel=1e-12) == objective.max()
    assert (np.max(result["scenarios"]["objective"], 1) <= np.add(result["scenarios"]["maximum_objective"], 1e-9)).all()
    assert answer["diagnostics"]["residual"] < 1e-12

    kinks = list(zip(*(result["kinks"][key] for key in ("value", "scenario", "kind"))))
    for kind, levels in ("default", system.worths(xs, fs)[:-1, 0]), ("crisis", system.parts(xs, fs)[2][:-1].sum(1)):
        for n, k in np.argwhere(levels[1:] * levels[:-1] < 0):
            assert any(grid[n] <= value <= grid[n + 1] and rest == [k, kind] for value, *rest in kinks)
    piece = np.searchsorted(result["kinks"]["value"], grid)
    assert (np.diff(objective[:-1], 2)[piece[2:] == piece[:-2]] < 1e-9).all()


def test_a_return_equal_to_the_threshold_has_a_crisis_kink_only_if_the_surplus_gets_there(daemon):
    scenario = {"returns": [[1, 1], [0.6, 0.6]], "variable": "investment", "asset": 1}
    for debt, roots in (3.9, 2), (4.1, 0):
        result = solve(daemon, "slice", {**scenario, "banks": [{"investments": [10, 1], "debt": debt}]})["result"]
        crises = [v for v, kind in zip(result["kinks"]["value"], result["kinks"]["kind"]) if kind == "crisis"]
        assert crises == approx([(np.log(10) - 6.1) / 0.6] * roots)


def test_a_slice_is_cut_to_its_domain(daemon):
    assert solve(daemon, "slice", {"from": -5, "to": 500, "points": 2})["result"]["curve"]["value"] == approx(
        [0, 176 + np.log(176)]
    )
    assert "181.17" in daemon.refuse("systemic-tax/slice", {"from": 200}, "infeasible")["detail"]
    answer = daemon.solve("systemic-tax/slice", flat(1, 1, 51))
    assert answer["result"]["scenarios"] is None and "detail_omitted" in warning_codes(answer)


@pytest.mark.parametrize(
    "scenario, pointer, words",
    [
        ({"probabilities": [0.5, 0.500000002]}, "/probabilities", "1.000000002"),
        ({"probabilities": [0.5, 0.25, 0.25]}, "/probabilities", "2 scenarios"),
        ({"returns": [[1, 1]]}, "/returns", "banks"),
        (thesis(returns=[[1, 1], [2]]), "/banks/1/returns/1", "Summit"),
        (thesis(returns=[[1, 1]]), "/banks/1/returns", "Summit"),
        (thesis(returns=[[1, 1], [2, -0.05]]), "/banks/1/returns/1/1", "1.05"),
        (thesis(investments=[711]), "/banks/1/investments", "Summit"),
        (thesis(name="Bank 1"), "/banks/1/name", "Bank 1"),
        ({"banks": [{"investments": [5], "debt": 1}]}, "/banks/0/returns", "Bank 1"),
        ({"banks": [{"returns": [[1]], "investments": [5]}]}, "/banks/0/debt", "Bank 1"),
    ],
)
def test_a_fault_names_its_bank_or_cell(daemon, scenario, pointer, words):
    problem = daemon.refuse("systemic-tax/assess", scenario)
    assert fault_pointers(problem) == [pointer] and words in problem["errors"][0]["message"]


@pytest.mark.parametrize(
    "changes, words",
    [({"debt": 711.000001}, "ceiling of 711"), ({"investments": [0, 0], "debt": 0}, "0.567143290")],
)
def test_debt_above_its_ceiling_is_infeasible(daemon, changes, words):
    detail = daemon.refuse("systemic-tax/assess", thesis(**changes), "infeasible")["detail"]
    assert "Summit" in detail and words in detail


def test_debt_may_pass_its_ceiling_by_rounding(daemon):
    x, f = np.array([[0, 352], [0, 711.0]]), np.array([176, 711.0000005])
    assert solve(daemon, "assess", with_decisions({}, x, f))["result"]["welfare"] == approx(819.38)


@pytest.mark.parametrize(
    "analysis, shape, limit",
    [
        ("assess", (1001, 1, 1), "1000"),
        ("assess", (1, 101, 1), "100"),
        ("assess", (1, 1, 100_001), "100000"),
        ("assess", (1000, 1, 20_001), "20000000"),
        ("optimum", (601, 1, 1), "1200"),
        ("incentives", (500, 1, 2001), "1000000"),
        ("slice", (1, 1, 10_001), "10000"),
    ],
)
def test_a_system_past_a_limit_is_too_large(capped, analysis, shape, limit):
    assert limit in capped.refuse(f"systemic-tax/{analysis}", flat(*shape), "too_large")["detail"].replace(",", "")
