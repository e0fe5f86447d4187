"""What every analysis shares: ids, the cache, formats and problems."""

import csv
import hashlib
import io
import json

import pytest
from support.contract import check_response
from support.daemon import eventually, fault_pointers
from support.service import QUICK, log_lines, metric, quick_scenario

pytestmark = pytest.mark.threads

ROSTER = "/v1/models/capital-rule/roster"


def test_an_id_is_the_hash_of_the_names_the_version_and_the_canonical_scenario(daemon):
    answer = daemon.solve(QUICK, quick_scenario())
    scenario = daemon.get(answer["links"]["scenario"])
    named = f"capital-rule\npath\n{answer['provenance']['solver_version']}\n".encode() + scenario.body
    assert hashlib.sha256(named).hexdigest() == answer["id"]
    assert list(scenario.json) == sorted(scenario.json)


@pytest.mark.parametrize(
    "body, content_type",
    [
        (b'{"tolerance": 1e-2, "periods": 7.0}', "application/json; charset=utf-8"),
        (b'{"periods":0.7e1,"tolerance":0.010}', "application/x-www-form-urlencoded"),
        (b'\xef\xbb\xbf{"periods": 7,\r\n"tolerance": 0.01}\r\n', None),
        ('{"periods": 7, "tolerance": 0.01}'.encode("utf-16"), "Application/JSON"),
    ],
)
def test_spellings_of_one_scenario_share_an_id(daemon, body, content_type):
    expected = daemon.get(QUICK + "?periods=7&tolerance=0.01").json["id"]
    response = daemon.post(QUICK, body, {"Content-Type": content_type} if content_type else {})
    assert (response.json["id"], response.headers["Cache-Status"]) == (expected, "macroprud; hit")


def test_no_body_is_the_defaults_of_the_catalogue(daemon):
    (entry,) = [one for one in daemon.get("/v1/models/capital-rule").json["analyses"] if one["id"] == "path"]
    assert daemon.post(QUICK, b"").json["id"] == daemon.solve(QUICK, entry["defaults"])["id"]


def test_a_second_request_is_a_hit_and_a_known_tag_is_not_modified(daemon):
    scenario = quick_scenario()
    first, second = daemon.post(QUICK, scenario), daemon.post(QUICK, scenario)
    assert first.headers["Cache-Status"] == "macroprud; fwd=miss; stored"
    assert second.headers["Cache-Status"] == "macroprud; hit" and second.body == first.body
    link, known = first.json["links"]["self"], {"If-None-Match": '"other", ' + first.headers["ETag"]}
    assert daemon.get(link).body == first.body
    assert daemon.get(link, known).status == daemon.post(QUICK, scenario, known).status == 304
    assert daemon.get(link + "?format=csv", known).status == 200
    head = daemon.request("HEAD", link)
    assert (head.status, head.body, head.headers["Content-Length"]) == (200, b"", str(len(first.body)))


def test_no_cache_solves_again(daemon):
    scenario = quick_scenario()
    first, solves = daemon.solve(QUICK, scenario), metric(daemon, "macroprud_solves_total")
    again = daemon.post(QUICK, scenario, {"Cache-Control": "max-age=0, no-cache"})
    assert metric(daemon, "macroprud_solves_total") == solves + 1 and again.json["result"] == first["result"]
    assert daemon.get(first["links"]["self"]).body == again.body


def test_no_store_keeps_nothing_and_never_answers_202(daemon):
    response = daemon.post(QUICK, quick_scenario(), {"Cache-Control": "no-store", "Prefer": "respond-async"})
    assert response.status == 200 and response.headers["Cache-Status"] == "macroprud; fwd=miss"
    assert response.headers["Cache-Control"] == "no-store"
    assert {daemon.get(f"/v1/{kind}/{response.json['id']}").status for kind in ("jobs", "results")} == {404}


def test_a_deleted_result_is_gone_with_its_scenario(daemon):
    scenario = quick_scenario()
    links = daemon.solve(QUICK, scenario)["links"]
    assert daemon.get(links["self"]).status == 200
    assert [daemon.request("DELETE", links["self"]).status for _ in range(2)] == [204, 404]
    assert daemon.get(links["self"]).status == daemon.get(links["scenario"]).status == 404
    assert "miss" in daemon.post(QUICK, scenario).headers["Cache-Status"]


