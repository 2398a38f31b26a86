-- +goose Up

-- A deleted exploration keeps its row, emptied, so that its link can say so.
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

-- The SHA-256 of each edit token.
CREATE TABLE tokens (
    exploration INTEGER NOT NULL REFERENCES explorations,
    hash        BLOB    NOT NULL,
    PRIMARY KEY (exploration, hash)
) STRICT, WITHOUT ROWID;

-- The SHA-256 of the secret of each browser that owns an exploration.
CREATE TABLE owners (
    hash        BLOB    NOT NULL,
    exploration INTEGER NOT NULL REFERENCES explorations,
    PRIMARY KEY (hash, exploration)
) STRICT, WITHOUT ROWID;

CREATE INDEX owners_by_exploration ON owners (exploration);
