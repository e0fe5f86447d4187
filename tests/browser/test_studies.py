"""Sweeps, draws and searches, and a job that is cancelled."""

import pytest

PATH = "capital-rule/path"


def test_a_number_is_swept_from_its_field(page):
    page.open(PATH).press("Sweep Target ratio").settle_study()
    page.type("[name=a]", "0.08").type("[name=b]", "0.12").type("[name=count]", "3").press("Run").settle_study()
    long_run = next(chart for chart in page.charts() if chart["title"] == "Long-run ratio")
    assert long_run["x"].startswith("Target ratio")
    assert long_run["sets"][0]["x"] == long_run["sets"][0]["y"] == pytest.approx([0.08, 0.1, 0.12])
    assert [dataset["label"] for dataset in page.charts()[-1]["sets"]] == ["0.08", "0.1", "0.12"]
    assert len(page.download("CSV", ".csv").splitlines()) >= 4

    drawn = page.charts()
    page.driver.get(page.dialog_text("Share link"))
    page.driver.refresh()
    assert page.settle_study().charts() == drawn


def test_a_cell_of_a_table_is_swept(page):
    page.open("capital-rule/roster").find('[data-pointer="/banks/1/capital"] input').click()
    page.press("Sweep Banks").settle_study()
    assert page.find("[name=input]").get_property("value") == "/banks/1/capital"
    assert "on target" in page.charts()[0]["x"]


def test_two_inputs_give_a_heat_map(page, daemon):
    inputs = [
        {"pointer": "/target_ratio", "a": 0.08, "b": 0.12, "count": 2},
        {"pointer": "/capital_ratio", "a": 0.07, "b": 0.09, "count": 3},
    ]
    study = {"kind": "grid", "inputs": inputs, "outputs": ["/required_ratio"]}
    (chart,) = page.open("capital-rule/requirement", study=study).settle_study().charts()
    assert chart["x"].startswith("Target ratio") and chart["y"].startswith("Capital ratio")
    for target, column in zip([0.08, 0.12], chart["heat"], strict=True):
        scenarios = [{"target_ratio": target, "capital_ratio": held} for held in (0.07, 0.08, 0.09)]
        answers = [daemon.solve("capital-rule/requirement", scenario) for scenario in scenarios]
        assert column == pytest.approx([answer["result"]["required_ratio"] for answer in answers])
    assert page.ink()[0][1] > 10_000


def test_random_draws_give_a_fan_chart_and_histograms(page):
    inputs = [{"pointer": "/target_ratio", "a": 0.1, "b": 0.2}]
    study = {"kind": "draws", "draws": 2000, "inputs": inputs, "outputs": ["/path/capital_ratio", "/long_run_ratio"]}
    fan, histogram = page.open(PATH, study=study).settle_study().charts()
    # The path ends at the target, which is uniform.
    ends = [(dataset["label"], dataset["y"][-1]) for dataset in fan["sets"]]
    assert dict(ends)["Median"] == pytest.approx(0.15, abs=0.005)
    assert [end for label, end in ends if label == "5% to 95%"] == pytest.approx([0.195, 0.105], abs=0.003)
    assert fan["x"] == "Quarter"
    assert sum(histogram["sets"][0]["y"]) == pytest.approx(1)


def test_a_search_finds_an_input_and_opens_its_scenario(page):
    page.open("capital-rule/requirement").press("Sweep Capital ratio").press("Search").settle()
    page.type("[name=a]", "0.06").type("[name=b]", "0.15").type("[name=target]", "0.9").press("Run")
    page.settle_study("refused").type("[name=target]", "0.105").press("Run").settle_study()
    page.press("Show this scenario").settle()
    assert float(page.value("/capital_ratio")) == pytest.approx(0.105, abs=1e-6)


def test_a_long_job_shows_its_progress_and_is_cancelled(page, daemon):
    inputs = [
        {"pointer": pointer, "a": 0.09, "b": 0.12, "count": 200} for pointer in ("/requirement", "/initial_requirement")
    ]
    study = {"kind": "grid", "inputs": inputs, "outputs": ["/rules/0/summary/output_percent/peak"]}
    page.visit().run("performance.clearResourceTimings()")
    page.open("euro-banking/transition", study=study)
    assert page.find(".job progress").get_property("value") < 0.5
    assert "%" in page.texts(".job [role=status]")[0]
    polled = "return performance.getEntries().map(({name}) => name.split('/v1/jobs/')[1]).find(Boolean)"
    job = page.until(lambda: page.run(polled), "the page to ask about its job")
    assert daemon.job(job)["status"] in ("queued", "running")
    page.press("Cancel").settle_study("refused")
    assert page.texts(".problem h2") == ["Cancelled"] and page.all(".job") == []
    assert daemon.await_job(job, "cancelled")
