-- Format 1. Columns are named after the JSON keys. Ids are unique across all tables, and rows are in order
-- of position. A changed record may be deleted and inserted again, so references are checked at commit.
-- The indexes also give a second count of each table's rows, by which the reader finds damage.
-- An interval, a MOST or an MDT may hold the text 'NA'.

CREATE TABLE study (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    title TEXT,
    facility TEXT,
    process TEXT,
    purpose TEXT,
    scope TEXT,
    objectives TEXT,
    process_description TEXT,
    assumptions TEXT
);

CREATE TABLE rules (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    cause_summation TEXT NOT NULL,
    sil_at_boundary TEXT NOT NULL,
    high_demand_cap INTEGER NOT NULL,
    most_window TEXT NOT NULL,
    bypasses_per_window INTEGER NOT NULL,
    count_window TEXT,
    one_bypass_per_scenario INTEGER NOT NULL,
    intervals_per_deferral INTEGER NOT NULL,
    individual_limit REAL,
    fn_line_frequency_at_one REAL,
    fn_line_slope REAL,
    max_bpcs_layers INTEGER NOT NULL,
    min_operator_minutes REAL NOT NULL,
    max_enablers INTEGER NOT NULL,
    min_enabler_product REAL NOT NULL,
    max_layers INTEGER NOT NULL,
    qra_gap REAL NOT NULL,
    qra_fatalities REAL NOT NULL
);

CREATE TABLE most_cap (
    id INTEGER PRIMARY KEY,
    rules_id INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
    position INTEGER NOT NULL,
    type TEXT NOT NULL,
    hours REAL NOT NULL
);
CREATE INDEX most_cap_by_rules ON most_cap (rules_id, position);

CREATE TABLE rule_off (
    id INTEGER PRIMARY KEY,
    rules_id INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
    position INTEGER NOT NULL,
    rule TEXT NOT NULL,
    reason TEXT
);
CREATE INDEX rule_off_by_rules ON rule_off (rules_id, position);

CREATE TABLE receptor (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    code TEXT NOT NULL,
    name TEXT,
    people INTEGER NOT NULL
);
CREATE INDEX receptor_by_position ON receptor (position);

CREATE TABLE level (
    id INTEGER PRIMARY KEY,
    receptor_id INTEGER NOT NULL REFERENCES receptor ON DELETE CASCADE,
    position INTEGER NOT NULL,
    code TEXT NOT NULL,
    meaning TEXT,
    tolerable REAL,
    broadly_acceptable REAL,
    total_tolerable REAL,
    fatalities REAL
);
CREATE INDEX level_by_receptor ON level (receptor_id, position);

CREATE TABLE library_entry (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    code TEXT NOT NULL,
    kind TEXT NOT NULL,
    "group" TEXT,
    name TEXT,
    conditions TEXT,
    keywords TEXT,
    cause_type TEXT,
    safeguard_type TEXT,
    value REAL,
    value_best REAL,
    interval_years REAL,
    interval_years_longest REAL,
    most_days REAL,
    mdt_days REAL,
    mdt_days_longest REAL,
    note TEXT,
    source TEXT
);
CREATE INDEX library_entry_by_position ON library_entry (position);

CREATE TABLE device (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    name TEXT NOT NULL,
    description TEXT,
    lambda_du REAL,
    lambda_dd REAL,
    source TEXT
);
CREATE INDEX device_by_position ON device (position);

CREATE TABLE initiator (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    tag TEXT NOT NULL,
    description TEXT,
    frequency REAL,
    library_id INTEGER REFERENCES library_entry DEFERRABLE INITIALLY DEFERRED,
    test_interval_years REAL,
    last_tested TEXT,
    most_days REAL,
    mdt_days REAL
);
CREATE INDEX initiator_by_library ON initiator (library_id);

CREATE TABLE safeguard (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    tag TEXT NOT NULL,
    description TEXT,
    type TEXT NOT NULL,
    pfd REAL,
    justification TEXT,
    in_bpcs INTEGER,
    mitigative INTEGER NOT NULL,
    response_minutes REAL,
    mdt_basis TEXT,
    library_id INTEGER REFERENCES library_entry DEFERRABLE INITIALLY DEFERRED,
    test_interval_years REAL,
    last_tested TEXT,
    most_days REAL,
    mdt_days REAL
);
CREATE INDEX safeguard_by_library ON safeguard (library_id);
CREATE TABLE safeguard_components (
    safeguard_id INTEGER NOT NULL REFERENCES safeguard ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (safeguard_id, position)
) WITHOUT ROWID;
CREATE INDEX safeguard_components_by_value ON safeguard_components (value);

