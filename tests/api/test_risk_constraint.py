"""Refusals, limits, warnings, tails and uploads of the risk-constraint model."""

import mpmath
import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes

ANALYSES = ["equilibrium", "preferences", "policy", "contagion", "risk-weights"]
BANK = {"risk_aversion": 0.5, "holdings": [1, 1]}
RETURNS = [[0.1, 0.02], [-0.05, 0.01], [0.07, -0.03], [0.02, 0.04]]
ONE_ASSET = {"expected_payoffs": [1.2], "covariance": [[0.1]], "risk_free_rate": 0}
THREE_ASSETS = {"expected_payoffs": [1.2] * 3, "covariance": (np.eye(3) / 10).tolist()}


def solve(daemon, analysis, scenario, **options):
    return daemon.solve(f"risk-constraint/{analysis}", scenario, **options)


def refuse(daemon, analysis, scenario, code="invalid_scenario", **options):
    return daemon.refuse(f"risk-constraint/{analysis}", scenario, code, **options)


def network(a=(), b=(), c=(), **fields):
    """The default network, with some of its banks' fields changed."""
    banks = [
        {"name": "A", "tier": "outer", "via": "B", "risk_aversion": 0.5, "cash": 1, "holdings": [0, 0], **dict(a)},
        {"name": "B", "tier": "middle", "risk_aversion": 0.4, "cash": 0.5, "holdings": [0.75, 0], **dict(b)},
        {"name": "C", "tier": "core", "risk_aversion": 0.1, "cash": -1, "holdings": [0.75, 0.9], **dict(c)},
    ]
    return {"banks": banks, **fields}


@pytest.mark.parametrize(
    "analysis, scenario, pointers",
    [
        ("equilibrium", {"variance_limit": 9, "var_limit": 9, "tightness": 1}, ["/var_limit", "/tightness"]),
        ("equilibrium", {"horizon": 2, "supply": [0, 0]}, ["/horizon", "/supply"]),
        ("equilibrium", {"returns": RETURNS, "expected_payoffs": [1, 1]}, ["/expected_payoffs"]),
        ("equilibrium", {"returns": RETURNS[:2]}, ["/returns"]),
        ("equilibrium", {"returns": [*RETURNS, [0.1]]}, ["/returns/4"]),
        ("equilibrium", {"returns": [*RETURNS, [0.1, -1.5]]}, ["/returns/4/1"]),
        ("equilibrium", {"expected_payoffs": [1, 1, 1]}, ["/covariance"]),
        ("equilibrium", {"covariance": [[1]]}, ["/expected_payoffs"]),
        ("equilibrium", {"covariance": [[1, 0], [0]]}, ["/covariance/1"]),
        ("equilibrium", {"asset_names": ["a"]}, ["/asset_names"]),
        ("equilibrium", {"asset_names": ["a", "a"]}, ["/asset_names/1"]),
        ("equilibrium", {"supply": [1], "risk_aversions": [0.5, 0.001]}, ["/supply", "/risk_aversions/1"]),
        ("equilibrium", {"banks": [BANK], "cash": 0, "fixed_wealth": 1}, ["/cash", "/fixed_wealth"]),
        ("equilibrium", {"banks": [BANK, {**BANK, "holdings": [-1, -1]}]}, ["/banks"]),
        ("equilibrium", {"banks": [BANK, {**BANK, "holdings": [1]}]}, ["/banks/1/holdings"]),
        ("equilibrium", {"banks": [BANK, {**BANK, "name": "bank_1"}]}, ["/banks/1/name"]),
        ("equilibrium", {"points": 5}, ["/points"]),
        ("preferences", {"tightness": 0.5}, ["/tightness"]),
        ("risk-weights", {"fixed_wealth": 1}, ["/fixed_wealth"]),
        ("risk-weights", {"risk_weights": [1]}, ["/risk_weights"]),
        ("contagion", THREE_ASSETS, ["/banks"]),
        ("contagion", {"supply": [1, 1]}, ["/supply"]),
        ("contagion", {"max_stake": 0.5}, ["/max_stake"]),
        ("contagion", {"open_assets": ["asset_3"]}, ["/open_assets/0"]),
        ("contagion", {"open_assets": ["asset_1", "asset_2"]}, ["/open_assets"]),
        ("contagion", network(c={"holdings": [1, 0]}), ["/open_assets"]),
        ("contagion", network(a={"via": "C"}, b={"via": "B"}), ["/banks/0/via", "/banks/1/via"]),
        ("contagion", network(a={"via": "D", "risk_aversion": 0.05}), ["/banks/0/risk_aversion", "/banks/0/via"]),
        ("contagion", network(c={"tier": "middle"}), ["/banks"]),
        ("contagion", network(c={"limit_scale": 1}), ["/banks/2/limit_scale"]),
    ],
)
def test_faults_point_at_their_fields(daemon, analysis, scenario, pointers):
    assert fault_pointers(refuse(daemon, analysis, scenario)) == pointers