def test_a_large_result_comes_back_whole(daemon):
    first = daemon.post(QUICK, quick_scenario(10000))
    assert len(first.body) > 300000 and daemon.get(first.json["links"]["self"]).body == first.body


@pytest.mark.parametrize(
    "accept, media_type",
    [
        ("text/csv", "text/csv"),
        ("text/csv, */*", "text/csv"),
        ("text/*", "text/csv"),
        ("application/json;q=0.5, text/csv;q=0.9", "text/csv"),
        ("text/csv; q=0, */*", "application/json"),
        ("text/html,application/xhtml+xml,*/*;q=0.8", "application/json"),
        ("application/xml", "application/problem+json"),
    ],
)
def test_accept_picks_the_format(daemon, accept, media_type):
    assert daemon.post(QUICK, {}, {"Accept": accept}).headers.get_content_type() == media_type


def test_csv_holds_the_same_numbers_as_json_and_names_the_warnings(daemon):
    columns = daemon.solve(QUICK, {"periods": 2})["result"]["path"]
    response = daemon.get(QUICK + "?periods=2&format=csv")
    rows = list(csv.DictReader(io.StringIO(response.text)))
    assert [float(row["capital_ratio"]) for row in rows] == columns["capital_ratio"]
    assert response.headers["Macroprud-Warnings"] == "still_converging"


def test_a_name_cannot_run_as_a_formula_or_break_a_row(daemon):
    names = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\t=1", 'A "quoted",\nname', "Crédit 银行"]
    banks = [{"name": name, "capital": 8, "risk_weighted_assets": 100} for name in names]
    rows = list(csv.DictReader(io.StringIO(daemon.post(ROSTER + "?format=csv", {"banks": banks}).text, newline="")))
    assert [row["name"] for row in rows] == ["'" + name for name in names[:5]] + names[5:]


def test_every_fault_is_listed_at_once_with_the_nearest_known_field(daemon):
    problem = daemon.refuse(QUICK, {"peridos": 3, "periods": 0.5, "tolerance": "low"})
    assert sorted(fault_pointers(problem)) == ["/peridos", "/periods", "/tolerance"]
    assert '"periods"' in problem["errors"][0]["message"]


def test_a_fault_in_an_upload_names_its_line(daemon):
    roster = "name,capital,risk_weighted_assets\nA,8,100\n\nB,8,-100\n"
    (fault,) = daemon.refuse(ROSTER, roster, content_type="text/csv")["errors"]
    assert (fault["pointer"], fault["line"]) == ("/banks/1/risk_weighted_assets", 4)


@pytest.mark.parametrize(
    "method, path, body, headers, status, code",
    [
        ("POST", QUICK, b'{"periods": 1, "periods": 2}', {}, 400, "malformed_json"),
        ("POST", QUICK, b'{"periods": NaN}', {}, 400, "malformed_json"),
        ("POST", QUICK, b'{"periods": 1e999}', {}, 400, "malformed_json"),
        ("POST", QUICK, b'{"\xff": 1}', {}, 400, "malformed_json"),
        ("POST", QUICK, b"<html>", {}, 400, "malformed_json"),
        ("POST", QUICK, b"", {"Content-Type": "application/json"}, 400, "malformed_json"),
        ("POST", QUICK, b"[]", {}, 422, "invalid_scenario"),
        ("POST", QUICK, b"a,b", {"Content-Type": "text/csv"}, 415, "unsupported_media_type"),
        ("POST", QUICK, b"--x", {"Content-Type": "multipart/form-data; boundary=x"}, 415, "unsupported_media_type"),
        ("POST", QUICK, b"{}", {"Content-Encoding": "gzip"}, 415, "unsupported_media_type"),
        ("GET", QUICK + "?periods=many", None, {}, 422, "invalid_scenario"),
        ("GET", QUICK + "?periods=1&periods=2", None, {}, 422, "invalid_scenario"),
        ("GET", QUICK + "?%00=%ff", None, {}, 422, "invalid_scenario"),
        ("GET", QUICK + "?format=xml", None, {}, 406, "not_acceptable"),
        ("GET", QUICK + "?format=csv&table=chair", None, {}, 422, "invalid_scenario"),
        ("PUT", QUICK, b"{}", {}, 405, "method_not_allowed"),
        ("GET", "/v1/sweeps", None, {}, 405, "method_not_allowed"),
        ("GET", "/v1/jobs?limit=0", None, {}, 400, "invalid_query"),
        ("GET", "/v1/results?model=%0d%0a", None, {}, 400, "invalid_query"),
        ("GET", "/v1/jobs/" + "0" * 64, None, {}, 404, "not_found"),
        ("DELETE", "/v1/jobs/" + "0" * 64, None, {}, 404, "not_found"),
        ("GET", "/v1/results/';DROP%20TABLE%20jobs", None, {}, 404, "not_found"),
        ("POST", "/v1/models/capital-rules/path", b"{}", {}, 404, "not_found"),
        ("POST", "/v1/models/capital-rule/%ff", b"{}", {}, 404, "not_found"),
        ("GET", "/v1/models/capital-rule/source", None, {}, 404, "not_found"),
        ("GET", "/console/../../migrations/0001_jobs.sql", None, {}, 404, "not_found"),
    ],
)
def test_bad_input_gets_a_problem_document_never_a_page_or_a_500(daemon, method, path, body, headers, status, code):
    response = daemon.request(method, path, body, headers)
    assert (response.status, response.json["status"], response.json["code"]) == (status, status, code)
    assert ("Allow" in response.headers) == (status == 405)
    check_response("POST", QUICK, response)


