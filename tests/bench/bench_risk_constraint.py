"""The risk-constraint model against SciPy: the paper's calibration, large problems, and ten times those."""

import json
from typing import Callable, Iterator

import numpy as np
from harness import Row, time_analysis, time_peer
from numpy.testing import assert_allclose
from scipy.special import ndtri

from support.risk_peer import Economy, Network, WeightedContinuum, random_market, random_network, random_roster

MARKET = {"expected_payoffs": [1.5, 1.2], "covariance": [[0.6, 0.25], [0.25, 0.4]], "risk_free_rate": 0.00013}
CONTINUUM = {**MARKET, "supply": [1.5, 0.9], "cash": 0, "min_risk_aversion": 0.0011}
TYPES = {**CONTINUUM, "risk_aversions": (0.0011 ** np.linspace(1, 0, 21)).tolist()}
WEIGHTED = {**TYPES, "supply": [1.9, 0.5], "risk_weights": [0.5, 0.25], "capital_ratio": 1}
BANKS = [
    {"name": "A", "tier": "outer", "via": "B", "risk_aversion": 0.5, "cash": 1, "holdings": [0, 0]},
    {"name": "B", "tier": "middle", "risk_aversion": 0.4, "cash": 0.5, "holdings": [0.75, 0]},
    {"name": "C", "tier": "core", "risk_aversion": 0.1, "cash": -1, "holdings": [0.75, 0.9]},
]
NETWORK = {**MARKET, "banks": BANKS, "max_stake": 0.3, "open_assets": ["asset_1"]}

# Each peer gives what it found, by the path of the same figure in our result.
Figures = dict[str, object]


def equilibrium(scenario: dict, result: dict) -> Figures:
    economy = Economy(scenario)
    cutoff = economy.cutoff(result["tightness"])
    values, distances = economy.outcomes(cutoff)
    holdings = np.outer(np.minimum(cutoff / economy.aversions, economy.scales) / economy.kappa(cutoff), economy.supply)
    risks = ndtri(0.99) * np.sqrt((holdings @ economy.covariance * holdings).sum(1))
    banks = {"banks/certainty_equivalent": values, "banks/distance_to_default": distances}
    banks |= {"banks/holdings": holdings, "banks/value_at_risk": risks}
    return {"assets/price": economy.prices(cutoff), "welfare": economy.totals(cutoff)[0], **banks}


def preferences(scenario: dict, _: dict) -> Figures:
    economy = Economy(scenario)
    return {
        "banks/gain": economy.best_gains(),
        "banks/max_failure_probability": economy.extreme_failures(-1),
        "banks/min_failure_probability": economy.extreme_failures(1),
    }


def policy(scenario: dict, _: dict) -> Figures:
    economy = Economy(scenario)
    fewest = -economy.best_objective(1, 0)
    return {"optimum/objective": economy.best_objective(100), "safest/total_failure_probability": fewest}


def contagion(scenario: dict, result: dict) -> Figures:
    network = Network(scenario)
    curve = [network.contagion(limit, [network.core])[0] for limit in result["curve"]["variance_limit"]]
    matrix = network.contagion(result["variance_limit"], list(range(len(network.roster))))
    return {"contagion": matrix, "curve/contagion_from_core": curve}


def risk_weights(scenario: dict, _: dict) -> Figures:
    return dict(zip(["assets/price", "welfare", "total_failure_probability"], WeightedContinuum(scenario).solve()))


def weighted(assets: int) -> dict:
    rng = np.random.default_rng(1)
    supply, weights = rng.uniform(0.2, 1, assets) * 8 / assets, rng.uniform(0.2, 0.8, assets)
    return {**WEIGHTED, **random_market(1, assets), "supply": supply.tolist(), "risk_weights": weights.tolist()}


def compare(peer: Callable[[dict, dict], Figures], size: str, scenario: dict, seconds: float | None) -> Row:
    analysis = peer.__name__.replace("_", "-")
    timing = time_analysis(f"risk-constraint/{analysis}", b"{}" if size == "{}" else json.dumps(scenario).encode())
    result = timing.answer["result"]
    figures, peer_seconds = time_peer(lambda: peer(scenario, result))
    for path, want in figures.items():
        table, _, column = path.partition("/")
        assert_allclose(result[table][column] if column else result[table], want, rtol=1e-6, atol=1e-9, err_msg=path)
    target = f"under {1000 * seconds:g} ms and 100 MB" if seconds else "faster than the peer"
    met = timing.solve_seconds < (seconds or peer_seconds) and (not seconds or timing.peak_bytes < 100e6)
    work = f"risk-constraint/{analysis}, {size}"
    return Row(work, timing.solve_seconds, "SciPy", peer_seconds, target, met, timing.peak_bytes)


def rows() -> Iterator[Row]:
    paper = {equilibrium: TYPES, preferences: TYPES, policy: CONTINUUM, contagion: NETWORK, risk_weights: WEIGHTED}
    for peer, scenario in paper.items():
        yield compare(peer, "{}", scenario, 0.002)
    yield compare(equilibrium, "1,000 banks, 200 assets", random_roster(1, 1000, 200), 0.1)
    yield compare(preferences, "100 banks, 10 assets", random_roster(1, 100, 10), 0.1)
    yield compare(policy, "100 banks, 10 assets", random_roster(1, 100, 10), 0.1)
    yield compare(contagion, "50 banks, 10 assets", random_network(1, 50, 10), 0.1)
    yield compare(risk_weights, "the continuum, 50 assets", weighted(50), 0.1)

    # Ten times the size, or as near as the limits allow.
    yield compare(equilibrium, "10,000 banks, 100 assets", random_roster(1, 10000, 100), None)
    yield compare(preferences, "1,000 banks, 10 assets", random_roster(1, 1000, 10), None)
    yield compare(policy, "1,000 banks, 10 assets", random_roster(1, 1000, 10), None)
    yield compare(contagion, "160 banks, 10 assets", random_network(1, 160, 10), None)
    yield compare(risk_weights, "the continuum, 100 assets", weighted(100), None)
