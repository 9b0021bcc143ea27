-- What the user has said about a column, for the next file with the same headings.
-- A layout is the sorted list of a file's headings, without their case and accents.
CREATE TABLE import_column (
  kind TEXT NOT NULL CHECK (kind <> ''),
  layout TEXT NOT NULL,
  heading TEXT NOT NULL COLLATE NOCASE,
  role TEXT CHECK (role <> ''),
  unit TEXT,
  PRIMARY KEY (kind, layout, heading)
) STRICT;
