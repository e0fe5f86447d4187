"""systemic-tax at its usual sizes and beyond, against NumPy and SciPy."""

import numpy as np
from numpy.testing import assert_allclose

from harness import Row, time_analysis, time_peer
from support.srisk import betas, invented_market, simulated_lrmes
from support.systemic_tax import System, decisions, given_decisions, market_system
from systemic_tax_peer import Barrier, enumerated_optimum


def row(work, timing, peer, peer_seconds, most_seconds, most_bytes=None):
    met = timing.solve_seconds < most_seconds and timing.peak_bytes < (most_bytes or np.inf)
    target = f"under {most_seconds * 1000:g} ms" + (f" and {most_bytes / 1e6:g} MB" if most_bytes else "")
    return Row(f"systemic-tax: {work}", timing.solve_seconds, peer, peer_seconds, target, met, timing.peak_bytes)


def assess(banks, assets, scenarios, most_seconds):
    scenario = market_system(banks, assets, scenarios)
    system, timing = System(scenario), time_analysis("systemic-tax/assess", scenario)
    welfare, seconds = time_peer(lambda: system.welfare(*given_decisions(scenario)), 3)
    assert_allclose(timing.answer["result"]["welfare"], welfare, rtol=1e-10)
    return row(f"assess {banks} x {assets} x {scenarios}", timing, "NumPy, welfare alone", seconds, most_seconds)


def optimum(work, scenario, peer, solve, repeats, *target):
    system, timing = System(scenario), time_analysis("systemic-tax/optimum", scenario, repeats)
    welfare, seconds = time_peer(lambda: solve(system))
    result = timing.answer["result"]
    assert result["certified"] and welfare <= result["upper_bound"]
    assert_allclose(result["welfare"], welfare, atol=1e-6 * system.scale(decisions(result["banks"])[0]))
    return row(f"optimum, {work}", timing, peer, seconds, *target)


def concave_optimum(shape, *target):
    work = "concave " + " x ".join(map(str, shape))
    return optimum(work, market_system(*shape), "NumPy barrier", lambda system: Barrier(system).solve(), 1, *target)


def incentives(banks, assets, scenarios, most_seconds):
    scenario = market_system(banks, assets, scenarios)
    system, timing = System(scenario), time_analysis("systemic-tax/incentives", scenario, 1)
    result, rng = timing.answer["result"], np.random.default_rng(1)
    x, f = decisions(result["reference"]["banks"])
    crises = system.crises(x, f)

    def search(rule):
        return system.brute_force(lambda *point: system.payoff(rule, 0, *point, crises), rng, 0, (x, f), 60, 25)

    payoffs, seconds = time_peer(lambda: [search(rule) for rule in result["rules"]])
    ours = [outcome["banks"]["payoff"][0] for outcome in result["rules"].values()]
    assert_allclose(ours, payoffs, atol=2e-3 * system.scale(x) / banks)
    work = f"incentives {banks} x {assets} x {scenarios}"
    return row(work, timing, "NumPy random search, first bank only", seconds, most_seconds)


def slice_of_debt(scenarios, most_seconds):
    scenario = market_system(3, 3, scenarios, concave=False)
    system, (x, f) = System(scenario), given_decisions(scenario)
    timing = time_analysis("systemic-tax/slice", scenario)
    curve = timing.answer["result"]["curve"]
    welfare, seconds = time_peer(lambda: [system.welfare(x, np.append(debt, f[1:])) for debt in curve["value"]])
    assert_allclose(curve["welfare"], welfare, rtol=1e-10)
    return row(f"slice, {scenarios} scenarios", timing, "NumPy, curve alone", seconds, most_seconds)


def srisk(banks, days, most_seconds):
    scenario = invented_market(days, banks)
    timing = time_analysis("systemic-tax/srisk", scenario)
    want, seconds = time_peer(lambda: betas(scenario), 3)
    assert_allclose(timing.answer["result"]["banks"]["beta"], want, rtol=1e-10)
    return row(f"srisk by beta, {banks} banks x {days} days", timing, "NumPy", seconds, most_seconds)


def simulated_srisk(banks, days, most_seconds):
    scenario = invented_market(days, banks)
    timing = time_analysis("systemic-tax/srisk", scenario | {"method": "garch_dcc"}, 3)
    (lrmes, error), seconds = time_peer(lambda: simulated_lrmes(scenario))
    assert (np.abs(timing.answer["result"]["banks"]["lrmes"] - lrmes) < 4 * np.sqrt(2) * error).all()
    return row(f"srisk by garch_dcc, {banks} banks x {days} days", timing, "SciPy", seconds, most_seconds)


def rows():
    yield assess(100, 10, 10_000, 0.05)
    yield assess(1000, 2, 10_000, 0.5)
    yield optimum("the thesis's", {}, "NumPy barrier on each pattern of defaults", enumerated_optimum, 5, 0.005)
    yield concave_optimum((20, 5, 1000), 0.5)
    yield concave_optimum((20, 5, 10_000), 5)
    yield concave_optimum((100, 10, 1000), 5, 500e6)
    yield incentives(10, 5, 200, 1)
    yield incentives(10, 5, 2000, 10)
    yield slice_of_debt(1000, 0.05)
    yield slice_of_debt(10_000, 0.5)
    yield srisk(20, 280, 0.005)
    yield srisk(200, 280, 0.05)
    yield simulated_srisk(20, 280, 0.3)
    yield simulated_srisk(20, 2800, 3)
