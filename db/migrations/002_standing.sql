-- Format 2: the state of the plant, what a figure or a waiver rests on, what an import guessed, whole SIF designs,
-- and what reviews and merges need.

ALTER TABLE rules ADD COLUMN last_layer_needs_assessment INTEGER NOT NULL DEFAULT 0;
ALTER TABLE receptor ADD COLUMN kind TEXT;
ALTER TABLE library_entry ADD COLUMN edited INTEGER NOT NULL DEFAULT 0;

ALTER TABLE safeguard ADD COLUMN pfd_interval_years REAL;
ALTER TABLE safeguard ADD COLUMN verification TEXT;
ALTER TABLE safeguard ADD COLUMN responder TEXT;
CREATE TABLE safeguard_receptors (
    safeguard_id INTEGER NOT NULL REFERENCES safeguard ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (safeguard_id, position)
) WITHOUT ROWID;
CREATE INDEX safeguard_receptors_by_value ON safeguard_receptors (value);

ALTER TABLE safeguard ADD COLUMN to_be_determined INTEGER NOT NULL DEFAULT 0;
ALTER TABLE recommendation ADD COLUMN improves_id INTEGER REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED;
CREATE INDEX recommendation_by_improves ON recommendation (improves_id);

ALTER TABLE subsystem ADD COLUMN role TEXT;
ALTER TABLE subsystem ADD COLUMN last_tested TEXT;
ALTER TABLE subsystem ADD COLUMN lambda_s REAL;
ALTER TABLE subsystem ADD COLUMN partial_coverage REAL;
ALTER TABLE subsystem ADD COLUMN device_type TEXT;
ALTER TABLE subsystem ADD COLUMN systematic_capability INTEGER;
ALTER TABLE subsystem ADD COLUMN prior_use TEXT;
ALTER TABLE subsystem ADD COLUMN beta_factor REAL;
ALTER TABLE subsystem ADD COLUMN partial_interval_years REAL;
ALTER TABLE subsystem ADD COLUMN partial_last_tested TEXT;
ALTER TABLE subsystem ADD COLUMN detected_fault TEXT;
ALTER TABLE subsystem ADD COLUMN pfh REAL;
ALTER TABLE subsystem ADD COLUMN spurious_per_year REAL;
ALTER TABLE subsystem ADD COLUMN certified_sil INTEGER;
ALTER TABLE subsystem ADD COLUMN pfd_interval_years REAL;
ALTER TABLE subsystem ADD COLUMN supposed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE device ADD COLUMN lambda_s REAL;
ALTER TABLE device ADD COLUMN coverage REAL;
ALTER TABLE device ADD COLUMN partial_coverage REAL;
ALTER TABLE device ADD COLUMN device_type TEXT;
ALTER TABLE device ADD COLUMN systematic_capability INTEGER;
ALTER TABLE device ADD COLUMN prior_use TEXT;
CREATE TABLE channel (
    id INTEGER PRIMARY KEY,
    subsystem_id INTEGER NOT NULL REFERENCES subsystem ON DELETE CASCADE,
    position INTEGER NOT NULL
);
CREATE INDEX channel_by_subsystem ON channel (subsystem_id, position);
CREATE TABLE element (
    id INTEGER PRIMARY KEY,
    subsystem_id INTEGER REFERENCES subsystem ON DELETE CASCADE,
    channel_id INTEGER REFERENCES channel ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name TEXT,
    device_id INTEGER REFERENCES device DEFERRABLE INITIALLY DEFERRED,
    lambda_du REAL,
    lambda_dd REAL,
    lambda_s REAL,
    coverage REAL,
    partial_coverage REAL,
    device_type TEXT,
    systematic_capability INTEGER,
    prior_use TEXT,
    source TEXT,
    CHECK ((subsystem_id IS NULL) <> (channel_id IS NULL))
);
CREATE INDEX element_by_subsystem ON element (subsystem_id, position);
CREATE INDEX element_by_channel ON element (channel_id, position);
CREATE INDEX element_by_device ON element (device_id);
CREATE TABLE clause (
    id INTEGER PRIMARY KEY,
    safeguard_id INTEGER NOT NULL REFERENCES safeguard ON DELETE CASCADE,
    position INTEGER NOT NULL,
    topic TEXT NOT NULL,
    text TEXT NOT NULL
);
CREATE INDEX clause_by_safeguard ON clause (safeguard_id, position);
ALTER TABLE safeguard ADD COLUMN max_spurious_per_year REAL;
ALTER TABLE rules ADD COLUMN architecture_route TEXT NOT NULL DEFAULT 'iec61511';
ALTER TABLE report ADD COLUMN sections_specifications INTEGER NOT NULL DEFAULT 1;
UPDATE report SET sections_specifications = sections_sifs;

