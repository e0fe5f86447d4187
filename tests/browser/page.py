"""The console in headless Chromium, as a user drives it."""

import json
import os
import shutil
from urllib.parse import urlencode

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from support.daemon import eventually

LAPTOP = (1440, 900)
PATIENCE = 60
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage"
).split()

# For each canvas on show, its label and how many of its pixels have a hue: axes and text are grey, data are not.
INK = """
return [...document.querySelectorAll('figure canvas')].filter((canvas) => canvas.offsetParent).map((canvas) => {
  const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    const [red, green, blue, alpha] = [data[i], data[i + 1], data[i + 2], data[i + 3]];
    count += alpha > 100 && Math.max(red, green, blue) - Math.min(red, green, blue) > 60;
  }
  return [canvas.getAttribute('aria-label'), count];
});
"""

GO = """
const [hash, done] = arguments;
if (location.hash === hash) return done();
addEventListener('hashchange', () => done(), {once: true});
location.hash = hash;
"""


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"{names[0]} is not on PATH: run `make setup`"
    return found


def start_chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium", "chromium-browser", "google-chrome")
    for flag in FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else []):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(program("chromedriver")), options=options)


class Page:
    def __init__(self, driver, url, downloads):
        self.driver = driver
        self.url = url
        self.downloads = downloads
        driver.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(downloads)})
        self.resize(*LAPTOP)

    def resize(self, width, height):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def until(self, probe, what):
        return eventually(probe, what, PATIENCE)

    def visit(self, route="", **query):
        """Goes by way of the first page, so that nothing is carried over. A query's values go as text or JSON."""
        query = {key: value if isinstance(value, str) else json.dumps(value) for key, value in query.items()}
        if not self.driver.current_url.startswith(f"{self.url}/"):
            self.driver.get(f"{self.url}/")
            self.find("h1")
        for fragment in ("", route + (f"?{urlencode(query)}" if query else "")):
            self.driver.execute_async_script(GO, f"#/{fragment}")
        return self

    def open(self, route, **query):
        return self.visit(route, **query).settle()

    def settle(self, state="ready", part="section.outcome"):
        """Waits for the solve under way, which must end in this state."""
        read = "return document.querySelector(arguments[0])?.dataset.state"
        found = self.until(lambda: (now := self.run(read, part)) != "working" and now, f"{part} to settle")
        assert found == state, self.texts(".problem")
        return self

    def settle_study(self, state="ready"):
        return self.settle().settle(state, ".studied")

    def all(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].filter((node) => node.checkVisibility())"
        return self.run(script, selector)

    def find(self, selector):
        return self.until(lambda: self.all(selector), selector)[0]

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].filter((node) => node.checkVisibility())"
        return self.run(f"{script}.map((node) => node.textContent)", selector)

    def press(self, name):
        """Clicks the button or link with this text or label."""
        script = """return [...document.querySelectorAll('button, a, summary')].find((node) =>
            node.checkVisibility() && (node.ariaLabel ?? node.textContent) === arguments[0] && !node.disabled)"""
        self.until(lambda: self.run(script, name), f"a button named {name}").click()
        return self

    def type(self, selector, text, then=Keys.TAB):
        box = self.find(selector)
        box.send_keys(Keys.CONTROL, "a")
        box.send_keys(text or Keys.DELETE, then)
        return self

    def enter(self, pointer, text):
        return self.type(f'[data-pointer="{pointer}"] :is(input, textarea)', text)

    def value(self, pointer):
        return self.find(f'[data-pointer="{pointer}"] :is(input, textarea)').get_property("value")

    def pick(self, selector, value):
        self.find(selector).find_element(By.CSS_SELECTOR, f'option[value="{value}"]').click()
        return self

    def upload(self, selector, path):
        self.driver.find_element(By.CSS_SELECTOR, f"{selector} input[type=file]").send_keys(str(path))
        return self

    def download(self, name, suffix):
        self.press(name)
        file = self.until(lambda: [file for file in self.downloads.glob(f"*{suffix}") if file.stat().st_size], suffix)[
            0
        ]
        content = file.read_bytes()
        file.unlink()
        return content

    def dialog_text(self, name):
        text = self.press(name).find("dialog textarea").get_property("value")
        self.press("Close")
        return text

    @property
    def result_id(self):
        return self.find(".plain .result").get_attribute("data-id")

    def ink(self):
        return self.run(INK)

    def charts(self):
        """What Chart.js holds for each canvas on show: the axes' titles, and each dataset's label and points."""
        return self.run(
            """return arguments[0].map((canvas) => Chart.getChart(canvas)).map(({options, config, data}) => ({
                x: [options.scales.x.title.text].flat().join(' '), y: [options.scales.y.title.text].flat().join(' '),
                title: options.plugins.title.text,
                heat: config.options.heat?.columns.map(({y}) => y),
                sets: data.datasets.map(({label, data}) => ({label, x: data.map(({x}) => x), y: data.map(({y}) => y)})),
            }))""",
            self.all("figure canvas"),
        )

    def errors(self):
        """What the browser's console got since the last call, apart from the statuses of refused requests."""
        entries = [entry for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]
        return [e["message"] for e in entries if not (e["source"] == "network" and "/v1/" in e["message"])]
