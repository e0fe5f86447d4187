"""SRISK in NumPy and SciPy, and invented daily returns to try it on."""

import numpy as np
from scipy.optimize import minimize
from scipy.signal import lfilter


def invented_market(days, banks, seed=1):
    """A market whose volatility clusters, and banks that follow it more closely when it is high."""
    rng = np.random.default_rng(seed)
    market, variance = np.empty(days), 1.5e-4
    for t in range(days):
        market[t] = np.sqrt(variance) * rng.standard_normal()
        variance = 8e-6 + (0.04 + 0.14 * (market[t] < 0)) * market[t] ** 2 + 0.85 * variance
    exposure = 1 + 0.5 * np.sin(np.arange(days) / 40)
    records = [
        {
            "name": f"Firm {i}",
            "equity": 100 + 10 * i,
            "debt": float(rng.integers(400, 2500)),
            "returns": (rng.uniform(0.6, 1.6) * exposure * market + 0.01 * rng.standard_normal(days)).round(6).tolist(),
        }
        for i in range(banks)
    ]
    return {"market_returns": market.round(6).tolist(), "banks": records}


def series(scenario):
    return np.array(scenario["market_returns"]), np.array([bank["returns"] for bank in scenario["banks"]])


def betas(scenario):
    market, banks = series(scenario)
    return np.polyfit(np.log1p(market), np.log1p(banks).T, 1)[0]


def recur(start, b, drivers):
    """The days' values of x' = driver + b x, and that of the day after."""
    return np.append(start, lfilter([1], [1, -b], drivers, zi=[b * start])[0])


def fit(deviance, starts, bounds, weights):
    stationary = {"type": "ineq", "fun": lambda p: 0.999 - p @ weights}
    with np.errstate(all="ignore"):
        found = [
            minimize(deviance, s, method="SLSQP", bounds=bounds, constraints=stationary, tol=1e-10) for s in starts
        ]
    return min(found, key=lambda end: end.fun).x


def garch(r):
    """The parameters, each day's shock and the next day's variance."""
    v = np.mean(r**2)

    def variances(p):
        return recur(v, p[3], p[0] * v + (p[1] + p[2] * (r < 0)) * r**2)

    def deviance(p):
        return np.mean(np.log(variances(p)[:-1] / v) + r**2 / variances(p)[:-1])

    starts = [[0.96 - b, 0.02, 0.04, b] for b in (0, 0.5, 0.8, 0.95)]
    p = fit(deviance, starts, [(1e-6, 2), (0, 1), (0, 2), (0, 0.999)], [0, 1, 0.5, 1])
    return p * [v, 1, 1, 1], r / np.sqrt(variances(p)[:-1]), variances(p)[-1]


def dcc(z, m):
    """The parameters, Qbar, the bank's own shocks and the next day's Q."""
    mean = np.array([1, 1, z @ m / np.sqrt((z @ z) * (m @ m))])

    def moments(p):
        q = np.array([recur(s, p[1], (1 - sum(p)) * s + p[0] * d) for s, d in zip(mean, (z * z, m * m, z * m))])
        return q, (q[2] / np.sqrt(q[0] * q[1]))[:-1]

    def deviance(p):
        rho = moments(p)[1]
        return np.mean(np.log(1 - rho**2) + (z * z + m * m - 2 * rho * z * m) / (1 - rho**2))

    p = fit(deviance, [[0.03, b] for b in (0, 0.5, 0.8, 0.95)], [(0, 0.999)] * 2, [1, 1])
    q, rho = moments(p)
    return p, mean[:, None], (z - rho * m) / np.sqrt(1 - rho**2), q[:, -1:]


def garch_step(p, variance, r):
    return p[0] + (p[1] + p[2] * (r < 0)) * r**2 + p[3] * variance


def simulated_lrmes(scenario, paths=100_000, horizon=22, fall=0.1):
    """Each bank's long-run MES, and its standard error."""
    market, banks = map(np.log1p, series(scenario))
    days = np.random.default_rng(5).integers(len(market), size=(horizon, paths))
    p, shocks, variance = garch(market)
    total = 0
    for day in days:
        r = np.sqrt(variance) * shocks[day]
        total, variance = total + r, garch_step(p, variance, r)
    days, losses = days[:, np.expm1(total) < -fall], []
    for bank in banks:
        p, z, variance = garch(bank)
        (a, b), mean, own, q = dcc(z, shocks)
        total = 0
        for day in days:
            rho, m = q[2] / np.sqrt(q[0] * q[1]), shocks[day]
            z = rho * m + np.sqrt(1 - rho**2) * own[day]
            r = np.sqrt(variance) * z
            total, variance = total + r, garch_step(p, variance, r)
            q = (1 - a - b) * mean + a * np.array([z * z, m * m, z * m]) + b * q
        losses.append(-np.expm1(total))
    return np.mean(losses, 1), np.std(losses, 1) / np.sqrt(days.shape[1])
