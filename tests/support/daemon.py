"""A real daemon on a free loopback port, and a client that checks its answers against openapi.yaml."""

import http.client
import json
import os
import re
import signal
import subprocess
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from support.contract import ROOT, check_response

BINARY = ROOT / os.environ.get("MACROPRUD_TEST_BINARY", "build/macroprud")
SANITIZED = BINARY.parent.name in ("address", "thread")
PATIENCE = 120


@dataclass
class Response:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def text(self):
        return self.body.decode("utf-8-sig")

    @property
    def json(self):
        def refuse(word):
            raise ValueError(f"{word} is not JSON")

        return json.loads(self.body, parse_constant=refuse)


def eventually(probe, what="the condition", seconds=PATIENCE):
    """Polls until `probe` gives something true, and returns that."""
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.01)
    return found


def warning_codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def fault_pointers(problem):
    return [fault["pointer"] for fault in problem["errors"]]


class Daemon:
    """Keeps its database and log in `folder`. `wrapper` is a command to run it under, such as `prlimit`."""

    def __init__(self, folder, *flags, env=None, binary=BINARY, wrapper=()):
        self.database = Path(folder) / "macroprud.db"
        self.log_file = Path(folder) / "macroprud.log"
        self.command = [*wrapper, str(binary), "--listen", "127.0.0.1:0", "--db", str(self.database), *map(str, flags)]
        self.env = {**os.environ, **(env or {})}
        self.process = None
        self.port = None

    def __enter__(self):
        return self.start()

    def __exit__(self, failure, *_):
        if self.process.poll() is None and failure:
            self.kill()
        elif self.process.poll() is None:
            self.stop()

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def log(self):
        return self.log_file.read_text(errors="replace")

    def start(self):
        with open(self.log_file, "ab") as log:
            seen = log.tell()
            self.process = subprocess.Popen(self.command, stdout=log, stderr=log, env=self.env)

        def listening():
            assert self.process.poll() is None, self.log[-3000:]
            return re.search(rb'"url":"https?://[^"]*:(\d+)', self.log_file.read_bytes()[seen:])

        self.port = int(eventually(listening, "the daemon to listen")[1])
        return self

    def stop(self):
        """Asks it to drain. A sanitizer's finding shows here, as an exit status other than 0."""
        self.process.send_signal(signal.SIGTERM)
        assert self.process.wait(PATIENCE) == 0, self.log[-6000:]

    def kill(self):
        self.process.kill()
        self.process.wait()

    def memory(self, field="VmHWM"):
        """Bytes: the peak resident size, or another field of /proc/PID/status."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return 1024 * int(re.search(rf"{field}:\s*(\d+)", status)[1])

    def processor_seconds(self):
        user, system = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def request(self, method, path, body=None, headers=None):
        """Sends bytes and text as they are, an iterator in chunks, and anything else as JSON."""
        if body is not None and not isinstance(body, (bytes, str, Iterator)):
            body = json.dumps(body)
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request(method, path, body.encode() if isinstance(body, str) else body, headers or {})
            reply = connection.getresponse()
            return Response(reply.status, reply.headers, reply.read())
        except OSError as error:
            error.add_note(self.log[-6000:])
            raise
        finally:
            connection.close()

    def get(self, path, headers=None):
        return self.request("GET", path, None, headers)

    def post(self, path, body, headers=None):
        return self.request("POST", path, body, headers)

    def ask(self, analysis, scenario, content_type=None, check=True):
        """POSTs to "model/analysis?query", or to a full path, and waits. Checking a large answer is slow."""
        path = analysis if analysis.startswith("/") else f"/v1/models/{analysis}"
        headers = {"Prefer": f"wait={PATIENCE}", "Content-Type": content_type or "application/json"}
        response = self.post(path, scenario, headers)
        if check:
            check_response("POST", path, response)
        return response

    def solve(self, analysis, scenario, content_type=None, check=True):
        """The answer to a scenario that must succeed."""
        response = self.ask(analysis, scenario, content_type, check)
        assert response.status == 200, response.text[:2000]
        return response.json

    def refuse(self, analysis, scenario, code="invalid_scenario", content_type=None):
        """The problem document for a scenario that must be refused with `code`."""
        response = self.ask(analysis, scenario, content_type)
        assert response.status >= 400 and response.json["code"] == code, response.text[:2000]
        return response.json

    def submit(self, analysis, scenario, headers=None):
        """Starts a job, and returns its id."""
        path = analysis if analysis.startswith("/") else f"/v1/models/{analysis}"
        response = self.post(path, scenario, {"Prefer": "respond-async", **(headers or {})})
        assert response.status == 202, response.text[:2000]
        return response.json["id"]

    def job(self, job_id, headers=None):
        return self.get(f"/v1/jobs/{job_id}", headers).json

    def await_job(self, job_id, *statuses, headers=None):
        """The job, once it has one of these statuses."""

        def reached():
            job = self.job(job_id, headers)
            assert job["status"] in (*statuses, "queued", "running"), job
            return job["status"] in statuses and job

        return eventually(reached, f"the job to be {' or '.join(statuses)}")
