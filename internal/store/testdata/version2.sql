-- A database as schema version 2 leaves it. Every later version must open it
-- whole, so this file never changes. The owner's secret is "browser-secret".
PRAGMA journal_mode = WAL;
PRAGMA application_id = 1231316333;
CREATE TABLE explorations (
    number     INTEGER PRIMARY KEY,  -- in order of creation; never shown
    id         TEXT    NOT NULL UNIQUE,
    title      TEXT    NOT NULL,
    notes      TEXT    NOT NULL,
    views      TEXT    NOT NULL,     -- JSON: [{"path", "caption"}]
    revision   INTEGER NOT NULL,
    created_ms INTEGER NOT NULL,     -- Unix time, in milliseconds
    updated_ms INTEGER NOT NULL,
    deleted    INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE TABLE goose_db_version (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
CREATE TABLE owners (
    hash        BLOB    NOT NULL,
    exploration INTEGER NOT NULL REFERENCES explorations,
    PRIMARY KEY (hash, exploration)
) STRICT, WITHOUT ROWID;
CREATE TABLE revisions (
    exploration INTEGER NOT NULL REFERENCES explorations,
    revision    INTEGER NOT NULL,
    title       TEXT    NOT NULL,
    notes       TEXT    NOT NULL,
    views       TEXT    NOT NULL,
    saved_ms    INTEGER NOT NULL,
    PRIMARY KEY (exploration, revision)
) STRICT;
CREATE TABLE tokens (
    exploration INTEGER NOT NULL REFERENCES explorations,
    hash        BLOB    NOT NULL,
    PRIMARY KEY (exploration, hash)
) STRICT, WITHOUT ROWID;
CREATE INDEX owners_by_exploration ON owners (exploration);
INSERT INTO "explorations" VALUES(1,'aaaaaaaaaaaaaaaa','Week 3: $\Z/30$','\newcommand{\e}{\varepsilon}

Café: $\e^2 = \e$.

![](figure:2)
','[{"path":"/m/6/lattice?select=1","caption":"The square, with $3$ marked"},{"path":"/m/100/power?b=7\u0026e=222","caption":"","show":"both"},{"path":"/exercises?seed=1\u0026count=1\u0026level=1","caption":"Homework","show":"working"}]',2,1798143081092,1798143081341,0);
INSERT INTO "goose_db_version" VALUES(1,0,1,'2026-12-24 20:11:19');
INSERT INTO "goose_db_version" VALUES(2,1,1,'2026-12-24 20:11:19');
INSERT INTO "goose_db_version" VALUES(3,2,1,'2026-12-24 20:11:19');
INSERT INTO "owners" VALUES(X'4843535e593f7fef88abf3ad3b794067a6ebc70b966880656527f96582d5df32',1);
INSERT INTO "revisions" VALUES(1,1,'First','','[{"path":"/m/30/lattice","caption":""}]',1798143081092);
INSERT INTO "tokens" VALUES(1,X'ccbc4efc0698b8c52f0c91433552fe974a55ad276f24edc11263ff1e1c67494c');
