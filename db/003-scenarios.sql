-- A choice of orders and tanks with the user's adjustments. The JSON columns are checked against
-- the schemas of src/domain/scenario on the way in and out. They name orders and vessels without a
-- foreign key: either can be deleted under a scenario, which then says what it has lost.
CREATE TABLE scenario (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL CHECK (name <> ''),
  key TEXT NOT NULL UNIQUE,
  revision INTEGER NOT NULL CHECK (revision > 0),
  choice TEXT NOT NULL CHECK (json_valid(choice)),
  steering TEXT NOT NULL CHECK (json_valid(steering)),
  last_plan TEXT NOT NULL CHECK (json_valid(last_plan)),
  seen TEXT NOT NULL CHECK (json_valid(seen))
) STRICT;