CREATE TABLE subsystem (
    id INTEGER PRIMARY KEY,
    safeguard_id INTEGER NOT NULL REFERENCES safeguard ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name TEXT,
    vote TEXT,
    lambda_du REAL,
    lambda_dd REAL,
    beta REAL,
    beta_d REAL,
    mttr_hours REAL,
    mrt_hours REAL,
    test_interval_years REAL,
    coverage REAL,
    lifetime_years REAL,
    pfd REAL,
    device_id INTEGER REFERENCES device DEFERRABLE INITIALLY DEFERRED,
    source TEXT
);
CREATE INDEX subsystem_by_safeguard ON subsystem (safeguard_id, position);
CREATE INDEX subsystem_by_device ON subsystem (device_id);

CREATE TABLE scenario (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    number TEXT NOT NULL,
    node TEXT,
    deviation TEXT,
    consequence TEXT,
    event TEXT,
    operating_mode TEXT,
    hazop_reference TEXT,
    hazop_ranking TEXT,
    why_chosen TEXT,
    drawings TEXT,
    data_sources TEXT,
    success_of_id INTEGER REFERENCES scenario DEFERRABLE INITIALLY DEFERRED,
    notes TEXT,
    alarp_statement TEXT,
    analysts TEXT,
    date TEXT,
    state TEXT NOT NULL
);
CREATE INDEX scenario_by_success_of ON scenario (success_of_id);
CREATE TABLE scenario_exposed (
    scenario_id INTEGER NOT NULL REFERENCES scenario ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (scenario_id, position)
) WITHOUT ROWID;
CREATE INDEX scenario_exposed_by_value ON scenario_exposed (value);

CREATE TABLE severity (
    id INTEGER PRIMARY KEY,
    scenario_id INTEGER NOT NULL REFERENCES scenario ON DELETE CASCADE,
    position INTEGER NOT NULL,
    receptor_id INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    level_id INTEGER NOT NULL REFERENCES level DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX severity_by_scenario ON severity (scenario_id, position);
CREATE INDEX severity_by_receptor ON severity (receptor_id);
CREATE INDEX severity_by_level ON severity (level_id);

CREATE TABLE target (
    id INTEGER PRIMARY KEY,
    scenario_id INTEGER NOT NULL REFERENCES scenario ON DELETE CASCADE,
    position INTEGER NOT NULL,
    receptor_id INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    frequency REAL NOT NULL
);
CREATE INDEX target_by_scenario ON target (scenario_id, position);
CREATE INDEX target_by_receptor ON target (receptor_id);

CREATE TABLE enabler (
    id INTEGER PRIMARY KEY,
    scenario_id INTEGER REFERENCES scenario ON DELETE CASCADE,
    cause_id INTEGER REFERENCES cause ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind TEXT NOT NULL,
    description TEXT,
    value REAL,
    justification TEXT,
    CHECK ((scenario_id IS NULL) <> (cause_id IS NULL))
);
CREATE INDEX enabler_by_scenario ON enabler (scenario_id, position);
CREATE INDEX enabler_by_cause ON enabler (cause_id, position);
CREATE TABLE enabler_receptors (
    enabler_id INTEGER NOT NULL REFERENCES enabler ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (enabler_id, position)
) WITHOUT ROWID;
CREATE INDEX enabler_receptors_by_value ON enabler_receptors (value);

CREATE TABLE cause (
    id INTEGER PRIMARY KEY,
    scenario_id INTEGER NOT NULL REFERENCES scenario ON DELETE CASCADE,
    position INTEGER NOT NULL,
    description TEXT,
    type TEXT,
    frequency REAL,
    opportunities_per_year REAL,
    error_probability REAL,
    initiator_id INTEGER REFERENCES initiator DEFERRABLE INITIALLY DEFERRED,
    library_id INTEGER REFERENCES library_entry DEFERRABLE INITIALLY DEFERRED,
    justification TEXT,
    available_minutes REAL
);
CREATE INDEX cause_by_scenario ON cause (scenario_id, position);
CREATE INDEX cause_by_initiator ON cause (initiator_id);
CREATE INDEX cause_by_library ON cause (library_id);
CREATE TABLE cause_components (
    cause_id INTEGER NOT NULL REFERENCES cause ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (cause_id, position)
) WITHOUT ROWID;
CREATE INDEX cause_components_by_value ON cause_components (value);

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
    specific INTEGER NOT NULL,
    dependable INTEGER NOT NULL,
    secured INTEGER NOT NULL,
    change_controlled INTEGER NOT NULL,
    operator_present INTEGER NOT NULL,
    operator_trained INTEGER NOT NULL,
    written_procedure INTEGER NOT NULL,
    simple_action INTEGER NOT NULL,
    excluded_by TEXT,
    excluded_on TEXT
);
CREATE INDEX layer_by_cause ON layer (cause_id, position);
CREATE INDEX layer_by_safeguard ON layer (safeguard_id);
CREATE TABLE layer_receptors (
    layer_id INTEGER NOT NULL REFERENCES layer ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (layer_id, position)
) WITHOUT ROWID;
CREATE INDEX layer_receptors_by_value ON layer_receptors (value);

