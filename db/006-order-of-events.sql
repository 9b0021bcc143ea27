-- An operation's place in the book is decided when it is entered, and kept. `day` is its date, or
-- '' for opening stock that was there before everything. A level that was checked on a sheet has a
-- place too, although it has no version.
ALTER TABLE operation ADD COLUMN day TEXT CHECK (day = '' OR day IS date(day));
ALTER TABLE operation ADD COLUMN rank INTEGER CHECK ((rank IS NULL) = (day IS NULL));

-- Older books keep the order that they had: by time, with the untimed last.
UPDATE operation SET day = placed.day, rank = placed.rank FROM (
  SELECT operation_id, day,
    row_number() OVER (PARTITION BY day ORDER BY date, coalesce(time, '24:00'), operation_id) AS rank
  FROM (
    SELECT operation_id, checked_on AS day, checked_on AS date, NULL AS time FROM sheet_step
    WHERE checked_on IS NOT NULL AND operation_id NOT IN (
      SELECT operation_id FROM operation_version WHERE NOT superseded AND NOT cancelled)
    UNION ALL
    SELECT operation_id, iif(kind = 'opening', '', date), date, time FROM operation_version
    WHERE NOT superseded AND (NOT cancelled OR operation_id NOT IN (
      SELECT operation_id FROM sheet_step WHERE checked_on IS NOT NULL AND operation_id IS NOT NULL))
  )
) AS placed WHERE placed.operation_id = operation.id;

CREATE INDEX operation_in_order ON operation (day, rank);

-- A version that was dated in the future is `planned`. Like a cancelled one, it is not in force.
ALTER TABLE operation_version
  ADD COLUMN planned INTEGER NOT NULL DEFAULT 0 CHECK (planned IN (0, cancelled));

-- A change of details leaves alone what it does not give, but for those in `cleared`, which are
-- separated by spaces. In older books it gave the whole description.
ALTER TABLE operation_version ADD COLUMN cleared TEXT NOT NULL DEFAULT '';
UPDATE operation_version SET cleared = concat_ws(' ',
  iif(lot_name IS NULL, 'name', NULL),
  iif(colour IS NULL, 'colour', NULL),
  iif(price IS NULL, 'price', NULL),
  iif(id IN (SELECT version_id FROM operation_part), NULL, 'composition')
) WHERE kind = 'relabel';

-- A result is of the wine that operation `after_id` left in the vessel, or with 0 of the wine that
-- began the day. In older books it was of the day's last filling.
CREATE TABLE placed_result (
  vessel_id INTEGER NOT NULL REFERENCES vessel,
  date TEXT NOT NULL CHECK (date IS date(date)),
  analyte_id TEXT NOT NULL REFERENCES analyte,
  after_id INTEGER NOT NULL CHECK (after_id >= 0),
  value REAL NOT NULL,
  qualifier TEXT CHECK (qualifier IN ('<', '>')),
  PRIMARY KEY (vessel_id, date, analyte_id, after_id)
) STRICT, WITHOUT ROWID;

INSERT INTO placed_result
SELECT vessel_id, date, analyte_id, coalesce(operation_id, 0), value, qualifier
FROM result LEFT JOIN (
  SELECT vessel_id, date, operation_id, max(rank)
  FROM operation_version JOIN operation ON operation.id = operation_id
  WHERE kind IN ('receipt', 'transfer') AND NOT superseded AND NOT cancelled
  GROUP BY vessel_id, date
) USING (vessel_id, date);

DROP TABLE result;
ALTER TABLE placed_result RENAME TO result;

-- A skipped step was left out on purpose: it is neither done nor still to do.
ALTER TABLE sheet_step ADD COLUMN skipped_on TEXT CHECK (skipped_on IS date(skipped_on));

-- A drain with both `checked_on` and an operation takes whatever the book has in the vessel. Once
-- that operation is edited in the cellar's history, it says what happened by itself.
CREATE TRIGGER sheet_step_edited AFTER INSERT ON operation_version BEGIN
  UPDATE sheet_step SET checked_on = NULL, skipped_on = NULL WHERE operation_id = new.operation_id;
END;

-- `pending` steps are those of the latest revision of a sheet in force that are still to do.
DROP VIEW sheet_progress;
CREATE VIEW sheet_progress AS
SELECT *, done_on IS NULL AND skipped_on IS NULL AND in_force AS pending FROM (
  SELECT step.*, coalesce(version.date, step.checked_on) AS done_on,
    sheet.cancelled_on IS NULL
      AND step.revision = (SELECT max(revision) FROM sheet_revision WHERE sheet_id = sheet.id)
      AS in_force
  FROM sheet_step AS step
  JOIN sheet ON sheet.id = step.sheet_id
  LEFT JOIN operation_version AS version
    ON version.operation_id = step.operation_id AND NOT version.superseded AND NOT version.cancelled
);