@pytest.mark.parametrize(
    "scenario, reason",
    [
        ({"covariance": [[0.6, 0.25], [0.26, 0.4]]}, "not symmetric"),
        ({"covariance": [[0.2, 0.25], [0.25, 0.25]]}, "correlation of 1.118"),
        ({"covariance": [[0.6, 0], [0, -1]]}, "variance of asset_2 is -1"),
        ({"covariance": [[1, 2], [2, 4]]}, "singular"),
        ({"covariance": [[1, 1 - 9e-13], [1 - 9e-13, 1]]}, "singular"),
        ({**THREE_ASSETS, "covariance": [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]]}, "negative variance"),
        ({"returns": [[0.1, 0.01], [0.2, 0.01], [0.05, 0.01]]}, "variance of asset_2 is 0"),
        ({"returns": [[a, b, (a + b) / 2] for a, b in RETURNS]}, "asset_3 moves as a portfolio"),
    ],
)
def test_a_matrix_that_is_no_covariance_is_refused_with_the_reason(daemon, scenario, reason):
    (fault,) = refuse(daemon, "equilibrium", scenario)["errors"]
    assert fault["pointer"] == ("/returns" if "returns" in scenario else "/covariance")
    assert reason in fault["message"]


@pytest.mark.parametrize("analysis, least", [("equilibrium", 2.349 / 0.9989**2), ("contagion", 0.8452950957115)])
def test_too_tight_a_limit_is_refused_with_one_that_works(daemon, analysis, least):
    problem = refuse(daemon, analysis, {"variance_limit": least * (1 - 1e-9)}, "no_equilibrium")
    assert problem["min_variance_limit"] == approx(least, rel=1e-12)
    advised = float(problem["detail"].split("a variance_limit of ")[1].split(",")[0])
    assert "price_indeterminate" in warning_codes(solve(daemon, analysis, {"variance_limit": advised}))


def test_the_core_needs_room_above_the_risk_that_only_it_can_hold(daemon):
    scenario = network(c={"holdings": [-0.75, 0.9]})
    closed = 0.9**2 * (0.4 - 0.25**2 / 0.6)
    problem = refuse(daemon, "contagion", {**scenario, "tightness": 1}, "no_equilibrium")
    assert problem["min_variance_limit"] == approx(closed, rel=1e-12)
    result = solve(daemon, "contagion", {**scenario, "variance_limit": closed * (1 + 1e-9)})["result"]
    assert result["banks"]["constrained"] == [False, False, True]


def test_stakes_may_not_swallow_a_bank(daemon):
    scenario = network(a={"risk_aversion": 0.2}, b={"risk_aversion": 0.2}, max_stake=1)
    assert "Lower max_stake" in refuse(daemon, "contagion", scenario, "no_equilibrium")["detail"]


@pytest.mark.parametrize(
    "scenario",
    [
        {"banks": network()["banks"][2:] + [{**BANK, "tier": "outer"}]},
        network(c={"holdings": [-0.75, 0.9]}, covariance=[[0.6, 0], [0, 0.4]]),
        network(open_assets=[]),
    ],
)
def test_a_core_that_cannot_shed_risk_has_one_binding_limit(daemon, scenario):
    result = solve(daemon, "contagion", scenario)["result"]
    assert result["curve"]["variance_limit"] == [result["min_variance_limit"]] == [result["market_variance"]]


