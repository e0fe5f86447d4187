"""Runs each fuzz target on its seeds: run.py [libFuzzer's flags], such as -max_total_time=600.

The seeds are those in seeds/, and for the targets that take scenarios, the examples of openapi.yaml.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from support.contract import OPERATIONS, ROOT, examples  # noqa: E402


def fields(value, key=""):
    if not isinstance(value, (dict, list)):
        yield f"{key}={value if isinstance(value, str) else json.dumps(value)}"
        return
    for step, child in value.items() if isinstance(value, dict) else enumerate(value):
        yield from fields(child, f"{key}.{step}" if key else step)


SPELLINGS = {
    "json": lambda path, scenario: json.dumps([path + "\té😀", scenario, -1.5e-300, None]),
    "schema": lambda path, scenario: f"{path}\n{json.dumps(scenario)}",
    "query": lambda path, scenario: f"{path}\n{'&'.join(fields(scenario))}",
}


def fuzz(name, flags):
    with tempfile.TemporaryDirectory() as corpus:
        if name in SPELLINGS:
            seeds = [SPELLINGS[name](path, scenario) for path in OPERATIONS for scenario in examples(path).values()]
            for index, seed in enumerate(seeds):
                Path(corpus, str(index)).write_text(seed)
        else:
            shutil.copytree(ROOT / "tests/fuzz/seeds" / name, corpus, dirs_exist_ok=True)
        binary = ROOT / f"build/fuzzer/tests/fuzz/fuzz_{name}"
        command = [binary, "-max_len=4096", "-timeout=25", f"-artifact_prefix={binary}-", *flags, corpus]
        ended = subprocess.run(command, capture_output=True, text=True, errors="replace")
    print(f"fuzz_{name}:", ended.stderr[-6000:] if ended.returncode else ended.stderr.splitlines()[-1], flush=True)
    return ended.returncode == 0


if __name__ == "__main__":
    targets = sorted(file.stem.removeprefix("fuzz_") for file in Path(__file__).parent.glob("fuzz_*.c"))
    sys.exit(not all([fuzz(name, sys.argv[1:]) for name in targets]))
