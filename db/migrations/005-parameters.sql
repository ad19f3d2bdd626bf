-- A spec may have parameters of its kind's own, beside its size, difficulty and traits. They are kept
-- in `days.options`, in `pins.spec` and in each spec of `verdicts.candidates`. A release from before
-- this migration would leave them out of permalinks, and so must refuse the database.
ALTER TABLE days ADD COLUMN parameters TEXT
  AS (json_remove(options, '$.size', '$.difficulty', '$.theme'));
ALTER TABLE pins ADD COLUMN parameters TEXT
  AS (json_remove(spec, '$.kind', '$.version', '$.seed', '$.size', '$.difficulty', '$.theme'));
