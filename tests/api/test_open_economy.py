"""The small open economy. The reference cases hold SciPy's and Dynare's numbers; these hold properties and refusals."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar
from scipy.stats import norm
from support.daemon import fault_pointers, warning_codes

STEADY_RANGES = {
    "import_share": (0.1, 0.3),
    "labour_share": (0.4, 0.55),
    "discount_factor": (0.97, 0.985),
    "world_real_rate": (0.01, 0.04),
    "depreciation_rate": (0.008, 0.025),
    "inverse_frisch": (0, 2),
    "habit": (0.3, 0.85),
    "markup": (1.05, 1.3),
    "direct_import_share": (0.3, 0.7),
    "collateral_share": (0.15, 0.4),
    "liquidation_cost": (0.03, 0.1),
    "borrower_risk": (0.25, 0.45),
    "portfolio_risk": (0.1, 0.2),
    "capital_requirement": (0.05, 0.12),
    "penalty": (0.015, 0.04),
    "local_ownership": (0, 1),
}
DYNAMIC_RANGES = {
    "dollarisation": (0, 1),
    "equity_flexibility": (0, 1),
    "investment_adjustment": (0.3, 3),
    "capital_adjustment": (0.2, 1),
    "price_adjustment": (10, 80),
    "wage_adjustment": (10, 80),
    "export_adjustment": (30, 150),
    "mix_adjustment": (0, 5),
    "inflation_response": (1.5, 2.5),
    "rate_smoothing": (0.5, 0.85),
    "countercyclical_response": (0, 3),
    "spread_persistence": (0.5, 0.9),
}
CHEAP_DEBT = {"discount_factor": 0.999, "world_real_rate": -0.02, "portfolio_risk": 0.01}


def solve(daemon, analysis, **scenario):
    answer = daemon.solve(f"open-economy/{analysis}", scenario, check=False)
    assert answer["diagnostics"]["residual"] <= 1e-8
    if analysis in ("simulate", "transition") and scenario.get("method") != "first_order":
        assert answer["diagnostics"]["walras_residual"] <= 1e-8
    return answer


def moves(daemon, analysis="simulate", **scenario):
    """Each series less its value in period 0."""
    paths = solve(daemon, analysis, **scenario)["result"]["paths"]
    return {name: np.array(column) - column[0] for name, column in paths.items() if name != "period"}


def assert_flat(paths):
    assert_allclose(list(paths.values()), 0, atol=1e-7)


def spread(size, **more):
    return {"name": "country_spread", "size": size, **more}


@pytest.fixture(params=range(3))
def parameters(request):
    random = np.random.default_rng(request.param)
    drawn = {name: random.uniform(*span) for name, span in (STEADY_RANGES | DYNAMIC_RANGES).items()}
    return {**drawn, "policy_horizon": 2 * request.param}


# ---- Properties, on random calibrations


def test_a_shock_of_size_zero_leaves_the_steady_state(daemon, parameters):
    assert_flat(moves(daemon, parameters=parameters, shocks=[spread(0), {"name": "bubble", "size": 0}]))


def test_a_transition_to_the_same_requirement_is_flat(daemon, parameters):
    assert_flat(moves(daemon, "transition", parameters=parameters, new_requirement=parameters["capital_requirement"]))


def test_small_nonlinear_paths_tend_to_first_order_ones(daemon, parameters):
    shocks = [
        spread(1e-6),
        {"name": "bubble", "size": 1e-6, "duration": 1},
        {"name": "monetary", "size": 1e-6, "period": 3},
    ]
    linear = moves(daemon, parameters=parameters, shocks=shocks, method="first_order")
    for name, column in moves(daemon, parameters=parameters, shocks=shocks).items():
        assert_allclose(column, linear[name], atol=1e-3 * abs(linear[name]).max(), err_msg=name)


def test_first_order_paths_add_and_scale(daemon, parameters):
    def linear(*shocks):
        return np.array(list(moves(daemon, parameters=parameters, shocks=shocks, method="first_order").values()))

    loss = {"name": "bank_capital", "period": 4}
    both = linear(spread(0.02), loss, spread(0.01))
    assert_allclose(both, 3 * linear(spread(0.01)) + linear(loss), rtol=1e-9, atol=1e-9)


def test_under_a_peg_dollarisation_is_idle_and_the_policy_rate_is_the_worlds(daemon, parameters):
    some, none = (
        moves(daemon, parameters={**parameters, "dollarisation": share}, shocks=[spread(0.02)], monetary_regime="peg")
        for share in (0.8, 0)
    )
    assert_allclose(list(some.values()), list(none.values()), atol=1e-6)
    assert_allclose(some["policy_rate_bp"][1:], 200 * parameters["spread_persistence"] ** np.arange(20), atol=1e-6)
    assert_allclose(some["exchange_rate_percent"], 0, atol=1e-9)


def test_without_banks_or_local_owners_a_loss_of_capital_moves_nothing(daemon, parameters):
    assert_flat(moves(daemon, parameters={**parameters, "local_ownership": 0}, banks=False))


def test_the_steady_state_ignores_costs_rules_and_dollarisation(daemon, parameters):
    plain = {name: parameters[name] for name in STEADY_RANGES}
    steady = solve(daemon, "steady-state", parameters=plain)["result"]
    assert solve(daemon, "steady-state", parameters=parameters)["result"] == steady
    pegged = solve(daemon, "simulate", parameters=parameters, monetary_regime="peg", method="first_order")
    assert pegged["result"]["steady_state"] == steady["indicators"]


def test_the_lending_curve_passes_through_the_steady_state(daemon, parameters):
    steady = solve(daemon, "steady-state", parameters=parameters)["result"]["indicators"]
    curve = solve(daemon, "lending-curve", parameters=parameters, capital_ratios=[steady["capital_ratio"]])["result"]
    for name in ("wholesale_spread_bp", "breach_probability"):
        assert curve["supply"][name] == pytest.approx([steady[name]], rel=1e-9)


def test_variance_shares_sum_to_one(daemon, parameters):
    moments = solve(daemon, "moments", parameters=parameters)["result"]["moments"]
    shares = [column for name, column in moments.items() if name.startswith("share_")]
    assert np.shape(shares) == (7, 18)
    assert_allclose(np.sum(shares, axis=0), 1, atol=1e-9)


def test_the_steady_capital_ratio_is_the_cheapest_for_a_bank(daemon, parameters):
    """Minimises the bank's cost directly, with the loan's return by quadrature."""
    steady = solve(daemon, "steady-state", parameters=parameters)["result"]["variables"]
    own, portfolio, funding = parameters["borrower_risk"], parameters["portfolio_risk"], steady["funding_rate"]

    def loan_return(threshold):
        def seized(z):
            return math.exp(own * z - own**2 / 2 - threshold - z**2 / 2) / math.sqrt(2 * math.pi)

        edge = threshold / own + own / 2
        kept = 1 - parameters["liquidation_cost"]
        return steady["lending_rate"] * (math.erfc(edge / math.sqrt(2)) / 2 + kept * quad(seized, -12, edge)[0])

    def cost(ratio):
        needed = funding * (1 - ratio) / (1 - parameters["capital_requirement"])
        breach = brentq(lambda threshold: loan_return(threshold) - needed, -3, 2)
        probability = norm.cdf(steady["threshold"] - breach, -(portfolio**2) / 2, portfolio)
        return parameters["penalty"] * probability + ratio * (1 / parameters["discount_factor"] - funding)

    best = minimize_scalar(cost, bounds=(parameters["capital_requirement"], 0.4), options={"xatol": 1e-8})
    assert steady["capital_ratio"] == pytest.approx(best.x, abs=1e-6)
    assert steady["required_return"] - funding == pytest.approx(best.fun, abs=1e-10)


# ---- The source


@pytest.fixture(scope="module")
def source(daemon):
    return daemon.get("/v1/models/open-economy/source").text


def test_the_source_is_calibrated_at_the_defaults(daemon, source):
    defaults = daemon.get(solve(daemon, "moments")["links"]["scenario"]).json["parameters"]
    assert f"@#define policy_horizon = {defaults.pop('policy_horizon')}" in source
    in_text = daemon.solve("dsge/steady-state", {"model": source})["result"]["parameters"]
    assert in_text == {**defaults, "peg": 0, "banks": 1}


def test_the_source_gives_the_same_responses_in_dsge(daemon, source):
    names = {"e_spread": "country_spread", "e_policy": "monetary"}
    general = daemon.solve("dsge/impulse-response", {"model": source}, check=False)["result"]
    steady = solve(daemon, "steady-state")["result"]["variables"]
    assert general["steady_state"] == pytest.approx(steady, rel=1e-9, abs=1e-12)
    for shock in ("e_bank_capital", "e_spread", "e_terms_of_trade", "e_productivity", "e_policy"):
        event = {"name": names.get(shock, shock.removeprefix("e_")), "size": general["shock_size"][shock]}
        ours, theirs = moves(daemon, shocks=[event], method="first_order"), general["irf"][shock]
        for name in ("gdp", "loans", "asset_price"):
            assert_allclose(100 * np.array(theirs[name]) / steady[name], ours[f"{name}_percent"][1:], 1e-7, 1e-9)
        assert_allclose(theirs["capital_ratio"], ours["capital_ratio"][1:], 1e-7, 1e-11)


def test_the_source_gives_the_same_path_and_the_papers_identities_hold_on_it(daemon, source, parameters):
    values = {name: value for name, value in parameters.items() if name != "policy_horizon"}
    scenario = {"model": source, "parameters": values, "defines": {"policy_horizon": parameters["policy_horizon"]}}
    scenario |= {"periods": 400, "shock_paths": [{"shock": "e_spread", "values": [0.02]}]}
    paths = daemon.solve("dsge/simulate", scenario, check=False)["result"]["paths"]
    ours = moves(daemon, parameters=parameters, shocks=[spread(0.02)])
    assert_allclose(100 * (np.array(paths["gdp"][:21]) / paths["gdp"][0] - 1), ours["gdp_percent"], atol=1e-7)

    now, before = ({name: np.array(column[start:][:50]) for name, column in paths.items()} for start in (2, 1))
    assert_allclose(now["threshold"], before["planned_threshold"], atol=1e-9)
    premium = parameters["penalty"] * before["breach_density"] / (1 - before["requirement"])
    assert_allclose(now["equity_return"], now["valuation"] * before["funding_rate"] * (1 + premium), atol=1e-9)


# ---- Tipping points


def test_near_the_tipping_point_the_path_is_the_one_joined_to_the_steady_state(daemon):
    answer = solve(daemon, "simulate", shocks=[spread(0.1)])
    # By Dynare 5.3, through shocks of 800 and 950 bp. The other solution has 2.4%.
    assert answer["result"]["summary"]["lowest_capital_ratio"] == pytest.approx(0.04276648683, abs=1e-9)
    assert warning_codes(answer) == {"capital_below_requirement"}


def test_past_it_the_refusal_gives_the_share_that_was_solved(daemon):
    problem = daemon.refuse("open-economy/simulate", {"shocks": [spread(0.2, period=3)]}, "not_converged")
    assert 0.1 <= 0.2 * problem["share_solved"] <= 0.102 and problem["period"] == 3
    assert f"{math.floor(1000 * problem['share_solved']) / 10}%" in problem["detail"]


# ---- Timing


def test_a_surprise_moves_nothing_before_it_comes_and_news_does(daemon):
    surprise = moves(daemon, shocks=[spread(0.01, period=5)])
    at_once = moves(daemon, shocks=[spread(0.01)])
    assert_flat({name: column[:5] for name, column in surprise.items()})
    assert_allclose(surprise["gdp_percent"][4:], at_once["gdp_percent"][:-4], atol=1e-6)
    assert moves(daemon, shocks=[spread(0.01, period=5, anticipated=True)])["exchange_rate_percent"][1] > 0.1


def test_a_devaluation_under_a_peg_is_a_step_in_the_exchange_rate(daemon):
    paths = moves(daemon, shocks=[{"name": "monetary", "size": 0.05, "period": 2}], monetary_regime="peg", periods=4)
    assert_allclose(paths["exchange_rate_percent"], [0, 0, *[100 * math.expm1(0.05)] * 3], atol=1e-8)


def test_the_requirement_follows_its_timetable(daemon):
    result = solve(daemon, "transition", new_requirement=0.1, delay=2, phase_in=4, periods=7)["result"]
    assert_allclose(result["paths"]["requirement"], [0.08, 0.08, 0.08, 0.085, 0.09, 0.095, 0.1, 0.1], atol=1e-12)


# ---- Warnings and refusals


@pytest.mark.parametrize(
    "analysis, scenario, codes",
    [
        ("simulate", {"shocks": [{"name": "requirement", "size": -0.1}]}, {"negative_requirement"}),
        ("simulate", {"shocks": [spread(-0.08)], "method": "first_order"}, {"outside_linear_range"}),
        ("transition", {"new_requirement": 0, "phase_in": 3}, set()),
    ],
)
def test_warnings(daemon, analysis, scenario, codes):
    assert warning_codes(solve(daemon, analysis, **scenario)) == codes


def test_a_density_beyond_floating_point_is_null(daemon):
    book = {"capital_returns": [3], "loan_to_value": 0.05, "capital_ratios": [0.2]}
    answer = solve(daemon, "lending-curve", parameters={"borrower_risk": 0.05}, **book)
    assert answer["result"]["distribution"]["loan_return_density"] == [None]
    assert warning_codes(answer) == {"density_too_large"}


def test_without_banks_the_capital_ratio_and_the_wholesale_spread_are_constant(daemon):
    moments = solve(daemon, "moments", banks=False)["result"]["moments"]
    constant = {name for name, std_dev in zip(moments["series"], moments["std_dev"]) if std_dev == 0}
    assert constant == {"capital_ratio", "wholesale_spread_bp", "requirement"}


def test_with_no_shocks_every_series_is_constant(daemon):
    names = "bank_capital country_spread terms_of_trade productivity monetary requirement bubble".split()
    answer = solve(daemon, "moments", shock_std_dev=dict.fromkeys(names, 0))
    moments = answer["result"]["moments"]
    assert set(moments["std_dev"]) == {0} and set(moments["autocorrelation"] + moments["share_bubble"]) == {None}
    assert warning_codes(answer) == {"constant_series"}


@pytest.mark.parametrize(
    "analysis, scenario, pointer",
    [
        ("simulate", {"shocks": [spread(0.2001)]}, "/shocks/0/size"),
        ("simulate", {"shocks": [spread(0), {"name": "bubble", "size": -0.11}]}, "/shocks/1/size"),
        ("simulate", {"shocks": [{"name": "bubble", "anticipated": True}]}, "/shocks/0/anticipated"),
        ("simulate", {"shocks": [{"name": "bubble", "duration": 21}]}, "/shocks/0/duration"),
        ("simulate", {"shocks": [spread(0.01, duration=4)]}, "/shocks/0/duration"),
        ("simulate", {"shocks": [spread(0.01, period=41)]}, "/shocks/0/period"),
        ("simulate", {"shocks": [spread(0)] * 21}, "/shocks"),
        ("simulate", {"periods": 101}, "/periods"),
        ("moments", {"parameters": {"labour_share": 0.76}}, "/parameters/labour_share"),
        ("steady-state", {"capital_requirements": [0.1] * 201}, "/capital_requirements"),
        ("lending-curve", {"capital_ratios": [0.1] * 1001}, "/capital_ratios"),
        ("lending-curve", {"capital_returns": [1] * 1001}, "/capital_returns"),
    ],
)
def test_faults(daemon, analysis, scenario, pointer):
    assert fault_pointers(daemon.refuse(f"open-economy/{analysis}", scenario)) == [pointer]


def test_shares_that_sum_to_the_limit_are_taken(daemon):
    assert 0.55 + 0.4 > 0.95
    result = solve(daemon, "steady-state", parameters={"labour_share": 0.55, "import_share": 0.4})["result"]
    assert result["variables"]["inputs"] == pytest.approx(0.4 * result["variables"]["output"])


@pytest.mark.parametrize(
    "scenario, words",
    [
        ({"parameters": {"discount_factor": 0.995}}, "lend abroad"),
        ({"parameters": {"penalty": 0.002}}, "pay the penalty"),
        ({"parameters": {"penalty": 0.005}, "capital_requirements": [0.08, 0.3]}, "requirement of 0.3"),
        ({"parameters": {**CHEAP_DEBT, "collateral_share": 1, "depreciation_rate": 0.001, "penalty": 0.2}}, "its rent"),
        (
            {"parameters": {**CHEAP_DEBT, "direct_import_share": 0, "import_share": 0.01, "liquidation_cost": 0.5}},
            "exports",
        ),
        (
            {"parameters": {"discount_factor": 0.94, "portfolio_risk": 0.4}, "capital_requirements": [0]},
            "between 0 and 1",
        ),
    ],
)
def test_a_missing_steady_state_names_its_cause(daemon, scenario, words):
    assert words in daemon.refuse("open-economy/steady-state", scenario, "no_steady_state")["detail"]


def test_an_economy_too_large_to_check_is_refused(daemon):
    problem = daemon.refuse("open-economy/steady-state", {"parameters": {"labour_share": 0.1}}, "not_converged")
    assert "floating point" in problem["detail"]