ALTER TABLE impairment ADD COLUMN number TEXT;
ALTER TABLE impairment ADD COLUMN restored_by TEXT;
ALTER TABLE impairment ADD COLUMN tested_after INTEGER;
ALTER TABLE impairment ADD COLUMN subsystem TEXT;
ALTER TABLE impairment ADD COLUMN channel_out TEXT;

ALTER TABLE logged_test ADD COLUMN subsystem TEXT;
ALTER TABLE logged_test ADD COLUMN restored TEXT;

ALTER TABLE waiver ADD COLUMN until TEXT;
CREATE TABLE waived_severity (
    id INTEGER PRIMARY KEY,
    waiver_id INTEGER NOT NULL REFERENCES waiver ON DELETE CASCADE,
    position INTEGER NOT NULL,
    receptor_id INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    tolerable REAL NOT NULL
);
CREATE INDEX waived_severity_by_waiver ON waived_severity (waiver_id, position);
CREATE INDEX waived_severity_by_receptor ON waived_severity (receptor_id);

ALTER TABLE scenario ADD COLUMN imported_from TEXT;
ALTER TABLE cause ADD COLUMN imported_from TEXT;
ALTER TABLE enabler ADD COLUMN imported_from TEXT;
CREATE TABLE import_doubt (
    id INTEGER PRIMARY KEY,
    scenario_id INTEGER NOT NULL REFERENCES scenario ON DELETE CASCADE,
    position INTEGER NOT NULL,
    question TEXT NOT NULL,
    place TEXT,
    confirmed INTEGER NOT NULL
);
CREATE INDEX import_doubt_by_scenario ON import_doubt (scenario_id, position);

-- A layer's further attributes gain a third answer. An empty box was no answer, so it must not become a No.
-- SQLite cannot drop NOT NULL from a column, so the table is made anew.
CREATE TEMP TABLE old_layer AS SELECT * FROM layer;
CREATE TEMP TABLE old_layer_receptors AS SELECT * FROM layer_receptors;
DELETE FROM layer_receptors;
DROP TABLE layer;
CREATE TABLE layer (
    id INTEGER PRIMARY KEY,
    cause_id INTEGER NOT NULL REFERENCES cause ON DELETE CASCADE,
    position INTEGER NOT NULL,
    safeguard_id INTEGER NOT NULL REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED,
    status TEXT NOT NULL,
    pfd REAL,
    independent INTEGER,
    effective INTEGER,
    auditable INTEGER,
    justification TEXT,
    specific INTEGER,
    dependable INTEGER,
    secured INTEGER,
    change_controlled INTEGER,
    operator_present INTEGER,
    operator_trained INTEGER,
    written_procedure INTEGER,
    simple_action INTEGER,
    excluded_by TEXT,
    excluded_on TEXT,
    responder TEXT,
    imported_from TEXT
);
INSERT INTO layer
SELECT id, cause_id, position, safeguard_id, status, pfd, independent, effective, auditable, justification,
    nullif(specific, 0),
    nullif(dependable, 0),
    nullif(secured, 0),
    nullif(change_controlled, 0),
    nullif(operator_present, 0),
    nullif(operator_trained, 0),
    nullif(written_procedure, 0),
    nullif(simple_action, 0),
    excluded_by, excluded_on, NULL, NULL
FROM old_layer;
INSERT INTO layer_receptors SELECT * FROM old_layer_receptors;
CREATE INDEX layer_by_cause ON layer (cause_id, position);
CREATE INDEX layer_by_safeguard ON layer (safeguard_id);
DROP TABLE old_layer;
DROP TABLE old_layer_receptors;

ALTER TABLE study ADD COLUMN identity TEXT;
ALTER TABLE scenario ADD COLUMN approved_by TEXT;
ALTER TABLE scenario ADD COLUMN approved_on TEXT;
ALTER TABLE revision ADD COLUMN left_open TEXT;
ALTER TABLE history_change ADD COLUMN record_id INTEGER;
ALTER TABLE history_change ADD COLUMN field_key TEXT;
ALTER TABLE report ADD COLUMN share_pages INTEGER NOT NULL DEFAULT 0;
ALTER TABLE report ADD COLUMN sections_landscape INTEGER NOT NULL DEFAULT 0;
ALTER TABLE report ADD COLUMN sections_comments INTEGER NOT NULL DEFAULT 1;
UPDATE report SET sections_comments = sections_findings;