def test_malformed_json_is_located(daemon):
    problem = daemon.refuse(QUICK, b'{\n  "periods": 3,\n  oops\n}', "malformed_json")
    assert problem["line"] == 3 and 3 <= problem["column"] <= 6


def test_a_number_that_overflows_is_refused_not_written(daemon):
    banks = [{"name": name, "capital": 1, "risk_weighted_assets": 1.7e308} for name in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    response = daemon.ask(ROSTER, {"banks": banks})
    assert response.status == 422 and response.json["detail"]


def test_lists_come_in_pages_that_miss_nothing(daemon):
    ids = [daemon.solve(QUICK, quick_scenario())["id"] for _ in range(7)]
    for kind in ("results", "jobs"):
        seen, link = [], f"/v1/{kind}?limit=3&model=capital-rule"
        for _ in range(3):
            page = daemon.get(link).json
            seen += [entry["id"] for entry in page[kind]]
            link = page["links"].get("next")
        assert seen[:7] == ids[::-1]


def test_a_request_has_one_log_line_with_its_id_and_none_of_its_data(daemon):
    banks = [{"name": "Confidential Bank", "capital": 8.7654321, "risk_weighted_assets": 100}]
    answer = daemon.post(ROSTER + "?target_ratio=0.1234567", {"banks": banks}, {"X-Request-Id": "trace-1"})
    daemon.post(ROSTER, {"Confidential Bank": 1})
    daemon.get("/Confidential")
    last = daemon.get("/healthz", {"X-Request-Id": 'no "id"'}).headers["X-Request-Id"]
    eventually(lambda: last in daemon.log)
    (line,) = [line for line in log_lines(daemon) if line["request_id"] == "trace-1"]
    assert answer.headers["X-Request-Id"] == "trace-1" and '"' not in last
    assert (line["method"], line["path"], line["status"], line["id"]) == ("POST", ROSTER, 200, answer.json["id"])
    assert not any(secret in json.dumps(log_lines(daemon)) for secret in ("Confidential", "8.7654321", "0.1234567"))


def test_a_query_makes_a_list_but_adds_to_none_of_the_body(daemon):
    path = "risk-constraint/equilibrium"
    assert daemon.solve(f"{path}?risk_aversions=0.7&risk_aversions=0.9", {})["id"] == (
        daemon.solve(path, {"risk_aversions": [0.7, 0.9]})["id"]
    )
    problem = daemon.refuse(f"{path}?risk_aversions=0.9", {"risk_aversions": [0.7]})
    assert problem["errors"] == [{"pointer": "/risk_aversions", "message": "is given twice"}]


def test_broken_json_in_a_query_is_a_fault_of_its_field(daemon):
    (fault,) = daemon.refuse(f"{QUICK}?shocks=[1,", {})["errors"]
    assert fault["pointer"] == "/shocks" and "character 4" in fault["message"]
