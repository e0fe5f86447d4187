"""What must hold in every economy, on seeded random ones, and agreement with SciPy."""

import copy

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import optimize, special

from support.risk_peer import Economy, Network, WeightedContinuum, random_market, random_network, random_roster

SEEDS = range(8)


@pytest.fixture
def solve(daemon):
    def result(analysis, scenario, **fields):
        answer = daemon.solve(f"risk-constraint/{analysis}", {**scenario, **fields}, check=False)
        assert answer["diagnostics"]["residual"] < 1e-9
        return answer["result"]

    return result


def close(got, want, tolerance=1e-9):
    assert_allclose(got, want, rtol=tolerance, atol=tolerance * 1e-3, equal_nan=False)


def roster(seed):
    scenario = random_roster(seed, 2 + seed, 1 + seed % 5)
    for bank, scale in zip(scenario["banks"], np.random.default_rng(seed).uniform(0.5, 2, 100)):
        bank["limit_scale"] = scale
    return scenario


def continuum(seed):
    rng, assets = np.random.default_rng(seed), 1 + seed % 6
    supply, least = rng.uniform(0.2, 1, assets), 10 ** rng.uniform(-4, -0.5)
    population = {"supply": supply.tolist(), "cash": rng.uniform(-0.4, 0.2) * supply.sum(), "min_risk_aversion": least}
    return {**random_market(seed, assets), **population}


def either(seed):
    return roster(seed) if seed % 2 else continuum(seed)


def variances(economy, portfolios):
    return np.einsum("ij,jk,ik->i", portfolios, economy.covariance, portfolios)


def check_books_balance(economy, banks):
    close(np.sum(banks["holdings"], 0), economy.supply)
    close(sum(banks["cash"]), economy.cash.sum())


def check_limits(used, allowed, constrained):
    assert np.all(used <= allowed * (1 + 1e-9))
    close((used / allowed)[constrained], 1)


@pytest.mark.parametrize("seed", SEEDS)
def test_markets_clear_within_the_limits(solve, seed):
    economy = Economy(roster(seed))
    for tightness in (0.6, 0.9, 1):
        result = solve("equilibrium", roster(seed), tightness=tightness)
        banks = result["banks"]
        check_books_balance(economy, banks)
        allowed = economy.scales**2 * result["variance_limit"]
        check_limits(variances(economy, banks["holdings"]), allowed, banks["constrained"])
    assert sum(banks["constrained"]) == len(economy.roster) - 1


@pytest.mark.parametrize("seed", SEEDS)
def test_tightening_raises_the_price_of_risk_and_lowers_welfare(solve, seed):
    economy, steps = Economy(either(seed)), np.linspace(0, 0.999, 6)
    results = [solve("equilibrium", either(seed), tightness=tightness) for tightness in steps]
    assert np.all(np.diff([result["price_of_risk"] for result in results]) >= 0)
    assert np.all(np.diff([result["welfare"] for result in results]) <= 0)
    for tightness, result in zip(steps, results):
        close(result["assets"]["price"], economy.prices(economy.cutoff(tightness)))
        close([result["welfare"], result["total_failure_probability"]], economy.totals(economy.cutoff(tightness)))


def test_a_hedge_rises_in_price(solve):
    assets = solve("equilibrium", {"covariance": [[0.6, -0.4], [-0.4, 0.4]]})["assets"]
    assert np.sign(np.subtract(assets["price"], assets["unregulated_price"])).tolist() == [-1, 1]


@pytest.mark.parametrize("seed", range(6))
def test_preferences_are_global_optima(solve, seed):
    scenario = either(seed) if seed % 2 else {**continuum(seed), "risk_aversions": [0.32, 0.6, 1]}
    economy, banks = Economy(scenario), solve("preferences", scenario)["banks"]
    assert min(banks["gain"]) >= 0
    assert_allclose(banks["gain"], economy.best_gains(), atol=1e-10)
    close(banks["max_failure_probability"], economy.extreme_failures(-1), 1e-8)
    close(banks["min_failure_probability"], economy.extreme_failures(1), 1e-8)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_limit_beats_the_policy_optima(solve, seed):
    economy, cost = Economy(either(seed)), 10.0 ** (seed % 4)
    result = solve("policy", either(seed), failure_cost=cost, points=500)
    optimum, fewest = result["optimum"], result["safest"]["total_failure_probability"]
    assert max(result["curve"]["objective"]) <= optimum["objective"] + 1e-12 * abs(optimum["objective"])
    assert min(result["curve"]["total_failure_probability"]) >= fewest * (1 - 1e-12)
    close([optimum["objective"], -fewest], [economy.best_objective(cost), economy.best_objective(1, 0)])
    again = solve("equilibrium", either(seed), tightness=optimum["tightness"])
    for total in result["unregulated"].keys() - {"objective"}:
        close(again[total], optimum[total])


def regulated(analysis, seed):
    if analysis == "contagion":
        names = ["asset_1", "asset_2", "asset_3"]
        return {**random_network(seed, 3 + seed, 3), "points": 2, "asset_names": names, "tightness": 0.99}
    if analysis == "equilibrium":
        return {**roster(seed + 1), "tightness": 0.99}
    weights = np.random.default_rng(seed).uniform(0.3, 0.55, 3)
    return {**random_roster(seed, 4 + seed, 3), "risk_weights": weights.tolist()}


