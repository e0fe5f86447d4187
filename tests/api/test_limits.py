"""The limits of docs/limits.md, each just past it, under a cap on memory and time. Those of a Dynare text, and those
that span a model's fields, are with the model's own tests."""

import resource
import socket
from contextlib import ExitStack

import pytest
from support.contract import OPERATIONS, ROOT, merged
from support.daemon import Daemon, eventually
from support.service import QUICK, log_lines, receive, refusal_to_start, send

SIZES = {
    "maxItems": lambda count: [0] * count,
    "maxLength": lambda count: "x" * count,
    "maxProperties": lambda count: {f"/{i}": 0 for i in range(count)},
    "maximum": lambda count: count,
}


def fields(schema, pointer="", place=lambda value: value):
    """Every schema in a request's, with a pointer to it and a function that puts a value there in a bare scenario."""
    schema = merged(schema)
    branches = schema.get("oneOf", []) + schema.get("anyOf", [])
    yield schema, pointer, place
    for branch in branches:
        yield from fields(branch, pointer, place)
    if "items" in schema:
        yield from fields(schema["items"], f"{pointer}/0", lambda value: place([value] * (schema.get("minItems") or 1)))
    others = schema.get("additionalProperties")
    for name, field in (schema["properties"] | ({"a": others} if isinstance(others, dict) else {})).items():
        yield from fields(field, f"{pointer}/{name}", lambda value, name=name: place({name: value}))
    if "propertyNames" in schema:
        yield from fields(schema["propertyNames"], f"{pointer}/x", lambda key: place({key: 0}))


def request_fields(path):
    return fields(OPERATIONS[path]["requestBody"]["content"]["application/json"]["schema"])


def stated_limits(path):
    for schema, pointer, place in request_fields(path):
        for keyword in SIZES.keys() & schema.keys():
            if keyword != "maximum" or "integer" in schema.get("type", ""):
                yield schema, keyword, pointer, place


@pytest.mark.parametrize("path", [path for path in OPERATIONS if any(stated_limits(path))])
def test_each_limit_of_the_contract_is_named_just_past_it(capped, path):
    for schema, keyword, pointer, place in stated_limits(path):
        response = capped.ask(path, place(SIZES[keyword](schema[keyword] + 1)), check=False)
        assert response.status == (413 if schema.get("x-limit") else 422), (pointer, response.text[:1000])
        faults = [f"{fault['pointer']} {fault['message']}" for fault in response.json.get("errors", [])]
        said = [words for words in faults or [response.json["detail"]] if words.startswith(pointer)]
        named = [words for words in said if str(schema[keyword]) in words.replace(";", " ").replace(".", " ").split()]
        assert named, (pointer, keyword, response.text[:1000])


def is_bounded(schema):
    kinds = schema.get("type", "")
    if {"enum", "const", "oneOf", "anyOf"} & schema.keys():
        return True
    return (
        ("array" not in kinds or "maxItems" in schema)
        and ("string" not in kinds or "maxLength" in schema)
        and (not isinstance(schema.get("additionalProperties"), dict) or "maxProperties" in schema)
    )


def test_every_array_text_and_map_of_a_request_has_a_limit():
    assert [(path, at) for path in OPERATIONS for schema, at, _ in request_fields(path) if not is_bounded(schema)] == []


def test_the_table_has_each_limit_of_the_contract():
    rows = [line.split("|") for line in (ROOT / "docs/limits.md").read_text().splitlines() if line.startswith("| `")]
    missing = []
    for path in OPERATIONS:
        part = path.removeprefix("/v1/").removeprefix("models/").split("/")[0]
        figures = {word.strip(",;") for row in rows if f"`{part}`" in row[1] for word in row[3].split()}
        for schema, keyword, pointer, _ in stated_limits(path):
            # Pairs and switches are shapes; these three are no counts.
            is_size = schema[keyword] > 2 and pointer not in ("/seed", "/bank", "/asset")
            if is_size and f"{schema[keyword]:,}" not in figures:
                missing.append((path, pointer, schema[keyword]))
    assert missing == []


def json_with_values(count):
    return '{"x":[' + "0," * (count - 2) + "0]}"


BODIES = {
    "depth": (lambda: "[" * 65 + "]" * 65, "application/json", "64 deep"),
    "containers": (lambda: "[" + "[]," * 1_499_999 + "[]]", "application/json", "1500000"),
    "values": (lambda: json_with_values(21_000_001), "application/json", "21000000"),
    "rows": (lambda: ".\n" * 2_000_001, "text/csv", "2000000 rows"),
    "columns": (lambda: "2019" + ",1" * 100_000, "text/csv", "100000 columns"),
    "cells": (lambda: ("a" + "," * 99_999 + "1\n") * 200 + "a", "text/csv", "20000000 cells"),
    "series": (
        lambda: "KEY,TIME_PERIOD,OBS_VALUE\n" + "".join(f"k{i},2019,1\n" for i in range(100_001)),
        "text/csv",
        "100000 series",
    ),
    "values in use": (lambda: "2019-01" + ",1" * 100 + "\n2019-02" * 100_000, "text/csv", "10000000"),
}


