"""size-ceiling at its usual sizes and beyond, against NumPy and SciPy."""

import json

import numpy as np
from numpy.testing import assert_allclose

from harness import Row, time_analysis, time_peer
from support.rules_reference import ceiling_rule, empirical_size, multiplier, project


def compare(work, analysis, scenario, table, column, peer):
    timing = time_analysis(f"size-ceiling/{analysis}", json.dumps(scenario).encode())
    want, seconds = time_peer(peer, 3)
    assert_allclose(timing.answer["result"][table][column], want, rtol=1e-9)
    quick = timing.round_trip_seconds < 0.1
    return Row(f"size-ceiling: {work}", timing.solve_seconds, "NumPy", seconds, "answered in 100 ms", quick)


def roster(markets, correlated):
    sizes = np.random.default_rng(1).uniform(1, 1000, (100_000, markets)).round(1)
    names = [f"market {m}" for m in range(markets)]
    banks = [{"name": f"Bank {i}", "loans": dict(zip(names, row))} for i, row in enumerate(sizes.tolist())]
    body = json.dumps({"banks": banks, "correlated": correlated}).encode()

    def peer():
        books = np.array([list(bank["loans"].values()) for bank in json.loads(body)["banks"]])
        return np.ravel([row.sum(0) for row in project(books, books.max(0), np.ones(markets), correlated, 20)])

    timing = time_analysis("size-ceiling/roster", body, 3)
    want, seconds = time_peer(peer)
    assert_allclose(timing.answer["result"]["projection"]["total_size"], want, rtol=1e-9)
    met = timing.round_trip_seconds < 1 and timing.peak_bytes < 400e6
    work = (
        f"size-ceiling: 100,000 banks in {markets} {'correlated' if correlated else 'independent'} markets, round trip"
    )
    name = "NumPy and json, totals only"
    return Row(work, timing.round_trip_seconds, name, seconds, "under 1 s and 400 MB", met, timing.peak_bytes)


def estimate():
    days = np.datetime64("1910-01-01") + np.arange(40_000)
    values = np.exp(np.cumsum(np.random.default_rng(2).normal(2e-4, 1e-3, len(days))))
    dates = days.astype(str).tolist()

    def peer():
        monthly = np.array(list({date[:7]: value for date, value in zip(dates, values)}.values()))
        return [empirical_size(np.mean(monthly[span:] / monthly[:-span]), span // 120) for span in range(120, 721, 120)]

    scenario = {"series": [{"name": "loans", "date": dates, "value": values.tolist()}]}
    return compare("estimate from 40,000 days", "estimate", scenario, "estimates", "relative_size", peer)


def rows():
    yield roster(2, False)
    yield roster(4, True)
    yield estimate()
    ones, start = np.ones(2), np.array([0.2, 0.5])
    scenario = {"correlated": True, "market_1": {"size": 0.2}}
    yield compare(
        "one bank", "ceiling", scenario, "markets", "ceiling", lambda: ceiling_rule(1, ones, ones, True)(start)
    )
    yield compare(
        "path of 500 periods",
        "path",
        {**scenario, "periods": 500},
        "path",
        "size_1",
        lambda: [sizes[0] for sizes in project(start, ones, ones, True, 500)],
    )
    yield compare(
        "50 multipliers",
        "multipliers",
        {"max_horizon": 50},
        "horizons",
        "multiplier",
        lambda: multiplier(2.0, np.arange(51)),
    )