-- A comment may now be on the study as a whole.
CREATE TEMP TABLE old_comment AS SELECT * FROM comment;
CREATE TEMP TABLE old_reply AS SELECT * FROM reply;
DELETE FROM reply;
DROP TABLE comment;
CREATE TABLE comment (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    text TEXT NOT NULL,
    author TEXT,
    time TEXT,
    scenario_id INTEGER REFERENCES scenario DEFERRABLE INITIALLY DEFERRED,
    resolved INTEGER NOT NULL,
    about TEXT,
    digest TEXT,
    key TEXT
);
INSERT INTO comment SELECT *, NULL, NULL, NULL FROM old_comment;
INSERT INTO reply SELECT * FROM old_reply;
CREATE INDEX comment_by_scenario ON comment (scenario_id);
DROP TABLE old_comment;
DROP TABLE old_reply;

ALTER TABLE scenario ADD COLUMN hazard TEXT;
ALTER TABLE scenario ADD COLUMN top_event TEXT;
ALTER TABLE level ADD COLUMN other_loss REAL;
ALTER TABLE rules ADD COLUMN currency TEXT;
ALTER TABLE rules ADD COLUMN value_per_fatality REAL;
ALTER TABLE rules ADD COLUMN plant_life_years REAL;
ALTER TABLE rules ADD COLUMN discount_rate REAL;
ALTER TABLE rules ADD COLUMN disproportion_factor REAL;
ALTER TABLE rules ADD COLUMN screening_source TEXT;
ALTER TABLE recommendation ADD COLUMN yearly_cost REAL;
ALTER TABLE recommendation ADD COLUMN in_plan INTEGER;
ALTER TABLE safeguard ADD COLUMN observed_since TEXT;
ALTER TABLE initiator ADD COLUMN observed_since TEXT;
ALTER TABLE initiator ADD COLUMN justification TEXT;
ALTER TABLE initiator ADD COLUMN prior_frequency REAL;
ALTER TABLE hazop_row ADD COLUMN screening TEXT;
ALTER TABLE hazop_row ADD COLUMN screening_basis TEXT;
ALTER TABLE report ADD COLUMN sections_bow_ties INTEGER NOT NULL DEFAULT 1;
ALTER TABLE report ADD COLUMN sections_margins INTEGER NOT NULL DEFAULT 1;
ALTER TABLE report ADD COLUMN sections_experience INTEGER NOT NULL DEFAULT 1;
ALTER TABLE report ADD COLUMN sections_screening INTEGER NOT NULL DEFAULT 1;

CREATE TABLE plant_event (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    date TEXT NOT NULL,
    safeguard_id INTEGER REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED,
    initiator_id INTEGER REFERENCES initiator DEFERRABLE INITIALLY DEFERRED,
    kind TEXT NOT NULL,
    failed INTEGER NOT NULL,
    restored TEXT,
    description TEXT,
    import_key TEXT
);
CREATE INDEX plant_event_by_safeguard ON plant_event (safeguard_id);
CREATE INDEX plant_event_by_initiator ON plant_event (initiator_id);

CREATE TABLE screening_class (
    id INTEGER PRIMARY KEY,
    rules_id INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
    position INTEGER NOT NULL,
    code TEXT NOT NULL,
    parameter TEXT,
    meaning TEXT,
    needs_lopa INTEGER NOT NULL
);
CREATE INDEX screening_class_by_rules ON screening_class (rules_id, position);

CREATE TABLE screening_path (
    id INTEGER PRIMARY KEY,
    rules_id INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
    position INTEGER NOT NULL,
    path TEXT NOT NULL,
    sil TEXT NOT NULL
);
CREATE INDEX screening_path_by_rules ON screening_path (rules_id, position);

-- Set at the first edit. The digests are sums over the records, and over the history and the revisions.
ALTER TABLE counter ADD COLUMN file_id TEXT;
ALTER TABLE counter ADD COLUMN study_digest INTEGER;
ALTER TABLE counter ADD COLUMN past_digest INTEGER;
