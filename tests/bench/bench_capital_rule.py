"""capital-rule at its usual sizes and beyond, against NumPy and SciPy."""

import json

import numpy as np
from numpy.testing import assert_allclose

from harness import Row, time_analysis, time_peer
from support.rules_reference import one_sided_trend, required_ratio


def compare(work, analysis, scenario, table, column, peer, atol=0):
    timing = time_analysis(f"capital-rule/{analysis}", scenario)
    want, seconds = time_peer(peer, 3)
    assert_allclose(timing.answer["result"][table][column], want, rtol=1e-10, atol=atol)
    quick = timing.round_trip_seconds < 0.05
    return Row(f"capital-rule: {work}", timing.solve_seconds, "NumPy", seconds, "answered in 50 ms", quick)


def path(periods):
    ratios = [0.08]
    for _ in range(periods):
        ratios.append(required_ratio(ratios[-1]))
    return ratios


def roster(random):
    assets = random.uniform(10, 1000, 100_000).round(1)
    capital = (assets * random.uniform(0.03, 0.2, len(assets))).round(2)
    banks = [{"name": f"Bank {i}", "capital": capital[i], "risk_weighted_assets": a} for i, a in enumerate(assets)]
    body = json.dumps({"banks": banks}).encode()

    def peer():
        records = json.loads(body)["banks"]
        held, size = (np.array([bank[key] for bank in records]) for key in ("capital", "risk_weighted_assets"))
        required = required_ratio(held / size)
        shortfall = np.maximum(required * size - held, 0)
        json.dumps([column.tolist() for column in (held / size, required, shortfall)])
        return shortfall

    timing = time_analysis("capital-rule/roster", body, 3)
    want, seconds = time_peer(peer, 3)
    assert_allclose(timing.answer["result"]["banks"]["capital_shortfall"], want, atol=1e-10)
    met = timing.round_trip_seconds < 1 and timing.peak_bytes < 400e6
    work, name = "capital-rule: roster of 100,000 banks, round trip", "NumPy and json, 3 of 12 columns"
    return Row(work, timing.round_trip_seconds, name, seconds, "under 1 s and 400 MB", met, timing.peak_bytes)


def rows():
    random = np.random.default_rng(1)
    yield roster(random)
    curve = 0.0525 / (np.arange(1, 1001) / 1000)
    yield compare(
        "curve of 1,000 points",
        "requirement",
        {"points": 1000},
        "curve",
        "required_ratio",
        lambda: required_ratio(curve),
    )
    scenario = {"capital_ratio": 0.08, "periods": 200}
    yield compare("path of 200 quarters", "path", scenario, "path", "capital_ratio", lambda: path(200))
    ratios = random.uniform(0.04, 0.2, 1000)
    scenario = {"capital_ratio": list(ratios), "lag": 0}
    yield compare(
        "history of 1,000 rows", "history", scenario, "history", "required_ratio", lambda: required_ratio(ratios)
    )
    for quarters in (313, 4000):
        credit = 200 + np.cumsum(random.normal(0, 1, quarters))
        work, scenario = f"buffer guide of {quarters:,} quarters", {"credit_to_gdp_percent": list(credit)}
        yield compare(
            work, "buffer-guide", scenario, "guide", "trend_percent", lambda: one_sided_trend(credit, 4e5), 1e-6
        )
