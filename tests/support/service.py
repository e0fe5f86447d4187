"""What the tests of the service itself share: scenarios of known length, raw sockets, faults and tokens."""

import itertools
import json
import math
import re
import socket
import sqlite3
import subprocess
from contextlib import closing, contextmanager
from pathlib import Path

from support.daemon import BINARY, PATIENCE, Daemon

QUICK = "/v1/models/capital-rule/path"
LONG = "/v1/models/systemic-tax/optimum"

serial = itertools.count(1)


def quick_scenario(periods=4):
    """One that no earlier call has given."""
    return {"periods": periods, "tolerance": 1e-4 + 1e-10 * next(serial)}


def long_scenario(nodes=100000):
    """A new branch-and-bound search, which uses all of its nodes: some 2 ms each."""
    return {
        "consumption_value": 1.1,
        "crisis_cost": 0.6,
        "bailout_cost": 0.3 + 1e-9 * next(serial),
        "capital_threshold": 0.08,
        "distress": {"width": 4},
        "utility": {"width": 10},
        "max_nodes": nodes,
        "returns": [[1.01 + 0.01 * j + 0.04 * j * math.sin((j + 1) * k) for k in range(60)] for j in range(4)],
        "banks": [{"endowment": 10, "max_assets": 100 + i} for i in range(6)],
    }


def run(*arguments, env=None, binary=BINARY):
    return subprocess.run([binary, *map(str, arguments)], capture_output=True, text=True, timeout=PATIENCE, env=env)


def refusal_to_start(*arguments):
    """The one line with which the daemon declines to start."""
    ended = run("--listen", "127.0.0.1:0", *arguments)
    assert ended.returncode in (1, 2) and not ended.stdout, ended
    assert re.fullmatch(r"macroprud: [^\n]+\n", ended.stderr), ended.stderr
    return ended.stderr


def metric(daemon, name, headers=None, **labels):
    """The sum of the samples that have these labels."""
    samples = re.findall(rf"^{name}(\{{.*\}})? (\S+)$", daemon.get("/metrics", headers).text, re.MULTILINE)
    wanted = [f'{key}="{value}"' for key, value in labels.items()]
    return sum(float(value) for found, value in samples if all(label in found for label in wanted))


def log_lines(daemon, event="request"):
    lines = [json.loads(line) for line in daemon.log.split("\n")[:-1]]
    return [line for line in lines if line["event"] == event]


def send(daemon, path, body=b"", length=None, headers="", method="POST"):
    """A socket on which a request has been sent, or as much of it as there is."""
    body = body if isinstance(body, bytes) else json.dumps(body).encode()
    head = f"{method} {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n{headers}"
    connection = socket.create_connection(("127.0.0.1", daemon.port), PATIENCE)
    connection.sendall(f"{head}Content-Length: {len(body) if length is None else length}\r\n\r\n".encode() + body)
    return connection


def receive(connection):
    """The status and the JSON that come on a socket."""
    with connection, connection.makefile("rb") as stream:
        head, _, body = stream.read().partition(b"\r\n\r\n")
    return int(head.split()[1]), json.loads(body)


def query(database, sql, *parameters):
    with closing(sqlite3.connect(database)) as connection, connection:
        return connection.execute(sql, parameters).fetchall()


class FaultyDaemon(Daemon):
    """The daemon with tests/faults/inject.c linked in."""

    def __init__(self, folder, *flags):
        self.faults = Path(folder)
        environment = {"MACROPRUD_FAULTS": str(folder)}
        binary = BINARY.with_name("macroprud-faulty")
        super().__init__(folder, *flags, env=environment, binary=binary, wrapper=["prlimit", "--core=0"])

    @contextmanager
    def fault(self, name, number=1):
        (self.faults / name).write_text(str(number))
        yield
        (self.faults / name).unlink()


def issue_token(token_file, name, role="analyst"):
    """The headers that carry a new token."""
    issued = run("token", name, role, "--token-file", token_file)
    assert issued.returncode == 0, issued.stderr
    return {"Authorization": f"Bearer {issued.stdout.strip()}"}
