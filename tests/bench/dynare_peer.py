"""Debian's Dynare on Octave, as a peer for benchmarks."""

import json
import os
import subprocess
import tempfile
from pathlib import Path


def run_dynare(text: str, afterwards: str) -> tuple[dict, float]:
    """Runs a model's text, then Octave code that fills the struct `answer`. Gives that, and the processor time."""
    script = f"""
        addpath /usr/lib/dynare/matlab;
        dynare peer nolog;
        {afterwards}
        file = fopen('answer.json', 'w'); fputs(file, jsonencode(answer)); fclose(file);
    """
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "peer.mod").write_text(text)
        (folder / "drive.m").write_text(script)
        one_core = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        before = os.times()
        run = subprocess.run(["octave-cli", "-q", "drive.m"], cwd=folder, env=one_core, capture_output=True, text=True)
        after = os.times()
        seconds = after.children_user + after.children_system - before.children_user - before.children_system
        assert run.returncode == 0, run.stdout[-2000:] + run.stderr[-2000:]
        return json.loads((folder / "answer.json").read_text()), seconds
