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
