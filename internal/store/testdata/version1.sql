-- A database as schema version 1 leaves it. Every later version must open it
-- whole, so this file never changes. The owner's secret is "browser-secret".
PRAGMA journal_mode = WAL;
PRAGMA application_id = 1231316333;
CREATE TABLE goose_db_version (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version_id INTEGER NOT NULL,
    is_applied INTEGER NOT NULL,
    tstamp TIMESTAMP DEFAULT (datetime('now'))
);
INSERT INTO goose_db_version (version_id, is_applied) VALUES (0, 1), (1, 1);
CREATE TABLE explorations (
    number     INTEGER PRIMARY KEY,
    id         TEXT    NOT NULL UNIQUE,
    title      TEXT    NOT NULL,
    notes      TEXT    NOT NULL,
    views      TEXT    NOT NULL,
    revision   INTEGER NOT NULL,
    created_ms INTEGER NOT NULL,
    updated_ms INTEGER NOT NULL,
    deleted    INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE TABLE tokens (
    exploration INTEGER NOT NULL REFERENCES explorations,
    hash        BLOB    NOT NULL,
    PRIMARY KEY (exploration, hash)
) STRICT, WITHOUT ROWID;
CREATE TABLE owners (
    hash        BLOB    NOT NULL,
    exploration INTEGER NOT NULL REFERENCES explorations,
    PRIMARY KEY (hash, exploration)
) STRICT, WITHOUT ROWID;
CREATE INDEX owners_by_exploration ON owners (exploration);
INSERT INTO explorations VALUES
    (1, 'aaaaaaaaaaaaaaaa', 'ℤ/30ℤ', 'Each $d^2 = d$.',
     '[{"path":"/m/30/lattice?select=1","caption":"Café"},{"path":"/m/36/graph","caption":""}]',
     3, 1790000000000, 1790000060500, 0),
    (2, 'bbbbbbbbbbbbbbbb', '', '', '[]', 1, 1790000070000, 1790000080000, 1);
INSERT INTO tokens VALUES (1, X'ccbc4efc0698b8c52f0c91433552fe974a55ad276f24edc11263ff1e1c67494c');
INSERT INTO owners VALUES (X'4843535e593f7fef88abf3ad3b794067a6ebc70b966880656527f96582d5df32', 1);