@pytest.mark.parametrize("analysis", ["equilibrium", "contagion", "risk-weights"])
@pytest.mark.parametrize("seed", range(4))
def test_order_and_units_do_not_matter(solve, analysis, seed):
    scenario = regulated(analysis, seed)
    first, changed = solve(analysis, scenario), copy.deepcopy(scenario)
    assert any(first["banks"]["constrained"])
    for field in changed.keys() & {"expected_payoffs", "covariance", "asset_names", "risk_weights", "banks"}:
        changed[field].reverse()
    for row in changed["covariance"]:
        row.reverse()
    for bank in changed["banks"]:
        holdings = [1e6 * amount for amount in reversed(bank["holdings"])]
        bank.update(holdings=holdings, cash=1e6 * bank["cash"], risk_aversion=bank["risk_aversion"] / 1e6)
    if "var_limit" in first:
        changed.pop("tightness", None)
        changed["var_limit"] = 1e6 * first["var_limit"]
    second = solve(analysis, changed)
    close(second["assets"]["price"][::-1], first["assets"]["price"])
    close(second["banks"]["failure_probability"][::-1], first["banks"]["failure_probability"])
    close(np.flip(second["banks"]["holdings"]) / 1e6, first["banks"]["holdings"])


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_bank_leaves_prices_alone(solve, seed):
    scenario = roster(seed)
    whole, (bank, *others) = solve("equilibrium", scenario, tightness=0.95), scenario["banks"]
    half = {"risk_aversion": 2 * bank["risk_aversion"], "limit_scale": bank["limit_scale"] / 2}
    half.update(cash=bank["cash"] / 2, holdings=[amount / 2 for amount in bank["holdings"]])
    split = solve("equilibrium", scenario, banks=[half, half, *others], var_limit=whole["var_limit"])
    close(split["assets"]["price"], whole["assets"]["price"])


@pytest.mark.parametrize("seed", SEEDS)
def test_contagion_obeys_bayes_and_agrees_with_quadrature(solve, seed):
    scenario = random_network(seed, 2 + seed, 2 + seed % 3)
    network, result = Network(scenario), solve("contagion", scenario, tightness=0.99 - seed / 50, points=3)
    banks, contagion = result["banks"], np.array(result["contagion"])
    check_books_balance(network, banks)
    check_limits(variances(network, banks["exposure"]), result["variance_limit"], banks["constrained"])
    joint = np.array(banks["failure_probability"])[:, None] * contagion
    assert_allclose(joint, joint.T, rtol=1e-11)
    assert np.all(contagion >= np.multiply(banks["failure_probability"], 1 - 1e-12)) and contagion.max() == 1
    close(result["stakes"], network.clear(result["variance_limit"])[2])
    close(contagion, network.contagion(result["variance_limit"], range(len(contagion))), 1e-7)
    for limit, row in zip(result["curve"]["variance_limit"], result["curve"]["contagion_from_core"]):
        close(row, network.contagion(limit, [network.core])[0], 1e-7)


def best_weighted_portfolio(economy, prices, charges, wealth, aversion):
    """A general optimiser's, in long and short positions."""
    premia, count = economy.payoffs - economy.rate * prices, len(prices)

    def loss(positions):
        holdings = positions[:count] - positions[count:]
        slope = aversion * economy.covariance @ holdings - premia
        return (slope - premia) @ holdings / 2, np.r_[slope, -slope]

    rule = optimize.LinearConstraint(np.r_[charges, charges][None], -np.inf, wealth)
    settings = {"bounds": [(0, None)] * 2 * count, "constraints": rule, "options": {"ftol": 1e-16, "maxiter": 500}}
    positions = optimize.minimize(loss, np.zeros(2 * count), jac=True, method="SLSQP", **settings).x
    return positions[:count] - positions[count:]


@pytest.mark.parametrize("seed", SEEDS)
def test_each_bank_is_at_its_optimum_under_risk_weights(solve, seed):
    scenario, weights = random_roster(seed, 6, 5), np.random.default_rng(seed).choice([0, 0.2, 0.5, 1], 5)
    economy, result = Economy(scenario), solve("risk-weights", scenario, risk_weights=list(weights), capital_ratio=0.5)
    banks, prices = result["banks"], np.array(result["assets"]["price"])
    check_books_balance(economy, banks)
    charges, wealth = 0.5 * weights * prices, economy.cash + economy.endowments @ prices
    check_limits(np.abs(banks["holdings"]) @ charges, wealth, banks["constrained"])
    for holdings, *bank in zip(banks["holdings"], wealth, economy.aversions):
        assert_allclose(holdings, best_weighted_portfolio(economy, prices, charges, *bank), atol=1e-5)
    close(result["welfare"], sum(banks["certainty_equivalent"]))
    close(result["total_failure_probability"], special.ndtr(np.negative(banks["distance_to_default"])).sum())
    assert result["welfare"] <= result["unregulated"]["welfare"]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_continuum_under_risk_weights(solve, seed):
    scenario = continuum(seed)
    weights = np.random.default_rng([seed, 3]).uniform(0.2, 0.5, len(scenario["supply"]))
    rule = {"risk_weights": list(weights), "capital_ratio": 1}
    result = solve("risk-weights", scenario, **rule)
    prices, *totals = WeightedContinuum({**scenario, **rule}).solve()
    close(result["assets"]["price"], prices)
    close([result["welfare"], result["total_failure_probability"]], totals)
    equivalent = solve("equilibrium", scenario, tightness=(result["equivalent_var"] or {"tightness": 0})["tightness"])
    close(equivalent["welfare"], result["welfare"])
    free = solve("risk-weights", scenario, risk_weights=list(0 * weights))
    assert free["welfare"] == free["unregulated"]["welfare"] >= result["welfare"]
    assert free["assets"]["price"] == free["assets"]["unregulated_price"]
