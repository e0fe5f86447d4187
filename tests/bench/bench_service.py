"""The daemon itself under `wrk`: cache hits, small solves, a sweep in the way, and a large store."""

import hashlib
import json
import math
import socket
import sqlite3
import subprocess
import sys
import tempfile
import time
import urllib.request
import zlib
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

from harness import Row

from support.daemon import BINARY, Daemon, eventually
from support.service import LONG, long_scenario, metric

PATH = "/v1/models/capital-rule/requirement"
SECONDS = 5

# Scenario k is {"capital_ratio": 0.1<k in eight digits>1, "points": 2}, which is also how the daemon writes it.
SCRIPT = """
local k = %(first)d
local head = "POST %(path)s HTTP/1.1\\r\\nHost: localhost\\r\\nContent-Type: application/json\\r\\n%(header)s"
request = function()
  k = %(next)s
  return head .. string.format('Content-Length: 41\\r\\n\\r\\n{"capital_ratio":0.1%%08d1,"points":2}', k)
end
done = function(summary, latency)
  local errors = summary.errors
  assert(errors.status + errors.connect + errors.read + errors.write + errors.timeout == 0)
  print(string.format("[%%d,%%d,%%d,%%d]", summary.requests, summary.duration, latency:percentile(50),
    latency:percentile(99)))
end
"""


def scenario(k):
    return {"capital_ratio": float(f"0.1{k:08d}1"), "points": 2}


@dataclass
class Load:
    each: float  # seconds: the inverse of the rate
    median: float
    worst: float  # the 99th percentile

    def __str__(self):
        return f"{1 / self.each:,.0f}/s, p50 {1e3 * self.median:.2f} ms, p99 {1e3 * self.worst:.2f} ms"


def load(port, next_scenario, connections=32, first=0, header=""):
    """`next_scenario` is a Lua expression for the next k."""
    with tempfile.NamedTemporaryFile("w", suffix=".lua") as script:
        script.write(SCRIPT % {"first": first, "path": PATH, "next": next_scenario, "header": header})
        script.flush()
        command = ["wrk", "-t1", f"-c{connections}", f"-d{SECONDS}", "-s", script.name, f"http://127.0.0.1:{port}"]
        printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    count, duration, median, worst = json.loads(printed.splitlines()[-1])
    return Load(duration / count / 1e6, median / 1e6, worst / 1e6)


def post(port, body):
    headers = {"Content-Type": "application/json"}
    request = urllib.request.Request(f"http://127.0.0.1:{port}{PATH}", json.dumps(body).encode(), headers)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as response:
        return response.read()


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def cached_post(daemon):
    answer = post(daemon.port, scenario(0))
    with running([BINARY.with_name("bare-server")], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as bare:
        bare.stdin.write(answer)
        bare.stdin.close()
        port = int(bare.stdout.readline())
        assert post(port, scenario(0)) == answer
        ours, theirs = load(daemon.port, "0"), load(port, "0")
    work, peer = f"a cached POST, 32 connections ({ours})", f"bare libmicrohttpd ({theirs})"
    return Row(work, ours.each, peer, theirs.each, "half its rate", ours.each <= 2 * theirs.each, daemon.memory())


def small_solve(daemon):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "uvicorn", "fastapi_peer:app", "--port", str(port), "--log-level", "warning"]
    with running(command, cwd=Path(__file__).parent):
        eventually(lambda: socket.socket().connect_ex(("127.0.0.1", port)) == 0)
        first, second = (json.loads(post(one, scenario(7)))["result"]["required_ratio"] for one in (port, daemon.port))
        assert math.isclose(first, second, rel_tol=1e-14)
        hits = metric(daemon, "macroprud_cache_lookups_total", result="hit")
        ours, theirs = load(daemon.port, "k + 1", first=10), load(port, "k + 1")
        assert metric(daemon, "macroprud_cache_lookups_total", result="hit") == hits
    peer, met = f"FastAPI and uvicorn ({theirs})", 1.5 * ours.each <= theirs.each
    work = f"a small solve, new and stored, 32 connections ({ours})"
    yield Row(work, ours.each, peer, theirs.each, "1.5 times its rate", met, daemon.memory())
    unkept = load(daemon.port, "k + 1", header=r"Cache-Control: no-store\r\n")
    met = 1.5 * unkept.each <= theirs.each
    yield Row(f"the same with no-store ({unkept})", unkept.each, peer, theirs.each, "1.5 times its rate", met)


