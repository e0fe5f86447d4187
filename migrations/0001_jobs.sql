-- Every job that is pending or was kept. A result is a job that has succeeded. Times are seconds since 1970.
CREATE TABLE jobs (
    number INTEGER PRIMARY KEY,   -- the order of arrival
    id TEXT NOT NULL UNIQUE,      -- SHA-256 of the model, the analysis, the solver's version and the scenario
    model TEXT NOT NULL,
    analysis TEXT NOT NULL,
    solver_version TEXT NOT NULL,
    status TEXT NOT NULL,         -- queued (running too), succeeded, failed, cancelled or superseded
    wanted_by TEXT,               -- queued: the names of the tokens that want it, with spaces between
    successor TEXT,               -- superseded: the id under which a later release took the job over
    error TEXT,                   -- failed: the problem document
    scenario_size INTEGER NOT NULL, -- bytes
    answer_size INTEGER NOT NULL,
    created_at REAL NOT NULL,
    finished_at REAL,
    used_at REAL NOT NULL         -- when it was last written or read: the order of eviction
) STRICT;

CREATE INDEX jobs_by_use ON jobs (used_at);
CREATE INDEX jobs_without_result ON jobs (status) WHERE status <> 'succeeded';

-- The large parts of queued and succeeded jobs, apart from the row that changes when one is read.
-- Each has its CRC-32, since SQLite notices no damage inside a value.
CREATE TABLE contents (
    number INTEGER PRIMARY KEY REFERENCES jobs,
    answer_sum INTEGER,
    scenario_sum INTEGER NOT NULL,
    answer BLOB,                  -- the JSON that clients get
    scenario BLOB NOT NULL        -- canonical JSON
) STRICT;
