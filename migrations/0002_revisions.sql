-- +goose Up

-- What an exploration held before each of its latest changes.
CREATE TABLE revisions (
    exploration INTEGER NOT NULL REFERENCES explorations,
    revision    INTEGER NOT NULL,
    title       TEXT    NOT NULL,
    notes       TEXT    NOT NULL,
    views       TEXT    NOT NULL,
    saved_ms    INTEGER NOT NULL,
    PRIMARY KEY (exploration, revision)
) STRICT;
