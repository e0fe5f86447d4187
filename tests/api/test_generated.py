"""Requests generated from openapi.yaml for every analysis: an example with a few fields moved to the edges of their
ranges, or just past them. None may give a 500, a NaN, an undescribed answer or a hang."""

import math
import os
import random

import pytest
from support.contract import OPERATIONS, check_response, examples, merged, validator
from support.daemon import Daemon

REQUESTS = int(os.environ.get("GENERATED", 25))
TEXTS = ["", "x", "A", "y", "=1", '"<\\é😀>\n', "%s%n", "2020-02-30", "2020Q1", "/", "/result"]


def number(schema, chance, whole):
    low, high = (schema.get(key, schema.get(f"exclusive{key.title()}")) for key in ("minimum", "maximum"))
    low, high = -1.7e308 if low is None else low, 1.7e308 if high is None else high
    if whole:
        return int(chance.choice([low, low + 1, low + 2, low - 1, high, high + 1, chance.randint(0, 50)]))
    inside = chance.uniform(max(low, -2), max(min(high, 2), low))
    edges = [low, high, math.nextafter(low, high), math.nextafter(high, low), low + 1e-9, high - 1e-9]
    extremes = [value for value in (0, 1, -1, 1e-300, 1e-15, 1e15, 1e150, -1e150) if low <= value <= high]
    return chance.choice([inside, inside, *edges, *extremes])


def vary(schema, value, chance):
    """`value` with one part changed; a new one where `value` is None."""
    schema = merged(schema)
    if branches := schema.get("oneOf") or schema.get("anyOf"):
        return vary(chance.choice(branches), value, chance)
    if "enum" in schema:
        return chance.choice(schema["enum"])
    kind = schema.get("type", "number")
    kind = chance.choice(kind) if isinstance(kind, list) else kind
    value = schema.get("default") if value is None else value
    if kind == "object":
        return vary_object(schema, value, chance)
    if kind == "array":
        return vary_array(schema, value, chance)
    if kind in ("number", "integer"):
        return number(schema, chance, kind == "integer")
    return {"string": chance.choice(TEXTS), "boolean": chance.random() < 0.5, "null": None}[kind]


def vary_object(schema, value, chance):
    fields, others = schema["properties"], schema.get("additionalProperties")
    if not isinstance(value, dict):
        value = {name: vary(fields[name], None, chance) for name in schema.get("required", [])}
    name = chance.choice(list(fields or value or TEXTS))
    field = fields.get(name, others if isinstance(others, dict) else {})
    return {**value, name: vary(field, value.get(name), chance)}


def vary_array(schema, value, chance):
    items, least = schema.get("items", {}), schema.get("minItems", 0)
    if not isinstance(value, list) or not value:
        return [vary(items, None, chance) for _ in range(max(least, 1))]
    at = chance.randrange(len(value))
    changed = vary(items, value[at], chance)
    one_changed = [changed if index == at else item for index, item in enumerate(value)]
    return chance.choice([one_changed] * 4 + [value[:least], [changed] * len(value), [value[at]] * len(value)])


@pytest.fixture(scope="module")
def impatient(tmp_path_factory):
    with Daemon(tmp_path_factory.mktemp("impatient"), "--solve-timeout", 0.1, "--sweep-timeout", 0.1) as daemon:
        yield daemon


@pytest.mark.parametrize("path", OPERATIONS)
def test_generated_requests_get_an_answer_or_a_refusal(impatient, path):
    chance, schema = random.Random(path), OPERATIONS[path]["requestBody"]["content"]["application/json"]["schema"]
    for _ in range(REQUESTS):
        scenario = chance.choice(list(examples(path).values()))
        for _ in range(chance.choice([1, 1, 2, 3])):
            scenario = vary(schema, scenario, chance)
        print(scenario)
        response = impatient.post(path, scenario, {"Cache-Control": "no-store"})
        assert response.status in (200, 413, 422) and response.json, response.text
        assert response.status != 200 or validator(schema).is_valid(scenario)
        if len(response.body) < 30000:
            check_response("POST", path, response)