def conditional_failure(given, other, correlation):
    """By Plackett's formula, on intervals that narrow towards the integrand's peak."""

    def log_density(angle):
        return (2 * given * other * mpmath.sin(angle) - given**2 - other**2) / (2 * mpmath.cos(angle) ** 2)

    end = mpmath.asin(correlation)
    peak = min(end, mpmath.asin(min(given, other) / max(given, other)))
    cuts = sorted({0, end, *(min(end, max(0, peak + side / 4**k)) for k in range(9) for side in (-1, 1))})
    area = mpmath.quad(lambda x: mpmath.exp(log_density(x) - log_density(peak)), cuts, method="gauss-legendre")
    return mpmath.ncdf(-other) + area * mpmath.exp(log_density(peak)) / (2 * mpmath.pi * mpmath.ncdf(-given))


@pytest.mark.parametrize("cash", [3, 40, 400])
def test_contagion_keeps_its_digits_where_failures_underflow(daemon, cash):
    scenario = network(a={"cash": cash}, b={"cash": 0.92 * cash}, c={"cash": 0.8 * cash}, points=2)
    result = solve(daemon, "contagion", scenario)["result"]
    distances = result["banks"]["distance_to_default"]
    assert (max(result["banks"]["failure_probability"]) == 0) == (cash > 3)
    for i, j in [(0, 1), (1, 0), (0, 2), (2, 0), (1, 2), (2, 1)]:
        with mpmath.workdps(25):
            want = conditional_failure(*map(mpmath.mpf, (distances[i], distances[j], result["correlation"][i][j])))
        assert result["contagion"][i][j] == approx(float(want), rel=1e-9, abs=1e-300)


def test_tiny_failure_probabilities_keep_their_digits(daemon):
    result = solve(daemon, "equilibrium", {"cash": 60, "min_risk_aversion": 0.5, "tightness": 0})["result"]
    price = 1 / mpmath.log(2)
    deviation, grown = price * mpmath.sqrt(2.349), (1.00013 * 60 + 3.33 - price * 2.349) / 0.5
    nearest = mpmath.ncdf(-(0.5 * grown / deviation + deviation))
    area = mpmath.quad(lambda h: mpmath.ncdf(-(h * grown / deviation + deviation)) / nearest, [0.5, 0.505, 0.55, 1])
    assert result["total_failure_probability"] == approx(float(area * nearest), rel=1e-9, abs=0)
    assert 0 < result["total_failure_probability"] < 1e-150


def two_banks(cash, holding):
    """One asset, a bold bank with debt, and a cautious one that no weight below 1 constrains."""
    bold = {"name": "Bold", "risk_aversion": 0.1, "cash": cash, "holdings": [holding]}
    cautious = {"name": "Cautious", "risk_aversion": 2, "cash": 10, "holdings": [1 - holding]}
    return {**ONE_ASSET, "banks": [bold, cautious], "risk_weights": [1]}


@pytest.mark.parametrize("cash", [-1.1, -1.005])
def test_a_fire_sale_is_refused_where_the_branch_ends(daemon, cash):
    # At each price below the unregulated one, the weight at which Bold may hold just what Cautious leaves it.
    prices = np.linspace(1.2 - 0.1 / 10.5, -cash, 100001)
    weights = (cash + prices) / (prices * (1 - (1.2 - prices) / 0.2))
    problem = refuse(daemon, "risk-weights", two_banks(cash, 1), "not_converged")
    assert problem["weight_fraction"] == approx(weights.max(), rel=1e-6)
    assert "equilibrium disappears" in problem["detail"] and f"{problem['weight_fraction']:.6g}" in problem["detail"]
    milder = solve(daemon, "risk-weights", {**two_banks(cash, 1), "capital_ratio": 0.999 * weights.max()})
    assert milder["result"]["assets"]["price"][0] >= prices[weights.argmax()]


