"""The programs of docs/clients.md, run as they are printed."""

import re
import shutil
import subprocess
import sys

import pytest
from support.contract import ROOT


@pytest.mark.parametrize(
    "language, runner, suffix", [("python", sys.executable, "py"), ("r", "Rscript", "R"), ("js", "node", "mjs")]
)
def test_a_client_solves_and_reports_a_refusal(daemon, tmp_path, language, runner, suffix):
    if not shutil.which(runner):
        pytest.skip(f"{runner} is not installed")
    source = re.search(rf"```{language}\n(.*?)```", (ROOT / "docs/clients.md").read_text(), re.S)[1]
    file = tmp_path / f"client.{suffix}"

    def run(ratio):
        file.write_text(source.replace("http://localhost:8080", daemon.url).replace("0.08", ratio))
        return subprocess.run([runner, file], capture_output=True, text=True, timeout=60)

    quarters = daemon.solve("capital-rule/path", {"capital_ratio": 0.08})["result"]["periods_to_converge"]
    assert run("0.08").stdout.strip() == f"Quarters to the target: {quarters}"
    assert daemon.refuse("capital-rule/path", {"capital_ratio": 8})["detail"] in run("8").stderr
