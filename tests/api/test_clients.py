"""Clients that are slow, vanish, crowd or send too much."""

import resource
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from support.daemon import SANITIZED, Daemon, eventually
from support.service import LONG, QUICK, log_lines, long_scenario, metric, quick_scenario, receive, send

pytestmark = pytest.mark.threads

MEGABYTE = 1 << 20


def is_closed(connection):
    connection.settimeout(0.1)
    try:
        connection.sendall(b"x")
        return connection.recv(1) == b""
    except TimeoutError:
        return False
    except OSError:
        return True


def test_clients_that_drip_or_stall_are_dropped_and_hold_nobody_up(tmp_path):
    with Daemon(tmp_path, "--client-timeout", 1) as daemon:
        silent, dripping = (socket.create_connection(("127.0.0.1", daemon.port)) for _ in range(2))
        dripping.sendall(b"GET /healthz HTTP/1.1\r\nX-Slow: ")
        uploading = send(daemon, QUICK, b"{", length=100000)
        assert daemon.solve(QUICK, quick_scenario())
        eventually(lambda: [is_closed(dripping), is_closed(uploading)] == [True, True])
        assert silent.recv(1) == b""


def test_a_waiting_request_outlasts_the_client_timeout(tmp_path):
    with Daemon(tmp_path, "--client-timeout", 1) as daemon:
        assert daemon.post(LONG, long_scenario(), {"Prefer": "wait=2"}).status == 202


def test_a_client_that_vanishes_stops_its_unkept_job_but_not_a_kept_one(tmp_path):
    with Daemon(tmp_path, "--workers", 2) as daemon:
        send(daemon, QUICK, b'{"periods"', length=100).close()
        clients = [send(daemon, LONG, long_scenario(), headers=one) for one in ("", "Cache-Control: no-store\r\n")]
        eventually(lambda: metric(daemon, "macroprud_waiting_requests") == 2)
        for client in clients:
            client.close()
        eventually(lambda: [line["status"] for line in log_lines(daemon)].count(499) == 3)
        assert metric(daemon, "macroprud_waiting_requests") == 0 and metric(daemon, "macroprud_jobs_running") == 1


def test_a_client_may_close_its_sending_half(daemon):
    connection = send(daemon, QUICK, quick_scenario())
    connection.shutdown(socket.SHUT_WR)
    assert receive(connection)[0] == 200


def test_1000_waiting_connections_hold_no_thread(tmp_path):
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    scenario = long_scenario()
    with Daemon(tmp_path) as daemon:
        job_id, threads = daemon.submit(LONG, scenario), daemon.memory("Threads")
        clients = [send(daemon, LONG, scenario, headers="Prefer: wait=120\r\n") for _ in range(1000)]
        eventually(lambda: metric(daemon, "macroprud_waiting_requests") == 1000)
        assert daemon.memory("Threads") == threads and daemon.solve(QUICK, {})
        daemon.request("DELETE", f"/v1/jobs/{job_id}")
        assert {receive(client)[0] for client in clients} == {409}


def test_many_large_bodies_at_once_take_bounded_memory(tmp_path):
    body = b"{}".rjust(2 * MEGABYTE)
    with Daemon(tmp_path, "--max-body", "2M", "--max-buffered", "6M") as daemon:
        idle = daemon.memory()
        clients = [send(daemon, QUICK, body[:-1], length=len(body)) for _ in range(30)]
        assert daemon.solve(QUICK, quick_scenario())
        for client in clients:
            client.sendall(body[-1:])
        with ThreadPoolExecutor(30) as pool:
            outcomes = {answer.get("code", "answered") for _, answer in pool.map(receive, clients)}
        assert outcomes == {"answered", "queue_full"}
        assert SANITIZED or daemon.memory() - idle < 25 * MEGABYTE
        assert daemon.post(QUICK, body).status == 200


@pytest.mark.parametrize("chunked", [False, True])
def test_a_body_is_refused_one_byte_past_its_limit_in_a_way_that_the_sender_can_read(tmp_path, chunked):
    def post(size):
        body = b"{}".rjust(size)
        return daemon.post(QUICK, iter([body]) if chunked else body)

    with Daemon(tmp_path, "--max-body", "4M") as daemon:
        assert post(4 * MEGABYTE).status == 200
        for size in (4 * MEGABYTE + 1, 12 * MEGABYTE):
            problem = post(size).json
            assert (problem["status"], problem["code"]) == (413, "too_large") and "4194304" in problem["detail"]


@pytest.mark.parametrize("headers", ["", "Expect: 100-continue\r\n"])
def test_a_body_that_is_declared_too_large_is_refused_before_it_is_sent(daemon, headers):
    assert receive(send(daemon, QUICK, length=64 * MEGABYTE + 1, headers=headers))[0] == 413


def test_answers_that_were_read_earlier_leave_the_memory_for_bodies_free(tmp_path):
    with Daemon(tmp_path, "--max-body", "512K", "--max-buffered", "1M") as daemon:
        for _ in range(25):
            assert len(daemon.get(daemon.post(QUICK, quick_scenario(800)).json["links"]["self"]).body) > 70000
        assert daemon.post(QUICK, b"{}".rjust(MEGABYTE // 2)).status == 200


def test_answers_that_nobody_takes_are_held_within_the_budget(tmp_path):
    def sweep(seed):
        draws = {"count": 400, "seed": seed, "inputs": {"/tolerance": {"uniform": [1e-4, 2e-4]}}}
        outputs = {f"copy_{i}": "/result/path/period" for i in range(20)}
        return {
            "model": "capital-rule",
            "analysis": "path",
            "scenario": {"periods": 300},
            "draws": draws,
            "outputs": outputs,
        }

    with Daemon(tmp_path, "--max-body", "512K", "--max-buffered", "1M") as daemon:
        clients = []
        for seed in range(2):
            clients.append(send(daemon, "/v1/sweeps", sweep(seed), headers="Cache-Control: no-store\r\n"))
            clients[-1].recv(1, socket.MSG_PEEK)
        assert [receive(client)[0] for client in clients] == [200, 503]
        eventually(lambda: metric(daemon, "macroprud_buffered_bytes") < MEGABYTE)
        assert daemon.post(QUICK, quick_scenario(5000)).status == 200


def test_a_scenario_that_can_never_fit_is_not_told_to_try_again(tmp_path):
    roster = "name,loans\n" + "".join(f"b{i},1\n" for i in range(40000))
    with Daemon(tmp_path, "--max-body", "512K", "--max-buffered", "1M") as daemon:
        problem = daemon.refuse("size-ceiling/roster?periods=1", roster, "too_large", "text/csv")
        assert "--max-buffered" in problem["detail"]
