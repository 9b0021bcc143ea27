ALTER TABLE settings ADD COLUMN paper TEXT NOT NULL DEFAULT 'A4' CHECK (paper IN ('A4', 'Letter'));

-- A transfer sheet. Its id is its number, and it is cancelled rather than deleted.
CREATE TABLE sheet (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  cancelled_on TEXT CHECK (cancelled_on IS date(cancelled_on))
) STRICT;

-- Never changed once written. `content` is what it prints, and `grounds` what it was planned from;
-- both are checked against the schemas of src/domain/sheet on the way out.
CREATE TABLE sheet_revision (
  sheet_id INTEGER NOT NULL REFERENCES sheet,
  revision INTEGER NOT NULL CHECK (revision > 0),
  content TEXT NOT NULL CHECK (json_valid(content)),
  grounds TEXT NOT NULL CHECK (json_valid(grounds)),
  PRIMARY KEY (sheet_id, revision)
) STRICT;

-- The steps again as rows, so that reservations need no JSON and their vessels cannot be deleted.
-- A step keeps its operation when that is cancelled, so doing it again keeps its place in the day.
-- `checked_on` is for a level that was found as the book has it, which needs no operation.
CREATE TABLE sheet_step (
  sheet_id INTEGER NOT NULL,
  revision INTEGER NOT NULL,
  number INTEGER NOT NULL CHECK (number > 0),
  kind TEXT NOT NULL CHECK (kind IN ('drain', 'inPlace', 'pump', 'mix')),
  vessel_id INTEGER NOT NULL REFERENCES vessel,
  source_id INTEGER REFERENCES vessel,
  drawn INTEGER NOT NULL CHECK (drawn >= 0),
  order_id INTEGER REFERENCES wine_order,
  operation_id INTEGER UNIQUE REFERENCES operation,
  checked_on TEXT CHECK (checked_on IS date(checked_on)),
  PRIMARY KEY (sheet_id, revision, number),
  FOREIGN KEY (sheet_id, revision) REFERENCES sheet_revision,
  CHECK ((kind = 'pump') = (source_id IS NOT NULL))
) STRICT, WITHOUT ROWID;

CREATE INDEX sheet_step_by_order ON sheet_step (order_id);

-- `pending` steps are those of the latest revision of a sheet in force that are not done.
CREATE VIEW sheet_progress AS
SELECT *, done_on IS NULL AND in_force AS pending FROM (
  SELECT step.*, coalesce(version.date, step.checked_on) AS done_on,
    sheet.cancelled_on IS NULL
      AND step.revision = (SELECT max(revision) FROM sheet_revision WHERE sheet_id = sheet.id)
      AS in_force
  FROM sheet_step AS step
  JOIN sheet ON sheet.id = step.sheet_id
  LEFT JOIN operation_version AS version
    ON version.operation_id = step.operation_id AND NOT version.superseded AND NOT version.cancelled
);
