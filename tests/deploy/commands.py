import os
import subprocess

from support.contract import ROOT

PATIENCE = 600


def output_of(*command, env=None, **options):
    """Both streams of a command that must succeed."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    ended = subprocess.run(command, env=inherited | (env or {}), timeout=PATIENCE, **streams, **options)
    assert ended.returncode == 0, ended.stdout
    return ended.stdout


def make(*arguments, **options):
    """Takes the binary as it was built."""
    return output_of("make", "-C", ROOT, "--old-file=all", *arguments, **options)
