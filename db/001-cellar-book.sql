-- Volumes are millilitres, prices are per litre, shares are fractions of 1, days are YYYY-MM-DD,
-- and levels are in the analyte's canonical unit. NULL is unknown or not set, never zero.
-- A `key` is a name without its case and accents. AUTOINCREMENT keeps the number of a deleted
-- record from passing to another.

-- Lists that may grow are tables, because SQLite cannot alter a CHECK.
CREATE TABLE colour (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO colour VALUES ('red'), ('white'), ('rose');

CREATE TABLE vessel_kind (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO vessel_kind VALUES ('tank'), ('barrels');

CREATE TABLE operation_kind (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO operation_kind VALUES
  ('opening'), ('receipt'), ('transfer'), ('loss'), ('gauge'), ('dispatch'), ('bottling'),
  ('relabel');

CREATE TABLE order_status (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO order_status VALUES ('open'), ('blended'), ('dispatched'), ('cancelled');

CREATE TABLE label_preset (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO label_preset VALUES ('eu'), ('us'), ('au');

-- One row, once the user has saved the settings.
CREATE TABLE settings (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  winery TEXT NOT NULL,
  language TEXT CHECK (language GLOB '[a-z][a-z]'),
  volume_unit TEXT NOT NULL CHECK (volume_unit IN ('L', 'hL', 'gal')),
  min_transfer INTEGER NOT NULL CHECK (min_transfer >= 0),
  transfer_loss INTEGER NOT NULL CHECK (transfer_loss >= 0),
  volume_step INTEGER NOT NULL CHECK (volume_step >= 0),
  volume_tolerance REAL NOT NULL CHECK (volume_tolerance BETWEEN 0 AND 1),
  label_preset TEXT NOT NULL REFERENCES label_preset,
  old_after_days INTEGER NOT NULL CHECK (old_after_days > 0)
) STRICT;

-- Only the presets that the user has edited.
CREATE TABLE label_rules (
  preset TEXT PRIMARY KEY REFERENCES label_preset,
  variety_share REAL NOT NULL CHECK (variety_share BETWEEN 0 AND 1),
  variety_from_origin INTEGER NOT NULL CHECK (variety_from_origin IN (0, 1)),
  varieties_share REAL NOT NULL CHECK (varieties_share BETWEEN 0 AND 1),
  varieties_in_order INTEGER NOT NULL CHECK (varieties_in_order IN (0, 1)),
  vintage_share REAL NOT NULL CHECK (vintage_share BETWEEN 0 AND 1),
  appellation_vintage_share REAL NOT NULL CHECK (appellation_vintage_share BETWEEN 0 AND 1),
  origin_share REAL NOT NULL CHECK (origin_share BETWEEN 0 AND 1),
  appellation_share REAL NOT NULL CHECK (appellation_share BETWEEN 0 AND 1),
  alcohol_margin REAL CHECK (alcohol_margin >= 0),
  alcohol_class_limit REAL CHECK (alcohol_class_limit >= 0),
  alcohol_margin_above_limit REAL CHECK (alcohol_margin_above_limit >= 0),
  red_so2 REAL CHECK (red_so2 >= 0),
  other_so2 REAL CHECK (other_so2 >= 0),
  sweet_from REAL CHECK (sweet_from >= 0),
  sweet_so2_allowance REAL NOT NULL CHECK (sweet_so2_allowance >= 0),
  red_volatile_acidity REAL CHECK (red_volatile_acidity >= 0),
  other_volatile_acidity REAL CHECK (other_volatile_acidity >= 0),
  rose_from_red_and_white INTEGER NOT NULL CHECK (rose_from_red_and_white IN (0, 1))
) STRICT, WITHOUT ROWID;

CREATE TABLE variety (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL CHECK (name <> ''),
  key TEXT NOT NULL UNIQUE,
  synonym_of INTEGER REFERENCES variety CHECK (synonym_of <> id)
) STRICT;

CREATE TABLE origin (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL CHECK (name <> ''),
  key TEXT NOT NULL UNIQUE,
  within INTEGER REFERENCES origin CHECK (within <> id)
) STRICT;

CREATE TABLE vessel (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  code TEXT NOT NULL CHECK (code <> ''),
  key TEXT NOT NULL UNIQUE,
  kind TEXT NOT NULL REFERENCES vessel_kind,
  capacity INTEGER NOT NULL CHECK (capacity > 0),
  heel INTEGER NOT NULL CHECK (heel BETWEEN 0 AND capacity),
  retired INTEGER NOT NULL CHECK (retired IN (0, 1)),
  note TEXT NOT NULL
) STRICT;

-- A built-in analyte has a row once it is used, with no name or unit: the program knows them.
CREATE TABLE analyte (
  id TEXT PRIMARY KEY CHECK (id NOT IN ('', 'price')),
  name TEXT CHECK (name <> ''),
  unit TEXT,
  rough INTEGER CHECK (rough IN (0, 1)),
  shown_unit TEXT,
  tolerance REAL CHECK (tolerance BETWEEN 0 AND 1),
  CHECK (name IS NULL OR (unit IS NOT NULL AND rough IS NOT NULL AND tolerance IS NOT NULL))
) STRICT, WITHOUT ROWID;

CREATE TABLE result (
  vessel_id INTEGER NOT NULL REFERENCES vessel,
  date TEXT NOT NULL CHECK (date IS date(date)),
  analyte_id TEXT NOT NULL REFERENCES analyte,
  value REAL NOT NULL,
  qualifier TEXT CHECK (qualifier IN ('<', '>')),
  PRIMARY KEY (vessel_id, date, analyte_id)
) STRICT, WITHOUT ROWID;

-- A profile belongs to one style or one order.
CREATE TABLE profile (
  id INTEGER PRIMARY KEY,
  min_hue REAL CHECK (min_hue >= 0),
  max_hue REAL CHECK (max_hue >= 0),
  CHECK (min_hue <= max_hue)
) STRICT;

CREATE TABLE profile_spec (
  profile_id INTEGER NOT NULL REFERENCES profile ON DELETE CASCADE,
  position INTEGER NOT NULL,
  analyte_id TEXT NOT NULL REFERENCES analyte,
  min REAL,
  max REAL,
  desired REAL CHECK (desired > 0),
  weight REAL NOT NULL CHECK (weight >= 0),
  PRIMARY KEY (profile_id, position),
  UNIQUE (profile_id, analyte_id),
  CHECK (min <= max)
) STRICT, WITHOUT ROWID;

CREATE TABLE profile_share (
  profile_id INTEGER NOT NULL REFERENCES profile ON DELETE CASCADE,
  position INTEGER NOT NULL,
  variety_id INTEGER REFERENCES variety,
  vintage INTEGER,
  origin_id INTEGER REFERENCES origin,
  min REAL CHECK (min BETWEEN 0 AND 1),
  max REAL CHECK (max BETWEEN 0 AND 1),
  PRIMARY KEY (profile_id, position),
  CHECK (min <= max)
) STRICT, WITHOUT ROWID;

CREATE TABLE style (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL CHECK (name <> ''),
  key TEXT NOT NULL UNIQUE,
  colour TEXT REFERENCES colour,
  profile_id INTEGER NOT NULL UNIQUE REFERENCES profile,
  note TEXT NOT NULL
) STRICT;

CREATE TABLE wine_order (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  reference TEXT NOT NULL CHECK (reference <> ''),
  key TEXT NOT NULL UNIQUE,
  customer TEXT NOT NULL,
  due_date TEXT CHECK (due_date IS date(due_date)),
  status TEXT NOT NULL REFERENCES order_status,
  min_volume INTEGER CHECK (min_volume > 0),
  desired_volume INTEGER CHECK (desired_volume > 0),
  max_volume INTEGER CHECK (max_volume > 0),
  max_price REAL CHECK (max_price >= 0),
  colour TEXT REFERENCES colour,
  importance REAL NOT NULL CHECK (importance >= 0),
  max_sources INTEGER CHECK (max_sources > 0),
  style_id INTEGER REFERENCES style,
  profile_id INTEGER NOT NULL UNIQUE REFERENCES profile,
  label_preset TEXT REFERENCES label_preset,
  label_vintage INTEGER,
  label_origin_id INTEGER REFERENCES origin,
  label_appellation INTEGER NOT NULL CHECK (label_appellation IN (0, 1)),
  label_alcohol REAL CHECK (label_alcohol > 0),
  note TEXT NOT NULL,
  CHECK (coalesce(min_volume, desired_volume, max_volume) IS NOT NULL),
  CHECK (min_volume <= desired_volume AND desired_volume <= max_volume AND min_volume <= max_volume)
) STRICT;

CREATE TABLE order_variety (
  order_id INTEGER NOT NULL REFERENCES wine_order ON DELETE CASCADE,
  position INTEGER NOT NULL,
  variety_id INTEGER NOT NULL REFERENCES variety,
  PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE order_other_colour (
  order_id INTEGER NOT NULL REFERENCES wine_order ON DELETE CASCADE,
  colour TEXT NOT NULL REFERENCES colour,
  PRIMARY KEY (order_id, colour)
) STRICT, WITHOUT ROWID;

-- An operation is its number, which other records may refer to. What it says is in its versions.
CREATE TABLE operation (id INTEGER PRIMARY KEY AUTOINCREMENT) STRICT;

CREATE TABLE operation_version (
  id INTEGER PRIMARY KEY,
  operation_id INTEGER NOT NULL REFERENCES operation,
  version INTEGER NOT NULL CHECK (version > 0),
  superseded INTEGER NOT NULL DEFAULT 0 CHECK (superseded IN (0, 1)),
  cancelled INTEGER NOT NULL CHECK (cancelled IN (0, 1)),
  recorded_at TEXT NOT NULL CHECK (datetime(recorded_at) IS NOT NULL),
  reason TEXT NOT NULL,
  kind TEXT NOT NULL REFERENCES operation_kind,
  date TEXT NOT NULL CHECK (date IS date(date)),
  time TEXT CHECK (time GLOB '[0-2][0-9]:[0-5][0-9]'),
  vessel_id INTEGER NOT NULL REFERENCES vessel,
  volume INTEGER CHECK (volume >= 0),
  lot_name TEXT CHECK (lot_name <> ''),
  colour TEXT REFERENCES colour,
  price REAL CHECK (price >= 0),
  order_id INTEGER REFERENCES wine_order,
  note TEXT NOT NULL,
  UNIQUE (operation_id, version),
  CHECK (kind NOT IN ('transfer', 'relabel') OR volume IS NULL),
  CHECK (kind <> 'gauge' OR volume IS NOT NULL),
  CHECK (
    kind NOT IN ('opening', 'receipt', 'loss', 'dispatch', 'bottling') OR coalesce(volume, 0) > 0
  )
) STRICT;

CREATE UNIQUE INDEX operation_latest ON operation_version (operation_id) WHERE NOT superseded;
CREATE INDEX operation_by_vessel ON operation_version (vessel_id);

-- The sources of a transfer. Each gives volume + loss.
CREATE TABLE operation_draw (
  version_id INTEGER NOT NULL REFERENCES operation_version,
  position INTEGER NOT NULL,
  vessel_id INTEGER NOT NULL REFERENCES vessel,
  volume INTEGER NOT NULL CHECK (volume > 0),
  loss INTEGER NOT NULL CHECK (loss >= 0),
  PRIMARY KEY (version_id, position),
  UNIQUE (vessel_id, version_id)
) STRICT, WITHOUT ROWID;

-- The joint composition of the lot that an opening, a receipt or a relabelling describes.
CREATE TABLE operation_part (
  version_id INTEGER NOT NULL REFERENCES operation_version,
  position INTEGER NOT NULL,
  variety_id INTEGER REFERENCES variety,
  vintage INTEGER,
  origin_id INTEGER REFERENCES origin,
  share REAL NOT NULL CHECK (share > 0 AND share <= 1),
  PRIMARY KEY (version_id, position)
) STRICT, WITHOUT ROWID;
