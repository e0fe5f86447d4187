"""openapi.yaml as the tests read it, with another parser and another validator than the daemon's."""

import functools
import re
from pathlib import Path

import jsonschema
import yaml

ROOT = Path(__file__).resolve().parents[2]


class Loader(yaml.CSafeLoader):
    """YAML 1.2's scalars, which OpenAPI asks for: `1e-9` is a number, and `no` and `2019-03-31` are strings."""

    yaml_implicit_resolvers = {}


for kind, pattern in {
    "null": r"null|~|",
    "bool": r"true|false",
    "int": r"-?(0|[1-9][0-9]*)",
    "float": r"-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?",
}.items():
    Loader.add_implicit_resolver(f"tag:yaml.org,2002:{kind}", re.compile(f"(?:{pattern})$"), None)

CONTRACT = yaml.load((ROOT / "openapi.yaml").read_text(), Loader)

# The path of an analysis, a sweep or a search to its operation.
OPERATIONS = {path: item["post"] for path, item in CONTRACT["paths"].items() if "post" in item}

# "model/analysis" to its operation.
ANALYSES = {
    path.removeprefix("/v1/models/"): item["post"]
    for path, item in CONTRACT["paths"].items()
    if path.startswith("/v1/models/") and "post" in item
}


def examples(path):
    """An operation's example scenarios, by name."""
    named = OPERATIONS[path]["requestBody"]["content"]["application/json"]["examples"]
    return {name: example["value"] for name, example in named.items()}


def resolve(node):
    """Follows a node's `$ref`, if it has one."""
    if "$ref" not in node:
        return node
    target = functools.reduce(lambda parent, key: parent[key], node["$ref"].split("/")[1:], CONTRACT)
    return {**resolve(target), **{key: value for key, value in node.items() if key != "$ref"}}


def merged(schema):
    """With its `allOf` folded in, and always with `properties`."""
    schema = resolve(schema)
    parts = [merged(part) for part in schema.get("allOf", [])] + [schema]
    whole = {key: value for part in parts for key, value in part.items() if key != "allOf"}
    whole["properties"] = {}
    for part in parts:
        for name, field in part.get("properties", {}).items():
            whole["properties"][name] = {**whole["properties"].get(name, {}), **field}
    return whole


def validator(schema):
    return jsonschema.Draft202012Validator({**schema, "components": CONTRACT["components"]})


def operation(method, path):
    path = path.partition("?")[0]
    for template in [path, *CONTRACT["paths"]]:
        found = CONTRACT["paths"].get(template, {}).get(method.lower())
        if found and re.fullmatch(re.sub(r"\{\w+\}", "[^/]+", template), path):
            return found
    raise AssertionError(f"openapi.yaml has no {method} {path}")


def check_response(method, path, response):
    """Fails unless openapi.yaml describes this response."""
    responses = operation(method, path)["responses"]
    described = resolve(responses.get(str(response.status)) or responses["default"])
    if response.body:
        media_type = response.headers.get_content_type()
        assert media_type in described["content"], f"{response.status} {media_type}: {response.text[:500]}"
        if media_type.endswith("json"):
            validator(described["content"][media_type]["schema"]).validate(response.json)
