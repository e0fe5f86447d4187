"""Nothing that was acknowledged is lost: crashes, bad disks, bad files, upgrades, eviction and backups."""

import fcntl
import http.client
import os
import random
import signal
import sqlite3
import stat
import subprocess
import time
import zlib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from support.daemon import Daemon, eventually
from support.service import LONG, QUICK, FaultyDaemon, long_scenario, metric, query, quick_scenario
from support.service import refusal_to_start, run

pytestmark = pytest.mark.threads

KILL_ROUNDS = int(os.environ.get("KILL_ROUNDS", 4))


def is_stored(daemon, answer):
    return daemon.get(answer["links"]["self"]).json == answer


@pytest.fixture
def stored(tmp_path):
    """A stopped daemon's database, and the answer in it."""
    with Daemon(tmp_path) as daemon:
        return daemon.database, daemon.solve(QUICK, {})


def load_until_killed(daemon, seed, answers, accepted):
    chance = random.Random(seed)
    try:
        for _ in range(10000):
            headers = chance.choice([{}, {"Prefer": "respond-async"}])
            path, scenario = (LONG, long_scenario(3)) if chance.random() < 0.02 else (QUICK, quick_scenario())
            response = daemon.post(path, scenario, headers)
            {200: answers, 202: accepted}[response.status].append(response.json)
    except (OSError, http.client.HTTPException):
        return


def test_no_acknowledged_job_or_result_is_lost_over_kill_9_under_load(tmp_path):
    daemon, chance = Daemon(tmp_path).start(), random.Random(9)
    for _ in range(KILL_ROUNDS):
        answers, accepted = [], []
        with ThreadPoolExecutor(4) as pool:
            clients = [pool.submit(load_until_killed, daemon, chance.random(), answers, accepted) for _ in range(4)]
            eventually(lambda: answers and accepted)
            time.sleep(chance.uniform(0, 0.2))
            daemon.kill()
        assert [client.result() for client in clients] == [None] * 4
        daemon.start()
        assert all(is_stored(daemon, answer) for answer in answers)
        assert all(daemon.await_job(job["id"], "succeeded") for job in accepted)
        assert query(daemon.database, "PRAGMA integrity_check") == [("ok",)]
    daemon.stop()


def test_kills_from_outside_never_fail_a_job_and_a_cancellation_survives_them(tmp_path):
    with Daemon(tmp_path, wrapper=["prlimit", "--core=0"]) as daemon:
        wanted, cancelled = (daemon.submit(LONG, long_scenario()) for _ in range(2))
        daemon.request("DELETE", f"/v1/jobs/{cancelled}")
        for number in (signal.SIGKILL, signal.SIGKILL, signal.SIGABRT, signal.SIGABRT):
            daemon.await_job(wanted, "running")
            daemon.process.send_signal(number)
            daemon.process.wait()
            daemon.start()
        daemon.await_job(wanted, "running")
        assert daemon.job(cancelled)["status"] == "cancelled"


def test_a_job_that_has_crashed_the_daemon_twice_is_failed(tmp_path):
    scenario = long_scenario()
    with FaultyDaemon(tmp_path) as daemon:
        job_id = daemon.submit(LONG, scenario)
        daemon.kill()
        with daemon.fault("crash"):
            for _ in range(2):
                assert subprocess.run(daemon.command, env=daemon.env, capture_output=True, timeout=60).returncode != 0
            daemon.start()
            assert daemon.job(job_id)["error"]["code"] == daemon.refuse(LONG, scenario, "crashed")["code"]
        assert daemon.solve(QUICK, {})


def test_a_full_disk_refuses_new_work_stays_readable_and_recovers(tmp_path):
    with FaultyDaemon(tmp_path, "--workers", 1) as daemon:
        answer, blocker = daemon.solve(QUICK, {}), daemon.submit(LONG, long_scenario())
        pending = daemon.submit(LONG, long_scenario(400))
        with daemon.fault("disk-full"):
            for headers in ({}, {"Prefer": "respond-async"}):
                refused = daemon.post(QUICK, quick_scenario(), headers)
                assert (refused.status, refused.json["code"]) == (503, "storage_unavailable")
                assert "disk is full" in refused.json["detail"] and refused.headers["Retry-After"]
            assert daemon.request("DELETE", f"/v1/jobs/{blocker}").status == 503
            eventually(lambda: daemon.job(pending)["stage"] == "storing the outcome")
            assert (daemon.get("/readyz").status, daemon.get("/healthz").status) == (503, 200)
            assert is_stored(daemon, answer) and daemon.post(QUICK, {}).status == 200
            assert daemon.post(QUICK, quick_scenario(), {"Cache-Control": "no-store"}).status == 200
        eventually(lambda: daemon.get("/readyz").status == 200)
        assert daemon.await_job(pending, "succeeded") and daemon.solve(QUICK, quick_scenario())
    assert query(daemon.database, "PRAGMA integrity_check") == [("ok",)]