def behind_a_sweep(daemon):
    def measure(first):
        return load(daemon.port, "0", 1), load(daemon.port, "k + 1", 1, first)

    idle = measure(10_000_000)
    sweep = {
        "model": "euro-banking",
        "analysis": "impulse-response",
        "grid": {"/requirement": {"from": 0.08, "to": 0.12, "count": 1_000_000}},
        "outputs": {"residual": "/diagnostics/residual"},
    }
    job_id = daemon.submit("/v1/sweeps", sweep)
    eventually(lambda: daemon.job(job_id)["progress"] > 0)
    busy = measure(20_000_000)
    assert daemon.request("DELETE", f"/v1/jobs/{job_id}").json["status"] == "cancelled"
    for name, ours, alone in zip(("a cache hit", "a quick solve"), busy, idle):
        work = f"{name} while a sweep fills the workers, p99 ({ours})"
        yield Row(work, ours.worst, f"the same when idle ({alone})", alone.worst, "under 10 ms", ours.worst < 0.01)


def fill_store(daemon, count):
    """Writes `count` results as the daemon would, all with the numbers of the first."""
    with daemon:
        answer = daemon.post(PATH, scenario(0))
        canonical = daemon.get(answer.json["links"]["scenario"]).body
    version, first_id = answer.json["provenance"]["solver_version"], answer.json["id"].encode()
    with closing(sqlite3.connect(daemon.database)) as database, database:
        database.execute("PRAGMA cache_size = -500000")
        columns = "model, analysis, solver_version, status, wanted_by, successor, error, scenario_size, answer_size"
        copy = f"INSERT INTO jobs SELECT ?, ?, {columns}, created_at, finished_at, used_at FROM jobs WHERE number = 1"
        for k in range(1, count):
            text = canonical.replace(b"0.1000000001", b"0.1%08d1" % k)
            digest = hashlib.sha256(f"capital-rule\nrequirement\n{version}\n".encode() + text).hexdigest()
            body = answer.body.replace(first_id, digest.encode())
            database.execute(copy, (k + 1, digest))
            contents = (k + 1, zlib.crc32(body), zlib.crc32(text), body, text)
            database.execute("INSERT INTO contents VALUES (?, ?, ?, ?, ?)", contents)


def hits_among(count):
    with tempfile.TemporaryDirectory() as folder:
        daemon = Daemon(folder)
        fill_store(daemon, count)
        with daemon:
            measured = load(daemon.port, f"math.random(0, {count - 1})")
            assert metric(daemon, "macroprud_cache_lookups_total", result="miss") == 0
            return measured, daemon.memory()


def large_store():
    (small, _), (large, peak) = hits_among(1000), hits_among(1_000_000)
    work, peer = f"a random cache hit among 1,000,000 results ({large})", f"among 1,000 ({small})"
    return Row(work, large.each, peer, small.each, "within 1.5 times", large.each <= 1.5 * small.each, peak)


def cancellation(daemon):
    job_id = daemon.submit(LONG, long_scenario())
    eventually(lambda: daemon.job(job_id)["progress"] > 0)
    stopped, start = metric(daemon, "macroprud_solves_total", outcome="cancelled"), time.perf_counter()
    daemon.request("DELETE", f"/v1/jobs/{job_id}")
    eventually(lambda: metric(daemon, "macroprud_solves_total", outcome="cancelled") > stopped)
    seconds = time.perf_counter() - start
    return Row("from DELETE until a long solve has stopped", seconds, "none", math.nan, "under 100 ms", seconds < 0.1)


def rows():
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        with Daemon(folder) as daemon:
            seconds, idle = time.perf_counter() - start, daemon.memory("VmRSS")
            yield Row("starting, and then idle", seconds, "none", math.nan, "under 30 MB", idle < 30e6, idle)
            yield cached_post(daemon)
            yield from small_solve(daemon)
            yield cancellation(daemon)
            yield from behind_a_sweep(daemon)
    yield large_store()
