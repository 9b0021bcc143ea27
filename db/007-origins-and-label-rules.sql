-- An origin's kind decides what a label needs to claim it. With none, its name may tell.
ALTER TABLE origin ADD COLUMN kind TEXT CHECK (kind IN ('appellation', 'indication', 'country'));

ALTER TABLE label_rules
  ADD COLUMN variety_needs_origin INTEGER NOT NULL DEFAULT 0 CHECK (variety_needs_origin IN (0, 1));
ALTER TABLE label_rules
  ADD COLUMN varieties_above_others INTEGER NOT NULL DEFAULT 0
  CHECK (varieties_above_others IN (0, 1));
ALTER TABLE label_rules
  ADD COLUMN rest_from_country INTEGER NOT NULL DEFAULT 0 CHECK (rest_from_country IN (0, 1));
ALTER TABLE label_rules ADD COLUMN country_share REAL CHECK (country_share BETWEEN 0 AND 1);
ALTER TABLE label_rules ADD COLUMN lower_tax_limit REAL CHECK (lower_tax_limit >= 0);
ALTER TABLE label_rules ADD COLUMN upper_tax_limit REAL CHECK (upper_tax_limit >= 0);

-- An edited preset has a row with all its fields. Those that still have the value which was
-- supplied get the corrected one, and the others stay as the user set them.
UPDATE label_rules SET rest_from_country = 1, country_share = 1 WHERE preset = 'eu';

UPDATE label_rules SET
  variety_needs_origin = 1,
  lower_tax_limit = 16,
  upper_tax_limit = 21,
  red_so2 = coalesce(red_so2, 350),
  other_so2 = coalesce(other_so2, 350)
WHERE preset = 'us';

-- A ceiling that the user has raised past 250 allows for sweet wine already: 50 more would pass the law.
UPDATE label_rules SET
  varieties_in_order = 1,
  varieties_above_others = 1,
  red_so2 = coalesce(red_so2, 250),
  other_so2 = coalesce(other_so2, 250),
  sweet_from = coalesce(sweet_from, 35),
  sweet_so2_allowance = iif(
    sweet_so2_allowance = 0 AND max(coalesce(red_so2, 0), coalesce(other_so2, 0)) <= 250,
    50,
    sweet_so2_allowance
  )
WHERE preset = 'au';
