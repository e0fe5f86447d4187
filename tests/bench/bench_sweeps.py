"""Sweeps and searches, against what a client would do without them: a request for each point."""

import http.client
import json
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from numpy.testing import assert_allclose
from scipy import optimize

from harness import Row, time_peer
from support.daemon import Daemon

HEADERS = {"Cache-Control": "no-store", "Prefer": "wait=600"}
PEER = "a request for each point, scaled from a sample"


class Client:
    """Asks over one connection that stays open."""

    def __init__(self, daemon):
        self.connection = http.client.HTTPConnection("127.0.0.1", daemon.port)

    def ask(self, path, scenario):
        self.connection.request("POST", path, json.dumps(scenario), HEADERS)
        reply = self.connection.getresponse()
        body = reply.read()
        self.answered = time.perf_counter()
        assert reply.status == 200, body[:1000]
        return json.loads(body)

    def output(self, study, pointer, inputs):
        scenario = {**study.get("scenario", {}), **{key[1:]: value for key, value in inputs.items()}}
        found = self.ask(f"/v1/models/{study['model']}/{study['analysis']}", scenario)
        for step in pointer.split("/")[1:]:
            found = found[int(step) if isinstance(found, list) else step]
        return found


def time_sweep(sweep, workers=2, sample=50):
    """Its round trip, the peer's time and the daemon's peak memory. The inputs are top-level fields."""
    with tempfile.TemporaryDirectory() as folder, Daemon(folder, "--workers", workers) as daemon:
        client = Client(daemon)
        start = time.perf_counter()
        result = client.ask("/v1/sweeps", sweep)["result"]
        seconds, peak = client.answered - start, daemon.memory()
        assert set(result["status"]) == {"succeeded"}
        name, pointer = next(iter(sweep["outputs"].items()))
        picked = np.linspace(0, len(result["status"]) - 1, sample).astype(int)
        points = [{key: column[i] for key, column in result["inputs"].items()} for i in picked]
        client = Client(daemon)
        want, peer_seconds = time_peer(lambda: [client.output(sweep, pointer, point) for point in points])
        assert [result["outputs"][name][i] for i in picked] == want
        return seconds, peer_seconds * len(result["status"]) / sample, peak


def impulse_responses():
    sweep = {
        "model": "euro-banking",
        "analysis": "impulse-response",
        "grid": {"/requirement": {"from": 0.08, "to": 0.14, "count": 10_000}},
        "outputs": {
            name: f"/result/rules/{i}/series/output_percent" for i, name in enumerate(["fixed", "progressive"])
        },
    }
    two, peer_seconds, peak = time_sweep(sweep)
    work = "sweep: 10,000 euro-banking impulse responses, two workers"
    yield Row(work, two, PEER, peer_seconds, "under 15 s", two < 15, peak)
    one, _, _ = time_sweep(sweep, workers=1)
    yield Row(work, two, "the same on one worker", one, "1.8 times as fast", one / two >= 1.8)
    half = {**sweep, "grid": {"/requirement": {"from": 0.08, "to": 0.14, "count": 5000}}}
    with ProcessPoolExecutor(2) as pool:
        apart = max(seconds for seconds, _, _ in pool.map(time_sweep, [half, half], [1, 1]))
    yield Row(work, two, "two daemons at once, with half each", apart, "as fast, within a tenth", two < 1.1 * apart)


def at_the_limits():
    sweep = {
        "model": "capital-rule",
        "analysis": "path",
        "scenario": {"periods": 19},
        "draws": {"count": 1_000_000, "inputs": {"/capital_ratio": {"uniform": [0.06, 0.14]}}},
        "outputs": {"ratio": "/result/path/capital_ratio"},
    }
    seconds, peer_seconds, peak = time_sweep(sweep, sample=500)
    work = "sweep: 1,000,000 draws with 20,000,000 numbers, and their fan"
    return Row(work, seconds, PEER, peer_seconds, "under 64 bytes of memory a number", peak < 64 * 20e6, peak)


def over_a_large_scenario():
    banks = [{"name": f"Bank {i}", "capital_ratio": 0.06 + i / 1e5} for i in range(10_000)]
    sweep = {
        "model": "capital-rule",
        "analysis": "roster",
        "scenario": {"banks": banks},
        "grid": {"/target_ratio": {"from": 0.08, "to": 0.14, "count": 2000}},
        "outputs": {"required": "/result/banks/required_ratio/0"},
    }
    seconds, peer_seconds, peak = time_sweep(sweep, sample=10)
    work = "sweep: 2,000 targets over 10,000 banks"
    return Row(work, seconds, PEER, peer_seconds, "5 times as fast", peer_seconds > 5 * seconds, peak)


def search():
    study = {"model": "capital-rule", "analysis": "requirement", "output": "/result/required_ratio", "goal": 0.09}
    with tempfile.TemporaryDirectory() as folder, Daemon(folder) as daemon:
        client = Client(daemon)

        def miss(ratio):
            return client.output(study, study["output"], {"/capital_ratio": ratio}) - study["goal"]

        found, seconds = time_peer(
            lambda: client.ask("/v1/searches", {**study, "vary": {"/capital_ratio": [0.06, 0.2]}}), 9
        )
        want, peer_seconds = time_peer(lambda: optimize.brentq(miss, 0.06, 0.2, xtol=1e-15), 9)
    assert_allclose(found["result"]["inputs"]["/capital_ratio"], want, rtol=1e-12)
    return Row(
        "search: a target", seconds, "SciPy's brentq over requests", peer_seconds, "faster", seconds < peer_seconds
    )


def rows():
    yield from impulse_responses()
    yield at_the_limits()
    yield over_a_large_scenario()
    yield search()