def test_a_locked_database_refuses_writes_and_serves_reads(tmp_path):
    with Daemon(tmp_path) as daemon, closing(sqlite3.connect(daemon.database)) as other:
        answer = daemon.solve(QUICK, {})
        other.execute("BEGIN EXCLUSIVE")
        assert "locked" in daemon.refuse(QUICK, quick_scenario(), "storage_unavailable")["detail"]
        assert is_stored(daemon, answer)
        other.rollback()
        assert daemon.solve(QUICK, quick_scenario())


def overwrite(database, offset):
    with open(database, "r+b") as file:
        file.seek(offset)
        file.write(b"\xde\xad" * 100)


@pytest.mark.parametrize(
    "spoil, words",
    [
        (lambda database: overwrite(database, 0), "corrupt"),
        (lambda database: overwrite(database, 4096), "corrupt"),
        (lambda database: os.truncate(database, 10000), "corrupt"),
        (lambda database: query(database, "PRAGMA user_version = 999"), "newer release"),
        (lambda database: query(database, "PRAGMA application_id = 7"), "another program"),
    ],
)
def test_a_database_that_cannot_be_used_is_refused_untouched(stored, spoil, words):
    database, _ = stored
    spoil(database)
    before = database.read_bytes()
    assert words in refusal_to_start("--db", database)
    assert database.read_bytes() == before


def test_a_damaged_number_is_never_served(tmp_path, stored):
    database, answer = stored
    database.write_bytes(database.read_bytes().replace(b'"long_run_ratio":0.105', b'"long_run_ratio":0.905'))
    with Daemon(tmp_path) as daemon:
        assert daemon.get(answer["links"]["self"]).json["code"] == "storage_unavailable"
        assert (
            daemon.solve(QUICK, {})["result"] == daemon.get(answer["links"]["self"]).json["result"] == answer["result"]
        )


def test_a_second_daemon_is_refused_the_file(daemon):
    assert "in use by another macroprud" in refusal_to_start("--db", daemon.database)
    assert daemon.solve(QUICK, quick_scenario())
    with open(daemon.database) as file, pytest.raises(BlockingIOError):
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


@pytest.mark.parametrize("write", [1, 3, 6, 11, 16, 21])
def test_a_migration_that_is_cut_off_is_done_at_the_next_start(tmp_path, write):
    daemon = FaultyDaemon(tmp_path)
    with daemon.fault("power-cut", write):
        assert subprocess.run(daemon.command, env=daemon.env, timeout=60).returncode == -signal.SIGKILL
    with daemon:
        assert is_stored(daemon, daemon.solve(QUICK, {}))


def test_results_do_not_outlive_their_solver_and_a_pending_job_follows_an_upgrade(tmp_path, stored):
    database, answer = stored
    old_result, old_job, invalid_job = "a" * 64, "b" * 64, "c" * 64
    query(database, "UPDATE jobs SET id = ?, solver_version = 'earlier'", old_result)
    for number, job_id, scenario in ((8, old_job, b'{"periods":9}'), (9, invalid_job, b'{"gone":1}')):
        row = "?, ?, 'capital-rule', 'path', 'earlier', 'queued', 'ada', NULL, NULL, 13, 0, 1, NULL, 1"
        query(database, f"INSERT INTO jobs VALUES ({row})", number, job_id)
        query(database, "INSERT INTO contents VALUES (?, NULL, ?, NULL, ?)", number, zlib.crc32(scenario), scenario)
    with Daemon(tmp_path) as daemon:
        assert "miss" in daemon.post(QUICK, {}).headers["Cache-Status"]
        assert daemon.get(f"/v1/results/{old_result}").json == answer
        assert (
            daemon.await_job(old_job, "succeeded")["links"]["result"]
            == daemon.solve(QUICK, {"periods": 9})["links"]["self"]
        )
        assert daemon.job(invalid_job)["error"]["code"] == "invalid_scenario"


