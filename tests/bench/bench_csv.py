"""Uploads through the daemon, against Python's csv module merely reading the same numbers."""

import csv
import io

import numpy as np
from numpy.testing import assert_allclose

from harness import Row, time_analysis, time_peer


def roster(separator, decimal):
    sizes = np.random.default_rng(1).uniform(1, 1000, (100_000, 2)).round(1).tolist()
    lines = [
        separator.join([f"Crédit {i}", *(str(size).replace(".", decimal) for size in row)])
        for i, row in enumerate(sizes)
    ]
    body = "\r\n".join([separator.join(["Bank", "Corporate", "Mortgages"]), *lines]).encode("cp1252")

    def peer():
        records = list(csv.reader(io.StringIO(body.decode("cp1252")), delimiter=separator))[1:]
        return np.array([[float(cell.replace(decimal, ".")) for cell in record[1:]] for record in records]).sum(0)

    timing = time_analysis("size-ceiling/roster", body, 3, "text/csv")
    want, seconds = time_peer(peer, 3)
    assert_allclose(timing.answer["result"]["markets"]["total_size"], want, rtol=1e-9)
    met = timing.round_trip_seconds < 1 and timing.peak_bytes < 400e6
    work = f"CSV: a roster of 100,000 banks with `{separator}`, read, solved, stored and sent"
    return Row(
        work,
        timing.round_trip_seconds,
        "Python's csv, reading only",
        seconds,
        "under 1 s and 400 MB",
        met,
        timing.peak_bytes,
    )


def rows():
    yield roster(",", ".")
    yield roster(";", ",")
