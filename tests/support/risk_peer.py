"""The risk-constraint model in NumPy and SciPy, by general root finders, optimisers and quadrature.

It reads a scenario with every field filled in, and shares no formula's arrangement with the solver.
"""

from __future__ import annotations

import functools
from typing import Callable

import numpy as np
from scipy import integrate, optimize, special

Array = np.ndarray


def random_market(seed: int, assets: int) -> dict:
    """Payoffs driven by three factors, with less variance for each asset the more there are."""
    rng = np.random.default_rng(seed)
    loadings = rng.normal(0.05, 0.12, (assets, 3))
    covariance = (loadings @ loadings.T + np.diag(rng.uniform(0.02, 0.1, assets))) * min(1, 8 / assets)
    payoffs = rng.uniform(1.1, 1.4, assets)
    return {"expected_payoffs": payoffs.tolist(), "covariance": covariance.tolist(), "risk_free_rate": 0.02}


def random_roster(seed: int, banks: int, assets: int) -> dict:
    """Leveraged banks, whose risk aversion grows with their number so that prices stay above 0."""
    rng = np.random.default_rng([seed, 1])
    roster = []
    for i in range(banks):
        holdings = rng.uniform(0.1, 1, assets) / max(1, assets / 8)
        roster.append(
            {
                "name": f"bank {i}",
                "risk_aversion": float(np.exp(rng.uniform(-3, -0.5))),
                "cash": -rng.uniform(0.2, 0.8) * holdings.sum(),
                "holdings": holdings.tolist(),
            }
        )
    return {**random_market(seed, assets), "banks": roster}