def test_a_fire_sale_names_the_asset_whose_price_reaches_zero(daemon):
    # At a price of 0 type h wants 1.5 / h, and the weight b allows it 2 / b. Together the types must hold 1.
    weight = mpmath.findroot(lambda b: (0.75 * b - 0.5) * 2 / b - 1.5 * mpmath.log(0.75 * b) - 1, 0.85)
    scenario = {"expected_payoffs": [1.5], "covariance": [[1]], "min_risk_aversion": 0.5}
    problem = refuse(daemon, "risk-weights", scenario, "not_converged")
    assert "price of asset_1 to 0" in problem["detail"]
    assert problem["weight_fraction"] == approx(float(weight), rel=1e-6)


def test_a_fire_sale_names_the_bank_that_it_ruins(daemon):
    scenario = two_banks(-0.3, 0.5)
    scenario["banks"].append({"name": "Thin", "risk_aversion": 1, "cash": -0.116, "holdings": [0.1]})
    assert "wealth of Thin to 0" in refuse(daemon, "risk-weights", scenario, "not_converged")["detail"]


@pytest.mark.parametrize(
    "scenario, code, words",
    [
        ({"supply": [30, 0], "risk_weights": [2, 2]}, "infeasible", "price of asset_1"),
        ({"cash": -4}, "infeasible", "wealth of every bank"),
        ({"cash": -2, "risk_weights": [0.5, 0.5]}, "no_equilibrium", "at least 0.5"),
        ({"supply": [1, 0], "risk_weights": [2, 0.5]}, "not_converged", "at a fraction 0.5 of"),
    ],
)
def test_weights_without_meaning_or_capital_are_refused(daemon, scenario, code, words):
    assert words in refuse(daemon, "risk-weights", scenario, code)["detail"]


@pytest.mark.parametrize(
    "population, price",
    [
        ({"min_risk_aversion": 0.2}, 1.2 - 0.1 / 0.8),
        ({"banks": [{"risk_aversion": 0.1, "holdings": [0.6]}, {"risk_aversion": 2, "holdings": [0.4]}]}, 1.2 - 0.08),
    ],
)
def test_full_weights_without_cash_leave_every_bank_its_endowment(daemon, population, price):
    answer = solve(daemon, "risk-weights", {**ONE_ASSET, **population})
    assert answer["result"]["assets"]["price"] == approx([price], rel=1e-9)
    assert "price_indeterminate" in warning_codes(answer)


def test_near_copies_with_different_weights_are_no_fire_sale(daemon):
    def prices(gap):
        covariance = [[0.1, 0.1, 0.02], [0.1, 0.1 + gap, 0.02], [0.02, 0.02, 0.08]]
        scenario = {**THREE_ASSETS, "covariance": covariance, "risk_weights": [0.2, 0.4, 0.3]}
        return solve(daemon, "risk-weights", scenario)["result"]["assets"]["price"]

    assert prices(1e-11) == approx(prices(1e-6), abs=1e-5)


def test_weights_can_cost_more_than_any_var_limit(daemon):
    answer = solve(daemon, "risk-weights", two_banks(-0.2, 0.5) | {"capital_ratio": 0.9})
    assert answer["result"]["equivalent_var"] is None and warning_codes(answer) == {"no_equivalent_var"}


def test_insolvency_and_prices_sent_as_returns_are_flagged(daemon):
    assert warning_codes(solve(daemon, "equilibrium", {"cash": -5})) == {"nonpositive_wealth"}
    assert "returns_look_like_prices" in warning_codes(solve(daemon, "equilibrium", {"returns": [[1.1], [0.9], [1]]}))


def assets(count):
    return {"expected_payoffs": [1.2] * count, "covariance": (np.eye(count) / count / 10).tolist()}


def banks(count, width=2, **fields):
    return [{"risk_aversion": 1, "holdings": [1] * width, **fields}] * count


