-- The sheet that the user chose on screen, for the next workbook whose sheets have the same names.
CREATE TABLE import_sheet (
  kind TEXT NOT NULL CHECK (kind <> ''),
  sheets TEXT NOT NULL,
  chosen TEXT NOT NULL,
  PRIMARY KEY (kind, sheets)
) STRICT;
