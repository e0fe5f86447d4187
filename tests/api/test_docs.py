"""The README and the manual stay true: their shell examples run, the answers that they show are those that come, and
their links lead somewhere."""

import json
import os
import re
import subprocess

import pytest
from support.contract import ROOT
from support.daemon import BINARY, PATIENCE

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# A shell block, and the JSON block that follows it at once, if one does.
EXAMPLE = re.compile(r"^```sh\n(.*?)^```\n(?:\n```json\n(.*?)^```)?", re.DOTALL | re.MULTILINE)
EXAMPLES = [
    pytest.param(script, shown, id=f"{page.name}: {index}")
    for page in PAGES
    for index, (script, shown) in enumerate(EXAMPLE.findall(page.read_text()))
    if re.search("localhost:8080|^macroprud token", script) and not re.search("sudo|docker", script)
]


def shows(shown, answer):
    """Whether `shown` is a part of the answer, with its numbers rounded."""
    if isinstance(shown, dict):
        return all(shows(value, answer[key]) for key, value in shown.items())
    if isinstance(shown, list):
        return len(shown) == len(answer) and all(map(shows, shown, answer))
    return shown == (pytest.approx(answer, rel=1e-5) if isinstance(answer, float) else answer)


@pytest.mark.parametrize("script, shown", EXAMPLES)
def test_a_shell_example_runs(daemon, tmp_path, script, shown):
    script = script.replace("localhost:8080", f"127.0.0.1:{daemon.port}")
    strict = 'set -eo pipefail\ncurl() { command curl --silent --show-error --fail "$@"; }\n'
    options = {
        "cwd": tmp_path,
        "env": {**os.environ, "no_proxy": "*", "PATH": f"{BINARY.parent}:{os.environ['PATH']}"},
        "timeout": PATIENCE,
    }
    ended = subprocess.run(["bash", "-c", strict + script], capture_output=True, text=True, **options)
    assert ended.returncode == 0, ended.stderr
    assert not shown or shows(json.loads(shown), json.loads(ended.stdout))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{path}#{anchor}"