def test_eviction_takes_the_least_recently_used_and_never_a_pending_job(tmp_path):
    with Daemon(tmp_path, "--max-store", "512K", "--keep", 0) as daemon:
        pending = daemon.submit(LONG, long_scenario())
        read, unread = (daemon.solve(QUICK, quick_scenario(500), check=False) for _ in range(2))
        for _ in range(40):
            assert is_stored(daemon, daemon.solve(QUICK, quick_scenario(500), check=False)) and is_stored(daemon, read)
            assert metric(daemon, "macroprud_store_bytes") <= 512 << 10
        assert daemon.get(unread["links"]["self"]).status == 404 and metric(daemon, "macroprud_store_evictions_total")
        assert "--max-store" in daemon.refuse(QUICK, quick_scenario(10000), "too_large")["detail"]
    assert query(daemon.database, "SELECT status FROM jobs WHERE id = ?", pending) == [("queued",)]
    assert daemon.database.stat().st_size < 640 << 10


def test_a_store_full_of_young_results_refuses_rather_than_evicts(tmp_path):
    with Daemon(tmp_path, "--max-store", "256K", "--keep", "1h") as daemon:
        responses = [daemon.post(QUICK, quick_scenario(500)) for _ in range(20)]
        assert (responses[0].status, responses[-1].status) == (200, 503) and "--keep" in responses[-1].json["detail"]
        kept = [response.json for response in responses if response.status == 200]
        assert all(is_stored(daemon, answer) for answer in kept)
        assert [daemon.request("DELETE", answer["links"]["self"]).status for answer in kept[:2]] == [204, 204]
        assert daemon.solve(QUICK, quick_scenario(500))


def test_the_database_is_private_to_its_owner(tmp_path, stored):
    stored[0].chmod(0o644)
    with Daemon(tmp_path) as daemon:
        daemon.solve(QUICK, quick_scenario())
        assert [stat.S_IMODE(file.stat().st_mode) for file in tmp_path.glob("macroprud.db*")] == [0o600] * 3


def test_a_backup_taken_while_serving_restores_results_and_pending_jobs(tmp_path):
    copy = tmp_path / "it's restored" / "macroprud.db"
    copy.parent.mkdir()
    with Daemon(tmp_path) as daemon, ThreadPoolExecutor(1) as pool:
        answer, pending = daemon.solve(QUICK, {}), daemon.submit(LONG, long_scenario())
        load = pool.submit(lambda: [daemon.post(QUICK, quick_scenario()).status for _ in range(100)])
        assert run("backup", copy, "--db", daemon.database).returncode == 0
        assert set(load.result()) == {200}
    assert "exists" in run("backup", copy, "--db", daemon.database).stderr
    assert "No such file" in run("backup", tmp_path / "other.db", "--db", tmp_path / "absent.db").stderr
    assert list(copy.parent.iterdir()) == [copy] and stat.S_IMODE(copy.stat().st_mode) == 0o600
    with Daemon(copy.parent) as restored:
        assert is_stored(restored, answer) and restored.await_job(pending, "running")


def test_a_store_full_of_pending_jobs_still_lets_them_end(tmp_path):
    with Daemon(tmp_path, "--max-store", "256K", "--workers", 1, "--drain", 0) as daemon:
        for _ in range(15):
            daemon.submit(LONG, long_scenario())
        job = daemon.await_job(daemon.submit(QUICK, quick_scenario(1700)), "succeeded")
        assert daemon.get(job["links"]["result"]).status == 200 and metric(daemon, "macroprud_store_bytes") > 256 << 10
        assert daemon.refuse(QUICK, quick_scenario(1700), "storage_unavailable")


def test_the_write_ahead_log_does_not_grow_with_what_is_written(tmp_path):
    with Daemon(tmp_path) as daemon:
        scenario = {"banks": [{"name": f"{i:0200}", "capital_ratio": 0.1} for i in range(2000)]}
        for i in range(50):
            assert (
                daemon.post("/v1/models/capital-rule/roster", {**scenario, "target_ratio": 0.1 + i / 1e4}).status == 200
            )
        assert (tmp_path / "macroprud.db-wal").stat().st_size < 0.75 * metric(daemon, "macroprud_store_bytes")
