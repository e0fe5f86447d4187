"""Every analysis, as the contract declares it."""

import csv
import io

import pytest
from support.contract import ANALYSES, CONTRACT, resolve

# The page's own reading of a table: its headings, then its rows.
TABLES = """
const [route, answer, done] = arguments;
(async () => {
  const {readModels} = await import('./console/base/catalogue.js');
  const {tableOf} = await import('./console/result/tables.js');
  window.models ??= readModels(await (await fetch('openapi.json')).json());
  const analysis = window.models.flatMap(({analyses}) => analyses).find(({path}) => path.endsWith(route));
  const parsed = JSON.parse(answer);
  done(Object.fromEntries(Object.keys(analysis.tables).map((name) => {
    const {rows, columns} = tableOf(analysis, parsed, name);
    const body = Array.from({length: Math.min(rows, 200)}, (_, row) => columns.map(({cells}) => cells[row]));
    return [name, [columns.map((column) => column.name), ...body]];
  })));
})();
"""

# The charts with an axis of numbers or dates that has no label. A small chart's unit stands under its title.
UNLABELLED = """
return Object.values(Chart.instances).filter(({options: {scales: {x, y}, plugins}}) =>
  (x.type !== 'category' && !x.title.display) ||
  (y.type !== 'category' && !y.title.display && !plugins.subtitle.display)
).map(({canvas}) => canvas.ariaLabel);
"""


def examples(analysis):
    content = resolve(ANALYSES[analysis]["requestBody"])["content"]["application/json"]
    return {name: resolve(example)["value"] for name, example in content["examples"].items()}


def cell_of(text, like):
    if like is None or isinstance(like, str):
        return text or None
    return {"true": True, "false": False}[text] if isinstance(like, bool) else float(text)


def test_the_first_page_asks_every_question_and_links_to_it(page):
    page.visit()
    assert page.texts(".model h2") == [tag["x-model"]["question"] for tag in CONTRACT["tags"] if "x-model" in tag]
    assert sorted(page.texts(".model a")) == sorted(operation["summary"] for operation in ANALYSES.values())
    question = page.texts(".model a")[-1]
    page.press(question).settle()
    assert page.texts("h1") == [question]


@pytest.mark.parametrize("analysis", ANALYSES)
def test_every_example_draws_its_charts(page, analysis):
    page.open(analysis)
    drawn = set()
    for index, name in enumerate(examples(analysis)):
        if index:
            page.pick("[name=example]", name).settle()
        ink = page.ink()
        assert any(pixels > 30 for _, pixels in ink), f"{name}: {ink}"
        assert page.run(UNLABELLED) == [], name
        drawn.update(page.texts("figure h3"))
    assert drawn == {chart["title"] for chart in ANALYSES[analysis]["x-charts"]}
    assert page.texts(".departures li")


def test_the_page_lays_out_tables_as_the_daemon_does(page, daemon):
    page.visit()
    for analysis in ANALYSES:
        answer = daemon.ask(analysis, next(iter(examples(analysis).values())), check=False)
        for name, (header, *rows) in page.driver.execute_async_script(TABLES, f"/{analysis}", answer.text).items():
            text = daemon.get(f"{answer.json['links']['self']}?format=csv&table={name}").text
            their_header, *their_rows = list(csv.reader(io.StringIO(text))) or [[]]
            assert header == [heading.removesuffix(" (2)") for heading in their_header], (analysis, name)
            assert len(rows) == min(len(their_rows), 200), (analysis, name)
            for row, theirs in zip(rows, their_rows):
                assert row == list(map(cell_of, theirs, row)), (analysis, name)


def test_the_reference_describes_every_operation(page):
    page.visit("reference")
    operations = [
        (method.upper(), path)
        for path, item in CONTRACT["paths"].items()
        for method in item
        if method in ("get", "post", "delete")
    ]
    assert sorted(zip(page.texts(".method"), page.texts("section > details > summary code"))) == sorted(operations)
    page.run("for (const details of document.querySelectorAll('details')) details.open = true")
    page.until(lambda: len(page.all("section > details > div")) == len(operations), "every operation to open")
    assert "banks[].risk_weighted_assets" in page.texts("th code")