@pytest.mark.parametrize("name", BODIES)
def test_a_body_past_a_limit_of_its_format_is_too_large(capped, name):
    make, content_type, limit = BODIES[name]
    assert limit in capped.refuse("size-ceiling/estimate", make(), "too_large", content_type)["detail"]


def test_the_default_limit_on_a_body_holds_for_one_sent_in_chunks(capped):
    assert "67108864" in capped.refuse(QUICK, iter([b" " * (64 << 20), b"0"]), "too_large")["detail"]


def test_a_roster_has_50_markets(capped):
    def roster(markets):
        return {"banks": [{"name": "A", "loans": {f"m{i}": 1 for i in range(markets)}}]}

    capped.solve("size-ceiling/roster", roster(50), check=False)
    assert "50 markets" in capped.refuse("size-ceiling/roster", roster(51))["errors"][0]["message"]


def test_the_work_of_differentiating_has_a_limit(capped):
    names = [f"x{i}" for i in range(3000)]
    shared = "#s = " + "+".join(f"x0(-1)^{i + 2}" for i in range(4000)) + ";"
    text = f"var {' '.join(names)}; model; {shared} {''.join(f'{name} = s;' for name in names)} end;"
    assert "derivatives" in capped.refuse("dsge/check", {"model": text}, "too_large")["detail"]


def test_the_head_of_a_request_has_its_limits(capped):
    target = f"{QUICK}?periods=4.".ljust(16 << 10, "0")
    assert capped.get(target).status == 200
    assert "16384" in capped.get(target + "0").json["detail"]
    with send(capped, "/healthz", method="GET", headers=f"X-Padding: {'x' * (32 << 10)}\r\n") as connection:
        assert connection.recv(12) == b"HTTP/1.1 431"
    for length in (64, 65):
        given = "x" * length
        assert (capped.get("/healthz", {"X-Request-Id": given}).headers["X-Request-Id"] == given) == (length == 64)


def test_a_query_has_its_limits(capped):
    def shocks(count):
        return f"{QUICK}?" + "&".join(
            f"shocks.{i // 2}.{('period=1', 'leverage_change=0.')[i % 2]}" for i in range(count)
        )

    assert capped.get(shocks(200).ljust(16 << 10, "0"), {f"X-{i}": "x" * 50 for i in range(20)}).status == 200
    assert "limit is 200" in capped.get(shocks(201)).json["detail"]
    assert "limit is 200" in capped.get(f"{QUICK}?".ljust(16 << 10, "&")).json["detail"]
    assert "16384" in capped.get(shocks(1000)).json["detail"]
    assert capped.get("/v1/jobs?limit=1000").status == 200
    assert "1000" in capped.get("/v1/jobs?limit=1001").json["detail"]
    assert capped.get(f"{QUICK}?shocks{'.0' * 16}=1").json["code"] == "invalid_scenario"


def test_100_faults_are_listed(capped):
    assert len(capped.refuse(QUICK, {f"unknown{i}": 0 for i in range(101)})["errors"]) == 100


def test_a_connection_past_the_limit_waits_for_a_place(tmp_path):
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    with Daemon(tmp_path, wrapper=["prlimit", "--nofile=292"]) as daemon, ExitStack() as stack:
        held = [stack.enter_context(socket.create_connection(("127.0.0.1", daemon.port))) for _ in range(100)]
        late = send(daemon, "/healthz", method="GET")
        for connection in held[-2:]:
            connection.sendall(b"GET /readyz HTTP/1.1\r\nHost: localhost\r\n\r\n")
            assert connection.recv(12) == b"HTTP/1.1 200"
        eventually(lambda: len(log_lines(daemon)) >= 2)
        assert {line["path"] for line in log_lines(daemon)} == {"/readyz"}
        held[0].close()
        assert receive(late)[0] == 200


@pytest.mark.parametrize(
    "flag, value, limit",
    [
        ("--workers", 65, "64"),
        ("--max-body", (512 << 20) + 1, "536870912"),
        ("--queue", 100_001, "100000"),
        ("--queue-share", 100_001, "100000"),
        ("--cors-origin", ",".join(f"https://{i}.example.org" for i in range(33)), "32"),
        ("--cors-origin", "https://".ljust(256, "a"), "255"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_setting_past_its_limit_stops_the_start(tmp_path, flag, value, limit):
    assert limit in refusal_to_start("--db", tmp_path / "db", flag, value)


@pytest.mark.parametrize(
    "text, limit",
    [(f"ada analyst {'0' * 64}\n" * 10_001, "10000"), ("#" * 1023 + "\n", "1022")],
    ids=["tokens", "line"],
)
def test_a_token_file_past_a_limit_stops_the_start(tmp_path, text, limit):
    (tmp_path / "tokens").write_text(text)
    assert limit in refusal_to_start("--db", tmp_path / "db", "--token-file", tmp_path / "tokens")