@pytest.mark.parametrize(
    "analysis, build, limit",
    [
        ("equilibrium", lambda: assets(501), "500"),
        ("equilibrium", lambda: {"returns": [[0] * 501] * 2}, "500"),
        ("risk-weights", lambda: assets(101), "100"),
        ("equilibrium", lambda: {"banks": banks(10001)}, "10000"),
        ("equilibrium", lambda: {"risk_aversions": [1] * 10001}, "10000"),
        ("risk-weights", lambda: {"banks": banks(10001)}, "10000"),
        ("preferences", lambda: {"banks": banks(1001)}, "1000"),
        ("preferences", lambda: {"risk_aversions": [1] * 1001}, "1000"),
        ("policy", lambda: {"banks": banks(1001)}, "1000"),
        ("contagion", lambda: {"banks": banks(201, tier="outer")}, "200"),
        ("equilibrium", lambda: {**assets(101), "risk_aversions": [1] * 9901}, "1000000"),
        ("equilibrium", lambda: {**assets(101), "banks": banks(9901, 101)}, "1000000"),
        ("preferences", lambda: {"risk_aversions": [1] * 101, "points": 9901}, "1000000"),
        ("policy", lambda: {"banks": banks(101), "points": 9901}, "1000000"),
        ("contagion", lambda: {"banks": banks(101, tier="outer"), "points": 9901}, "1000000"),
        ("equilibrium", lambda: {"returns": [[0] * 101] * 9901}, "1000000"),
    ],
)
def test_each_limit_is_named_just_past_it(capped, analysis, build, limit):
    assert limit in refuse(capped, analysis, build(), "too_large")["detail"].replace(",", "")


@pytest.mark.parametrize("analysis", ANALYSES)
def test_fields_that_do_not_apply_are_left_out_of_the_scenario(daemon, analysis):
    population = {} if analysis == "contagion" else {"banks": [{**BANK, "cash": 1}]}
    answer = solve(daemon, analysis, {"returns": RETURNS, **population})
    scenario = daemon.get(answer["links"]["scenario"]).json
    assert not scenario.keys() & {"expected_payoffs", "covariance", "supply", "cash", "min_risk_aversion"}
    assert scenario["horizon"] == 1 and solve(daemon, analysis, scenario)["id"] == answer["id"]


def test_returns_give_the_sample_moments_over_the_horizon(daemon):
    result = solve(daemon, "equilibrium", {"returns": RETURNS, "horizon": 4})["result"]
    assert result["assets"]["expected_payoff"] == approx(1 + 4 * np.mean(RETURNS, 0), rel=1e-14)
    assert result["market_variance"] == approx(4 * np.cov(np.transpose(RETURNS)).sum(), rel=1e-13)


FILE = """Date;Loans;Shares;Bonds
08.01.2024;0,3;0,1;
05.01.2024;0,02;0,2;0,04
04.01.2024;0,07;0,1;-0,03
03.01.2024;;;
02.01.2024;-0,05;0,3;0,01
01.01.2024;0,1;;0,02
"""


@pytest.mark.parametrize("analysis", ANALYSES)
def test_a_file_of_returns_is_the_same_scenario_as_its_json(daemon, analysis):
    upload = solve(daemon, f"{analysis}?column=Bonds&column=Loans", FILE, content_type="text/csv")
    assert upload["id"] == solve(daemon, analysis, {"returns": RETURNS, "asset_names": ["Loans", "Bonds"]})["id"]
    assert "csv_rows_skipped" in warning_codes(upload)


@pytest.mark.parametrize("cell", ["", "-3"])
def test_a_hole_or_an_impossible_return_is_refused_with_its_line(daemon, cell):
    spoilt = FILE.replace("0,07", cell)
    (fault,) = refuse(daemon, "equilibrium?column=Loans&column=Bonds", spoilt, content_type="text/csv")["errors"]
    assert "line 4" in fault["message"]


@pytest.mark.parametrize("wealth, ends", [(3, [6.893, 3.486]), (0.1, [0.447, 1.598])])
def test_figure_6_tightening_helps_only_poor_banks(daemon, wealth, ends):
    curve = solve(daemon, "policy", {"fixed_wealth": wealth, "points": 2})["result"]["curve"]
    assert curve["total_distance_to_default"] == approx(ends, abs=5e-4)


@pytest.mark.parametrize("weight, figures", [(0.25, [1.1646, 1.0098, 0.03129]), (1, [0.8049, 0.9338, 0.02651])])
def test_figures_10_and_12_a_higher_weight_lowers_prices_and_failures(daemon, weight, figures):
    result = solve(daemon, "risk-weights", {"risk_weights": [weight, 0.25]})["result"]
    assert [*result["assets"]["price"], result["total_failure_probability"]] == approx(figures, rel=2e-4)
