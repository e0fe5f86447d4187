"""Waiting, sharing, cancelling and the queue."""

import signal

import pytest
from support.contract import check_response
from support.daemon import Daemon, eventually
from support.service import LONG, QUICK, long_scenario, metric, query, quick_scenario, receive, send

pytestmark = pytest.mark.threads


def test_an_asynchronous_job_links_to_its_result(daemon):
    scenario = quick_scenario()
    accepted = daemon.post(QUICK, scenario, {"Prefer": "respond-async"})
    check_response("POST", QUICK, accepted)
    assert accepted.status == 202 and accepted.headers["Location"] == f"/v1/jobs/{accepted.json['id']}"
    job = daemon.await_job(accepted.json["id"], "succeeded")
    assert job["progress"] == 1 and daemon.get(job["links"]["result"]).json["id"] == job["id"]
    assert daemon.post(QUICK, scenario, {"Prefer": "respond-async"}).headers["Cache-Status"] == "macroprud; hit"


def test_a_long_job_shows_its_stage_and_progress_and_still_computing_is_never_cached(daemon):
    scenario = long_scenario()
    accepted = daemon.post(LONG, scenario, {"Prefer": "wait=0.1"})
    job_id = accepted.json["id"]
    assert accepted.status == 202 and accepted.headers["Cache-Control"] == "no-store" and "ETag" not in accepted.headers
    eventually(lambda: "branching" in daemon.job(job_id)["stage"])
    first = daemon.job(job_id)["progress"]
    eventually(lambda: daemon.job(job_id)["progress"] > first)
    assert daemon.get(f"/v1/jobs/{job_id}").headers["Cache-Control"] == "no-store"
    assert daemon.get(f"/v1/results/{job_id}").status == 404
    assert [job["id"] for job in daemon.get("/v1/jobs?status=running").json["jobs"]] == [job_id]
    assert daemon.request("DELETE", f"/v1/jobs/{job_id}").json["status"] == "cancelled"


def test_cancelling_tells_the_waiters_frees_the_worker_and_a_new_post_restarts(daemon):
    scenario, stopped = long_scenario(), metric(daemon, "macroprud_solves_total", outcome="cancelled")
    job_id, waiter = daemon.submit(LONG, scenario), send(daemon, LONG, scenario)
    eventually(lambda: metric(daemon, "macroprud_waiting_requests") == 1)
    for _ in range(2):
        assert daemon.request("DELETE", f"/v1/jobs/{job_id}").json["status"] == "cancelled"
    assert receive(waiter)[1]["code"] == "cancelled"
    eventually(lambda: metric(daemon, "macroprud_solves_total", outcome="cancelled") > stopped)
    assert daemon.submit(LONG, scenario) == job_id
    daemon.await_job(job_id, "running")
    daemon.request("DELETE", f"/v1/jobs/{job_id}")


def test_a_job_past_its_deadline_fails_with_its_error_and_is_not_cached(tmp_path):
    scenario = long_scenario()
    with Daemon(tmp_path, "--solve-timeout", "50ms") as daemon:
        error = daemon.await_job(daemon.submit(LONG, scenario), "failed")["error"]
        assert error["code"] == "timed_out" and "0.05 s" in error["detail"]
        assert daemon.refuse(LONG, scenario, "timed_out") == error
        assert metric(daemon, "macroprud_solves_total", outcome="timed_out") == 2


def test_100_equal_requests_at_once_cause_one_solve(daemon):
    scenario, solves = long_scenario(100), metric(daemon, "macroprud_solves_total", outcome="succeeded")
    answers = [
        receive(one) for one in [send(daemon, LONG, scenario, headers="Prefer: wait=99\r\n") for _ in range(100)]
    ]
    assert answers[0][0] == 200 and answers == [answers[0]] * 100
    assert metric(daemon, "macroprud_solves_total", outcome="succeeded") == solves + 1


def test_a_hit_and_a_quick_solve_are_answered_while_every_worker_has_a_long_job(tmp_path):
    with Daemon(tmp_path, "--workers", 1) as daemon:
        daemon.solve(QUICK, {})
        running, *waiting = [daemon.submit(LONG, long_scenario()) for _ in range(4)]
        daemon.await_job(running, "running")
        assert daemon.post(QUICK, {}).headers["Cache-Status"] == "macroprud; hit"
        assert daemon.solve(QUICK, quick_scenario())["status"] == "succeeded"
        assert [daemon.job(one)["status"] for one in (running, *waiting)] == ["running", "queued", "queued", "queued"]


def test_a_job_that_waited_for_a_worker_gives_the_same_numbers(tmp_path, daemon):
    scenario = long_scenario(300)
    with Daemon(tmp_path, "--workers", 1) as busy:
        blocker = busy.submit(LONG, long_scenario())
        busy.await_job(blocker, "running")
        waiting = busy.submit(LONG, scenario)
        expected = daemon.solve(LONG, scenario)["result"]
        busy.request("DELETE", f"/v1/jobs/{blocker}")
        assert busy.get(busy.await_job(waiting, "succeeded")["links"]["result"]).json["result"] == expected


def test_a_full_queue_refuses_new_jobs_but_not_hits_or_jobs_that_it_has(tmp_path):
    with Daemon(tmp_path, "--workers", 1, "--queue", 2) as daemon:
        daemon.solve(QUICK, {})
        scenarios = [long_scenario() for _ in range(3)]
        ids = [daemon.submit(LONG, scenario) for scenario in scenarios]
        refused = daemon.ask(LONG, long_scenario())
        assert (refused.status, refused.json["code"]) == (503, "queue_full") and refused.headers["Retry-After"]
        assert daemon.post(QUICK, {}).status == 200 and daemon.submit(LONG, scenarios[2]) == ids[2]
        daemon.request("DELETE", f"/v1/jobs/{ids[1]}")
        assert daemon.solve(QUICK, quick_scenario())


def test_sigterm_finishes_short_solves_and_hands_long_ones_to_the_next_start(tmp_path):
    with Daemon(tmp_path, "--drain", "0.2") as daemon:
        long = send(daemon, LONG, long_scenario())
        unkept = send(daemon, LONG, long_scenario(), headers="Cache-Control: no-store\r\n")
        eventually(lambda: metric(daemon, "macroprud_waiting_requests") == 2)
        daemon.stop()
        status, job = receive(long)
        assert status == 202 and receive(unkept)[1]["code"] == "shutting_down"
    with Daemon(tmp_path, "--drain", "1m") as daemon:
        daemon.await_job(job["id"], "running")
        short = send(daemon, LONG, long_scenario(200))
        eventually(lambda: metric(daemon, "macroprud_cache_lookups_total") == 1)
        daemon.process.send_signal(signal.SIGTERM)
        assert receive(short)[0] == 200 and daemon.process.wait(60) == 0


def test_a_quick_solve_waits_for_no_sweep(tmp_path):
    """Each sweep that finds no slot is tried for a second, so a solve that took its turn would be left pending."""
    sweep = {
        "model": "systemic-tax",
        "analysis": "optimum",
        "grid": {"/crisis_cost": [0.6]},
        "outputs": {"a": "/result"},
    }
    with Daemon(tmp_path, "--workers", 1, "--drain", 0) as daemon:
        for _ in range(20):
            daemon.submit("/v1/sweeps", {**sweep, "scenario": long_scenario()})
        quick = daemon.submit(QUICK, quick_scenario())
        for _ in range(20):
            daemon.submit("/v1/sweeps", {**sweep, "scenario": long_scenario()})
    assert query(daemon.database, "SELECT id FROM jobs WHERE status = 'succeeded'") == [(quick,)]
