"""Editing a scenario: sliders, tables, files, a model's text, and the faults that come back."""

import pytest
from selenium.webdriver.common.keys import Keys
from support.contract import ANALYSES

PATH = "capital-rule/path"
ROSTER = "capital-rule/roster"
HOSTILE = "<img src=x onerror=document.title='broken'>"
MODEL = """var y; varexo e; parameters rho;
rho = 0.5;
model;
y = rho*y(-1) + e;
end;
shocks; var e; stderr 1; end;
"""

# Holds back the reply to the next solve until `release()`, and counts the solves.
HOLD_NEXT_REPLY = """
const plain = window.fetch;
const held = new Promise((release) => (window.release = release));
window.solves = 0;
window.fetch = async (url, options) => {
  const first = options.method === 'POST' && ++window.solves === 1;
  const response = await plain(url, options);
  if (!first) return response;
  const body = await response.json();
  await held;
  return {...response, ok: true, status: 200, json: async () => (setTimeout(() => (window.delivered = true)), body)};
};
"""


def slider(page, pointer):
    return page.find(f'[data-pointer="{pointer}"] input[type=range]')


def test_a_slider_solves_again_and_redraws(page, daemon):
    page.open(PATH)
    slider(page, "/target_ratio").send_keys(Keys.ARROW_RIGHT * 5)
    page.settle()
    expected = daemon.solve(PATH, {"target_ratio": 0.11})
    assert page.value("/target_ratio") == "0.11"
    assert page.result_id == expected["id"]
    assert page.charts()[0]["sets"][0]["y"] == expected["result"]["path"]["capital_ratio"]
    assert page.charts()[0]["x"] == "Quarter"


def test_a_slider_follows_a_value_beyond_its_usual_span(page):
    page.open(PATH).enter("/periods", "150").settle()
    slider(page, "/periods").send_keys(Keys.ARROW_RIGHT)
    assert page.settle().value("/periods") == "151"


def test_a_late_reply_does_not_replace_a_newer_one(page, daemon):
    page.open(PATH).run(HOLD_NEXT_REPLY)
    page.enter("/target_ratio", "0.08").enter("/target_ratio", "0.12").settle()
    assert page.run("window.release(); return window.solves") == 2
    page.until(lambda: page.run("return window.delivered"), "the late reply")
    assert page.result_id == daemon.solve(PATH, {"target_ratio": 0.12})["id"]


def test_a_default_that_follows_another_field_is_shown_and_not_sent(page):
    page.open(PATH).enter("/target_ratio", "0.22").settle()
    assert float(page.value("/capital_ratio")) == pytest.approx(0.2)
    page.enter("/target_ratio", "0.11").settle()
    assert float(page.value("/capital_ratio")) == pytest.approx(0.1)


@pytest.mark.parametrize("text, words", [("10.5", "10.5% is written 0.105"), ("0,105", "number")])
def test_a_fault_stands_beside_its_field_until_it_is_mended(page, text, words):
    page.open(PATH).enter("/target_ratio", text).settle("refused")
    assert words in page.texts('[data-pointer="/target_ratio"] .fault')[0]
    assert page.find("[aria-invalid]").get_property("value") == text
    page.press("Reset Target ratio").settle()
    assert page.all(".fault, [aria-invalid], .problem") == []
    assert page.driver.switch_to.active_element.accessible_name == "Target ratio"


def test_banks_are_edited_in_a_table(page):
    page.open(ROSTER).press("Add row").settle()
    page.enter("/banks/3/name", "Dock").enter("/banks/3/risk_weighted_assets", "-1").settle("refused")
    assert page.find("[aria-invalid]").accessible_name == "Risk-weighted assets, row 4"
    page.enter("/banks/3/risk_weighted_assets", "300").press("Remove row 1").settle()
    assert page.texts(".grid tbody td:first-child") == ["on target", "strong", "Dock"]
    assert page.charts()[0]["sets"][0]["x"] == pytest.approx([0.105, 0.15, 0.05])


def test_a_csv_file_becomes_the_scenario(page, daemon, tmp_path):
    file = tmp_path / "banks.csv"
    file.write_bytes("Bank;Own funds;RWA;Notes\r\nCrédit;12,5;100;a\r\nNord;4;50;b\r\n".encode("cp1252"))
    page.open(ROSTER).enter("/target_ratio", "0.12").upload(".drop", file).settle()
    banks = [
        {"name": "Crédit", "capital": 12.5, "risk_weighted_assets": 100},
        {"name": "Nord", "capital": 4, "risk_weighted_assets": 50},
    ]
    assert page.result_id == daemon.solve(ROSTER, {"banks": banks, "target_ratio": 0.12})["id"]
    assert any("Notes" in warning for warning in page.texts(".warnings li"))
    page.enter("/banks/1/capital", "5").settle()
    banks[1]["capital"] = 5
    assert page.result_id == daemon.solve(ROSTER, {"banks": banks, "target_ratio": 0.12})["id"]


