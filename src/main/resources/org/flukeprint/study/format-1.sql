CREATE TABLE setting (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
);

-- A folder is remembered in two ways, so that a study can move with its photos or without them.
CREATE TABLE folder (
  id INTEGER PRIMARY KEY,
  relative TEXT NOT NULL,
  absolute TEXT NOT NULL
);

CREATE TABLE photo (
  id INTEGER PRIMARY KEY,
  folder INTEGER NOT NULL REFERENCES folder,
  path TEXT NOT NULL,
  sha256 TEXT NOT NULL UNIQUE,
  bytes INTEGER NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  feature TEXT NOT NULL,
  traced INTEGER NOT NULL DEFAULT 0,
  review TEXT NOT NULL DEFAULT ''
);
CREATE INDEX photo_by_folder ON photo (folder);

-- Editing a photo's keywords changes the file's hash.
CREATE TABLE edited_photo (
  sha256 TEXT PRIMARY KEY,
  original TEXT NOT NULL REFERENCES photo (sha256)
);
CREATE INDEX edited_photo_by_original ON edited_photo (original);

-- What a table or a folder said when it was last imported, as JSON.
CREATE TABLE import_record (
  source TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  text TEXT NOT NULL,
  PRIMARY KEY (source, sha256)
);

CREATE TABLE skipped (
  photo TEXT PRIMARY KEY,
  reason TEXT NOT NULL
);

CREATE TABLE sighting (
  id INTEGER PRIMARY KEY,
  key TEXT NOT NULL UNIQUE,
  photo INTEGER REFERENCES photo,
  fin INTEGER NOT NULL,
  date TEXT,
  time TEXT,
  encounter TEXT NOT NULL,
  photographer TEXT NOT NULL,
  calf INTEGER NOT NULL,
  notes TEXT NOT NULL,
  extras TEXT NOT NULL,
  removed INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX sighting_by_photo ON sighting (photo);

CREATE TABLE trace (
  sighting INTEGER PRIMARY KEY REFERENCES sighting,
  corrected INTEGER NOT NULL,
  feature TEXT NOT NULL,
  side TEXT NOT NULL,
  x REAL NOT NULL,
  y REAL NOT NULL,
  width REAL NOT NULL,
  height REAL NOT NULL,
  notch_x REAL,
  notch_y REAL,
  confidence REAL NOT NULL,
  trailing BLOB NOT NULL,
  leading BLOB NOT NULL
);

CREATE TABLE measured_grade (
  sighting INTEGER PRIMARY KEY REFERENCES sighting,
  quality TEXT,
  extent TEXT,
  distinctiveness TEXT,
  measurements TEXT NOT NULL
);

CREATE TABLE given_grade (
  id INTEGER PRIMARY KEY,
  sighting INTEGER NOT NULL REFERENCES sighting,
  analyst TEXT NOT NULL,
  at TEXT NOT NULL,
  quality TEXT,
  extent TEXT,
  distinctiveness TEXT
);
CREATE INDEX given_grade_by_sighting ON given_grade (sighting);

-- A decision is one step by one person. It adds judgements, withdraws earlier ones, or undoes a decision.
CREATE TABLE decision (
  id INTEGER PRIMARY KEY,
  key TEXT NOT NULL UNIQUE,
  analyst TEXT NOT NULL,
  at TEXT NOT NULL,
  description TEXT NOT NULL,
  undoes INTEGER REFERENCES decision
);

CREATE TABLE judgement (
  id INTEGER PRIMARY KEY,
  decision INTEGER NOT NULL REFERENCES decision,
  analyst TEXT NOT NULL, -- not the decision's when a rename restates the judgement
  sighting INTEGER NOT NULL REFERENCES sighting,
  other INTEGER REFERENCES sighting,
  individual TEXT,
  certainty TEXT, -- NULL says "different"
  probability REAL,
  CHECK ((other IS NULL) <> (individual IS NULL))
);

CREATE TABLE withdrawal (
  decision INTEGER NOT NULL REFERENCES decision,
  judgement INTEGER NOT NULL REFERENCES judgement,
  PRIMARY KEY (decision, judgement)
);

CREATE TRIGGER judgement_not_changed BEFORE UPDATE ON judgement
BEGIN SELECT RAISE(ABORT, 'judgements are only ever added'); END;
CREATE TRIGGER judgement_not_deleted BEFORE DELETE ON judgement
BEGIN SELECT RAISE(ABORT, 'judgements are only ever added'); END;

CREATE TABLE candidate (
  sighting INTEGER NOT NULL REFERENCES sighting,
  rank INTEGER NOT NULL,
  individual TEXT NOT NULL,
  provisional INTEGER NOT NULL,
  best_sighting INTEGER NOT NULL REFERENCES sighting,
  probability REAL NOT NULL,
  new_probability REAL NOT NULL,
  PRIMARY KEY (sighting, rank)
);

CREATE TABLE proposal (
  sighting INTEGER PRIMARY KEY REFERENCES sighting,
  individual TEXT NOT NULL,
  provisional INTEGER NOT NULL,
  probability REAL NOT NULL,
  linked_to INTEGER REFERENCES sighting,
  link_probability REAL NOT NULL
);