def random_network(seed: int, banks: int, assets: int) -> dict:
    rng = np.random.default_rng([seed, 2])
    scenario = random_roster(seed, banks, assets)
    core, *others = scenario["banks"]
    core.update(tier="core", risk_aversion=min(bank["risk_aversion"] for bank in scenario["banks"]))
    middles = others[: max(1, len(others) // 2)]
    for bank in others:
        bank["tier"] = "middle" if bank in middles else "outer"
        if bank["tier"] == "outer" and rng.random() < 0.7:
            bank["via"] = middles[rng.integers(len(middles))]["name"]
    open_assets = [f"asset_{i + 1}" for i in range(rng.integers(1, assets))]
    return {**scenario, "open_assets": open_assets, "max_stake": rng.uniform(0.2, 0.95) / (banks - 1)}


def highest(function: Callable[[float], float], grid: Array) -> float:
    """The best of a grid's points, and of the intervals beside its few best: kinks can make many peaks there."""
    values = np.array([function(x) for x in grid])
    best = values.max()
    for i in np.argsort(-np.maximum(values[:-1], values[1:]))[:8]:
        settings = {"bounds": (grid[i], grid[i + 1]), "method": "bounded", "options": {"xatol": 1e-12}}
        found = optimize.minimize_scalar(lambda x: -function(x), **settings)
        best = max(best, -found.fun)
    return best


class Economy:
    def __init__(self, scenario: dict) -> None:
        self.payoffs, self.covariance = np.array(scenario["expected_payoffs"]), np.array(scenario["covariance"])
        self.rate = 1 + scenario["risk_free_rate"]
        self.roster = scenario.get("banks")
        if self.roster:
            self.aversions = np.array([bank["risk_aversion"] for bank in self.roster])
            self.scales = np.array([bank.get("limit_scale", 1) for bank in self.roster])
            self.cash = np.array([bank["cash"] for bank in self.roster])
            self.endowments = np.array([bank["holdings"] for bank in self.roster])
            self.supply, self.kinks = self.endowments.sum(0), self.aversions * self.scales
        else:
            self.least, self.supply = scenario["min_risk_aversion"], np.array(scenario["supply"])
            self.aversions = np.array(scenario.get("risk_aversions", [1]))
            self.scales, self.kinks = np.ones(len(self.aversions)), np.array([self.least, 1])
            self.cash = self.scales * scenario["cash"] / (1 - self.least)
            self.endowments = np.outer(self.scales, self.supply) / (1 - self.least)
        self.variance = self.supply @ self.covariance @ self.supply
        bends = self.aversions * self.scales
        self.grid = np.unique([*np.geomspace(self.kinks.min(), self.kinks.max(), 300), *bends])

    def kappa(self, cutoff: float) -> float:
        if self.roster:
            return np.minimum(cutoff / self.aversions, self.scales).sum()
        return cutoff - self.least - cutoff * np.log(cutoff)

    def cutoff(self, tightness: float) -> float:
        low, high = self.kinks.min(), self.kinks.max()
        wanted = max(tightness * self.kappa(high), self.kappa(low))
        return optimize.brentq(lambda cutoff: self.kappa(cutoff) - wanted, low, high, xtol=1e-300, rtol=1e-15)

    def prices(self, cutoff: float) -> Array:
        return (self.payoffs - cutoff / self.kappa(cutoff) * self.covariance @ self.supply) / self.rate

    def outcomes(self, cutoff: float, aversions: Array | None = None) -> tuple[Array, Array]:
        """Certainty equivalents and distances to default, of the listed banks or of other types of the continuum."""
        rows, aversions = (slice(None), self.aversions) if aversions is None else (0, aversions)
        prices = self.prices(cutoff)
        shares = np.minimum(cutoff / aversions, self.scales[rows]) / self.kappa(cutoff)
        mean = self.rate * (self.cash[rows] + self.endowments[rows] @ prices)
        mean = mean + shares * ((self.payoffs - self.rate * prices) @ self.supply)
        return mean - aversions * shares**2 * self.variance / 2, mean / (shares * np.sqrt(self.variance))

    def totals(self, cutoff: float) -> tuple[float, float]:
        """Welfare and expected failures."""
        if self.roster:
            values, distances = self.outcomes(cutoff)
            return values.sum(), special.ndtr(-distances).sum()
        nodes, weights = GAUSS
        edges = np.log([self.least, cutoff, 1])
        types = np.exp(edges[:2, None] + np.diff(edges)[:, None] * (nodes + 1) / 2)
        masses = types * np.diff(edges)[:, None] * weights / 2
        values, distances = self.outcomes(cutoff, types)
        return (masses * values).sum(), (masses * special.ndtr(-distances)).sum()

    def best_gains(self) -> Array:
        outcomes = functools.lru_cache(2 * len(self.grid))(self.outcomes)
        free = outcomes(self.grid[0])[0]
        return np.array([highest(lambda x: outcomes(x)[0][i], self.grid) for i in range(len(free))]) - free

    def extreme_failures(self, sign: int) -> Array:
        """Each bank's lowest failure probability for a sign of 1, and its highest for -1."""
        outcomes = functools.lru_cache(2 * len(self.grid))(self.outcomes)
        found = [highest(lambda x: sign * outcomes(x)[1][i], self.grid) for i in range(len(self.aversions))]
        return special.ndtr(-sign * np.array(found))

    def best_objective(self, failure_cost: float, welfare_weight: float = 1) -> float:
        return highest(lambda x: np.dot(self.totals(x), [welfare_weight, -failure_cost]), self.grid)


GAUSS = np.polynomial.legendre.leggauss(100)


def conditional_failure(given: float, other: float, correlation: float) -> float:
    """P(the other fails | the given one fails), from their distances to default."""
    spread = np.sqrt(max(0, 1 - correlation**2))
    if spread < 1e-7:
        return np.exp(min(0, special.log_ndtr(-other) - special.log_ndtr(-given)))

    def density(t: float) -> float:
        conditional = np.exp(-t * t / 2 - special.log_ndtr(-given)) / np.sqrt(2 * np.pi)
        return conditional * special.ndtr((correlation * t - other) / spread)

    end = max(given, other, 0) + 10
    steps = np.clip((other + spread * np.array([-8, 0, 8])) / correlation, given, end)
    return integrate.quad(density, given, end, points=steps, epsabs=0, epsrel=1e-10, limit=200)[0]


class Network(Economy):
    def __init__(self, scenario: dict) -> None:
        super().__init__(scenario)
        self.cap, self.tiers = scenario["max_stake"], np.array([bank["tier"] for bank in self.roster])
        self.core, self.middle = list(self.tiers).index("core"), self.tiers == "middle"
        is_open = [int(name.split("_")[1]) - 1 for name in scenario["open_assets"]]
        self.open = np.zeros(len(self.supply))
        block = self.covariance[np.ix_(is_open, is_open)]
        self.open[is_open] = np.linalg.solve(block, (self.covariance @ self.supply)[is_open])
        self.closed = self.supply - self.open

    def clear(self, limit: float) -> tuple[float, Array, Array]:
        """The price of risk, the exposures and the stakes."""
        a, u = (part @ self.covariance @ part for part in (self.open, self.closed))
        most = np.sqrt((limit - self.cap**2 * u) / (limit - u))

        def bought(price: float) -> float:
            return np.maximum(np.minimum(price / self.aversions[self.middle], most) - self.cap, 0).sum()

        price = self.aversions[self.core]
        share = min(1 / (1 + bought(price)), np.sqrt((limit - u) / a))
        if share < (1 - 1e-12) / (1 + bought(price)):
            price = optimize.brentq(lambda x: bought(x) + 1 - 1 / share, price, most * self.aversions.max(), xtol=1e-15)
        wanted, core = price / self.aversions, self.closed + share * self.open
        stakes = np.zeros((len(wanted), len(wanted)))
        stakes[:, self.core] = np.minimum(wanted, self.cap) * (self.tiers != "core")
        own = np.outer(np.maximum(np.minimum(wanted, most) - self.cap, 0) * self.middle, share * self.open)
        own[self.core] = core
        for i, bank in enumerate(self.roster):
            if "via" in bank:
                j = [other["name"] for other in self.roster].index(bank["via"])
                via = own[j] + stakes[j, self.core] * core
                beta = core @ self.covariance @ via / (via @ self.covariance @ via)
                stakes[i, j] = min(self.cap, (wanted[i] - stakes[i, self.core]) * beta)
        return price, np.linalg.solve(np.eye(len(wanted)) - stakes, own), stakes

    def contagion(self, limit: float, sources: list[int]) -> Array:
        price, exposures, stakes = self.clear(limit)
        premia = price * self.covariance @ exposures[self.core]
        equity = (self.cash + self.endowments @ (self.payoffs - premia) / self.rate) / (1 - stakes.sum(0))
        joint = exposures @ self.covariance @ exposures.T
        deviations = np.sqrt(joint.diagonal())
        distances, correlations = (self.rate * equity + exposures @ premia) / deviations, joint / deviations
        return np.array(
            [
                [conditional_failure(distances[i], d, r / deviations[i]) for d, r in zip(distances, correlations[i])]
                for i in sources
            ]
        )


class WeightedContinuum(Economy):
    def __init__(self, scenario: dict) -> None:
        super().__init__(scenario)
        self.weights = scenario["capital_ratio"] * np.array(scenario["risk_weights"])

    def pieces(self, prices: Array, scale: float) -> list[tuple[float, float, Array, Array]]:
        """Ranges of risk aversion h, on each of which a bank holds `fixed + varying / h`."""
        premia, charges = self.payoffs - self.rate * prices, scale * self.weights * prices
        wealth = self.cash[0] + self.endowments[0] @ prices
        wish = np.linalg.solve(self.covariance, premia)
        signs, high = np.sign(wish), np.clip(charges @ abs(wish) / wealth, self.least, 1)
        pieces = [(high, 1, 0 * wish, wish)]
        while high > self.least:
            held, costs = signs != 0, charges * signs
            free, fall = np.zeros((2, len(wish)))
            free[held], fall[held] = np.linalg.solve(self.covariance[held][:, held], np.c_[premia, costs][held]).T
            margin, growth = premia - self.covariance @ free, self.covariance @ fall
            with np.errstate(all="ignore"):
                turns = np.where(held, free / fall, margin / (np.sign(growth) * charges - growth))
            turns[np.where(held, costs * fall <= 0, abs(growth) <= charges)] = np.inf
            asset = turns.argmin()
            shadow, release = turns[asset], costs @ fall
            low = np.clip((costs @ free - shadow * release) / wealth, self.least, high)
            pieces.append((low, high, fall * wealth / release, free - fall * (costs @ free) / release))
            signs[asset], high = 0 if held[asset] else np.sign(growth[asset]), low
        return pieces

    def excess(self, prices: Array, scale: float) -> Array:
        pieces = self.pieces(prices, scale)
        return sum(fixed * (b - a) + varying * np.log(b / a) for a, b, fixed, varying in pieces) - self.supply

    def solve(self, steps: int = 10) -> tuple[Array, float, float]:
        """Prices, welfare and expected failures."""
        prices = self.prices(self.least)
        for scale in np.linspace(0, 1, steps + 1)[1:]:
            prices = optimize.root(self.excess, prices, args=(scale,), tol=1e-13).x
        grown, premia = self.rate * (self.cash[0] + self.endowments[0] @ prices), self.payoffs - self.rate * prices

        def outcomes(aversion: float, fixed: Array, varying: Array) -> Array:
            holdings = fixed + varying / aversion
            mean, variance = grown + premia @ holdings, holdings @ self.covariance @ holdings
            return np.array([mean - aversion * variance / 2, special.ndtr(-mean / np.sqrt(variance))])

        totals = sum(
            integrate.quad_vec(lambda h: outcomes(h, fixed, varying), low, high, epsrel=1e-12)[0]
            for low, high, fixed, varying in self.pieces(prices, 1)
            if low < high
        )
        return prices, *totals
