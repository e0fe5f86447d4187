"""openapi.yaml against the daemon: every example, every table and every generic route."""

import csv
import io

import jsonschema
import pytest
from support.contract import ANALYSES, CONTRACT, OPERATIONS, check_response, examples, resolve
from support.service import QUICK

BODIES = {path: operation["requestBody"]["content"] for path, operation in OPERATIONS.items()}
EXAMPLES = [
    pytest.param(path, value, id=f"{path}: {name}") for path in OPERATIONS for name, value in examples(path).items()
]
FILES = [
    pytest.param(path, kind, content[kind]["example"], id=f"{path}: {kind}")
    for path, content in BODIES.items()
    for kind in content
    if "example" in content[kind] and kind != "application/json"
]


def nodes(node):
    yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from nodes(child)


def test_the_daemon_reads_the_contract_as_another_parser_does(daemon):
    assert daemon.get("/openapi.json").json == CONTRACT
    assert daemon.get("/openapi.yaml").text.startswith("openapi: 3.1")
    assert CONTRACT["info"]["version"] == daemon.get("/healthz").json["software"]


def test_every_schema_is_sound_and_used_and_every_reference_leads_somewhere():
    references = {node["$ref"] for node in nodes(CONTRACT) if isinstance(node, dict) and "$ref" in node}
    assert all(resolve({"$ref": reference}) for reference in references)
    for name, schema in CONTRACT["components"]["schemas"].items():
        jsonschema.Draft202012Validator.check_schema(schema)
        assert f"#/components/schemas/{name}" in references


def test_the_catalogue_lists_every_analysis_of_the_contract(daemon):
    models = daemon.get("/v1/models").json["models"]
    assert {f"{model['id']}/{analysis['id']}" for model in models for analysis in model["analyses"]} == set(ANALYSES)
    assert [daemon.get(model["links"]["self"]).json for model in models] == models


@pytest.mark.parametrize("path, scenario", EXAMPLES)
def test_an_example_is_answered_as_described_and_its_stored_scenario_reproduces_it(daemon, path, scenario):
    answer = daemon.solve(path, scenario)
    again = daemon.ask(path, daemon.get(answer["links"]["scenario"]).body, check=False)
    assert again.headers["Cache-Status"] == "macroprud; hit" and again.json["id"] == answer["id"]
    for index, table in enumerate(OPERATIONS[path]["x-tables"]):
        response = daemon.get(f"{answer['links']['self']}?format=csv&table={table}")
        rows = list(csv.reader(io.StringIO(response.text)))
        assert response.status == 200 and len({len(row) for row in rows}) <= 1
        assert index > 0 or len(rows) > 1


@pytest.mark.parametrize("path, kind, body", FILES)
def test_an_example_file_is_read(daemon, path, kind, body):
    """Some analyses need fields in the query beside the file, and say which."""
    response = daemon.ask(path, body, kind)
    assert response.status == 200 or all("required" in fault["message"] for fault in response.json["errors"])


@pytest.mark.parametrize("path", [path for path, item in CONTRACT["paths"].items() if "get" in item])
def test_a_route_answers_as_described(daemon, path):
    parts = {"id": daemon.solve(QUICK, {})["id"], "model": "euro-banking", "analysis": "steady-state"}
    response = daemon.get(path.format(**parts))
    assert response.status == 200, response.text
    check_response("GET", path, response)


def test_a_keyword_beside_a_reference_never_widens_it():
    """The daemon lets the keyword win, where other validators apply both."""
    for node in nodes(CONTRACT):
        if isinstance(node, dict) and "$ref" in node:
            target = resolve({"$ref": node["$ref"]})
            for key in node.keys() & target.keys():
                if key.lower().startswith(("min", "max", "exclusive")):
                    assert node[key] == (max if "min" in key.lower() else min)(node[key], target[key]), node
                assert key not in ("type", "enum") or node[key] == target[key], node