CREATE TABLE recommendation (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    number TEXT NOT NULL,
    text TEXT,
    pfd REAL,
    status TEXT NOT NULL,
    owner TEXT,
    due TEXT,
    priority TEXT,
    cost REAL,
    resolution TEXT,
    became_id INTEGER REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX recommendation_by_became ON recommendation (became_id);
CREATE TABLE recommendation_scenarios (
    recommendation_id INTEGER NOT NULL REFERENCES recommendation ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES scenario DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (recommendation_id, position)
) WITHOUT ROWID;
CREATE INDEX recommendation_scenarios_by_value ON recommendation_scenarios (value);
CREATE TABLE recommendation_causes (
    recommendation_id INTEGER NOT NULL REFERENCES recommendation ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES cause DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (recommendation_id, position)
) WITHOUT ROWID;
CREATE INDEX recommendation_causes_by_value ON recommendation_causes (value);
CREATE TABLE recommendation_receptors (
    recommendation_id INTEGER NOT NULL REFERENCES recommendation ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES receptor DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (recommendation_id, position)
) WITHOUT ROWID;
CREATE INDEX recommendation_receptors_by_value ON recommendation_receptors (value);

CREATE TABLE impairment (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    kind TEXT NOT NULL,
    safeguard_id INTEGER REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED,
    initiator_id INTEGER REFERENCES initiator DEFERRABLE INITIALLY DEFERRED,
    start TEXT,
    "end" TEXT,
    status TEXT NOT NULL,
    reason TEXT,
    measures TEXT,
    moc TEXT,
    approved_by TEXT,
    approved_on TEXT,
    requested_by TEXT,
    assessment TEXT,
    basis TEXT,
    outcome TEXT,
    breach INTEGER NOT NULL
);
CREATE INDEX impairment_by_safeguard ON impairment (safeguard_id);
CREATE INDEX impairment_by_initiator ON impairment (initiator_id);

CREATE TABLE logged_test (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    date TEXT NOT NULL,
    safeguard_id INTEGER REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED,
    initiator_id INTEGER REFERENCES initiator DEFERRABLE INITIALLY DEFERRED,
    kind TEXT NOT NULL,
    result TEXT NOT NULL,
    found TEXT,
    corrective_action TEXT,
    tested_by TEXT
);
CREATE INDEX logged_test_by_safeguard ON logged_test (safeguard_id);
CREATE INDEX logged_test_by_initiator ON logged_test (initiator_id);

CREATE TABLE hazop_row (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    reference TEXT,
    node TEXT,
    deviation TEXT,
    cause TEXT,
    consequence TEXT,
    safeguards TEXT,
    ranking TEXT,
    scenario_id INTEGER REFERENCES scenario DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX hazop_row_by_scenario ON hazop_row (scenario_id);

CREATE TABLE report (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    paper TEXT NOT NULL,
    confidentiality TEXT,
    logo TEXT,
    status TEXT NOT NULL,
    filter TEXT,
    sections_cover INTEGER NOT NULL,
    sections_contents INTEGER NOT NULL,
    sections_summary INTEGER NOT NULL,
    sections_recommendations INTEGER NOT NULL,
    sections_basis INTEGER NOT NULL,
    sections_method INTEGER NOT NULL,
    sections_scenarios INTEGER NOT NULL,
    sections_sifs INTEGER NOT NULL,
    sections_critical INTEGER NOT NULL,
    sections_excluded INTEGER NOT NULL,
    sections_findings INTEGER NOT NULL,
    sections_sources INTEGER NOT NULL
);

CREATE TABLE report_nodes (
    report_id INTEGER NOT NULL REFERENCES report ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;
CREATE INDEX report_nodes_by_value ON report_nodes (value);

CREATE TABLE population (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    name TEXT NOT NULL,
    description TEXT
);
CREATE INDEX population_by_position ON population (position);
CREATE TABLE population_safeguards (
    population_id INTEGER NOT NULL REFERENCES population ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (population_id, position)
) WITHOUT ROWID;
CREATE INDEX population_safeguards_by_value ON population_safeguards (value);

CREATE TABLE test_record (
    id INTEGER PRIMARY KEY,
    population_id INTEGER NOT NULL REFERENCES population ON DELETE CASCADE,
    position INTEGER NOT NULL,
    age_years REAL,
    tested INTEGER NOT NULL,
    failed INTEGER NOT NULL,
    item TEXT,
    since TEXT,
    date TEXT
);
CREATE INDEX test_record_by_population ON test_record (population_id, position);

CREATE TABLE team_member (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    name TEXT NOT NULL,
    role TEXT,
    organisation TEXT,
    qualifications TEXT
);
CREATE INDEX team_member_by_position ON team_member (position);

CREATE TABLE meeting (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    date TEXT,
    place TEXT,
    topics TEXT
);
CREATE INDEX meeting_by_position ON meeting (position);
CREATE TABLE meeting_attendance (
    meeting_id INTEGER NOT NULL REFERENCES meeting ON DELETE CASCADE,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL REFERENCES team_member DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (meeting_id, position)
) WITHOUT ROWID;
CREATE INDEX meeting_attendance_by_value ON meeting_attendance (value);

CREATE TABLE reference_document (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    number TEXT,
    title TEXT,
    revision TEXT,
    location TEXT
);
CREATE INDEX reference_document_by_position ON reference_document (position);

CREATE TABLE parked_item (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    text TEXT,
    scenario_id INTEGER REFERENCES scenario DEFERRABLE INITIALLY DEFERRED,
    owner TEXT,
    answer TEXT,
    closed INTEGER NOT NULL
);
CREATE INDEX parked_item_by_scenario ON parked_item (scenario_id);

CREATE TABLE waiver (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    rule TEXT NOT NULL,
    scenario_id INTEGER REFERENCES scenario DEFERRABLE INITIALLY DEFERRED,
    safeguard_id INTEGER REFERENCES safeguard DEFERRABLE INITIALLY DEFERRED,
    about TEXT,
    reason TEXT NOT NULL,
    name TEXT NOT NULL,
    date TEXT NOT NULL,
    initiator_id INTEGER REFERENCES initiator DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX waiver_by_initiator ON waiver (initiator_id);
CREATE INDEX waiver_by_scenario ON waiver (scenario_id);
CREATE INDEX waiver_by_safeguard ON waiver (safeguard_id);

CREATE TABLE comment (
    id INTEGER PRIMARY KEY,
    position REAL NOT NULL,
    text TEXT NOT NULL,
    author TEXT,
    time TEXT,
    scenario_id INTEGER NOT NULL REFERENCES scenario DEFERRABLE INITIALLY DEFERRED,
    resolved INTEGER NOT NULL
);
CREATE INDEX comment_by_scenario ON comment (scenario_id);

CREATE TABLE reply (
    id INTEGER PRIMARY KEY,
    comment_id INTEGER NOT NULL REFERENCES comment ON DELETE CASCADE,
    position INTEGER NOT NULL,
    text TEXT NOT NULL,
    author TEXT,
    time TEXT
);
CREATE INDEX reply_by_comment ON reply (comment_id, position);

-- Only ever appended to. A scenario's id stays here after the scenario is deleted.
CREATE TABLE history (
    id INTEGER PRIMARY KEY,
    time TEXT NOT NULL,
    author TEXT,
    action TEXT
);
CREATE TABLE history_change (
    history_id INTEGER NOT NULL REFERENCES history,
    position INTEGER NOT NULL,
    scenario_id INTEGER,
    record TEXT,
    field TEXT,
    old_value TEXT,
    new_value TEXT,
    PRIMARY KEY (history_id, position)
);

CREATE TABLE counter (next_id INTEGER NOT NULL);
INSERT INTO counter VALUES (1);

-- Never changed or removed. The snapshot is the study as JSON.
CREATE TABLE revision (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    reason TEXT,
    approvers TEXT,
    author TEXT,
    time TEXT NOT NULL,
    snapshot TEXT NOT NULL
);