def test_a_dropped_file_that_is_refused_says_where(page):
    drop = """const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], 'banks.csv'));
        document.querySelector('.drop').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));"""
    page.open(ROSTER).run(drop, "Bank,Own funds,RWA\nA,8,100\nB,#DIV/0!,50\n")
    assert "#DIV/0!" in page.settle("refused").texts(".problem")[0]
    page.run(drop, "Bank,Own funds,RWA\nA,8,100\nB,4,-50\n")
    problem = page.settle("refused").texts(".problem")[0]
    assert "line 3" in problem and "on target" not in problem and page.all("[aria-invalid]") == []
    page.press("Remove").settle()


def test_each_sample_file_gives_the_same_answer_from_the_form_as_from_the_file(page, daemon, tmp_path):
    contents = {analysis: operation["requestBody"]["content"] for analysis, operation in ANALYSES.items()}
    samples = {analysis: types["text/csv"]["example"] for analysis, types in contents.items() if "text/csv" in types}
    assert samples
    for analysis, sample in samples.items():
        (tmp_path / "sample.csv").write_text(sample)
        page.open(analysis).upload(".drop", tmp_path / "sample.csv").settle().press("Solve").settle()
        assert page.result_id == daemon.solve(analysis, sample, "text/csv", check=False)["id"], analysis


def test_a_hostile_name_stays_text(page, tmp_path):
    file = tmp_path / "banks.csv"
    file.write_text(f"Bank,Own funds,RWA,{HOSTILE}\n{HOSTILE},1,100,x\nSound,12,100,y\n")
    page.open(ROSTER).press("Pin").upload(".drop", file).settle()
    assert page.value("/banks/0/name") == HOSTILE
    assert page.texts(".grid tbody td:first-child")[0] == HOSTILE
    assert any(HOSTILE in warning for warning in page.texts(".warnings li"))
    page.press("Sweep").settle_study()
    assert any(HOSTILE in option.get_property("text") for option in page.driver.find_elements("css selector", "option"))
    page.enter("/banks/0/capital", HOSTILE).settle("refused")
    assert HOSTILE in page.texts(".problem")[0]
    assert page.run("return document.querySelectorAll('main img').length") == 0
    assert page.driver.title != "broken"


def test_the_editor_points_at_the_faulty_line(page, tmp_path):
    file = tmp_path / "model.mod"
    file.write_text(MODEL.replace("rho*y", "roh*y"))
    page.open("dsge/impulse-response").upload('[data-pointer="/model"]', file)
    page.press("Go to line 4").settle("refused")
    area = page.find(".editor textarea")
    assert area.get_property("value")[area.get_property("selectionStart") :].startswith("roh*y")  # noqa: E203
    assert (page.find(".marker").rect["y"] - area.rect["y"]) // page.find(".marker").rect["height"] == 3
    area.send_keys(Keys.DELETE * 3, "rho", Keys.TAB)
    assert page.settle().charts()[0]["sets"][0]["y"][:3] == pytest.approx([1, 0.5, 0.25])
    assert page.all(".marker") == []


def test_a_models_parameters_get_sliders(page):
    page.open("dsge/impulse-response", scenario={"model": MODEL}).find('[data-pointer="/parameters"] summary').click()
    assert page.value("/parameters/rho") == "0.5"
    slider(page, "/parameters/rho").send_keys(Keys.ARROW_RIGHT * 10)
    assert page.settle().charts()[0]["sets"][0]["y"][:3] == pytest.approx([1, 0.6, 0.36])


def test_a_model_goes_with_the_user_to_the_next_analysis(page):
    page.open("dsge/impulse-response", scenario={"model": MODEL, "periods": 7}).press("Moments").settle()
    assert page.value("/model") == MODEL
    assert "1.1547" in page.texts(".grid td")


def test_the_keyboard_reaches_a_question_a_field_and_the_tools(page, daemon):
    def tab_to(name):
        for _ in range(80):
            page.driver.switch_to.active_element.send_keys(Keys.TAB)
            if page.driver.switch_to.active_element.accessible_name == name:
                return page.driver.switch_to.active_element
        raise AssertionError(f"Tab never reaches {name}")

    page.visit()
    page.run("arguments[0].focus()", page.find(f'a[href="#/{PATH}"]'))
    page.driver.switch_to.active_element.send_keys(Keys.ENTER)
    page.settle()
    tab_to("Target ratio").send_keys("0.09", Keys.ENTER)
    assert page.settle().result_id == daemon.solve(PATH, {"target_ratio": 0.09})["id"]
    tab_to("Pin").send_keys(Keys.SPACE)
    assert page.texts(".pinned h3") == ["Pinned"]


@pytest.mark.parametrize("analysis", [ROSTER, "euro-banking/impulse-response", "dsge/moments"])
def test_a_page_fits_a_tablet_and_names_its_controls(page, analysis):
    page.resize(768, 1024)
    page.open(analysis)
    assert page.run("return document.documentElement.scrollWidth") <= 768
    unnamed = """return [...document.querySelectorAll('input:not([hidden]), select, textarea, button, canvas')]
        .filter((node) => node.checkVisibility() && !node.ariaLabel && !node.labels?.length)
        .filter((node) => !(node.tagName === 'BUTTON' && /\\w/.test(node.textContent))).map((node) => node.outerHTML)"""
    assert page.run(unnamed) == []
