"""What the benchmarks share. Each `bench_*.py` has a `rows()` that yields a `Row` for every piece of work."""

import json
import statistics
import tempfile
import time
from dataclasses import dataclass

from support.daemon import Daemon


@dataclass
class Row:
    work: str
    seconds: float  # ours
    peer: str  # the same work, done another way in the same run, with an answer that agrees
    peer_seconds: float
    target: str  # in words
    met: bool
    peak_bytes: int = 0


@dataclass
class Timing:
    answer: dict
    solve_seconds: float  # the median, as the daemon reports it
    round_trip_seconds: float  # the median, as the client sees it
    peak_bytes: int


def time_analysis(analysis, body, repeats=5, content_type="application/json"):
    """Solves a scenario afresh `repeats` times, on one worker of a new daemon. Give a large `body` as bytes: past a
    megabyte each repeat gets its own daemon, so that none pays for erasing the result before it."""
    headers = {"Cache-Control": "no-cache", "Prefer": "wait=600", "Content-Type": content_type}
    body = body if isinstance(body, (bytes, str)) else json.dumps(body)
    solves, trips, peak = [], [], 0
    for count in [1] * repeats if len(body) > 1e6 else [repeats]:
        with tempfile.TemporaryDirectory() as folder, Daemon(folder, "--workers", 1) as daemon:
            for _ in range(count):
                start = time.perf_counter()
                response = daemon.post(f"/v1/models/{analysis}", body, headers)
                trips.append(time.perf_counter() - start)
                assert response.status == 200, response.text[:1000]
                answer = response.json
                solves.append(answer["provenance"]["solve_seconds"])
            peak = max(peak, daemon.memory())
    return Timing(answer, statistics.median(solves), statistics.median(trips), peak)


def time_peer(work, repeats=1):
    """What `work()` returns, and the median of its seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return answer, statistics.median(times)
