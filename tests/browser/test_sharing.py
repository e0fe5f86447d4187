"""Comparing results, and taking them away."""

import json
import subprocess

import pytest

PATH = "capital-rule/path"
ROSTER = "capital-rule/roster"


def test_a_pinned_scenario_is_drawn_under_the_next(page, daemon):
    pinned = daemon.solve(PATH, {})
    page.open(PATH).press("Pin").enter("/target_ratio", "0.125").settle()
    sets = {dataset["label"]: dataset["y"] for dataset in page.charts()[0]["sets"]}
    assert sets["Capital ratio (pinned)"] == pinned["result"]["path"]["capital_ratio"]
    assert sets["Capital ratio"][-1] == pytest.approx(0.125, abs=1e-6)
    assert "Target ratio: 0.105 → 0.125" in page.texts(".pinned li")
    assert "+2 pp on pinned 10.5%" in page.texts(".headlines p")
    assert page.press("Go back to it").settle().result_id == pinned["id"]
    assert page.press("Unpin").all(".pinned") == []


def test_a_result_is_downloaded_as_csv_json_and_png(page, daemon):
    page.open(PATH)
    assert page.download("CSV", ".csv") == daemon.get(f"/v1/results/{page.result_id}?format=csv").body
    assert json.loads(page.download("JSON", ".json"))["result"] == daemon.solve(PATH, {})["result"]
    picture = page.download(f"Download as PNG: {page.texts('figure h3')[0]}", ".png")
    assert picture.startswith(b"\x89PNG") and len(picture) > 20_000
    assert int.from_bytes(picture[16:20], "big") > 2 * page.find("canvas").rect["width"]


def test_the_curl_command_gives_the_same_result_whatever_the_names_hold(page, tmp_path):
    name = "O'Brien $(touch ran) `touch ran` \\\nJSON\n"
    page.open(ROSTER, scenario={"banks": [{"name": name, "capital_ratio": 0.09}]})
    command = page.dialog_text("Copy as curl")
    answer = json.loads(subprocess.run(["sh", "-c", command], cwd=tmp_path, capture_output=True, check=True).stdout)
    assert (answer["id"], answer["result"]["banks"]["name"]) == (page.result_id, [name])
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    "analysis, pointer, text, kind",
    [(PATH, "/periods", "9", "scenario"), (ROSTER, "/banks/0/name", "Secret", "result")],
)
def test_a_link_opens_the_same_scenario_and_holds_no_bank_data(page, analysis, pointer, text, kind):
    shown = page.open(analysis).enter(pointer, text).settle().result_id
    link = page.dialog_text("Share link")
    assert f"?{kind}=" in link and "Secret" not in link
    page.until(lambda: page.driver.current_url == link, "the address to follow the scenario")
    page.driver.refresh()
    assert (page.settle().result_id, page.value(pointer)) == (shown, text)


@pytest.mark.parametrize(
    "query, words",
    [
        ({"scenario": '{"periods": 9'}, "damaged"),
        ({"study": '{"kind": "grid", "inputs": 3}'}, "damaged"),
        ({"result": "0" * 64}, "result"),
        ({"scenario": {"perods": 9, "shocks": 3}}, "periods"),
    ],
)
def test_a_bad_link_is_explained_and_leaves_the_page_usable(page, query, words):
    assert words in page.visit(PATH, **query).settle("refused").texts(".problem")[0]
    page.pick("[name=example]", "crisis").settle()
