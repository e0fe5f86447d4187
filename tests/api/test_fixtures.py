"""A database of each released format opens whole. tests/fixtures has the files, as a daemon of that release left them.

Each holds results of several models, with a failed, a cancelled and a pending job, which the token `ada` wants.
"""

import gzip
import json

import pytest
from support.contract import ROOT
from support.daemon import Daemon
from support.service import query

FIXTURES = sorted((ROOT / "tests/fixtures").glob("format-*.sqlite.gz"))


def test_the_present_format_has_a_fixture():
    assert FIXTURES[-1].name == f"format-{len(list((ROOT / 'migrations').glob('*.sql')))}.sqlite.gz"


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda fixture: fixture.name)
def test_a_released_database_opens_whole(tmp_path, fixture):
    daemon = Daemon(tmp_path)
    daemon.database.write_bytes(gzip.decompress(fixture.read_bytes()))
    rows = query(
        daemon.database, "SELECT id, status, error, answer, scenario FROM jobs LEFT JOIN contents USING (number)"
    )
    assert {row[1] for row in rows} == {"succeeded", "failed", "cancelled", "queued"}
    with daemon:
        for job_id, status, error, answer, scenario in rows:
            job = daemon.await_job(job_id, "succeeded" if status == "queued" else status)
            assert job.get("error") == (error and json.loads(error))
            if status == "succeeded":
                assert daemon.get(f"/v1/results/{job_id}").body == answer
                assert daemon.get(f"/v1/results/{job_id}/scenario").body == scenario
                assert daemon.get(f"/v1/results/{job_id}?format=csv").status == 200
            if status == "queued":
                assert daemon.get(job["links"]["result"] + "/scenario").json.items() >= json.loads(scenario).items()
    assert query(daemon.database, "PRAGMA integrity_check") == [("ok",)]
